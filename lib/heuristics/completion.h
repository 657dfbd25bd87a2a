#ifndef ETMAX_HEURISTICS_COMPLETION_H
#define ETMAX_HEURISTICS_COMPLETION_H

#include "subproblem/two_machine/segment.h"

/* Tries to order a segment greedily, in linear time. True if it leaves a solution in `order`.
 * `need` is the idle time that its releases demand. `scratch` has room for a value for each job. */
bool etmax_complete_segment(const etmax_segment *segment, int64_t need, int64_t *scratch,
                            int32_t *order);

#endif
