#include "bnb/general/lanes.h"

static const int64_t UNSEEN = INT64_MAX;

/* One machine, seen from one end. From the first, a job's deadline is limit[job * stride] + shift
 * and rises along `order`. From the last, the limit is negated and the order read backwards. */
typedef struct lane {
    etmax_rule rule;
    etmax_side side;
    int32_t machine;
    const int32_t *order;
    const int64_t *limit;
    size_t stride;
    int64_t shift;
    bool adds_time; /* to the deadline */
} lane;

/* Returns the latest start that meets all the deadlines. room[job] becomes the same for the jobs
 * before it alone, unless it is due so late that the machine's load covers it. */
static inline int64_t scan(const etmax_ends *ends, const etmax_core *core, lane on) {
    const etmax_plant *plant = core->plant;
    const int64_t *time = plant->time + on.machine;
    size_t machines = (size_t)plant->machines;
    int32_t jobs = plant->jobs;
    int64_t *restrict room = ends->room;
    int64_t horizon = -ends->end[!on.side].least[on.machine];
    int64_t work = 0;
    int64_t latest = ETMAX_NEVER;
    for (int32_t i = 0; i < jobs; i++) {
        size_t job = (size_t)on.order[on.side == ETMAX_FIRST ? i : jobs - 1 - i];
        int64_t own = time[job * machines];
        int64_t limit = on.limit[job * on.stride];
        int64_t deadline =
            on.shift + (on.side == ETMAX_FIRST ? limit : -limit) + (on.adds_time ? own : 0);
        if (deadline >= horizon) {
            break;
        }
        int64_t open = -(int64_t)core->open[job]; /* a mask, as a branch would be mispredicted */
        room[job] = latest;
        work += own & open;
        latest = etmax_min(latest, ((deadline - work) & open) | (ETMAX_NEVER & ~open));
    }
    return latest;
}

/* By Jackson's rule, deadline order suits one machine best. A candidate delays just the jobs that
 * it passes in that order, so their least slack must cover its time. */
static inline bool narrow_by_lane(etmax_ends *ends, const etmax_core *core, lane on) {
    const etmax_plant *plant = core->plant;
    etmax_end *end = &ends->end[on.side];
    int32_t count = end->count;
    for (int32_t i = 0; i < count; i++) {
        ends->room[end->jobs[i]] = UNSEEN;
    }
    int64_t latest = scan(ends, core, on);
    int32_t kept = 0;
    for (int32_t i = 0; i < count; i++) {
        int32_t job = end->jobs[kept] = end->jobs[i];
        size_t cell = etmax_row(plant, job) + (size_t)on.machine;
        int64_t passed = ends->room[job] == UNSEEN ? latest : ends->room[job];
        kept += end->start[cell] <= etmax_min(latest, passed - plant->time[cell]);
    }
    core->worker->rules.prunings[on.rule] += (uint64_t)(count - kept);
    end->count = kept;
    return kept > 0 && etmax_spend(core->worker, 2 * (int64_t)plant->jobs);
}

bool etmax_narrow_by_deadlines(etmax_ends *ends, const etmax_core *core) {
    const etmax_plant *plant = core->plant;
    int32_t before = ends->end[ETMAX_FIRST].count;
    bool left = true;
    for (int32_t machine = plant->machines - 1; left && machine >= 0; machine--) {
        left = narrow_by_lane(ends, core,
                              (lane){.rule = ETMAX_RULE_MACHINE_DEADLINES,
                                     .side = ETMAX_FIRST,
                                     .machine = machine,
                                     .order = etmax_order_on(plant, plant->by_due_end, machine),
                                     .limit = plant->due_end + machine,
                                     .stride = (size_t)plant->machines,
                                     .shift = core->limits.tardiness});
    }
    return left && etmax_settle_ends(ends, core, ETMAX_FIRST, before);
}

/* Backwards in time a release is a deadline, and so is the start of a window. */
bool etmax_narrow_by_releases(etmax_ends *ends, const etmax_core *core) {
    const etmax_plant *plant = core->plant;
    int32_t before = ends->end[ETMAX_LAST].count;
    bool left = narrow_by_lane(ends, core,
                               (lane){.rule = ETMAX_RULE_MACHINE_RELEASES,
                                      .side = ETMAX_LAST,
                                      .machine = plant->machines - 1,
                                      .order = plant->by_due_start,
                                      .limit = plant->due,
                                      .stride = 1,
                                      .shift = core->limits.earliness,
                                      .adds_time = true});
    for (int32_t machine = 0; left && plant->released && machine < plant->machines; machine++) {
        left = narrow_by_lane(ends, core,
                              (lane){.rule = ETMAX_RULE_MACHINE_RELEASES,
                                     .side = ETMAX_LAST,
                                     .machine = machine,
                                     .order = etmax_order_on(plant, plant->by_first_start, machine),
                                     .limit = plant->first_start + machine,
                                     .stride = (size_t)plant->machines});
    }
    return left && etmax_settle_ends(ends, core, ETMAX_LAST, before);
}

/* room[job] becomes the least time, from the first machine's start to the second's end, of the
 * core without that job. A path changes machines at one job; taking out a later job shortens it by
 * that job's second time, and an earlier one by its first. */
static void span_without_each(etmax_ends *ends, const etmax_core *core, etmax_machine_pair pair) {
    const etmax_plant *plant = core->plant;
    int32_t *restrict list = ends->list;
    int64_t *restrict room = ends->room;
    int64_t *restrict through = ends->room + plant->jobs;
    int32_t count = core->count;
    for (int32_t i = 0, listed = 0; listed < count; i++) {
        list[listed] = pair.order[i];
        listed += core->open[pair.order[i]];
    }
    int64_t others = core->load[pair.second];
    int64_t longest = -ETMAX_NEVER;
    for (int32_t i = 0; i < count; i++) {
        const int64_t *time = plant->time + etmax_row(plant, list[i]);
        const int64_t *start = plant->first_start + etmax_row(plant, list[i]);
        room[list[i]] = longest - time[pair.second];
        through[i] = others + start[pair.second] - start[pair.first];
        longest = etmax_max(longest, through[i]);
        others += time[pair.first] - time[pair.second];
    }
    longest = -ETMAX_NEVER;
    for (int32_t i = count - 1; i >= 0; i--) {
        const int64_t *time = plant->time + etmax_row(plant, list[i]);
        room[list[i]] = etmax_max(room[list[i]], longest - time[pair.first]);
        longest = etmax_max(longest, through[i]);
    }
}

/* Johnson's order, with the machines between as time lags (Mitten), is the shortest for the pair
 * and stays so without any one job. The others must fit between a candidate and the far end. */
bool etmax_narrow_by_pair(etmax_ends *ends, const etmax_core *core, etmax_machine_pair pair) {
    const etmax_plant *plant = core->plant;
    span_without_each(ends, core, pair);
    bool left = etmax_spend(core->worker, 4 * (int64_t)plant->jobs);
    for (int side = ETMAX_FIRST; left && side <= ETMAX_LAST; side++) {
        etmax_end *end = &ends->end[side];
        size_t near = (size_t)(side == ETMAX_FIRST ? pair.first : pair.second);
        int64_t horizon = -ends->end[!side].least[side == ETMAX_FIRST ? pair.second : pair.first];
        int32_t before = end->count;
        int32_t kept = 0;
        for (int32_t i = 0; i < before; i++) {
            int32_t job = end->jobs[kept] = end->jobs[i];
            size_t cell = etmax_row(plant, job) + near;
            kept += end->start[cell] + plant->time[cell] + ends->room[job] <= horizon;
        }
        core->worker->rules.prunings[ETMAX_RULE_MACHINE_PAIR] += (uint64_t)(before - kept);
        end->count = kept;
        left = etmax_settle_ends(ends, core, (etmax_side)side, before);
    }
    return left;
}
