#include "bounds/general/path_gains.h"

#include "bounds/longest_path.h"
#include "support/alloc.h"

enum { PRICING_ROUNDS = 60, PRICING_EFFORT = 1 << 20 };

static bool fill_table(etmax_path_gains *gains, const etmax_fm_shop *shop,
                       const etmax_families *families, etmax_meter meter) {
    for (int32_t job = 0; job < shop->jobs; job++) {
        if (!etmax_charge(meter, 4 * (int64_t)shop->machines)) {
            return false;
        }
        size_t row = etmax_row(shop, job);
        const int64_t *changeover =
            shop->changeovers ? families->longest_entry + etmax_row(shop, families->index[job])
                              : NULL;
        etmax_find_gains(shop->time + row, changeover, shop->machines, gains->price_to,
                         gains->gain + row);
    }
    return true;
}

void etmax_find_top_gains(const etmax_path_gains *gains, const etmax_fm_question *question,
                          int64_t *top_gain) {
    const etmax_fm_shop *shop = question->shop;
    const int64_t *later = NULL;
    for (int32_t rank = shop->jobs - 1; rank >= 0; rank--) {
        size_t row = etmax_row(shop, question->by_opening[rank]);
        for (size_t machine = 0; machine < etmax_row(shop, 1); machine++) {
            top_gain[row + machine] =
                etmax_max(later ? later[machine] : 0, gains->gain[row + machine]);
        }
        later = top_gain + row;
    }
}

bool etmax_path_gains_open(etmax_path_gains *gains, const etmax_fm_shop *shop,
                           const etmax_families *families, etmax_meter meter) {
    size_t cells = etmax_row(shop, shop->jobs);
    *gains = (etmax_path_gains){
        .price_to = etmax_alloc(etmax_row(shop, 1), sizeof(int64_t)),
        .gain = etmax_alloc(cells, sizeof(int64_t)),
    };
    int64_t *scratch = etmax_alloc(etmax_row(shop, 2), sizeof *scratch);
    bool made = gains->price_to && gains->gain && scratch;
    if (made) {
        int32_t rounds = (int32_t)etmax_min((int64_t)(PRICING_EFFORT / cells), PRICING_ROUNDS);
        etmax_price_turns(shop->time, shop->jobs, shop->machines, rounds, scratch, gains->price_to);
    }
    free(scratch);
    return made && fill_table(gains, shop, families, meter);
}

void etmax_path_gains_close(etmax_path_gains *gains) {
    free(gains->price_to);
    free(gains->gain);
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
        const int64_t *top_gain = with->top_gain + row;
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
            longest = etmax_max(longest, sums[machine] + with->top_gain[row + (size_t)machine]);
        }
        longest += gains->price_to[machines - 1];
        shortfall = etmax_max(shortfall, core->window[job].opens - longest);
        add_gains(gains->gain + row, machines, sums);
    }
    return shortfall;
}
