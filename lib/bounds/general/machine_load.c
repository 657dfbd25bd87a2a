#include "bounds/general/machine_load.h"

enum { FEW_BLOCKS = 8 }; /* the charge for a node covers these */

void etmax_find_latest_starts(const etmax_bounder *with, const etmax_core *core,
                              const etmax_fm_candidates *candidates, etmax_side side,
                              int64_t *restrict latest) {
    const int64_t *other = candidates->at[!side].least;
    const int64_t *load = core->load;
    size_t machines = etmax_row(core->shop, 1);
    for (size_t machine = 0; machine < machines; machine++) {
        latest[machine] = -other[machine] - load[machine];
    }
    for (size_t machine = 0;
         !etmax_rule_on(with->rules, ETMAX_RULE_MACHINE_LOAD) && machine < machines; machine++) {
        latest[machine] = 3 * etmax_span(core->shop->instance); /* later than any start */
    }
}

bool etmax_refresh_candidates(const etmax_bounder *with, const etmax_core *core,
                              etmax_candidate_list *list) {
    if (list->count == 0) {
        return false;
    }
    core->shop->kernels->find_least(list);
    return list->blocks < FEW_BLOCKS ||
           etmax_charge(with->meter, (int64_t)list->blocks * core->shop->machines);
}

bool etmax_narrow_by_load(const etmax_bounder *with, const etmax_core *core,
                          etmax_fm_candidates *candidates, etmax_side side) {
    for (; etmax_rule_on(with->rules, ETMAX_RULE_MACHINE_LOAD); side = !side) {
        etmax_candidate_list *list = &candidates->at[side];
        int32_t before = list->count;
        etmax_find_latest_starts(with, core, candidates, side, with->rows);
        core->shop->kernels->keep_by(with->rows, list);
        if (list->count == before) {
            break;
        }
        etmax_count_prunings(with->rules, ETMAX_RULE_MACHINE_LOAD, before - list->count);
        if (!etmax_refresh_candidates(with, core, list)) {
            return false;
        }
    }
    return true;
}

bool etmax_settle_candidates(const etmax_bounder *with, const etmax_core *core,
                             etmax_fm_candidates *candidates, etmax_side side, int32_t before) {
    return candidates->at[side].count == before ||
           (etmax_refresh_candidates(with, core, &candidates->at[side]) &&
            etmax_narrow_by_load(with, core, candidates, !side));
}
