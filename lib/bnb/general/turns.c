#include "bnb/general/turns.h"

/* Adds what a job gains by staying behind on each machine, rather than the next; or takes it off.
 */
static void count_choices(const etmax_plant *plant, int32_t job, int64_t sign,
                          int64_t *restrict choices) {
    const int64_t *time = plant->time + etmax_row(plant, job);
    for (int32_t machine = 0, last = plant->machines - 1; machine < last; machine++) {
        choices[machine] += sign * etmax_max(0, time[machine] - time[machine + 1]);
    }
}

/* Place each turn at the most urgent job behind it. More urgent jobs are before the turn, and jobs
 * that are due more than a window's width later are behind it; only those between have a choice.
 * length[k] bounds the paths over the jobs so far that have got to machine k. */
static bool turns_reach_windows(const etmax_core *core, const int64_t *free_at) {
    const etmax_plant *plant = core->plant;
    int32_t last = plant->machines - 1;
    int64_t *restrict length = core->sums;
    int64_t *choices = core->sums + plant->machines;
    for (int32_t machine = 0; machine <= last; machine++) {
        length[machine] = free_at[machine];
        choices[machine] = 0;
    }
    int64_t entry = length[0] = etmax_max(length[0], etmax_latest_release(core));
    for (int32_t i = 0, ahead = 0; i < core->count; i++) {
        int32_t job = core->jobs[i];
        const int64_t *time = plant->time + etmax_row(plant, job);
        for (; ahead < core->count &&
               etmax_window_start(core, core->jobs[ahead]) <= etmax_window_end(core, job);
             ahead++) {
            count_choices(plant, core->jobs[ahead], 1, choices);
        }
        int64_t turned = 0;
        for (int32_t machine = 0; machine <= last; machine++) {
            turned = etmax_max(turned, length[machine]);
            length[machine] = turned + time[machine];
            turned += choices[machine] + plant->longest[machine];
        }
        /* As in etmax_windows_in_reach(), the first to end of this job and the later ones. */
        if (turned < etmax_window_start(core, job)) {
            return false;
        }
        /* A late release cannot be followed by all the urgent jobs. */
        length[0] = etmax_min(length[0], etmax_max(entry, etmax_window_end(core, job)));
        count_choices(plant, job, -1, choices);
    }
    return true;
}

/* With wider windows most jobs have several choices, and the gains do better. */
static bool has_narrow_windows(const etmax_core *core) {
    const etmax_plant *plant = core->plant;
    int64_t spread = plant->due[core->jobs[core->count - 1]] - plant->due[core->jobs[0]];
    return core->limits.earliness + core->limits.tardiness <= 2 * spread / plant->machines;
}

bool etmax_must_be_early(const etmax_core *core, const int64_t *free_at) {
    etmax_worker *worker = core->worker;
    if (core->waiting || core->count == 0) {
        return false;
    }
    if (etmax_rule_on(&worker->rules, ETMAX_RULE_LONGEST_PATH) &&
        !etmax_windows_in_reach(core, free_at)) {
        return etmax_prune(worker, ETMAX_RULE_LONGEST_PATH);
    }
    return etmax_rule_on(&worker->rules, ETMAX_RULE_PATH_TURNS) &&
           (worker->rules.eager || has_narrow_windows(core)) &&
           !turns_reach_windows(core, free_at) && etmax_prune(worker, ETMAX_RULE_PATH_TURNS);
}
