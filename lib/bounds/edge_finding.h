/* single_edges: edge finding around one block. A job that does not fit inside the block's interval
 * beside it runs before all of the block or after all of it. If one of those is impossible too, the
 * other narrows its window. */
#ifndef ETMAX_BOUNDS_EDGE_FINDING_H
#define ETMAX_BOUNDS_EDGE_FINDING_H

#include "subproblem/single/machine.h"

/* Narrows every such job that is not marked as a member. Returns how many it narrowed. */
int32_t etmax_find_edges(etmax_machine *machine, etmax_task block, const bool *member);

#endif
