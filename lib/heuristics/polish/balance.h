/* With waiting: how much of the objective should be earliness, and how much tardiness. */
#ifndef ETMAX_HEURISTICS_POLISH_BALANCE_H
#define ETMAX_HEURISTICS_POLISH_BALANCE_H

#include "heuristics/polish/idle.h"

/* Proposes the timings of an order under the allowed limits that may give the least sum. Returns
 * whether one replaced the incumbent. */
bool etmax_balance(etmax_idler *idler, etmax_incumbent *best, const int32_t *sequence);

#endif
