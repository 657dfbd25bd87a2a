/* Depth-first search that places one job at a time, at either end of the segment. With enough
 * effort it decides anything, a segment without jobs too. */
#ifndef ETMAX_BNB_TWO_MACHINE_ENDS_H
#define ETMAX_BNB_TWO_MACHINE_ENDS_H

#include "bnb/two_machine/context.h"
#include "heuristics/completion.h"
#include "subproblem/two_machine/candidates.h"

/* Which child goes first. */
typedef enum etmax_f2_child_order {
    ETMAX_F2_BY_JOHNSON, /* keep machine 2 busy */
    ETMAX_F2_BY_WINDOW,  /* follow the windows */
    ETMAX_F2_CHILD_ORDERS
} etmax_f2_child_order;

/* As an observer sees it. */
typedef struct etmax_f2_node {
    const etmax_segment *segment;
    const etmax_f2_candidates *candidates;
} etmax_f2_node;

typedef struct etmax_ends_search {
    etmax_f2_context *context;
    etmax_f2_candidates candidates; /* of the latest node */
    etmax_f2_child_order child_order;
    int32_t failures[2]; /* recent dead ends at the front and at the back */
    etmax_completion_room completion;
    struct etmax_ends_node *path;
    size_t capacity;
} etmax_ends_search;

/* False when out of memory; close it in either case. */
bool etmax_ends_search_open(etmax_ends_search *search, etmax_f2_context *context);
void etmax_ends_search_close(etmax_ends_search *search);

etmax_answer etmax_branch_at_ends(etmax_ends_search *search, const etmax_segment *segment,
                                  etmax_f2_child_order child_order, uint64_t effort,
                                  int32_t *order);

#endif
