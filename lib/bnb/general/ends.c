#include "bnb/general/ends.h"

#include "support/alloc.h"

bool etmax_ends_open(etmax_ends *ends, const etmax_plant *plant) {
    size_t jobs = (size_t)plant->jobs;
    *ends = (etmax_ends){
        .reach = etmax_alloc(etmax_row(plant, 1), sizeof(int64_t)),
        .rows = etmax_alloc(etmax_row(plant, 3), sizeof(int64_t)),
        .room = etmax_alloc(jobs, sizeof(int64_t)),
    };
    bool made = ends->reach && ends->rows && ends->room;
    for (etmax_end *end = ends->end; end < ends->end + 2; end++) {
        end->jobs = etmax_alloc(jobs, sizeof(int32_t));
        end->start = etmax_alloc(etmax_row(plant, plant->jobs), sizeof(int64_t));
        end->least = etmax_alloc(etmax_row(plant, 1), sizeof(int64_t));
        made = made && end->jobs && end->start && end->least;
    }
    return made;
}

void etmax_ends_close(etmax_ends *ends) {
    for (etmax_end *end = ends->end; end < ends->end + 2; end++) {
        free(end->jobs);
        free(end->start);
        free(end->least);
    }
    free(ends->reach);
    free(ends->rows);
    free(ends->room);
}

/* A machine does all its work between the start of the first job and the end of the last. So one
 * end must start by the time that the best candidate of the other end leaves for it. */
static const int64_t *latest_starts(const etmax_ends *ends, const etmax_core *core,
                                    etmax_side side) {
    const int64_t *other = ends->end[!side].least;
    bool on = etmax_rule_on(core->worker, ETMAX_RULE_MACHINE_LOAD);
    for (int32_t machine = 0; machine < core->plant->machines; machine++) {
        ends->rows[machine] = on ? -other[machine] - core->load[machine] : ETMAX_NEVER;
    }
    return ends->rows;
}

static bool starts_first(etmax_ends *ends, const etmax_core *core, const int64_t *free_at,
                         const int64_t *latest, int32_t job) {
    const etmax_plant *plant = core->plant;
    size_t row = etmax_row(plant, job);
    const int64_t *time = plant->time + row;
    int64_t *start = ends->end[ETMAX_FIRST].start + row;
    int32_t last = plant->machines - 1;
    int64_t now = plant->first_start[row];
    for (int32_t machine = 0; machine <= last; machine++) {
        now = start[machine] = etmax_max(now, free_at[machine]);
        if (now > latest[machine]) {
            return !etmax_prune(core->worker, ETMAX_RULE_MACHINE_LOAD);
        }
        now += time[machine];
    }
    int64_t too_early = etmax_window_start(core, job) - now;
    if (too_early > 0 && !plant->waiting) {
        ends->reasons |= ETMAX_ON_START;
        return false;
    }
    start[last] += etmax_max(0, too_early);
    return now <= etmax_window_end(core, job) && start[last] <= latest[last];
}

static bool starts_last(etmax_ends *ends, const etmax_core *core, const int64_t *deadline,
                        const int64_t *latest, int32_t job) {
    const etmax_plant *plant = core->plant;
    size_t row = etmax_row(plant, job);
    const int64_t *time = plant->time + row;
    int64_t *start = ends->end[ETMAX_LAST].start + row;
    int32_t last = plant->machines - 1;
    int64_t now = -etmax_window_end(core, job);
    for (int32_t machine = last; machine >= 0; machine--) {
        now = start[machine] = etmax_max(now, -deadline[machine]);
        if (now > latest[machine]) {
            return !etmax_prune(core->worker, ETMAX_RULE_MACHINE_LOAD);
        }
        now += time[machine];
    }
    /* The last job ends no sooner than any other, so no window may start after it. */
    return -now >= plant->first_start[row] &&
           -start[last] >= etmax_window_start(core, core->jobs[core->count - 1]);
}

static bool list_candidates(etmax_ends *ends, const etmax_core *core, etmax_frame frame,
                            etmax_side side) {
    const etmax_plant *plant = core->plant;
    etmax_end *end = &ends->end[side];
    const int64_t *latest = latest_starts(ends, core, side);
    const int32_t *twin = side == ETMAX_FIRST ? plant->twin_before : plant->twin_after;
    end->count = 0;
    for (int32_t i = 0; i < core->count; i++) {
        int32_t job = core->jobs[i];
        if (i % 256 == 255 && !etmax_spend(core->worker, 256 * (int64_t)plant->machines)) {
            return false;
        }
        if (!etmax_twin_blocks(core, twin[job]) &&
            (side == ETMAX_FIRST ? starts_first(ends, core, frame.free_at, latest, job)
                                 : starts_last(ends, core, frame.deadline, latest, job))) {
            end->jobs[end->count++] = job;
        }
    }
    return end->count > 0;
}

/* False if no candidate is left. */
static bool update_least(const etmax_core *core, etmax_end *end) {
    const etmax_plant *plant = core->plant;
    int32_t machines = plant->machines;
    int64_t *restrict least = end->least;
    if (end->count == 0 || !etmax_spend(core->worker, (int64_t)end->count * machines)) {
        return false;
    }
    etmax_copy_rows(plant, least, end->start + etmax_row(plant, end->jobs[0]), 1);
    for (int32_t i = 1; i < end->count; i++) {
        const int64_t *start = end->start + etmax_row(plant, end->jobs[i]);
        for (int32_t machine = 0; machine < machines; machine++) {
            least[machine] = etmax_min(least[machine], start[machine]);
        }
    }
    return true;
}

int64_t etmax_end_slack(const etmax_ends *ends, const etmax_core *core, etmax_side side,
                        int32_t job) {
    const int64_t *start = ends->end[side].start + etmax_row(core->plant, job);
    const int64_t *other = ends->end[!side].least;
    int64_t slack = ETMAX_NEVER;
    for (int32_t machine = 0; machine < core->plant->machines; machine++) {
        slack = etmax_min(slack, -other[machine] - core->load[machine] - start[machine]);
    }
    return slack;
}

/* Each end narrows the other in turn, until one loses no candidate. */
static bool narrow_by_load(etmax_ends *ends, const etmax_core *core, etmax_side side) {
    for (; etmax_rule_on(core->worker, ETMAX_RULE_MACHINE_LOAD); side = !side) {
        etmax_end *end = &ends->end[side];
        int32_t kept = 0;
        for (int32_t i = 0; i < end->count; i++) {
            int32_t job = end->jobs[i];
            if (etmax_end_slack(ends, core, side, job) >= 0 ||
                !etmax_prune(core->worker, ETMAX_RULE_MACHINE_LOAD)) {
                end->jobs[kept++] = job;
            }
        }
        if (kept == end->count) {
            break;
        }
        end->count = kept;
        if (!update_least(core, end)) {
            return false;
        }
    }
    return true;
}

/* One machine alone, seen from one end. A job's deadline is sign * limit[job * stride] + shift,
 * plus its own time if `limits_start`; it rises along `order`, read in steps of `sign`. */
typedef struct lane {
    etmax_rule rule;
    int32_t machine;
    const int32_t *order;
    const int64_t *limit;
    size_t stride;
    int64_t sign;
    int64_t shift;
    bool limits_start;
} lane;

/* By Jackson's rule, deadline order suits one machine best. A candidate goes before the jobs that
 * it passes in that order and delays no other, so only their least slack must cover its time. */
static bool narrow_by_lane(etmax_ends *ends, const etmax_core *core, etmax_end *end, lane on) {
    const etmax_plant *plant = core->plant;
    size_t machines = (size_t)plant->machines;
    const int64_t *time = plant->time + on.machine;
    int64_t *room = ends->room;
    int64_t work = 0;
    int64_t latest = ETMAX_NEVER; /* the latest start of the jobs so far */
    const int32_t *next = on.sign > 0 ? on.order : on.order + plant->jobs - 1;
    for (int32_t seen = 0; seen < core->count; next += seen < core->count ? on.sign : 0) {
        size_t job = (size_t)*next;
        bool open = core->open[job];
        int64_t own = time[job * machines];
        int64_t deadline = on.sign * on.limit[job * on.stride] + on.shift;
        room[job] = latest - own;
        work += open ? own : 0;
        deadline += on.limits_start ? own : 0;
        latest = etmax_min(latest, open ? deadline - work : ETMAX_NEVER);
        seen += open;
    }
    int32_t kept = 0;
    for (int32_t i = 0; i < end->count; i++) {
        int32_t job = end->jobs[i];
        int64_t start = end->start[etmax_row(plant, job) + (size_t)on.machine];
        end->jobs[kept] = job;
        kept += start <= etmax_min(latest, room[job]);
    }
    core->worker->prunings[on.rule] += (uint64_t)(end->count - kept);
    end->count = kept;
    return kept > 0 && etmax_spend(core->worker, 2 * (int64_t)plant->jobs);
}

static bool narrow_by_deadlines(etmax_ends *ends, const etmax_core *core) {
    const etmax_plant *plant = core->plant;
    etmax_end *end = &ends->end[ETMAX_FIRST];
    int32_t before = end->count;
    for (int32_t machine = plant->machines - 1; machine >= 0; machine--) {
        lane on = {.rule = ETMAX_RULE_MACHINE_DEADLINES,
                   .machine = machine,
                   .order = plant->by_due_end + (size_t)machine * (size_t)plant->jobs,
                   .limit = plant->due_end + machine,
                   .stride = (size_t)plant->machines,
                   .sign = 1,
                   .shift = core->limits.tardiness};
        if (!narrow_by_lane(ends, core, end, on)) {
            return false;
        }
    }
    return end->count == before ||
           (update_least(core, end) && narrow_by_load(ends, core, ETMAX_LAST));
}

/* Backwards in time a release is a deadline, and so is the start of a window. */
static bool narrow_by_releases(etmax_ends *ends, const etmax_core *core) {
    const etmax_plant *plant = core->plant;
    etmax_end *end = &ends->end[ETMAX_LAST];
    int32_t before = end->count;
    lane on = {.rule = ETMAX_RULE_MACHINE_RELEASES,
               .machine = plant->machines - 1,
               .order = plant->by_due_start,
               .limit = plant->due,
               .stride = 1,
               .sign = -1,
               .shift = core->limits.earliness,
               .limits_start = true};
    bool left = narrow_by_lane(ends, core, end, on);
    for (int32_t machine = 0; left && plant->released && machine < plant->machines; machine++) {
        on = (lane){.rule = ETMAX_RULE_MACHINE_RELEASES,
                    .machine = machine,
                    .order = plant->by_first_start + (size_t)machine * (size_t)plant->jobs,
                    .limit = plant->first_start + machine,
                    .stride = (size_t)plant->machines,
                    .sign = -1};
        left = narrow_by_lane(ends, core, end, on);
    }
    return left && (end->count == before ||
                    (update_least(core, end) && narrow_by_load(ends, core, ETMAX_FIRST)));
}

/* Some machine must be able to end as late as the need, and yet by the last job's deadline. */
static bool narrow_by_need(etmax_ends *ends, const etmax_core *core, etmax_frame frame) {
    const etmax_plant *plant = core->plant;
    etmax_end *end = &ends->end[ETMAX_LAST];
    etmax_core_reach(core, frame.free_at, ends->reach);
    int32_t kept = 0;
    for (int32_t i = 0; i < end->count; i++) {
        const int64_t *start = end->start + etmax_row(plant, end->jobs[i]);
        bool met = false;
        for (int32_t machine = 0; !met && machine < plant->machines; machine++) {
            met = frame.need[machine] <= etmax_min(ends->reach[machine], -start[machine]);
        }
        if (met || !etmax_prune(core->worker, ETMAX_RULE_SUFFIX_NEED)) {
            end->jobs[kept++] = end->jobs[i];
        }
    }
    ends->reasons |= kept < end->count ? ETMAX_ON_START | ETMAX_ON_SUFFIX : 0;
    end->count = kept;
    return kept > 0;
}

static bool narrow_by_earliness(etmax_ends *ends, const etmax_core *core, etmax_frame frame) {
    etmax_worker *worker = core->worker;
    if (etmax_rule_on(worker, ETMAX_RULE_LONGEST_PATH) &&
        !etmax_windows_in_reach(core, frame.free_at)) {
        ends->reasons |= ETMAX_ON_START;
        return !etmax_prune(worker, ETMAX_RULE_LONGEST_PATH);
    }
    return etmax_spend(worker, (int64_t)core->count * core->plant->machines) &&
           (!etmax_rule_on(worker, ETMAX_RULE_SUFFIX_NEED) || narrow_by_need(ends, core, frame));
}

bool etmax_find_ends(etmax_ends *ends, etmax_core *core, etmax_frame frame) {
    const etmax_worker *worker = core->worker;
    etmax_end *first = &ends->end[ETMAX_FIRST];
    etmax_end *last = &ends->end[ETMAX_LAST];
    ends->reasons = 0;
    etmax_core_list(core);
    etmax_copy_rows(core->plant, first->least, frame.free_at, 1);
    return list_candidates(ends, core, frame, ETMAX_LAST) && update_least(core, last) &&
           list_candidates(ends, core, frame, ETMAX_FIRST) && update_least(core, first) &&
           narrow_by_load(ends, core, ETMAX_LAST) &&
           (!etmax_rule_on(worker, ETMAX_RULE_MACHINE_DEADLINES) ||
            narrow_by_deadlines(ends, core)) &&
           (!etmax_rule_on(worker, ETMAX_RULE_MACHINE_RELEASES) ||
            narrow_by_releases(ends, core)) &&
           (core->plant->waiting || narrow_by_earliness(ends, core, frame));
}
