/* How much idle time machine 2 can gather, when it may not wait on purpose.
 *
 * It idles only while waiting for a critical job. If that one starts on it at time t after the jobs
 * S, then t = first_free + first(S) + its own first time, and the idle time so far is
 * t - second_free - second(S). Making that large is a knapsack, bounded here by pricing machine 1's
 * time: any price gives a valid bound. Prices are fixed-point numbers, so the bound is exact. */
#ifndef ETMAX_BOUNDS_IDLE_H
#define ETMAX_BOUNDS_IDLE_H

#include "model/segment.h"

typedef struct etmax_price {
    int64_t first; /* of a unit of time on machine 1, when one on machine 2 costs 1 << shift */
    int shift;
} etmax_price;

/* About this ratio, or as near as overflow allows. */
etmax_price etmax_price_near(const etmax_pair *pair, double ratio);

static inline int64_t etmax_priced(etmax_price price, int64_t first, int64_t second) {
    return price.first * first - second * (INT64_C(1) << price.shift);
}

/* What a job adds to the priced idle time by going before the critical job. */
static inline int64_t etmax_profit(etmax_price price, const etmax_pair_job *job) {
    return etmax_priced(price, job->first, job->second);
}

/* The rest of the priced idle time, at its greatest for t from `low` to `high`. */
static inline int64_t etmax_priced_start(etmax_price price, const etmax_segment *segment,
                                         int64_t low, int64_t high) {
    int64_t start = etmax_priced(price, 1, 1) <= 0 ? high : low;
    return etmax_priced(price, segment->first_free - start, segment->second_free - start);
}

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
    int64_t *most;             /* a bound on the idle time for t in each period */
} etmax_idle_profile;

/* Cuts the periods, with bounds that say nothing yet. */
void etmax_idle_start(etmax_idle_profile *profile, const etmax_segment *segment);

/* Lowers the bounds to what the deadlines allow. */
void etmax_idle_bound_by_slack(etmax_idle_profile *profile, const etmax_segment *segment);

/* Lowers the bounds of all periods with one price, in linear time. */
void etmax_idle_sweep(etmax_idle_profile *profile, const etmax_segment *segment, etmax_price price);

/* The jobs from `job` on in the release list cannot start until machine 2 has idled for `need`. */
typedef struct etmax_demand {
    int32_t job; /* INT32_MAX stands for the segment's least end */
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
