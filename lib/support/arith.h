/* Small integer helpers. ETMAX_MAX_TIME keeps sums of a few times inside int64_t. */
#ifndef ETMAX_SUPPORT_ARITH_H
#define ETMAX_SUPPORT_ARITH_H

#include <stdint.h>

static inline int64_t etmax_min(int64_t a, int64_t b) {
    return a < b ? a : b;
}

static inline int64_t etmax_max(int64_t a, int64_t b) {
    return a > b ? a : b;
}

/* The sum or the product of two values that are at least 0, or INT64_MAX if it is greater. */
static inline int64_t etmax_saturating_add(int64_t a, int64_t b) {
    return a > INT64_MAX - b ? INT64_MAX : a + b;
}

static inline int64_t etmax_saturating_multiply(int64_t a, int64_t b) {
    return b > 0 && a > INT64_MAX / b ? INT64_MAX : a * b;
}

/* The quotient, rounded down or up, for a positive divisor. */
static inline int64_t etmax_divide_down(int64_t a, int64_t divisor) {
    return a / divisor - (a % divisor < 0);
}

static inline int64_t etmax_divide_up(int64_t a, int64_t divisor) {
    return a / divisor + (a % divisor > 0);
}

/* For an exponent from 0 to 18. */
static inline int64_t etmax_power_of_ten(int exponent) {
    int64_t power = 1;
    for (; exponent > 0; exponent--) {
        power *= 10;
    }
    return power;
}

/* The absolute value, or INT64_MAX if it is greater. */
static inline int64_t etmax_magnitude(int64_t a) {
    if (a == INT64_MIN) {
        return INT64_MAX;
    }
    return a < 0 ? -a : a;
}

#endif
