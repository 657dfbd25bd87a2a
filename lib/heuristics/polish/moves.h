/* The neighbourhood of a polish: moving a job or a batch, and swapping two jobs. */
#ifndef ETMAX_HEURISTICS_POLISH_MOVES_H
#define ETMAX_HEURISTICS_POLISH_MOVES_H

#include "heuristics/polish/sweep.h"

/* Takes a sweep that has begun through every move over at most `reach` jobs or batches. */
void etmax_sweep_moves(etmax_sweep *sweep, int32_t reach);

#endif
