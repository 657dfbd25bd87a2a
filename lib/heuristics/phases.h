/* A construction against earliness, for long sequences in which local moves are too slow.
 *
 * Without waiting, jobs end late only along a long path through the machines. So the sequence is
 * cut into one phase for each busy machine, in their order, and a job goes to the phase whose
 * machine it keeps longest, among those that are near its due date. */
#ifndef ETMAX_HEURISTICS_PHASES_H
#define ETMAX_HEURISTICS_PHASES_H

#include "heuristics/host.h"
#include "model/instance.h"

/* Offers a few sequences, each built in O(nm). `by_due` lists the free jobs by due date. False
 * when out of memory. */
bool etmax_offer_phases(const etmax_instance *instance, const int32_t *by_due, etmax_host host);

#endif
