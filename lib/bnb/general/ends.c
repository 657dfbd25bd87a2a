#include "bnb/general/ends.h"

#include "bnb/general/lanes.h"
#include "bnb/general/turns.h"
#include "support/alloc.h"

bool etmax_ends_open(etmax_ends *ends, const etmax_plant *plant) {
    size_t jobs = (size_t)plant->jobs;
    *ends = (etmax_ends){
        .row = etmax_alloc(etmax_row(plant, 1), sizeof(int64_t)),
        .list = etmax_alloc(jobs, sizeof(int32_t)),
        .room = etmax_alloc(2 * jobs, sizeof(int64_t)),
    };
    bool made = ends->row && ends->list && ends->room;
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
    free(ends->row);
    free(ends->list);
    free(ends->room);
}

/* A machine does all its work between the start of the first job and the end of the last. So one
 * end must start by the time that the best candidate of the other end leaves for it. */
static const int64_t *latest_starts(const etmax_ends *ends, const etmax_core *core,
                                    etmax_side side) {
    const int64_t *other = ends->end[!side].least;
    bool on = etmax_rule_on(&core->worker->rules, ETMAX_RULE_MACHINE_LOAD);
    for (int32_t machine = 0; machine < core->plant->machines; machine++) {
        ends->row[machine] = on ? -other[machine] - core->load[machine] : ETMAX_NEVER;
    }
    return ends->row;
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
    if (too_early > 0 && !core->waiting) {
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

static int64_t total_slack(const etmax_ends *ends, const etmax_core *core, etmax_side side) {
    int64_t total = 0;
    for (int32_t i = 0; i < ends->end[side].count; i++) {
        int64_t slack = etmax_end_slack(ends, core, side, ends->end[side].jobs[i]);
        total = etmax_saturating_add(total, etmax_max(slack, 0));
    }
    return total;
}

etmax_side etmax_narrower_side(const etmax_ends *ends, const etmax_core *core) {
    int64_t lead = ends->end[ETMAX_LAST].count - ends->end[ETMAX_FIRST].count;
    if (lead == 0) {
        lead = total_slack(ends, core, ETMAX_LAST) - total_slack(ends, core, ETMAX_FIRST);
    }
    return lead < 0 ? ETMAX_LAST : ETMAX_FIRST;
}

/* Each end narrows the other in turn, until one loses no candidate. */
static bool narrow_by_load(etmax_ends *ends, const etmax_core *core, etmax_side side) {
    for (; etmax_rule_on(&core->worker->rules, ETMAX_RULE_MACHINE_LOAD); side = !side) {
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

bool etmax_settle_ends(etmax_ends *ends, const etmax_core *core, etmax_side side, int32_t before) {
    return ends->end[side].count == before ||
           (update_least(core, &ends->end[side]) && narrow_by_load(ends, core, !side));
}

static bool narrow_by_lanes(etmax_ends *ends, const etmax_core *core) {
    const etmax_plant *plant = core->plant;
    const etmax_worker *worker = core->worker;
    /* Deadlines that fall after the core's end add nothing to the load. */
    bool pressing =
        etmax_window_end(core, core->jobs[0]) < -ends->end[ETMAX_LAST].least[plant->machines - 1];
    bool left = (!pressing || !etmax_rule_on(&worker->rules, ETMAX_RULE_MACHINE_DEADLINES) ||
                 etmax_narrow_by_deadlines(ends, core)) &&
                (!etmax_rule_on(&worker->rules, ETMAX_RULE_MACHINE_RELEASES) ||
                 etmax_narrow_by_releases(ends, core));
    for (int32_t pair = 0; left && pair < plant->pair_count; pair++) {
        left = etmax_narrow_by_pair(ends, core, plant->pairs[pair]);
    }
    return left;
}

static bool may_avoid_earliness(etmax_ends *ends, const etmax_core *core, etmax_frame frame) {
    int64_t soonest = ends->end[ETMAX_FIRST].least[core->plant->machines - 1];
    if (etmax_window_start(core, core->jobs[core->count - 1]) > soonest &&
        etmax_must_be_early(core, frame.free_at)) {
        ends->reasons |= ETMAX_ON_START;
        return false;
    }
    return etmax_spend(core->worker, (int64_t)core->count * core->plant->machines);
}

bool etmax_find_ends(etmax_ends *ends, etmax_core *core, etmax_frame frame) {
    etmax_end *first = &ends->end[ETMAX_FIRST];
    etmax_end *last = &ends->end[ETMAX_LAST];
    ends->reasons = 0;
    etmax_core_list(core);
    etmax_copy_rows(core->plant, first->least, frame.free_at, 1);
    return list_candidates(ends, core, frame, ETMAX_LAST) && update_least(core, last) &&
           list_candidates(ends, core, frame, ETMAX_FIRST) && update_least(core, first) &&
           narrow_by_load(ends, core, ETMAX_LAST) && narrow_by_lanes(ends, core) &&
           may_avoid_earliness(ends, core, frame);
}
