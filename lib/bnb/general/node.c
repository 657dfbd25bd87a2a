#include "bnb/general/node.h"

#include "bounds/general/machine_load.h"

enum { JOBS_BETWEEN_CHARGES = 256 };

static const struct {
    etmax_rule rule;
    etmax_core_bound *narrow;
} CORE_BOUNDS[] = {
#define CORE_BOUND(identifier, name, function, file) {ETMAX_RULE_##identifier, function},
#include "rules.def"
};

static const struct {
    etmax_rule rule;
    etmax_earliness_bound *falls_short;
} EARLINESS_BOUNDS[] = {
#define EARLINESS_BOUND(identifier, name, function, file) {ETMAX_RULE_##identifier, function},
#include "rules.def"
};

static inline bool list_candidates(const etmax_fm_context *context, const etmax_core *core,
                                   etmax_availability available, etmax_side side,
                                   etmax_fm_candidates *candidates, unsigned *reasons) {
    const etmax_bounder *with = &context->bounder;
    const etmax_fm_shop *shop = core->shop;
    etmax_candidate_list *list = &candidates->at[side];
    int64_t *latest = with->rows;
    etmax_find_latest_starts(with, core, candidates, side, latest);
    list->count = 0;
    for (int32_t i = 0; i < core->count; i++) {
        int32_t job = core->jobs[i];
        if ((i + 1) % JOBS_BETWEEN_CHARGES == 0 &&
            !etmax_spend(context->worker, JOBS_BETWEEN_CHARGES * (int64_t)shop->machines)) {
            return false;
        }
        if (!etmax_apply_twin_order(context, core, side, job)) {
            continue;
        }
        int64_t *start = list->start + etmax_row(shop, job);
        etmax_fit fit = side == ETMAX_FIRST
                            ? etmax_time_as_first(core, job, available, latest, start)
                            : etmax_time_as_last(core, job, available, latest, start);
        if (fit == ETMAX_FITS) {
            list->jobs[list->count++] = job;
        } else if (fit == ETMAX_PAST_LATEST) {
            etmax_count_pruning(with->rules, ETMAX_RULE_MACHINE_LOAD);
        } else if (fit == ETMAX_TOO_EARLY) {
            *reasons |= ETMAX_ON_START;
        }
    }
    return etmax_refresh_candidates(with, core, list);
}

static bool apply_core_bounds(const etmax_bounder *with, const etmax_core *core,
                              etmax_fm_candidates *candidates) {
    bool left = etmax_narrow_by_load(with, core, candidates, ETMAX_LAST);
    for (size_t i = 0; left && i < sizeof CORE_BOUNDS / sizeof *CORE_BOUNDS; i++) {
        left = !etmax_rule_on(with->rules, CORE_BOUNDS[i].rule) ||
               CORE_BOUNDS[i].narrow(with, core, candidates);
    }
    return left;
}

bool etmax_apply_earliness_bounds(const etmax_bounder *with, const etmax_core *core,
                                  const int64_t *free_at) {
    if (core->waiting || core->count == 0) {
        return true;
    }
    for (size_t i = 0; i < sizeof EARLINESS_BOUNDS / sizeof *EARLINESS_BOUNDS; i++) {
        if (etmax_rule_on(with->rules, EARLINESS_BOUNDS[i].rule) &&
            EARLINESS_BOUNDS[i].falls_short(with, core, free_at)) {
            etmax_count_pruning(with->rules, EARLINESS_BOUNDS[i].rule);
            return false;
        }
    }
    return true;
}

bool etmax_find_candidates(const etmax_fm_context *context, etmax_core *core,
                           etmax_availability available, etmax_fm_candidates *candidates,
                           unsigned *reasons) {
    const etmax_fm_shop *shop = core->shop;
    etmax_core_list(core);
    etmax_copy_rows(shop, candidates->at[ETMAX_FIRST].least, available.free_at, 1);
    if (!list_candidates(context, core, available, ETMAX_LAST, candidates, reasons) ||
        !list_candidates(context, core, available, ETMAX_FIRST, candidates, reasons) ||
        !apply_core_bounds(&context->bounder, core, candidates)) {
        return false;
    }
    bool can_be_early =
        etmax_latest_opening(core) > candidates->at[ETMAX_FIRST].least[shop->machines - 1];
    if (can_be_early && !etmax_apply_earliness_bounds(&context->bounder, core, available.free_at)) {
        *reasons |= ETMAX_ON_START;
        return false;
    }
    return etmax_spend(context->worker, (int64_t)core->count * shop->machines);
}
