/* Which jobs can go first in a core, and which last. */
#ifndef ETMAX_SUBPROBLEM_GENERAL_CANDIDATES_H
#define ETMAX_SUBPROBLEM_GENERAL_CANDIDATES_H

#include "subproblem/general/core.h"

/* The candidates for one end. The last end counts time backwards, so that one code serves both. */
typedef struct etmax_candidate_list {
    int32_t count;
    int32_t *jobs;
    int64_t *start; /* table: when each starts on each machine; at the last end, minus its end */
    int64_t *least; /* for each machine, the least of those */
} etmax_candidate_list;

typedef struct etmax_fm_candidates {
    etmax_candidate_list at[2];
} etmax_fm_candidates;

/* False when out of memory; close them in either case. */
bool etmax_fm_candidates_open(etmax_fm_candidates *candidates, const etmax_fm_shop *shop);
void etmax_fm_candidates_close(etmax_fm_candidates *candidates);

/* For a list that is not empty. */
void etmax_update_least(const etmax_fm_shop *shop, etmax_candidate_list *list);

typedef enum etmax_fit {
    ETMAX_FITS,
    ETMAX_PAST_LATEST, /* it would start after the latest time given for some machine */
    ETMAX_TOO_EARLY,   /* from this very start */
    ETMAX_NO_FIT       /* for another reason */
} etmax_fit;

/* These time a job at one end, into its row of the list's table. */
static inline etmax_fit etmax_time_as_first(const etmax_core *core, int32_t job,
                                            etmax_availability available, const int64_t *latest,
                                            int64_t *start) {
    etmax_operations operations = etmax_fm_after(core->shop, available.family[ETMAX_FIRST], job);
    int32_t last = operations.machines - 1;
    int64_t now = operations.release;
    for (int32_t machine = 0; machine <= last; machine++) {
        now = start[machine] = etmax_start_on(operations, machine, now, available.free_at[machine]);
        if (now > latest[machine]) {
            return ETMAX_PAST_LATEST;
        }
        now += operations.time[machine];
    }
    int64_t too_early = core->window[job].opens - now;
    if (too_early > 0 && !core->waiting) {
        return ETMAX_TOO_EARLY;
    }
    start[last] += etmax_max(0, too_early);
    return etmax_max(now, core->window[job].opens) <= core->window[job].closes &&
                   start[last] <= latest[last]
               ? ETMAX_FITS
               : ETMAX_NO_FIT;
}

static inline etmax_fit etmax_time_as_last(const etmax_core *core, int32_t job,
                                           etmax_availability available, const int64_t *latest,
                                           int64_t *start) {
    etmax_operations operations = etmax_fm_before(core->shop, job, available.family[ETMAX_LAST]);
    int32_t last = operations.machines - 1;
    int64_t now = core->window[job].closes;
    for (int32_t machine = last; machine >= 0; machine--) {
        now = etmax_end_on(operations, machine, now, available.deadline[machine]);
        start[machine] = -now;
        if (-now > latest[machine]) {
            return ETMAX_PAST_LATEST;
        }
        now -= operations.time[machine];
    }
    /* The last job ends no sooner than any other, so no window may start after it. */
    bool late_enough = -start[last] >= core->window[core->jobs[core->count - 1]].opens;
    return now >= operations.release && late_enough ? ETMAX_FITS : ETMAX_NO_FIT;
}

#endif
