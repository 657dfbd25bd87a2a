/* pair_fringes: deciding a long segment by its two fringes alone. All that they share is the idle
 * time that machine 2 can afford: what the front takes, the back cannot have. */
#ifndef ETMAX_BNB_TWO_MACHINE_FRINGES_H
#define ETMAX_BNB_TWO_MACHINE_FRINGES_H

#include "bnb/two_machine/ends.h"
#include "dominance/two_machine/fringe_table.h"

typedef struct etmax_fringes {
    etmax_f2_context *context;
    etmax_ends_search *middle; /* orders the jobs between the fringes */
    etmax_fringe_table table;
    int32_t *lists;
} etmax_fringes;

/* False when out of memory; close them in either case. */
bool etmax_fringes_open(etmax_fringes *fringes, etmax_f2_context *context,
                        etmax_ends_search *middle);
void etmax_fringes_close(etmax_fringes *fringes);

/* For the segment of all jobs. */
etmax_answer etmax_search_fringes(etmax_fringes *fringes, const etmax_segment *segment,
                                  uint64_t effort, int32_t *order);

#endif
