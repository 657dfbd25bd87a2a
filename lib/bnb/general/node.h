/* Applying the bounds and the dominance rule to one node. */
#ifndef ETMAX_BNB_GENERAL_NODE_H
#define ETMAX_BNB_GENERAL_NODE_H

#include "bnb/general/context.h"

/* Finds the candidates for both ends of a core that has jobs, and adds to `reasons` what any that
 * it rules out lean on. False if no order fits, or if the engine stops. */
bool etmax_find_candidates(const etmax_fm_context *context, etmax_core *core,
                           etmax_availability available, etmax_fm_candidates *candidates,
                           unsigned *reasons);

/* False if some job of the core must be too early when it starts from `free_at` or sooner. */
bool etmax_apply_earliness_bounds(const etmax_bounder *with, const etmax_core *core,
                                  const int64_t *free_at);

/* False if a twin keeps the job from that end. */
static inline bool etmax_apply_twin_order(const etmax_fm_context *context, const etmax_core *core,
                                          etmax_side side, int32_t job) {
    etmax_rules *rules = context->bounder.rules;
    if (etmax_twin_blocks(context->twins, core, side, job) &&
        etmax_rule_on(rules, ETMAX_RULE_TWIN_ORDER)) {
        etmax_count_pruning(rules, ETMAX_RULE_TWIN_ORDER);
        return false;
    }
    return true;
}

#endif
