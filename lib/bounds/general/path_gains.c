#include "bounds/general/path_gains.h"

#include "bounds/longest_path.h"
#include "support/alloc.h"

enum { PRICING_ROUNDS = 60, PRICING_EFFORT = 1 << 20 };

static bool fill_tables(etmax_path_gains *gains, const etmax_fm_shop *shop, etmax_meter meter) {
    for (int32_t job = shop->jobs - 1; job >= 0; job--) {
        if (!etmax_charge(meter, 4 * (int64_t)shop->machines)) {
            return false;
        }
        size_t row = etmax_row(shop, job);
        etmax_find_gains(shop->time + row, shop->machines, gains->price_to, gains->gain + row);
        for (size_t cell = row; cell < etmax_row(shop, job + 1); cell++) {
            bool last = job == shop->jobs - 1;
            int64_t later = last ? 0 : gains->top_gain[cell + (size_t)shop->machines];
            gains->top_gain[cell] = etmax_max(later, gains->gain[cell]);
        }
    }
    return true;
}

bool etmax_path_gains_open(etmax_path_gains *gains, const etmax_fm_shop *shop, etmax_meter meter) {
    size_t cells = etmax_row(shop, shop->jobs);
    *gains = (etmax_path_gains){
        .price_to = etmax_alloc(etmax_row(shop, 1), sizeof(int64_t)),
        .gain = etmax_alloc(cells, sizeof(int64_t)),
        .top_gain = etmax_alloc(cells, sizeof(int64_t)),
    };
    int64_t *scratch = etmax_alloc(etmax_row(shop, 2), sizeof *scratch);
    bool made = gains->price_to && gains->gain && gains->top_gain && scratch;
    if (made) {
        int32_t rounds = (int32_t)etmax_min((int64_t)(PRICING_EFFORT / cells), PRICING_ROUNDS);
        etmax_price_turns(shop->time, shop->jobs, shop->machines, rounds, scratch, gains->price_to);
    }
    free(scratch);
    return made && fill_tables(gains, shop, meter);
}

void etmax_path_gains_close(etmax_path_gains *gains) {
    free(gains->price_to);
    free(gains->gain);
    free(gains->top_gain);
}

/* Starts a sum for the paths that enter the core on each machine, or at a release. */
static int64_t *enter(const etmax_bounder *with, const etmax_core *core, const int64_t *free_at) {
    int64_t *sums = with->rows;
    for (int32_t machine = 0; machine < core->shop->machines; machine++) {
        sums[machine] = free_at[machine] - with->gains->price_to[machine];
    }
    sums[0] = etmax_max(sums[0], etmax_latest_release(core));
    return sums;
}

static void add_gains(const int64_t *gain, int32_t machines, int64_t *restrict sums) {
    for (int32_t machine = 0; machine < machines; machine++) {
        sums[machine] += gain[machine];
    }
}

/* Of a job and those whose windows start later, one ends first. Only the other jobs come ahead of
 * that one, and it must reach the start of its window, which is no sooner than this job's. */
bool etmax_longest_path_falls_short(const etmax_bounder *with, const etmax_core *core,
                                    const int64_t *free_at) {
    const etmax_path_gains *gains = with->gains;
    int32_t last = core->shop->machines - 1;
    int64_t *sums = enter(with, core, free_at);
    int32_t entry = 0;
    for (int32_t i = 0; i < core->count; i++) {
        int32_t job = core->jobs[i];
        size_t row = etmax_row(core->shop, job);
        const int64_t *top_gain = gains->top_gain + row;
        int64_t wanted = core->window[job].opens - gains->price_to[last];
        for (int32_t tried = 0; sums[entry] + top_gain[entry] < wanted; tried++) {
            if (tried == last) {
                return true;
            }
            entry = entry == last ? 0 : entry + 1;
        }
        add_gains(gains->gain + row, last + 1, sums);
    }
    return false;
}

int64_t etmax_find_shortfall(const etmax_bounder *with, const etmax_core *core,
                             const int64_t *free_at) {
    const etmax_path_gains *gains = with->gains;
    int32_t machines = core->shop->machines;
    int64_t *sums = enter(with, core, free_at);
    int64_t shortfall = 0;
    for (int32_t i = 0; i < core->count && etmax_charge(with->meter, machines); i++) {
        int32_t job = core->jobs[i];
        size_t row = etmax_row(core->shop, job);
        int64_t longest = 0;
        for (int32_t machine = 0; machine < machines; machine++) {
            longest = etmax_max(longest, sums[machine] + gains->top_gain[row + (size_t)machine]);
        }
        longest += gains->price_to[machines - 1];
        shortfall = etmax_max(shortfall, core->window[job].opens - longest);
        add_gains(gains->gain + row, machines, sums);
    }
    return shortfall;
}
