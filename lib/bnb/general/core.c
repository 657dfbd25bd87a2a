#include "bnb/general/core.h"

#include "support/alloc.h"

bool etmax_core_open(etmax_core *core, const etmax_plant *plant, etmax_worker *worker) {
    *core = (etmax_core){
        .plant = plant,
        .worker = worker,
        .waiting = worker->instance->waiting,
        .jobs = etmax_alloc((size_t)plant->jobs, sizeof(int32_t)),
        .open = etmax_alloc_zeroed((size_t)plant->jobs, sizeof(bool)),
        .load = etmax_alloc_zeroed((size_t)plant->machines, sizeof(int64_t)),
        .sums = etmax_alloc(etmax_row(plant, 2), sizeof(int64_t)),
    };
    if (!core->jobs || !core->open || !core->load || !core->sums) {
        return false;
    }
    etmax_core_fill(core);
    return true;
}

void etmax_core_fill(etmax_core *core) {
    core->count = core->plant->jobs;
    for (int32_t job = 0; job < core->count; job++) {
        core->open[job] = true;
    }
    etmax_copy_rows(core->plant, core->load, core->plant->load, 1);
}

void etmax_core_close(etmax_core *core) {
    free(core->jobs);
    free(core->open);
    free(core->load);
    free(core->sums);
}

void etmax_core_toggle(etmax_core *core, int32_t job) {
    const etmax_plant *plant = core->plant;
    const int64_t *time = plant->time + etmax_row(plant, job);
    bool open = core->open[job] = !core->open[job];
    core->count += open ? 1 : -1;
    for (int32_t machine = 0; machine < plant->machines; machine++) {
        core->load[machine] += open ? time[machine] : -time[machine];
    }
}

void etmax_core_list(etmax_core *core) {
    int32_t *jobs = core->jobs;
    int32_t count = core->count;
    for (int32_t job = 0, listed = 0; listed < count; job++) {
        jobs[listed] = job;
        listed += core->open[job];
    }
}

bool etmax_root_frame(const etmax_core *core, etmax_frame frame) {
    const etmax_instance *instance = core->worker->instance;
    for (int32_t machine = 0; machine < instance->machines; machine++) {
        frame.deadline[machine] = etmax_span(instance);
    }
    etmax_point incurred = etmax_run_prefix(instance, core->limits.earliness, frame.free_at);
    return incurred.earliness <= core->limits.earliness &&
           incurred.tardiness <= core->limits.tardiness;
}

void etmax_append(const etmax_core *core, int32_t job, const int64_t *before, int64_t *after) {
    const etmax_plant *plant = core->plant;
    const int64_t *time = plant->time + etmax_row(plant, job);
    int32_t machines = plant->machines;
    int64_t now = plant->first_start[etmax_row(plant, job)];
    for (int32_t machine = 0; machine < machines; machine++) {
        now = after[machine] = etmax_max(now, before[machine]) + time[machine];
    }
    if (core->waiting) {
        after[machines - 1] = etmax_max(now, etmax_window_start(core, job));
    }
}

void etmax_prepend_deadline(const etmax_core *core, int32_t job, const int64_t *behind,
                            int64_t *before) {
    const int64_t *time = core->plant->time + etmax_row(core->plant, job);
    int64_t now = etmax_window_end(core, job);
    for (int32_t machine = core->plant->machines - 1; machine >= 0; machine--) {
        now = before[machine] = etmax_min(now, behind[machine]) - time[machine];
    }
}

bool etmax_prepend_need(const etmax_core *core, int32_t job, const int64_t *reach,
                        const int64_t *deadline, const int64_t *behind, int64_t *before) {
    const etmax_plant *plant = core->plant;
    const int64_t *time = plant->time + etmax_row(plant, job);
    int32_t last = plant->machines - 1;
    int64_t slack = -1;
    for (int32_t machine = 0; machine <= last; machine++) {
        if (behind[machine] <= deadline[machine] + time[machine]) {
            slack = etmax_max(slack, reach[machine] - behind[machine]);
        }
    }
    int64_t own = etmax_window_start(core, job);
    if (slack < 0 || reach[last] < own) {
        return false;
    }
    bool inherits = slack < reach[last] - own;
    int64_t now = inherits ? ETMAX_NEVER : own;
    for (int32_t machine = last; machine >= 0; machine--) {
        now = (inherits ? etmax_min(now, behind[machine]) : now) - time[machine];
        /* A path that is this long here makes a job too tardy, so it cannot be the one. */
        now = before[machine] = now > deadline[machine] ? ETMAX_NEVER : etmax_max(now, 0);
    }
    if (now <= plant->first_start[etmax_row(plant, job)]) {
        before[0] = 0; /* the job's release meets the need */
    }
    return true;
}

int64_t etmax_latest_release(const etmax_core *core) {
    const etmax_plant *plant = core->plant;
    int64_t latest = 0;
    for (int32_t i = 0; plant->released && i < core->count; i++) {
        latest = etmax_max(latest, plant->first_start[etmax_row(plant, core->jobs[i])]);
    }
    return latest;
}

/* Starts core->sums for paths that enter the core on each machine, or at a release. */
static void enter(const etmax_core *core, const int64_t *free_at) {
    const etmax_plant *plant = core->plant;
    int64_t *sums = core->sums;
    for (int32_t machine = 0; machine < plant->machines; machine++) {
        sums[machine] = free_at[machine] - plant->toll[machine];
    }
    sums[0] = etmax_max(sums[0], etmax_latest_release(core));
}

static void add_gains(const etmax_plant *plant, int32_t job, int64_t *restrict sums) {
    const int64_t *gain = plant->gain + etmax_row(plant, job);
    for (int32_t machine = 0, machines = plant->machines; machine < machines; machine++) {
        sums[machine] += gain[machine];
    }
}

/* Of a job and those due after it, one ends first. Only jobs due before come ahead of that one,
 * and it must reach the start of its window, which is no sooner than this job's. */
bool etmax_windows_in_reach(const etmax_core *core, const int64_t *free_at) {
    const etmax_plant *plant = core->plant;
    int64_t *sums = core->sums;
    int32_t last = plant->machines - 1;
    enter(core, free_at);
    int32_t entry = 0;
    for (int32_t i = 0; i < core->count; i++) {
        int32_t job = core->jobs[i];
        const int64_t *top_gain = plant->top_gain + etmax_row(plant, job);
        int64_t wanted = etmax_window_start(core, job) - plant->toll[last];
        for (int32_t tried = 0; sums[entry] + top_gain[entry] < wanted; tried++) {
            if (tried == last) {
                return false;
            }
            entry = entry == last ? 0 : entry + 1;
        }
        add_gains(plant, job, sums);
    }
    return true;
}

int64_t etmax_shortfall(const etmax_core *core, const int64_t *free_at) {
    const etmax_plant *plant = core->plant;
    int64_t shortfall = 0;
    enter(core, free_at);
    for (int32_t i = 0; i < core->count && etmax_spend(core->worker, plant->machines); i++) {
        int32_t job = core->jobs[i];
        const int64_t *top_gain = plant->top_gain + etmax_row(plant, job);
        int64_t longest = 0;
        for (int32_t machine = 0; machine < plant->machines; machine++) {
            longest = etmax_max(longest, core->sums[machine] + top_gain[machine]);
        }
        longest += plant->toll[plant->machines - 1];
        shortfall = etmax_max(shortfall, etmax_window_start(core, job) - longest);
        add_gains(plant, job, core->sums);
    }
    return shortfall;
}
