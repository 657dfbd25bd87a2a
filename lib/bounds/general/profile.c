#include "bounds/general/profile.h"

#include "support/alloc.h"

enum {
    MOST_CELLS = 1 << 17,
    FEWEST_PERIODS = 8, /* in the width of a window */
    FINEST_PRECISION = 12,
    SPANS_IN_A_SUM = 64 /* no priced sum exceeds so many spans, in the price's unit */
};

bool etmax_profile_applies(const etmax_fm_shop *shop) {
    return etmax_span(shop->instance) <= INT64_MAX / SPANS_IN_A_SUM;
}

static bool start_credits(etmax_profile *profile, etmax_meter meter) {
    const etmax_fm_shop *shop = profile->shop;
    int64_t *credit = profile->credit;
    for (int32_t job = 0; job < shop->jobs; job++) {
        for (int32_t machine = 0; machine < shop->machines; machine++) {
            *credit++ = etmax_least_credit(profile, job, machine);
        }
        if (!etmax_charge(meter, 4 * (int64_t)shop->machines)) {
            return false;
        }
    }
    return true;
}

bool etmax_profile_open(etmax_profile *profile, const etmax_fm_question *question,
                        const etmax_families *families, int32_t most_periods, etmax_meter meter) {
    const etmax_fm_shop *shop = question->shop;
    size_t jobs = (size_t)shop->jobs;
    size_t cells = etmax_row(shop, shop->jobs);
    int64_t most = etmax_min(4 * (int64_t)jobs + 1, most_periods);
    most = etmax_min(most, MOST_CELLS / shop->machines);
    *profile = (etmax_profile){
        .shop = shop,
        .families = families,
        .most_periods = (int32_t)most,
        .credit = etmax_alloc(cells, sizeof(int64_t)),
        .cells = etmax_alloc(etmax_row(shop, (int32_t)most), sizeof(etmax_profile_cell)),
        .near = etmax_alloc(jobs, sizeof(int32_t)),
        .entries = etmax_alloc(cells, sizeof(etmax_transfer_job)),
        .rows = etmax_alloc(etmax_row(shop, ETMAX_SWEEP_ROWS), sizeof(int64_t)),
    };
    int64_t greatest_unit = INT64_MAX / SPANS_IN_A_SUM / etmax_max(etmax_span(shop->instance), 1);
    while (profile->precision < FINEST_PRECISION && greatest_unit >> (profile->precision + 1) > 0) {
        profile->precision++;
    }
    return profile->credit && profile->cells && profile->near && profile->entries &&
           profile->rows &&
           etmax_fm_periods_open(&profile->periods, question, profile->credit,
                                 profile->most_periods) &&
           start_credits(profile, meter) &&
           (!shop->released || etmax_release_idle_open(&profile->releases, &profile->periods));
}

void etmax_profile_close(etmax_profile *profile) {
    etmax_fm_periods_close(&profile->periods);
    free(profile->credit);
    free(profile->cells);
    etmax_release_idle_close(&profile->releases);
    free(profile->near);
    free(profile->entries);
    free(profile->rows);
}

/* About how many windows are open at a time. */
static int64_t count_open(const etmax_fm_question *question) {
    const etmax_fm_shop *shop = question->shop;
    int64_t middle = question->window[question->by_opening[shop->jobs / 2]].opens;
    int64_t count = 1;
    for (int32_t job = 0; job < shop->jobs; job++) {
        count += question->window[job].opens <= middle && middle <= question->window[job].closes;
    }
    return count;
}

bool etmax_profile_pose(etmax_profile *profile, const int64_t *free_at, int64_t effort,
                        etmax_meter meter) {
    etmax_fm_periods *periods = &profile->periods;
    int64_t open = count_open(periods->question);
    int64_t most = etmax_max(effort / open / profile->shop->machines / 8,
                             FEWEST_PERIODS * (int64_t)profile->shop->jobs / open);
    most = etmax_min(most, profile->most_periods);
    profile->passes = 0;
    if (profile->shop->released) {
        etmax_release_idle_pose(&profile->releases);
    }
    return etmax_fm_cut_periods(periods, free_at, (int32_t)most, meter);
}

double etmax_profile_margin(const etmax_profile *profile, int32_t period) {
    int32_t last = profile->shop->machines - 1;
    const etmax_profile_cell *cell = &etmax_profile_row(profile, period)[last];
    if (profile->periods.need[period] == ETMAX_NO_NEED) {
        return (double)ETMAX_NEVER;
    }
    double spare = (double)(cell->idle - profile->periods.need[period]);
    double price = cell->source < 0 || last == 0
                       ? 1
                       : etmax_profile_row(profile, cell->source)[last].transfer.price /
                             (double)(INT64_C(1) << profile->precision);
    return (spare + (double)profile->shop->mean_time) / (price < 1 ? price + 1.0 / 64 : 1);
}

int32_t etmax_profile_cuts(const etmax_profile *profile, etmax_fm_cut *cuts) {
    int32_t machines = profile->shop->machines;
    int32_t machine = machines - 1;
    for (int32_t period = profile->tightest; machine >= 0 && period >= 0; machine--) {
        period = etmax_profile_row(profile, period)[machine].source;
        if (period < 0) {
            break;
        }
        cuts[machine] = (etmax_fm_cut){
            machine, period, etmax_profile_row(profile, period)[machine].transfer.critical};
    }
    memmove(cuts, cuts + machine + 1, (size_t)(machines - 1 - machine) * sizeof *cuts);
    return machines - 1 - machine;
}
