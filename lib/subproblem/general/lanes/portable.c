/* The kernels in plain C: one job at a time, in 64 bits. Each floating-point operation is a
 * statement of its own, so that none is fused with the next. */
#include "subproblem/general/lanes/kernels.h"

#define KERNEL static inline
enum { WIDTH = 1 };
typedef int64_t cell;
typedef int64_t vector;
typedef float reals;

KERNEL vector load(const cell *from) {
    return *from;
}

KERNEL void store(cell *to, vector value) {
    *to = value;
}

KERNEL vector splat(cell value) {
    return value;
}

KERNEL vector plus(vector one, vector other) {
    return one + other;
}

KERNEL vector minus(vector one, vector other) {
    return one - other;
}

KERNEL vector lesser(vector one, vector other) {
    return one < other ? one : other;
}

KERNEL vector greater(vector one, vector other) {
    return one > other ? one : other;
}

KERNEL unsigned above(vector one, vector other) {
    return one > other;
}

KERNEL vector lesser_in(unsigned lanes, vector one, vector other) {
    return lanes ? lesser(one, other) : one;
}

KERNEL cell least_lane(vector value) {
    return value;
}

KERNEL int32_t count_lanes(unsigned lanes) {
    return (int32_t)lanes;
}

KERNEL reals add_product(float sum, vector value, float factor) {
    float product = (float)value * factor;
    return sum + product;
}

KERNEL reals add_quotient(reals sum, vector value, vector divisor) {
    float quotient = (float)value / (float)divisor;
    return sum + quotient;
}

KERNEL unsigned store_and_compare(float *to, reals value, float cutoff) {
    *to = value;
    return *to < cutoff;
}

#include "subproblem/general/lanes/kernel_code.h"

const etmax_kernels etmax_portable_kernels = {false,      time_first, time_last,
                                              find_least, keep_by,    rank};
