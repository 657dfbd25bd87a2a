/* The kernels for x86 processors with AVX2. */
#include "subproblem/general/lanes/kernels.h"

#if ETMAX_X86_KERNELS
#include <immintrin.h>

#define KERNEL static inline __attribute__((target("avx2,popcnt")))
enum { WIDTH = 8 };
typedef int32_t cell;
typedef __m256i vector;
typedef __m256 reals;

KERNEL vector load(const cell *from) {
    return _mm256_load_si256((const vector *)from);
}

KERNEL void store(cell *to, vector value) {
    _mm256_store_si256((vector *)to, value);
}

KERNEL vector splat(cell value) {
    return _mm256_set1_epi32(value);
}

KERNEL vector plus(vector one, vector other) {
    return _mm256_add_epi32(one, other);
}

KERNEL vector minus(vector one, vector other) {
    return _mm256_sub_epi32(one, other);
}

KERNEL vector lesser(vector one, vector other) {
    return _mm256_min_epi32(one, other);
}

KERNEL vector greater(vector one, vector other) {
    return _mm256_max_epi32(one, other);
}

KERNEL unsigned above(vector one, vector other) {
    return (unsigned)_mm256_movemask_ps(_mm256_castsi256_ps(_mm256_cmpgt_epi32(one, other)));
}

KERNEL vector lesser_in(unsigned lanes, vector one, vector other) {
    vector bits = _mm256_setr_epi32(1, 2, 4, 8, 16, 32, 64, 128);
    vector chosen = _mm256_cmpeq_epi32(_mm256_and_si256(splat((cell)lanes), bits), bits);
    return _mm256_blendv_epi8(one, lesser(one, other), chosen);
}

KERNEL cell least_lane(vector value) {
    __m128i half = _mm_min_epi32(_mm256_castsi256_si128(value), _mm256_extracti128_si256(value, 1));
    half = _mm_min_epi32(half, _mm_shuffle_epi32(half, _MM_SHUFFLE(1, 0, 3, 2)));
    return _mm_cvtsi128_si32(_mm_min_epi32(half, _mm_shuffle_epi32(half, _MM_SHUFFLE(2, 3, 0, 1))));
}

KERNEL int32_t count_lanes(unsigned lanes) {
    return __builtin_popcount(lanes);
}

KERNEL reals add_product(float sum, vector value, float factor) {
    return _mm256_add_ps(_mm256_set1_ps(sum),
                         _mm256_mul_ps(_mm256_cvtepi32_ps(value), _mm256_set1_ps(factor)));
}

KERNEL reals add_quotient(reals sum, vector value, vector divisor) {
    return _mm256_add_ps(sum,
                         _mm256_div_ps(_mm256_cvtepi32_ps(value), _mm256_cvtepi32_ps(divisor)));
}

KERNEL unsigned store_and_compare(float *to, reals value, float cutoff) {
    _mm256_storeu_ps(to, value);
    return (unsigned)_mm256_movemask_ps(_mm256_cmp_ps(value, _mm256_set1_ps(cutoff), _CMP_LT_OQ));
}

#include "subproblem/general/lanes/kernel_code.h"

const etmax_kernels etmax_avx2_kernels = {true, time_first, time_last, find_least, keep_by, rank};
#endif
