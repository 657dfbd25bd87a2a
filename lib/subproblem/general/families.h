/* The families of the free jobs, and the range of the changeovers into each. */
#ifndef ETMAX_SUBPROBLEM_GENERAL_FAMILIES_H
#define ETMAX_SUBPROBLEM_GENERAL_FAMILIES_H

#include "subproblem/general/shop.h"

typedef struct etmax_families {
    int32_t count;
    int32_t *index;  /* of each job's family, from 0 */
    int32_t *number; /* of each family in the instance */

    /* A row for each family. */
    int64_t *shortest_entry; /* from another of these families */
    int64_t *longest_entry;  /* from any of them, or from what the prefix leaves */
} etmax_families;

/* For a shop with changeovers. With more families than `most_compared`, the ranges come from the
 * longest changeover alone. False when out of memory or stopped; close them in either case. */
bool etmax_families_open(etmax_families *families, const etmax_fm_shop *shop, int32_t most_compared,
                         etmax_meter meter);
void etmax_families_close(etmax_families *families);

#endif
