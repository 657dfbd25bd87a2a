/* A construction for windows of unequal width, where due-date order is far from the best. For given
 * limits, the next job is the one whose window closes first, among those whose windows are open. */
#ifndef ETMAX_HEURISTICS_DISPATCH_H
#define ETMAX_HEURISTICS_DISPATCH_H

#include "heuristics/host.h"
#include "model/instance.h"

/* Offers the orders of a few dozen limits, each built in O(nm + n log n). `by_due` lists the free
 * jobs. False when out of memory. */
bool etmax_offer_dispatch_orders(const etmax_instance *instance, const int32_t *by_due,
                                 etmax_host host);

#endif
