/* pair_starvation: how much idle time the releases force on machine 2.
 *
 * The jobs that start on it before some release are all released sooner, and have all left machine
 * 1 by then. The most work they can bring it is a knapsack, and the rest of that time is idle. */
#ifndef ETMAX_BOUNDS_TWO_MACHINE_STARVATION_H
#define ETMAX_BOUNDS_TWO_MACHINE_STARVATION_H

#include "subproblem/two_machine/fringe.h"

/* Machine 1's time is priced at 1, 3/4 and 1/2 of machine 2's. Any price gives a valid bound. */
enum { ETMAX_STARVATION_PRICES = 3 };

/* The jobs seen so far in release order. Start with it zeroed. */
typedef struct etmax_supply {
    int64_t surplus[ETMAX_STARVATION_PRICES]; /* in quarters */
} etmax_supply;

static inline void etmax_supply_add(etmax_supply *supply, int64_t first, int64_t second) {
    for (int price = 0; price < ETMAX_STARVATION_PRICES; price++) {
        supply->surplus[price] += etmax_max(0, 4 * second - (4 - price) * first);
    }
}

/* The most work that they can bring machine 2 when machine 1 has this much time for them. */
static inline int64_t etmax_supply_within(const etmax_supply *supply, int64_t time) {
    int64_t least = INT64_MAX;
    for (int price = 0; price < ETMAX_STARVATION_PRICES; price++) {
        least = etmax_min(least, supply->surplus[price] + (4 - price) * etmax_max(time, 0));
    }
    return least / 4;
}

/* For each job, the most idle time that the deadlines allow machine 2 before it starts. */
void etmax_find_allowed_idle(const etmax_segment *segment, int64_t *allowed);

/* Above 0 if the releases force more than that. `scratch` holds a value for each job. */
int64_t etmax_starvation_excess(const etmax_segment *segment, int64_t *scratch);

/* Whether the releases in the pool force more idle time than the node can spare. */
bool etmax_fringe_starves(const etmax_fringe *fringe, const etmax_fringe_node *node);

#endif
