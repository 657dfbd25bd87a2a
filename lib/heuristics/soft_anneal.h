/* Simulated annealing under any rules.
 *
 * Most moves leave both maxima as they are, so they give a search nothing to go by. This one treats
 * the limits (E, T) as variables too, and minimises their cost plus a penalty on the total by which
 * jobs miss their windows. A light penalty lets many jobs miss, and rewards helping any of them. It
 * grows as a round cools, until the limits are the maxima. Rounds grow longer, and can be paused.
 */
#ifndef ETMAX_HEURISTICS_SOFT_ANNEAL_H
#define ETMAX_HEURISTICS_SOFT_ANNEAL_H

#include "heuristics/host.h"
#include "model/window.h"

typedef struct etmax_soft_annealer etmax_soft_annealer;

/* For an instance with two free jobs or more. With `front`, each round draws its own weights. NULL
 * when out of memory. */
etmax_soft_annealer *etmax_soft_annealer_create(const etmax_instance *instance, etmax_host host,
                                                uint64_t seed, bool front);
void etmax_soft_annealer_free(etmax_soft_annealer *annealer);

/* Works for about `effort` elementary steps, and offers what it finds. A new round starts from
 * `incumbent`, a sequence of all jobs, or from `guess`, which may be NULL. Once the meter has said
 * stop, it does nothing more. */
void etmax_soft_anneal(etmax_soft_annealer *annealer, const int32_t *incumbent,
                       const int32_t *guess, int64_t effort);

/* The same towards limits that stay as they are. An annealer serves only one of the two. */
void etmax_soft_repair(etmax_soft_annealer *annealer, const int32_t *incumbent,
                       const int32_t *guess, etmax_point limits, int64_t effort);

#endif
