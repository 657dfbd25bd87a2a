/* Depth-first search of one fringe. */
#ifndef ETMAX_BNB_TWO_MACHINE_FRINGE_SEARCH_H
#define ETMAX_BNB_TWO_MACHINE_FRINGE_SEARCH_H

#include "bnb/two_machine/context.h"
#include "dominance/two_machine/fringe_table.h"

typedef struct etmax_fringe_solution {
    int length;
    int32_t jobs[ETMAX_FRINGE_LENGTH]; /* from the end inwards */
    int64_t idle;                      /* of machine 2 */
} etmax_fringe_solution;

/* Looks for jobs that last until one from outside the pool could be next, or fill the length. A
 * refutation means that in every schedule machine 2 idles for more than the root's spare time
 * between this end and any job outside the pool. The solution is written only if one is found. */
etmax_answer etmax_search_fringe(etmax_f2_context *context, etmax_fringe_table *table,
                                 const etmax_fringe *fringe, uint64_t deadline,
                                 etmax_fringe_solution *solution);

#endif
