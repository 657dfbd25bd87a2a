/* SplitMix64 (Steele, Lea and Flood): the same numbers on every platform. */
#ifndef ETMAX_SUPPORT_RANDOM_H
#define ETMAX_SUPPORT_RANDOM_H

#include <stdint.h>

#include "support/bits.h"

typedef struct etmax_random {
    uint64_t state; /* any value is a good seed */
} etmax_random;

/* A bijection in which every input bit affects every output bit. */
static inline uint64_t etmax_mix(uint64_t bits) {
    bits = (bits ^ (bits >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
    bits = (bits ^ (bits >> 27)) * UINT64_C(0x94d049bb133111eb);
    return bits ^ (bits >> 31);
}

static inline uint64_t etmax_random_next(etmax_random *random) {
    random->state += UINT64_C(0x9e3779b97f4a7c15);
    return etmax_mix(random->state);
}

/* From 0 to count - 1, with a bias of at most count / 2^32. For heuristics. */
static inline int32_t etmax_random_below(etmax_random *random, int32_t count) {
    return (int32_t)(((etmax_random_next(random) >> 32) * (uint64_t)count) >> 32);
}

/* From 0 to below 1. */
static inline double etmax_random_fraction(etmax_random *random) {
    return (double)(etmax_random_next(random) >> 11) * 0x1p-53;
}

/* About exponential, with a mean of 1: minus the logarithm, drawn straight between powers of two.
 */
static inline double etmax_random_exponential(etmax_random *random) {
    uint64_t bits = etmax_random_next(random) >> 11 | 1;
    int power = etmax_highest_bit(bits);
    return 0.69 * (54 - power - (double)bits / (double)(UINT64_C(1) << power));
}

#endif
