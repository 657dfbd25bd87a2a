/* machine_pair: two of the machines, with no limit on those between them. */
#ifndef ETMAX_BOUNDS_GENERAL_MACHINE_PAIR_H
#define ETMAX_BOUNDS_GENERAL_MACHINE_PAIR_H

#include "subproblem/general/shop.h"

enum { ETMAX_MOST_PAIRS = 3 };

/* Two machines, and the jobs in the order that is best for them alone. */
typedef struct etmax_machine_pair {
    int32_t first;
    int32_t second;
    int32_t *order;
} etmax_machine_pair;

typedef struct etmax_machine_pairs {
    int32_t count;
    etmax_machine_pair at[ETMAX_MOST_PAIRS];
} etmax_machine_pairs;

/* Pairs the three machines that have the most work. False when out of memory or stopped; close them
 * in either case. */
bool etmax_machine_pairs_open(etmax_machine_pairs *pairs, const etmax_fm_shop *shop,
                              etmax_meter meter);
void etmax_machine_pairs_close(etmax_machine_pairs *pairs);

#endif
