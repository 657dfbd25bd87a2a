/* Schrage's schedule: whenever the machine is free, it takes the released job with the earliest
 * deadline. */
#ifndef ETMAX_HEURISTICS_SCHRAGE_H
#define ETMAX_HEURISTICS_SCHRAGE_H

#include "subproblem/single/machine.h"
#include "support/heap.h"

/* For a machine that is sorted. Writes the order, and the completion at each position. `room` is
 * scratch for each job. */
void etmax_schrage(const etmax_machine *machine, etmax_heap_entry *room, int32_t *order,
                   int64_t *end);

#endif
