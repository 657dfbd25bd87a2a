/* machine_deadlines and machine_releases: each machine alone, by Jackson's rule. Seen from the last
 * end, time runs backwards, and a release or the start of a window is a deadline. */
#include "bounds/general/machine_load.h"

static const int64_t UNSEEN = INT64_MAX;

/* What sets a job's deadline on the machine. The first is seen from the first end. */
typedef enum cause { WINDOW_END, WINDOW_START, HEAD } cause;

typedef struct relaxation {
    cause deadlines;
    int32_t machine;
    const int32_t *order; /* by rising time; the last end reads it backwards */
} relaxation;

static inline etmax_side side_of(relaxation on) {
    return on.deadlines == WINDOW_END ? ETMAX_FIRST : ETMAX_LAST;
}

static inline int64_t deadline_of(const etmax_core *core, relaxation on, int32_t job, size_t cell) {
    if (on.deadlines == WINDOW_END) {
        return core->window[job].closes - core->shop->tail[cell];
    }
    return on.deadlines == HEAD ? -core->shop->head[cell]
                                : core->shop->time[cell] - core->window[job].opens;
}

/* Returns the latest start that meets all the deadlines. room[job] becomes the same for the jobs
 * before it alone, unless its deadline is past the horizon, where the machine's load covers it. */
static inline int64_t scan(const etmax_core *core, relaxation on, int64_t horizon,
                           int64_t *restrict room) {
    const etmax_fm_shop *shop = core->shop;
    int32_t jobs = shop->jobs;
    int64_t work = 0;
    int64_t latest = ETMAX_NEVER;
    for (int32_t i = 0; i < jobs; i++) {
        int32_t job = on.order[side_of(on) == ETMAX_FIRST ? i : jobs - 1 - i];
        size_t cell = etmax_row(shop, job) + (size_t)on.machine;
        int64_t deadline = deadline_of(core, on, job, cell);
        if (deadline >= horizon) {
            break;
        }
        int64_t open =
            -(int64_t)etmax_in_core(core, job); /* a mask, as a branch would be mispredicted */
        room[job] = latest;
        work += shop->time[cell] & open;
        latest = etmax_min(latest, ((deadline - work) & open) | (ETMAX_NEVER & ~open));
    }
    return latest;
}

/* Deadline order suits one machine best. A candidate delays just the jobs that it passes in that
 * order, so their least slack must cover its time. */
static inline bool narrow(const etmax_bounder *with, const etmax_core *core,
                          etmax_fm_candidates *candidates, relaxation on) {
    const etmax_fm_shop *shop = core->shop;
    etmax_candidate_list *list = &candidates->at[side_of(on)];
    int64_t *room = with->room;
    int32_t count = list->count;
    for (etmax_job_cursor at = etmax_candidates_of(list); etmax_next_job(&at);) {
        room[at.job] = UNSEEN;
    }
    int64_t latest = scan(core, on, -candidates->at[!side_of(on)].least[on.machine], room);
    for (etmax_job_cursor at = etmax_candidates_of(list); etmax_next_job(&at);) {
        int64_t passed = room[at.job] == UNSEEN ? latest : room[at.job];
        passed -= etmax_time_on(shop, at.job, on.machine);
        etmax_strike_out_if(etmax_start_of(list, at.job, on.machine) > etmax_min(latest, passed),
                            list, at.job);
    }
    etmax_count_prunings(with->rules,
                         on.deadlines == WINDOW_END ? ETMAX_RULE_MACHINE_DEADLINES
                                                    : ETMAX_RULE_MACHINE_RELEASES,
                         count - list->count);
    return list->count > 0 && etmax_charge(with->meter, 2 * (int64_t)shop->jobs);
}

bool etmax_narrow_by_deadlines(const etmax_bounder *with, const etmax_core *core,
                               etmax_fm_candidates *candidates) {
    const etmax_fm_shop *shop = core->shop;
    /* Deadlines that fall after the core's end add nothing to the load. */
    if (etmax_earliest_closing(core) >= -candidates->at[ETMAX_LAST].least[shop->machines - 1]) {
        return true;
    }
    int32_t before = candidates->at[ETMAX_FIRST].count;
    bool left = true;
    for (int32_t machine = shop->machines - 1; left && machine >= 0; machine--) {
        const int32_t *order = etmax_order_on(shop, core->question->by_deadline, machine);
        left = narrow(with, core, candidates, (relaxation){WINDOW_END, machine, order});
    }
    return left && etmax_settle_candidates(with, core, candidates, ETMAX_FIRST, before);
}

bool etmax_narrow_by_releases(const etmax_bounder *with, const etmax_core *core,
                              etmax_fm_candidates *candidates) {
    const etmax_fm_shop *shop = core->shop;
    int32_t before = candidates->at[ETMAX_LAST].count;
    /* Nor do windows that start before the core does. */
    bool left =
        etmax_latest_opening(core) <= candidates->at[ETMAX_FIRST].least[shop->machines - 1] ||
        narrow(with, core, candidates,
               (relaxation){WINDOW_START, shop->machines - 1, core->question->by_last_release});
    for (int32_t machine = 0; left && shop->released && machine < shop->machines; machine++) {
        const int32_t *order = etmax_order_on(shop, shop->by_head, machine);
        left = narrow(with, core, candidates, (relaxation){HEAD, machine, order});
    }
    return left && etmax_settle_candidates(with, core, candidates, ETMAX_LAST, before);
}
