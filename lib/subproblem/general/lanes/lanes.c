#include "subproblem/general/lanes/kernels.h"

#include "support/alloc.h"

enum {
    ALIGNMENT = 64,
    NARROW_SPAN = 1 << 28 /* a kernel's sums stay within seven spans */
};

bool etmax_lane_table_open(etmax_lane_table *table, int32_t jobs, int32_t columns, bool narrow) {
    size_t rows = (size_t)etmax_count_blocks(jobs) * (size_t)columns;
    char *block =
        etmax_alloc_zeroed(rows + 1, ETMAX_BLOCK * (narrow ? sizeof(int32_t) : sizeof(int64_t)));
    void *cells = block ? block + (0 - (uintptr_t)block) % ALIGNMENT : NULL;
    *table = (etmax_lane_table){cells, block, columns, narrow};
    return block != NULL;
}

void etmax_lane_table_close(etmax_lane_table *table) {
    free(table->block);
}

const etmax_kernels *etmax_choose_kernels(etmax_instructions allowed, int64_t span) {
    if (allowed == ETMAX_PORTABLE_INSTRUCTIONS || span > NARROW_SPAN) {
        return &etmax_portable_kernels;
    }
#if ETMAX_X86_KERNELS
    if (allowed == ETMAX_ANY_INSTRUCTIONS && __builtin_cpu_supports("avx512f")) {
        return &etmax_avx512_kernels;
    }
    if (__builtin_cpu_supports("avx2")) {
        return &etmax_avx2_kernels;
    }
#endif
    return &etmax_portable_kernels;
}
