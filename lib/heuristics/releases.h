/* A construction for release times. Due-date order stalls the shop behind each urgent job that is
 * released late, so here a job's key is its due date plus a lead, or its release if that is later.
 */
#ifndef ETMAX_HEURISTICS_RELEASES_H
#define ETMAX_HEURISTICS_RELEASES_H

#include "heuristics/host.h"
#include "model/instance.h"

/* Offers the orders of a few leads, each in O(nm). `by_due` lists the free jobs by due date. False
 * when out of memory. */
bool etmax_offer_release_orders(const etmax_instance *instance, const int32_t *by_due,
                                etmax_host host);

#endif
