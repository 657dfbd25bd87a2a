#include "bnb/general/node.h"

#include "bounds/general/machine_load.h"

static const struct {
    etmax_rule rule;
    etmax_core_bound *narrow;
} CORE_BOUNDS[] = {
#define CORE_BOUND(identifier, name, function, file, covered) {ETMAX_RULE_##identifier, function},
#include "rules.def"
};

/* False if a twin keeps the job from that end. */
static inline bool apply_twin_order(const etmax_fm_context *context, const etmax_core *core,
                                    etmax_side side, int32_t job) {
    etmax_rules *rules = context->bounder.rules;
    if (etmax_twin_blocks(context->twins, core, side, job) &&
        etmax_rule_on(rules, ETMAX_RULE_TWIN_ORDER)) {
        etmax_count_pruning(rules, ETMAX_RULE_TWIN_ORDER);
        return false;
    }
    return true;
}

static inline bool list_candidates(const etmax_fm_context *context, const etmax_core *core,
                                   const etmax_availability *available, etmax_side side,
                                   etmax_fm_candidates *candidates, unsigned *reasons) {
    const etmax_bounder *with = &context->bounder;
    etmax_candidate_list *list = &candidates->at[side];
    etmax_nominate_all(core, list);
    for (etmax_job_cursor at = etmax_candidates_of(list);
         context->twins->any && etmax_next_job(&at);) {
        etmax_strike_out_if(!apply_twin_order(context, core, side, at.job), list, at.job);
    }
    etmax_find_latest_starts(with, core, candidates, side, with->rows);
    etmax_struck struck =
        etmax_time_candidates(core, available, side, with->rows, list, with->meter);
    etmax_count_prunings(with->rules, ETMAX_RULE_MACHINE_LOAD, struck.past_latest);
    *reasons |= struck.too_early ? ETMAX_ON_START : 0;
    return etmax_refresh_candidates(with, core, list);
}

static inline bool show(const etmax_fm_node *node, bool left) {
    etmax_show(node->context->worker, ETMAX_CORE_NARROWED, node, &left);
    return left;
}

bool etmax_find_candidates(const etmax_fm_context *context, etmax_core *core,
                           etmax_availability available, etmax_fm_candidates *candidates,
                           unsigned *reasons) {
    const etmax_bounder *with = &context->bounder;
    const etmax_fm_node node = {context, core, &available, candidates};
    etmax_copy_rows(core->shop, candidates->at[ETMAX_FIRST].least, available.free_at, 1);
    bool left = show(
        &node, list_candidates(context, core, &available, ETMAX_LAST, candidates, reasons) &&
                   list_candidates(context, core, &available, ETMAX_FIRST, candidates, reasons) &&
                   etmax_narrow_by_load(with, core, candidates, ETMAX_LAST));
    for (size_t i = 0; left && i < sizeof CORE_BOUNDS / sizeof *CORE_BOUNDS; i++) {
        left = !etmax_rule_on(with->rules, CORE_BOUNDS[i].rule) ||
               show(&node, CORE_BOUNDS[i].narrow(with, core, candidates));
    }
    return left;
}
