/* path_turns: a bound on earliness that knows a path passes the machines in order. The gains of
 * path_gains.h let every job take its best machine; here a job has a choice only if it is due near
 * a turn of the path. That is the better bound with few machines or narrow windows.
 *
 * One order must sort both ends of the windows. So a window is widened to close no sooner than
 * those that open before it, which only relaxes the question. Changeovers switch the bound off. */
#include "bounds/general/bounds.h"

/* Adds what a job gains by staying behind on each machine, rather than the next; or takes it off.
 */
static void count_choices(const etmax_fm_shop *shop, int32_t job, int64_t sign,
                          int64_t *restrict choices) {
    const int64_t *time = shop->time + etmax_row(shop, job);
    for (int32_t machine = 0, last = shop->machines - 1; machine < last; machine++) {
        choices[machine] += sign * etmax_max(0, time[machine] - time[machine + 1]);
    }
}

/* Place each turn at the most urgent job behind it. More urgent jobs are before the turn, and jobs
 * that are due more than a window's width later are behind it; only those between have a choice.
 * length[k] bounds the paths over the jobs so far that have got to machine k. */
static bool turns_reach_windows(const etmax_core *core, const int64_t *free_at, int64_t *rows) {
    const etmax_fm_shop *shop = core->shop;
    int32_t last = shop->machines - 1;
    int64_t *restrict length = rows;
    int64_t *choices = rows + shop->machines;
    for (int32_t machine = 0; machine <= last; machine++) {
        length[machine] = free_at[machine];
        choices[machine] = 0;
    }
    int64_t entry = length[0] = etmax_max(length[0], etmax_latest_release(core));
    int64_t closes = INT64_MIN;
    for (int32_t i = 0, ahead = 0; i < core->count; i++) {
        int32_t job = core->jobs[i];
        const int64_t *time = shop->time + etmax_row(shop, job);
        closes = etmax_max(closes, etmax_max(core->window[job].opens, core->window[job].closes));
        for (; ahead < core->count && core->window[core->jobs[ahead]].opens <= closes; ahead++) {
            count_choices(shop, core->jobs[ahead], 1, choices);
        }
        int64_t turned = 0;
        for (int32_t machine = 0; machine <= last; machine++) {
            turned = etmax_max(turned, length[machine]);
            length[machine] = turned + time[machine];
            turned += choices[machine] + shop->longest[machine];
        }
        /* As in path_gains.c, the first to end of this job and the later ones. */
        if (turned < core->window[job].opens) {
            return false;
        }
        /* A late release cannot be followed by all the urgent jobs. */
        length[0] = etmax_min(length[0], etmax_max(entry, closes));
        count_choices(shop, job, -1, choices);
    }
    return true;
}

/* With wider windows most jobs have several choices, and the gains do better. */
static bool has_narrow_windows(const etmax_core *core) {
    etmax_window first = core->window[core->jobs[0]];
    int64_t spread = core->window[core->jobs[core->count - 1]].opens - first.opens;
    return first.closes - first.opens <= 2 * spread / core->shop->machines;
}

bool etmax_path_turns_fall_short(const etmax_bounder *with, const etmax_core *core,
                                 const int64_t *free_at) {
    return !core->shop->changeovers && (with->rules->eager || has_narrow_windows(core)) &&
           !turns_reach_windows(core, free_at, with->rows);
}
