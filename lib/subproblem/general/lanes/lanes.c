#include "subproblem/general/lanes/lanes.h"

#include "support/alloc.h"

enum { ALIGNMENT = 64 };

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
