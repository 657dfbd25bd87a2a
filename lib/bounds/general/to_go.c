#include "bounds/general/to_go.h"

#include "support/alloc.h"

/* Far beyond every length, and far from overflow. */
static const int64_t IMPOSSIBLE = 2 * ETMAX_MAX_TIME;

bool etmax_to_go_open(etmax_to_go *to_go, etmax_profile *profile) {
    size_t cells = etmax_row(profile->shop, profile->most_periods);
    *to_go = (etmax_to_go){.profile = profile, .least = etmax_alloc(cells, sizeof(int64_t))};
    return to_go->least != NULL;
}

void etmax_to_go_close(etmax_to_go *to_go) {
    free(to_go->least);
}

/* At its price, a transfer's bound is linear in what the machine before it brings. That bound was
 * rounded down by less than 1. */
static int64_t before_transfer(const etmax_profile *profile, const etmax_profile_cell *cell,
                               int64_t wanted) {
    if (cell->transfer.idle < wanted || cell->transfer.critical == ETMAX_NO_JOB) {
        return IMPOSSIBLE;
    }
    int64_t spare = wanted > -IMPOSSIBLE ? cell->transfer.idle + 1 - wanted : IMPOSSIBLE;
    if (cell->transfer.price == 0 || spare > etmax_span(profile->shop->instance)) {
        return -IMPOSSIBLE;
    }
    return cell[-1].idle - spare * (INT64_C(1) << profile->precision) / cell->transfer.price;
}

static void fill_row(etmax_to_go *to_go, int32_t period) {
    const etmax_profile *profile = to_go->profile;
    int32_t machines = profile->shop->machines;
    const etmax_profile_cell *cells = etmax_profile_row(profile, period);
    int64_t *row = to_go->least + etmax_row(profile->shop, period);
    bool is_target = period == profile->tightest;
    for (int32_t machine = machines - 1; machine >= 0; machine--) {
        int64_t least = is_target ? IMPOSSIBLE : row[machines + machine];
        if (machine < machines - 1) {
            least =
                etmax_min(least, before_transfer(profile, &cells[machine + 1], row[machine + 1]));
        } else if (is_target) {
            least = profile->periods.need[period];
        }
        row[machine] = cells[machine].idle < least ? IMPOSSIBLE : least;
    }
}

static void find_most_first_work(etmax_to_go *to_go) {
    etmax_profile *profile = to_go->profile;
    const etmax_fm_shop *shop = profile->shop;
    int64_t delay = profile->periods.question->delay;
    for (int32_t job = 0; job < shop->jobs; job++) {
        int32_t period = etmax_fm_period_at(&profile->periods, profile->periods.job[job].release);
        int64_t wanted =
            period < to_go->periods ? to_go->least[etmax_row(shop, period)] : IMPOSSIBLE;
        int64_t work = etmax_head_on(shop, job, 0) + delay - wanted;
        if (work > to_go->most_first_work &&
            (delay > 0 || wanted <= 0 ||
             etmax_idle_before_release(&profile->releases, job, wanted - 1) >= wanted)) {
            to_go->most_first_work = work;
        }
    }
}

int64_t etmax_find_to_go(etmax_to_go *to_go) {
    etmax_profile *profile = to_go->profile;
    const etmax_fm_shop *shop = profile->shop;
    int32_t target = profile->tightest;
    bool leaps =
        shop->released && target >= 0 && etmax_longest_leap(&profile->releases, target) > target;
    to_go->periods = leaps ? 0 : target + 1;
    to_go->most_first_work = -1;
    for (int32_t period = to_go->periods - 1; period >= 0; period--) {
        fill_row(to_go, period);
    }
    /* A sequence is known only to get to a period or a later one. */
    size_t cells = etmax_row(shop, to_go->periods);
    for (size_t cell = cells; cell-- > etmax_row(shop, 1);) {
        int64_t *sooner = &to_go->least[cell - etmax_row(shop, 1)];
        *sooner = etmax_min(*sooner, to_go->least[cell]);
    }
    if (shop->released) {
        find_most_first_work(to_go);
    }
    return 32 * (int64_t)cells + 32 * (int64_t)shop->jobs;
}
