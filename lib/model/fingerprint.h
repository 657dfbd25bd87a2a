#ifndef ETMAX_MODEL_FINGERPRINT_H
#define ETMAX_MODEL_FINGERPRINT_H

#include "model/instance.h"

/* A hash of all that decides what an order is worth, in time linear in the instance. Names, decimal
 * places and the calendar do not count. A copy has the same. */
uint64_t etmax_fingerprint(const etmax_instance *instance);

#endif
