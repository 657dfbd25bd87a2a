/* Jackson's preemptive schedule: the least maximum lateness on one machine with release times when
 * tasks may be interrupted, and so a bound when they may not. */
#ifndef ETMAX_BOUNDS_PREEMPTIVE_H
#define ETMAX_BOUNDS_PREEMPTIVE_H

#include "subproblem/single/task.h"
#include "support/heap.h"

/* The tasks whose windows lie from `from` to `until` take `excess` longer than that. */
typedef struct etmax_overload {
    int64_t from;
    int64_t until;
    int64_t excess;
} etmax_overload;

/* The interval with the greatest excess, which is that lateness, in O(count log count). The tasks,
 * one or more, come by rising release. `room` is scratch for as many. */
etmax_overload etmax_worst_overload(const etmax_task *tasks, int32_t count, etmax_heap_entry *room);

#endif
