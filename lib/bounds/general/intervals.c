#include "bounds/general/intervals.h"

enum { PRESSING_JOBS = 3 };

/* Running a job is monotone in the machines' times, so it maps the ends of the intervals to ends.
 */
bool etmax_append_to_intervals(const etmax_core *core, int32_t job, const int64_t *restrict from,
                               int64_t *restrict to) {
    etmax_operations operations = etmax_fm_operations(core->shop, job);
    etmax_window window = core->window[job];
    const int64_t *tail = core->shop->tail + etmax_row(core->shop, job);
    int32_t machines = operations.machines;
    int64_t earliest = operations.release;
    int64_t latest = core->waiting ? ETMAX_NEVER : earliest;
    for (int32_t machine = 0; machine < machines; machine++) {
        int64_t time = operations.time[machine];
        earliest = to[machine] = etmax_earliest_start(earliest, from[machine]) + time;
        latest = etmax_earliest_start(latest, from[machines + machine]) + time;
        latest = to[machines + machine] = etmax_min(latest, window.closes - tail[machine]);
    }
    to[machines - 1] = etmax_max(earliest, window.opens);
    return to[machines - 1] <= latest;
}

bool etmax_cap_intervals(const etmax_core *core, int64_t *rows) {
    const etmax_fm_shop *shop = core->shop;
    int32_t machines = shop->machines;
    for (int32_t machine = machines - 1; machine >= 0; machine--) {
        const int32_t *order = etmax_order_on(shop, shop->by_deadline, machine);
        int64_t latest = rows[machines + machine];
        int64_t work = 0;
        for (int32_t seen = 0; seen < core->count && seen < PRESSING_JOBS; order++) {
            size_t cell = etmax_row(shop, *order) + (size_t)machine;
            bool open = core->open[*order];
            work += open ? shop->time[cell] : 0;
            int64_t deadline = core->window[*order].closes - shop->tail[cell];
            latest = etmax_min(latest, open ? deadline - work : latest);
            seen += open;
        }
        if (latest < rows[machine]) {
            return false;
        }
        rows[machines + machine] = latest;
    }
    return true;
}

bool etmax_prepend_need(const etmax_core *core, int32_t job, const int64_t *reach,
                        const int64_t *deadline, const int64_t *behind, int64_t *before) {
    const etmax_fm_shop *shop = core->shop;
    const int64_t *time = shop->time + etmax_row(shop, job);
    int32_t last = shop->machines - 1;
    int64_t slack = -1;
    for (int32_t machine = 0; machine <= last; machine++) {
        if (behind[machine] <= deadline[machine] + time[machine]) {
            slack = etmax_max(slack, reach[machine] - behind[machine]);
        }
    }
    int64_t own = core->window[job].opens;
    if (slack < 0 || reach[last] < own) {
        return false;
    }
    bool inherits = slack < reach[last] - own;
    int64_t now = inherits ? ETMAX_NEVER : own;
    for (int32_t machine = last; machine >= 0; machine--) {
        now = (inherits ? etmax_latest_end(now, behind[machine]) : now) - time[machine];
        /* A path that is this long here makes a job too tardy, so it cannot be the one. */
        now = before[machine] = now > deadline[machine] ? ETMAX_NEVER : etmax_max(now, 0);
    }
    if (now <= shop->head[etmax_row(shop, job)]) {
        before[0] = 0; /* the job's release meets the need */
    }
    return true;
}
