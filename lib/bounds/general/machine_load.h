/* machine_load: a machine does all its work on the core between the start of the first job and the
 * end of the last. So one end must start by the time that the other's best candidate leaves it. */
#ifndef ETMAX_BOUNDS_GENERAL_MACHINE_LOAD_H
#define ETMAX_BOUNDS_GENERAL_MACHINE_LOAD_H

#include "bounds/general/bounds.h"

/* Fills a row with that time for each machine. */
void etmax_find_latest_starts(const etmax_bounder *with, const etmax_core *core,
                              const etmax_fm_candidates *candidates, etmax_side side,
                              int64_t *latest);

/* The rest return false if an end has no candidate left, or the meter says stop. */

/* Updates the least starts of a list. */
bool etmax_refresh_candidates(const etmax_bounder *with, const etmax_core *core,
                              etmax_candidate_list *list);

/* Each end narrows the other in turn, from `side` on, until one loses no candidate. */
bool etmax_narrow_by_load(const etmax_bounder *with, const etmax_core *core,
                          etmax_fm_candidates *candidates, etmax_side side);

/* Does both if an end has fewer candidates than `before`. */
bool etmax_settle_candidates(const etmax_bounder *with, const etmax_core *core,
                             etmax_fm_candidates *candidates, etmax_side side, int32_t before);

#endif
