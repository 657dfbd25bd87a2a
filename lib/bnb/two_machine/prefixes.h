/* pair_prefixes: if machine 2 may wait, leaving jobs out makes no other job later. So the jobs with
 * the earliest deadlines are a relaxation, and one whose end is tight: there the search can branch,
 * where in the whole segment it would only arrive after every order of the loose jobs before. */
#ifndef ETMAX_BNB_TWO_MACHINE_PREFIXES_H
#define ETMAX_BNB_TWO_MACHINE_PREFIXES_H

#include "bnb/two_machine/context.h"

typedef struct etmax_prefix_search {
    etmax_f2_context *context;
    etmax_part_solver parts;
    int64_t met_from; /* the deadlines alone can be met from this limit on tardiness on */
    int32_t *lists;
} etmax_prefix_search;

/* False when out of memory; close it in either case. */
bool etmax_prefix_search_open(etmax_prefix_search *search, etmax_f2_context *context,
                              etmax_part_solver parts);
void etmax_prefix_search_close(etmax_prefix_search *search);

/* Decides ever longer prefixes of the segment of all jobs, with waiting. */
etmax_answer etmax_grow_prefixes(etmax_prefix_search *search, const etmax_segment *segment,
                                 uint64_t effort, int32_t *order);

/* The same without waiting, for the deadlines alone. */
etmax_answer etmax_grow_relaxed_prefixes(etmax_prefix_search *search, const etmax_segment *segment,
                                         uint64_t effort, int32_t *order);

#endif
