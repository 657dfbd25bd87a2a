/* Theorems 1 to 4 of Moslehi and Mirzaee: either criterion alone, in a proportional shop. */
#ifndef ETMAX_HEURISTICS_PROPORTIONAL_H
#define ETMAX_HEURISTICS_PROPORTIONAL_H

#include "model/two_machines.h"

/* The value is the sign that turns a lateness into the criterion. */
typedef enum etmax_criterion { ETMAX_EARLINESS = -1, ETMAX_TARDINESS = 1 } etmax_criterion;

/* A new sequence that minimises the criterion in a shop of type I or II without waiting. Takes
 * linear time. NULL when out of memory. */
int32_t *etmax_proportional_sequence(const etmax_instance *instance, etmax_shop_type type,
                                     etmax_criterion criterion);

#endif
