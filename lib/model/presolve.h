#ifndef ETMAX_MODEL_PRESOLVE_H
#define ETMAX_MODEL_PRESOLVE_H

#include "model/instance.h"

/* The instance without the release times, deadlines and changeovers that cannot bind in any order.
 * Every order has the same times and the same cost in both. It borrows the original's arrays. */
etmax_instance etmax_presolved(const etmax_instance *instance);

#endif
