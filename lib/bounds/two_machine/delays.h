/* pair_delays: how late the jobs can be made to run without waiting. */
#ifndef ETMAX_BOUNDS_TWO_MACHINE_DELAYS_H
#define ETMAX_BOUNDS_TWO_MACHINE_DELAYS_H

#include "subproblem/two_machine/segment.h"

/* The most by which some job must end before its window, or the segment before its least end.
 * `scratch` holds a value for each job. */
int64_t etmax_delay_shortfall(const etmax_segment *segment, int64_t *scratch);

#endif
