/* pair_crowding: what the knapsack overlooks before the cut, where the jobs released last compete
 * for the time left. docs/split.md has the argument. */
#ifndef ETMAX_BOUNDS_TWO_MACHINE_BEFORE_CUT_H
#define ETMAX_BOUNDS_TWO_MACHINE_BEFORE_CUT_H

#include "bounds/two_machine/idle.h"
#include "subproblem/two_machine/cut.h"

/* The reach of a period bounds the idle time that machine 2 has gathered by its end. */
typedef struct etmax_reach {
    const etmax_idle_profile *profile;
    const int64_t
        *by_period; /* NULL to rule out all cuts that need backlog, which proves nothing */
    int32_t period; /* in which the cut starts */
} etmax_reach;

/* A tail is the jobs fixed before the cut that are released from some time on. */
typedef struct etmax_cut_tail {
    int64_t first;
    int64_t second;
    int64_t release; /* the earliest */
    int64_t arrival; /* the least release - first */
} etmax_cut_tail;

#define ETMAX_EMPTY_TAIL ((etmax_cut_tail){0, 0, 0, INT64_MAX})

/* Adds a job that is released no later than the others. */
static inline etmax_cut_tail etmax_extend_tail(etmax_cut_tail tail, const etmax_f2_job *job) {
    int64_t release = etmax_release(job);
    return (etmax_cut_tail){tail.first + job->first, tail.second + job->second, release,
                            etmax_min(tail.arrival, release - job->first)};
}

/* The idle time that machine 2 must have gathered before the tail, for a cut at this start: from
 * the tail's release on, it can idle only while it does not run the tail. */
static inline int64_t etmax_tail_need(const etmax_cut *cut, etmax_cut_tail tail, int64_t start) {
    return cut->goal.need - (start - tail.release - tail.second);
}

/* The latest that machine 1 can begin the tail. */
static inline int64_t etmax_tail_begin(const etmax_cut *cut, etmax_cut_tail tail, int64_t start) {
    return start - cut->critical.first - tail.first;
}

/* If machine 1 alone brings the tail too soon for this start, an earlier cut must gather idle time
 * for it. Returns by how much the reach passes that need, or INT64_MAX if there is none. Below 0,
 * the tail has no room. */
int64_t etmax_tail_margin(const etmax_cut *cut, const etmax_reach *reach, etmax_cut_tail tail,
                          int64_t start);

/* Narrows the range of starts by the last `horizon` jobs, and fixes those that have no room. */
void etmax_make_room_before(etmax_cut *cut, const etmax_reach *reach, int32_t horizon);

/* A branching job: an open one among the last `horizon` that, as they lean, leave no start from
 * `low` to `high`, or with `fix_tails` leave little margin. ETMAX_NO_JOB if there is none. Raises
 * `low` to the start that these jobs take. */
int32_t etmax_find_conflict_before(const etmax_cut *cut, const etmax_reach *reach, int64_t *low,
                                   int64_t high, int32_t horizon, bool fix_tails);

#endif
