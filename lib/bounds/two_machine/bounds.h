/* The bounds that the two-machine search applies at every node, declared from rules.def.
 *
 * Each takes linear time on a segment that has jobs. A result above 0 means that no order keeps the
 * windows: some job misses by that much. Otherwise the bound strikes the ends at which a job cannot
 * go, for the same reason. They work on a copy of the segment, which a strike cannot alias. */
#ifndef ETMAX_BOUNDS_TWO_MACHINE_BOUNDS_H
#define ETMAX_BOUNDS_TWO_MACHINE_BOUNDS_H

#include "subproblem/two_machine/candidates.h"

typedef int64_t etmax_segment_bound(const etmax_segment *segment, etmax_f2_candidates *candidates);

#define SEGMENT_BOUND(identifier, name, function, file, covered) etmax_segment_bound function;
#include "rules.def"

#endif
