/* preemption and bottleneck: the stretch of time in which one machine is most crowded. The tree
 * sees a conflict only once an end has come near it; this finds one in the middle at once. */
#ifndef ETMAX_BOUNDS_GENERAL_BOTTLENECK_H
#define ETMAX_BOUNDS_GENERAL_BOTTLENECK_H

#include "bounds/preemptive.h"
#include "subproblem/general/core.h"

typedef struct etmax_bottleneck {
    int32_t machine;
    etmax_overload overload; /* a positive excess refutes the limits */

    /* Scratch. */
    etmax_task *tasks;
    etmax_heap_entry *heap;
    int64_t *key;
    int32_t *order;
} etmax_bottleneck;

/* False when out of memory; close it in either case. */
bool etmax_bottleneck_open(etmax_bottleneck *bottleneck, const etmax_fm_shop *shop);
void etmax_bottleneck_close(etmax_bottleneck *bottleneck);

/* Finds it among all the jobs, for the core's windows. False if out of memory or stopped. */
bool etmax_find_bottleneck(etmax_bottleneck *bottleneck, const etmax_core *core, etmax_meter meter);

/* Takes the jobs out of the core whose windows pass the bottleneck by more than `margin`. */
void etmax_keep_bottleneck(const etmax_bottleneck *bottleneck, etmax_core *core, int64_t margin);

#endif
