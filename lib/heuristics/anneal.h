/* Simulated annealing for equal windows without changeovers. A move lifts one job and drops it into
 * a gap drawn by the Boltzmann weights of all the gaps. Rounds of cooling grow longer, and can be
 * paused. */
#ifndef ETMAX_HEURISTICS_ANNEAL_H
#define ETMAX_HEURISTICS_ANNEAL_H

#include "heuristics/host.h"
#include "model/instance.h"

typedef struct etmax_annealer etmax_annealer;

/* For an instance with two free jobs or more. With `front`, each round draws its own weights.
 * NULL when out of memory. */
etmax_annealer *etmax_annealer_create(const etmax_instance *instance, etmax_host host,
                                      uint64_t seed, bool front);
void etmax_annealer_free(etmax_annealer *annealer);

/* Works for about `effort` elementary steps, and offers what it finds. A new round starts from
 * `incumbent`, a sequence of all jobs. */
void etmax_anneal(etmax_annealer *annealer, const int32_t *incumbent, int64_t effort);

#endif
