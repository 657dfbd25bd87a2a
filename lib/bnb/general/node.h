/* Applying the bounds and the dominance rule to one node. */
#ifndef ETMAX_BNB_GENERAL_NODE_H
#define ETMAX_BNB_GENERAL_NODE_H

#include "bnb/general/context.h"

/* About the effort of timing all jobs at both ends. It is the same for all kernels, so that they
 * search alike. */
static inline int64_t etmax_node_steps(const etmax_fm_shop *shop) {
    return 100 + (int64_t)(etmax_count_blocks(shop->jobs) + 2) * (3 * shop->machines + 8);
}

/* As an observer sees it. */
typedef struct etmax_fm_node {
    const etmax_fm_context *context;
    const etmax_core *core;
    const etmax_availability *available;
    const etmax_fm_candidates *candidates;
} etmax_fm_node;

/* Finds the candidates for both ends of a core that has jobs, and adds to `reasons` what any that
 * it rules out lean on. False if no order fits, or if the engine stops. */
bool etmax_find_candidates(const etmax_fm_context *context, etmax_core *core,
                           etmax_availability available, etmax_fm_candidates *candidates,
                           unsigned *reasons);

#endif
