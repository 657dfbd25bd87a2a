/* A Lagrangian price for machine 1's time. It is a fixed-point number, so priced sums are exact. */
#ifndef ETMAX_SUBPROBLEM_TWO_MACHINE_PRICE_H
#define ETMAX_SUBPROBLEM_TWO_MACHINE_PRICE_H

#include "subproblem/two_machine/segment.h"

typedef struct etmax_price {
    int64_t first; /* of a unit of time on machine 1, when one on machine 2 costs 1 << precision */
    int precision;
} etmax_price;

/* About this ratio, or as near as overflow allows: every priced sum stays below 2^62. */
static inline etmax_price etmax_price_near(const etmax_f2_shop *shop, double ratio) {
    int64_t greatest = (INT64_C(1) << 60) / etmax_max(shop->span, 1);
    int precision = 0;
    while (precision < 30 && INT64_C(64) << precision <= greatest) {
        precision++;
    }
    double scaled = ratio * (double)(INT64_C(1) << precision);
    return (etmax_price){scaled < (double)greatest ? (int64_t)scaled : greatest, precision};
}

static inline int64_t etmax_priced(etmax_price price, int64_t first, int64_t second) {
    return price.first * first - second * (INT64_C(1) << price.precision);
}

/* What a job adds to the priced idle time by going before the critical job. */
static inline int64_t etmax_profit(etmax_price price, const etmax_f2_job *job) {
    return etmax_priced(price, job->first, job->second);
}

/* The rest of the priced idle time, at its greatest for t from `low` to `high`. */
static inline int64_t etmax_priced_start(etmax_price price, const etmax_segment *segment,
                                         int64_t low, int64_t high) {
    int64_t start = etmax_priced(price, 1, 1) <= 0 ? high : low;
    return etmax_priced(price, segment->first_free - start, segment->second_free - start);
}

#endif
