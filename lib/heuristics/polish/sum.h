/* A signed sum of 128 bits. One job's cost fits an int64_t, but the costs of many need not. */
#ifndef ETMAX_HEURISTICS_POLISH_SUM_H
#define ETMAX_HEURISTICS_POLISH_SUM_H

#include <stdbool.h>
#include <stdint.h>

typedef struct etmax_sum {
    int64_t high;
    uint64_t low;
} etmax_sum;

static inline etmax_sum etmax_sum_plus(etmax_sum sum, int64_t term) {
    uint64_t low = sum.low + (uint64_t)term;
    return (etmax_sum){sum.high + (low < sum.low) - (term < 0), low};
}

static inline bool etmax_sum_below(etmax_sum one, etmax_sum other) {
    return one.high != other.high ? one.high < other.high : one.low < other.low;
}

static inline bool etmax_sum_is_negative(etmax_sum sum) {
    return sum.high < 0;
}

#endif
