#ifndef ETMAX_HEURISTICS_COMPLETION_H
#define ETMAX_HEURISTICS_COMPLETION_H

#include "subproblem/two_machine/segment.h"
#include "support/heap.h"

/* One of each for every job. Equal windows need the values alone. */
typedef struct etmax_completion_room {
    int64_t *values;
    int32_t *list;
    etmax_heap_entry *heap;
} etmax_completion_room;

/* Tries to order a segment greedily, in about linear time. True if it leaves a solution in `order`.
 * `need` is the idle time that its releases demand. */
bool etmax_complete_segment(const etmax_segment *segment, int64_t need, etmax_completion_room room,
                            int32_t *order);

#endif
