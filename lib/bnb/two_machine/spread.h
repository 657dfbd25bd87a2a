/* pair_spread: a bound on E + T. Delaying a schedule by its earliness gives one that waits, is
 * never early, and is tardy by E + T. So one refutation of that covers a whole diagonal, which no
 * quadrant does. With job weights or hard deadlines a delay does not trade so, and the
 * bound is off. */
#ifndef ETMAX_BNB_TWO_MACHINE_SPREAD_H
#define ETMAX_BNB_TWO_MACHINE_SPREAD_H

#include "bnb/two_machine/prefixes.h"

/* Shared by all threads, in the shop's time unit. */
typedef struct etmax_spread {
    _Atomic int64_t least; /* no schedule has a smaller E + T, even with waiting */
    _Atomic int64_t met;   /* with waiting, one has this */
    atomic_bool begun;
} etmax_spread;

void etmax_spread_start(etmax_spread *spread);

/* Bisects with about `effort` for each step, and raises the engine's bound. The segment holds all
 * jobs, behind a prefix that has not waited. Changes the shop's windows; `order` is scratch. */
void etmax_bound_spread(etmax_spread *spread, etmax_prefix_search *search,
                        const etmax_segment *whole, uint64_t effort, int32_t *order);

#endif
