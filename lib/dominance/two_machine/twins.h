/* pair_twins: jobs with the same times may be taken to run in the order of their windows.
 *
 * Exchanging two of them moves no operation. If one's window opens and closes no later than the
 * other's, giving it the earlier place keeps both. With equal windows that orders a whole kind. */
#ifndef ETMAX_DOMINANCE_TWO_MACHINE_TWINS_H
#define ETMAX_DOMINANCE_TWO_MACHINE_TWINS_H

#include "subproblem/two_machine/segment.h"

/* Gives each job a label, below the number of jobs. Jobs with the same label form a chain: they
 * stand together in Johnson's list, and some solution, if there is any, runs every chain in that
 * order. */
void etmax_find_twin_chains(const etmax_f2_shop *shop, int32_t *chain);

/* Strikes the front from all jobs of a chain but the first, and the back from all but the last.
 * Returns how many jobs lost an end. */
int32_t etmax_strike_twins(const etmax_segment *segment, const int32_t *chain, uint8_t *ends);

#endif
