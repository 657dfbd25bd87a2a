#include "bounds/general/machine_load.h"

void etmax_find_latest_starts(const etmax_bounder *with, const etmax_core *core,
                              const etmax_fm_candidates *candidates, etmax_side side,
                              int64_t *latest) {
    const int64_t *other = candidates->at[!side].least;
    bool on = etmax_rule_on(with->rules, ETMAX_RULE_MACHINE_LOAD);
    for (int32_t machine = 0; machine < core->shop->machines; machine++) {
        latest[machine] = on ? -other[machine] - core->load[machine] : ETMAX_NEVER;
    }
}

int64_t etmax_candidate_slack(const etmax_core *core, const etmax_fm_candidates *candidates,
                              etmax_side side, int32_t job) {
    const int64_t *start = candidates->at[side].start + etmax_row(core->shop, job);
    const int64_t *other = candidates->at[!side].least;
    int64_t slack = ETMAX_NEVER;
    for (int32_t machine = 0; machine < core->shop->machines; machine++) {
        slack = etmax_min(slack, -other[machine] - core->load[machine] - start[machine]);
    }
    return slack;
}

bool etmax_refresh_candidates(const etmax_bounder *with, const etmax_core *core,
                              etmax_candidate_list *list) {
    if (list->count == 0 ||
        !etmax_charge(with->meter, (int64_t)list->count * core->shop->machines)) {
        return false;
    }
    etmax_update_least(core->shop, list);
    return true;
}

bool etmax_narrow_by_load(const etmax_bounder *with, const etmax_core *core,
                          etmax_fm_candidates *candidates, etmax_side side) {
    for (; etmax_rule_on(with->rules, ETMAX_RULE_MACHINE_LOAD); side = !side) {
        etmax_candidate_list *list = &candidates->at[side];
        int32_t kept = 0;
        for (int32_t i = 0; i < list->count; i++) {
            int32_t job = list->jobs[kept] = list->jobs[i];
            kept += etmax_candidate_slack(core, candidates, side, job) >= 0;
        }
        if (kept == list->count) {
            break;
        }
        etmax_count_prunings(with->rules, ETMAX_RULE_MACHINE_LOAD, list->count - kept);
        list->count = kept;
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
