/* One pass of the idle profile, period by period. */
#include "bounds/general/profile.h"

/* The rows of a pass, each with a value for every machine. */
enum { FORCED_CREDITS, LATEST_FORCED, PRICES };
_Static_assert(PRICES + 1 == ETMAX_SWEEP_ROWS, "the profile has room for these rows");

static const etmax_transfer_bound NO_TRANSFER = {ETMAX_NO_NEED, 0, ETMAX_NO_JOB};

typedef struct sweep {
    etmax_profile *profile;
    int32_t period;
    int32_t count; /* of the near jobs */
    int32_t open;  /* the first so many of them may have ended */
    int32_t listed;
    int32_t released;
    int64_t latest_release; /* of those, if it can bring idle time */
    bool any_forced;
    double least_margin;
    int64_t effort;
} sweep;

static int64_t *row_of(const etmax_profile *profile, int row) {
    return profile->rows + etmax_row(profile->shop, row);
}

/* The entries for the transfer into a machine. */
static etmax_transfer_job *entries_of(const etmax_profile *profile, int32_t machine) {
    return profile->entries + (size_t)machine * (size_t)profile->shop->jobs;
}

/* A job leaves a machine at least this long before it starts on the last one. */
static int64_t transit_of(const etmax_fm_shop *shop, int32_t job, int32_t machine) {
    size_t row = etmax_row(shop, job);
    return shop->tail[row + (size_t)machine] - shop->time[row + (size_t)shop->machines - 1];
}

static void put(etmax_profile *profile, int32_t slot, int32_t job) {
    const etmax_fm_shop *shop = profile->shop;
    const int64_t *credit = profile->credit + etmax_row(shop, job);
    const int64_t *time = shop->time + etmax_row(shop, job);
    profile->near[slot] = job;
    for (int32_t machine = 1; machine < shop->machines; machine++) {
        entries_of(profile, machine)[slot] = (etmax_transfer_job){
            credit[machine - 1], credit[machine], time[machine] - credit[machine],
            transit_of(shop, job, machine - 1)};
    }
}

static void force(sweep *at, int32_t job) {
    const etmax_profile *profile = at->profile;
    const etmax_fm_shop *shop = profile->shop;
    int64_t *credits = row_of(profile, FORCED_CREDITS);
    int64_t *latest = row_of(profile, LATEST_FORCED);
    for (int32_t machine = 0; machine < shop->machines; machine++) {
        credits[machine] += profile->credit[etmax_row(shop, job) + (size_t)machine];
        latest[machine] = etmax_max(latest[machine], profile->periods.job[job].latest_start -
                                                         transit_of(shop, job, machine));
    }
    at->any_forced = true;
}

/* Brings the near jobs up to the period, with the open ones first. */
static void advance(sweep *at) {
    etmax_profile *profile = at->profile;
    const etmax_fm_periods *periods = &profile->periods;
    int32_t *near = profile->near;
    int64_t moved = -at->listed;
    for (; at->listed < profile->shop->jobs &&
           periods->job[periods->by_near[at->listed]].near <= at->period;
         at->listed++) {
        put(profile, at->count++, periods->by_near[at->listed]);
    }
    for (int32_t slot = at->open; slot < at->count; slot++) {
        int32_t job = near[slot];
        if (etmax_min(periods->job[job].allowed, periods->job[job].forced) <= at->period) {
            put(profile, slot, near[at->open]);
            put(profile, at->open++, job);
            moved += 2;
        }
    }
    for (int32_t slot = at->open - 1; slot >= 0; slot--) {
        if (periods->job[near[slot]].forced <= at->period) {
            force(at, near[slot]);
            put(profile, slot, near[--at->open]);
            put(profile, at->open, near[--at->count]);
            moved += 3;
        }
    }
    at->effort += at->count + 4 * (moved + at->listed) * profile->shop->machines;
}

/* Take the jobs that have started on the last machine before the period. The last of them has left
 * this machine by then, less its transit, and they include all the forced jobs. */
static int64_t cap_by_deadlines(sweep *at, int32_t machine, int64_t idle) {
    const etmax_profile *profile = at->profile;
    const etmax_fm_shop *shop = profile->shop;
    int64_t before = profile->periods.from[at->period] - 1;
    int64_t forced = row_of(profile, FORCED_CREDITS)[machine];
    int64_t latest = row_of(profile, LATEST_FORCED)[machine];
    int32_t slot = 0;
    for (; slot < at->count && latest - forced < idle; slot++) {
        int32_t job = profile->near[slot];
        if (profile->periods.job[job].release <= before) {
            int64_t credit = profile->credit[etmax_row(shop, job) + (size_t)machine];
            latest = etmax_max(latest, before - transit_of(shop, job, machine) - credit);
        }
    }
    at->effort += 4 * (int64_t)slot;
    return at->any_forced ? etmax_min(idle, latest - forced) : idle;
}

/* A job may start on the last machine later than its release there, but the bound only counts
 * sooner for that. With a delay the job may start at any time, so it counts again in each period.
 */
static etmax_transfer_bound enter_by_release(sweep *at, int64_t known) {
    etmax_profile *profile = at->profile;
    const etmax_fm_shop *shop = profile->shop;
    const etmax_fm_periods *periods = &profile->periods;
    int64_t delay = periods->question->delay;
    etmax_transfer_bound best = NO_TRANSFER;
    for (; shop->released && at->released < shop->jobs; at->released++) {
        int32_t job = periods->by_release[at->released];
        if (periods->job[job].release >= periods->from[at->period + 1]) {
            break;
        }
        int64_t release = etmax_head_on(shop, job, 0) + delay;
        if (shop->machines == 1 && release < periods->job[job].release) {
            continue; /* it would be too early */
        }
        at->latest_release = etmax_max(at->latest_release, release);
        int64_t idle =
            delay > 0 ? known : etmax_idle_before_release(&profile->releases, job, known);
        if (idle > known) {
            best = (etmax_transfer_bound){known = idle, 0, job};
        }
    }
    best.idle = delay > 0 ? at->latest_release - row_of(profile, FORCED_CREDITS)[0] : best.idle;
    return best;
}

static etmax_transfer_bound transfer_into(sweep *at, int32_t machine,
                                          const etmax_profile_cell *row) {
    const etmax_profile *profile = at->profile;
    const int64_t *from = profile->periods.from + at->period;
    const int64_t *forced = row_of(profile, FORCED_CREDITS);
    int64_t *price = row_of(profile, PRICES) + machine;
    if (at->count == 0) {
        return NO_TRANSFER;
    }
    etmax_transfer transfer = {
        .jobs = entries_of(profile, machine),
        .count = at->count,
        .open = at->open,
        .length = row[machine - 1].idle + forced[machine - 1],
        .after = forced[machine],
        .period = {from[0], from[1] - 1},
        .is_last = machine == profile->shop->machines - 1,
        .precision = profile->precision,
    };
    int64_t mean_time = profile->shop->mean_time;
    etmax_transfer_bound bound =
        etmax_bound_transfer(&transfer, (int32_t)*price, row[machine].idle,
                             transfer.is_last ? 0 : mean_time / 32, &at->effort);
    *price = bound.price;
    bound.critical = profile->near[bound.critical];
    return bound;
}

static void fill_row(sweep *at) {
    const etmax_profile *profile = at->profile;
    etmax_profile_cell *row = etmax_profile_row(profile, at->period);
    /* The first machine has no credits, so its column stays as it is. */
    for (int32_t machine = profile->passes > 0; machine < profile->shop->machines; machine++) {
        etmax_profile_cell *cell = &row[machine];
        *cell = at->period > 0 ? etmax_profile_row(profile, at->period - 1)[machine]
                               : (etmax_profile_cell){.idle = profile->periods.ready[machine] +
                                                              profile->periods.question->delay,
                                                      .source = -1};
        cell->idle = cap_by_deadlines(at, machine, cell->idle);
        cell->transfer =
            machine > 0 ? transfer_into(at, machine, row) : enter_by_release(at, cell->idle);
        if (cell->transfer.idle > cell->idle) {
            cell->idle = cell->transfer.idle;
            cell->source = at->period;
        }
    }
}

/* A need that a leap can pass is dropped for the rest of the question. */
static void check_need(sweep *at) {
    etmax_profile *profile = at->profile;
    etmax_fm_periods *periods = &profile->periods;
    const etmax_fm_shop *shop = profile->shop;
    int64_t idle = etmax_profile_row(profile, at->period)[shop->machines - 1].idle;
    if (shop->released && idle < periods->need[at->period]) {
        int32_t landing = etmax_longest_leap(&profile->releases, at->period);
        for (int32_t period = at->period; period < landing; period++) {
            periods->need[period] = ETMAX_NO_NEED;
        }
    }
    if (periods->need[at->period] != ETMAX_NO_NEED) {
        double margin = etmax_profile_margin(profile, at->period);
        profile->refutes = idle < periods->need[at->period];
        if (profile->tightest < 0 || margin < at->least_margin) {
            profile->tightest = at->period;
            at->least_margin = margin;
        }
    }
}

bool etmax_profile_compute(etmax_profile *profile, etmax_meter meter) {
    for (int32_t machine = 0; machine < profile->shop->machines; machine++) {
        row_of(profile, FORCED_CREDITS)[machine] = 0;
        row_of(profile, LATEST_FORCED)[machine] = -ETMAX_NEVER;
        row_of(profile, PRICES)[machine] = INT64_C(1) << profile->precision;
    }
    profile->refutes = false;
    profile->tightest = -1;
    for (sweep at = {.profile = profile}; at.period < profile->periods.count && !profile->refutes;
         at.period++) {
        advance(&at);
        fill_row(&at);
        check_need(&at);
        if (!etmax_charge(meter, at.effort + profile->releases.effort)) {
            return false;
        }
        at.effort = profile->releases.effort = 0;
    }
    profile->passes++;
    return true;
}
