#ifndef ETMAX_HEURISTICS_REPAIR_H
#define ETMAX_HEURISTICS_REPAIR_H

#include "subproblem/two_machine/segment.h"
#include "support/random.h"

/* Local search on the order of a segment, to bring every job into its window. */
typedef struct etmax_repair {
    struct etmax_repair_slot *slots;
    const etmax_segment *segment;
    int32_t *order;
    int32_t focus; /* a position that misses its window */
    int64_t temperature;
} etmax_repair;

/* Makes room for segments of up to this many jobs. False when out of memory. */
bool etmax_repair_open(etmax_repair *repair, int32_t jobs);
void etmax_repair_close(etmax_repair *repair);

/* Begins with `order`, which the search then changes in place. */
void etmax_repair_start(etmax_repair *repair, const etmax_segment *segment, int32_t *order,
                        etmax_random *random);

/* Tries moves for about `effort` steps. True once the order is a solution. */
bool etmax_repair_continue(etmax_repair *repair, int64_t effort, etmax_random *random);

#endif
