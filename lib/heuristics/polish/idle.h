/* With waiting: where the last machine should stand idle, for a given order. */
#ifndef ETMAX_HEURISTICS_POLISH_IDLE_H
#define ETMAX_HEURISTICS_POLISH_IDLE_H

#include "heuristics/polish/incumbent.h"
#include "support/heap.h"

typedef struct etmax_idler {
    int64_t *end; /* the result: the completion at each position */
    int64_t *work;
    int64_t *free_at;
    etmax_heap_entry *breakpoints;
} etmax_idler;

/* False when out of memory. Close it either way. */
bool etmax_idler_open(etmax_idler *idler, const etmax_instance *instance);
void etmax_idler_close(etmax_idler *idler);

/* Finds the earliest of the timings with the least sum within the limits and the deadlines, in
 * O(nm + n log n) time. False if there is none. */
bool etmax_insert_idle_time(etmax_idler *idler, etmax_incumbent *best, const int32_t *sequence,
                            etmax_point limits);

#endif
