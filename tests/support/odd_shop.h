/* Shops of 10 to 150 jobs with given features and odd shapes: a long wait before the first job, one
 * huge job, many zeros, many ties. */
#ifndef TESTS_SUPPORT_ODD_SHOP_H
#define TESTS_SUPPORT_ODD_SHOP_H

#include "model/instance.h"

enum { ODD_SHOP_JOBS = 150 };

/* The jobs in the order of their indices meet the deadlines, and begin with the fixed prefix. The
 * due dates lie around their completions, so that order is good. */
etmax_instance *odd_shop(uint64_t seed, int machines, etmax_features features);

#endif
