/* Pairwise interchange, which makes H1 of the EDD order and H2 of the MST order. */
#ifndef ETMAX_HEURISTICS_INTERCHANGE_H
#define ETMAX_HEURISTICS_INTERCHANGE_H

#include "heuristics/host.h"
#include "model/evaluate.h"

/* Swaps two jobs after the prefix while that lowers the objective, or until the host says stop.
 * The host may be NULL, and is offered nothing. A pass takes O(n^3 m) time. Returns the objective,
 * or -1 when out of memory. */
int64_t etmax_interchange(const etmax_instance *instance, int32_t *sequence,
                          const etmax_host *host);

#endif
