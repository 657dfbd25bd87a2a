/* The kernels for x86 processors with AVX-512. */
#include "subproblem/general/lanes/kernels.h"

#if ETMAX_X86_KERNELS
#include <immintrin.h>

#define KERNEL static inline __attribute__((target("avx512f,popcnt")))
enum { WIDTH = 16 };
typedef int32_t cell;
typedef __m512i vector;
typedef __m512 reals;

KERNEL vector load(const cell *from) {
    return _mm512_load_si512(from);
}

KERNEL void store(cell *to, vector value) {
    _mm512_store_si512(to, value);
}

KERNEL vector splat(cell value) {
    return _mm512_set1_epi32(value);
}

KERNEL vector plus(vector one, vector other) {
    return _mm512_add_epi32(one, other);
}

KERNEL vector minus(vector one, vector other) {
    return _mm512_sub_epi32(one, other);
}

KERNEL vector lesser(vector one, vector other) {
    return _mm512_min_epi32(one, other);
}

KERNEL vector greater(vector one, vector other) {
    return _mm512_max_epi32(one, other);
}

KERNEL unsigned above(vector one, vector other) {
    return _mm512_cmpgt_epi32_mask(one, other);
}

KERNEL vector lesser_in(unsigned lanes, vector one, vector other) {
    return _mm512_mask_min_epi32(one, (__mmask16)lanes, one, other);
}

KERNEL cell least_lane(vector value) {
    return _mm512_reduce_min_epi32(value);
}

KERNEL int32_t count_lanes(unsigned lanes) {
    return __builtin_popcount(lanes);
}

KERNEL reals add_product(float sum, vector value, float factor) {
    return _mm512_add_ps(_mm512_set1_ps(sum),
                         _mm512_mul_ps(_mm512_cvtepi32_ps(value), _mm512_set1_ps(factor)));
}

KERNEL reals add_quotient(reals sum, vector value, vector divisor) {
    return _mm512_add_ps(sum,
                         _mm512_div_ps(_mm512_cvtepi32_ps(value), _mm512_cvtepi32_ps(divisor)));
}

KERNEL unsigned store_and_compare(float *to, reals value, float cutoff) {
    _mm512_storeu_ps(to, value);
    return _mm512_cmp_ps_mask(value, _mm512_set1_ps(cutoff), _CMP_LT_OQ);
}

#include "subproblem/general/lanes/kernel_code.h"

const etmax_kernels etmax_avx512_kernels = {true, time_first, time_last, find_least, keep_by, rank};
#endif
