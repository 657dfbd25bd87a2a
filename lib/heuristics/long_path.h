/* A construction against earliness: it follows the cuts of a critical path that a relaxation has
 * found. Each cut takes the jobs that lengthen the path most, and between the cuts the jobs run by
 * their deadlines. */
#ifndef ETMAX_HEURISTICS_LONG_PATH_H
#define ETMAX_HEURISTICS_LONG_PATH_H

#include "subproblem/general/periods.h"
#include "support/heap.h"

typedef struct etmax_path_builder {
    const etmax_fm_periods *periods;
    int32_t *sequence; /* of the instance's jobs */
    int32_t length;
    unsigned char *side;
    int64_t *free_at;
    etmax_heap_entry *heap;
} etmax_path_builder;

/* False when out of memory; close it in either case. */
bool etmax_path_builder_open(etmax_path_builder *builder, const etmax_fm_periods *periods);
void etmax_path_builder_close(etmax_path_builder *builder);

/* Fills the builder's sequence. False if the meter says stop. */
bool etmax_build_long_path(etmax_path_builder *builder, const etmax_fm_cut *cuts, int32_t count,
                           etmax_meter meter);

#endif
