/* pair_crowding: what the knapsack overlooks after the cut, where the most urgent
 * jobs compete for the time left. Each function looks at up to `horizon` of them. */
#ifndef ETMAX_BOUNDS_TWO_MACHINE_AFTER_CUT_H
#define ETMAX_BOUNDS_TWO_MACHINE_AFTER_CUT_H

#include "subproblem/two_machine/cut.h"

/* Narrows the range of starts by one machine, 0 or 1, and fixes the open jobs that have no room. */
void etmax_make_room_after(etmax_cut *cut, int machine, int32_t horizon);

/* A branching job: an open one among those that, as they lean, rule out this start. ETMAX_NO_JOB if
 * there is none. */
int32_t etmax_conflict_after(const etmax_cut *cut, int64_t start, int32_t horizon);

#endif
