/* Which jobs of a fringe need not be tried next, since another is as good. */
#ifndef ETMAX_DOMINANCE_TWO_MACHINE_FRINGE_ORDER_H
#define ETMAX_DOMINANCE_TWO_MACHINE_FRINGE_ORDER_H

#include "subproblem/two_machine/fringe.h"

typedef struct etmax_fringe_order {
    uint64_t better[ETMAX_FRINGE_POOL]; /* for each job, the ones that go before it */
} etmax_fringe_order;

void etmax_order_fringe(const etmax_fringe *fringe, etmax_fringe_order *order);

/* The jobs that can go next and are not dominated, as bits of the pool. */
uint64_t etmax_fringe_children(const etmax_fringe *fringe, const etmax_fringe_order *order,
                               const etmax_fringe_node *node);

#endif
