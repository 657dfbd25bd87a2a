/* Table 1 of Moslehi and Mirzaee: which of two neighbours goes first in a proportional shop. */
#ifndef ETMAX_DOMINANCE_NEIGHBOURS_H
#define ETMAX_DOMINANCE_NEIGHBOURS_H

#include "model/two_machines.h"

/* Whether "one, then other", from these machine times, can be discarded for the opposite order.
 * For any weights, some optimal sequence has no such neighbours. Never in a general shop. */
bool etmax_neighbours_dominated(const etmax_instance *instance, etmax_shop_type type,
                                const int64_t free_at[2], int32_t one, int32_t other);

#endif
