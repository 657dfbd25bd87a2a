/* Carries jobs far along a long list, by ordering whole blocks anew with a priority rule. */
#ifndef ETMAX_HEURISTICS_POLISH_DISPATCH_H
#define ETMAX_HEURISTICS_POLISH_DISPATCH_H

#include "heuristics/polish/sweep.h"

/* Takes a sweep that has begun through blocks of `size` jobs. Rounds count from 0, and put the
 * blocks' borders in different places. */
void etmax_sweep_blocks(etmax_sweep *sweep, int32_t size, int round);

#endif
