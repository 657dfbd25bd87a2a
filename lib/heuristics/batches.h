/* A construction for changeovers. The most urgent job that is left starts a batch, and the jobs of
 * its family join it if they are due within a horizon of that job. */
#ifndef ETMAX_HEURISTICS_BATCHES_H
#define ETMAX_HEURISTICS_BATCHES_H

#include "heuristics/host.h"
#include "model/instance.h"

/* Offers the orders of ever shorter horizons, each built in O(n). `by_due` lists the free jobs by
 * due date. False when out of memory. */
bool etmax_offer_batches(const etmax_instance *instance, const int32_t *by_due, etmax_host host);

#endif
