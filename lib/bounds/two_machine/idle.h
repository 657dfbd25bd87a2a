/* pair_idle: how much idle time machine 2 can gather, when it may not wait on purpose.
 *
 * It idles only while waiting for a critical job. If that one starts on it at time t after the jobs
 * S, then t = first_free + first(S) + its own first time, and the idle time so far is
 * t - second_free - second(S). Making that large is a knapsack, bounded here by pricing machine 1's
 * time: any price from 0 up gives a valid bound. Where a search for cuts has lowered a bound, it
 * holds only for the solutions with their twins in order. */
#ifndef ETMAX_BOUNDS_TWO_MACHINE_IDLE_H
#define ETMAX_BOUNDS_TWO_MACHINE_IDLE_H

#include "subproblem/two_machine/price.h"

/* The times of a job that may now go before t; or negated, of one that now must. */
typedef struct etmax_idle_change {
    int64_t first;
    int64_t second;
} etmax_idle_change;

/* The range of t, cut into periods by the changes. Some periods are empty. */
typedef struct etmax_idle_profile {
    int32_t periods;
    int64_t *from;             /* period i is from[i] to from[i + 1] - 1; room for 2 count + 2 */
    etmax_idle_change *change; /* at the start of each period */
    /* In every solution, the idle time is at most this at each job that machine 2 waits for in the
     * period. Once a split has chosen its demand it lowers these further, and they then hold only
     * up to that demand's critical job. */
    int64_t *most;
} etmax_idle_profile;

/* Cuts the periods, with bounds that say nothing yet. */
void etmax_idle_start(etmax_idle_profile *profile, const etmax_segment *segment);

/* Lowers the bounds to what the deadlines allow. */
void etmax_idle_bound_by_slack(etmax_idle_profile *profile, const etmax_segment *segment);

/* Lowers the bounds of all periods with one price, in linear time. */
void etmax_idle_sweep(etmax_idle_profile *profile, const etmax_segment *segment, etmax_price price);

/* The jobs from `job` on in the release list cannot start until machine 2 has idled for `need`. */
typedef struct etmax_demand {
    int32_t job; /* ETMAX_NO_JOB if the segment's least end has the need */
    int64_t need;
    int32_t periods; /* how many periods come soon enough */
    int32_t best;    /* the one of them with the greatest bound */
    int64_t margin;  /* that bound less the need; if negative, the segment has no solution */
} etmax_demand;

/* The demand that looks hardest to meet, or one with no need. Unless its margin is negative, a
 * demand whose best period is marked in `ignored`, which may be NULL, does not count. */
etmax_demand etmax_tightest_demand(const etmax_idle_profile *profile, const etmax_segment *segment,
                                   const bool *ignored);

#endif
