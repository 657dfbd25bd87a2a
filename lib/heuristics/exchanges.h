/* Random moves for a local search: of one job, of two, or of a whole batch. */
#ifndef ETMAX_HEURISTICS_EXCHANGES_H
#define ETMAX_HEURISTICS_EXCHANGES_H

#include "heuristics/misses.h"
#include "support/random.h"

/* Draws a move among the jobs after the prefix, most often just before the focus. False if it is
 * not worth trying. A move is not if it takes a job more than `margin` out of its window. */
bool etmax_draw_exchange(const etmax_misses *misses, int32_t focus, int64_t margin,
                         etmax_random *random, etmax_exchange *move);

/* A position near which moves are likely to help: one that misses its window, or a transfer of the
 * critical path to it. -1 if no job misses. */
int32_t etmax_draw_focus(etmax_misses *misses, etmax_random *random);

#endif
