/* What the knapsack overlooks: jobs released just before the critical job starts compete for the
 * time left, and so do jobs due just after it. */
#include "bnb/pair/cut.h"
#include "bounds/head.h"

/* The least start, from `known` on, that leaves room for a tail.
 *
 * Its first job to run either comes off machine 1 late enough, or is held back by machine 2. Then
 * machine 2 had gathered its idle time before the tail went onto machine 1, and the tail's end
 * falls short of the start by all that it still lacked: at least 1, as this cut is the first. */
static int64_t earliest_start(const etmax_cut *cut, etmax_tail tail, int64_t known) {
    const etmax_reach *reach = &cut->terrain->reach;
    int64_t packed = tail.release + tail.second;
    int64_t feeding = tail.first + cut->critical.first;
    int64_t start = tail.arrival + feeding;
    for (int step = 0; step < reach->steps && start > known; step++) {
        int64_t lacking = etmax_max(cut->need - reach->idle[step], 1);
        start = etmax_min(start, etmax_max(reach->from[step] + feeding, packed + lacking));
    }
    return etmax_max(etmax_max(start, packed + 1), known);
}

int64_t etmax_tail_need(const etmax_cut *cut, etmax_tail tail, int64_t start) {
    int64_t spare = start - tail.release - tail.second;
    bool too_soon = tail.arrival + tail.first + cut->critical.first > start;
    return too_soon && spare < cut->segment->pair->longest_first ? etmax_max(cut->need - spare, 0)
                                                                 : 0;
}

static int32_t horizon_before(const etmax_cut *cut, int32_t horizon) {
    return (int32_t)etmax_max(0, cut->released - horizon);
}

static int32_t horizon_after(const etmax_cut *cut, int machine, int32_t horizon) {
    return (int32_t)etmax_min(cut->segment->count, (int64_t)cut->overdue[machine] + horizon);
}

static void make_room_before(etmax_cut *cut, int32_t horizon) {
    etmax_tail tail = ETMAX_EMPTY_TAIL;
    for (int32_t position = cut->released, last = horizon_before(cut, horizon);
         position-- > last;) {
        int32_t j = cut->segment->by_release[position];
        etmax_tail longer = etmax_extend_tail(tail, cut->segment, j);
        if (cut->side[j] == ETMAX_BEFORE) {
            tail = longer;
            cut->state.low = earliest_start(cut, tail, cut->state.low);
        } else if ((cut->side[j] & ETMAX_OPEN) &&
                   earliest_start(cut, longer, cut->state.high) > cut->state.high) {
            etmax_cut_fix(cut, j, ETMAX_AFTER);
        }
    }
}

static const int32_t *urgency_list(const etmax_segment *segment, int machine) {
    return machine == 0 ? segment->by_release : segment->by_due;
}

static int64_t time_on(const etmax_pair_job *job, int machine) {
    return machine == 0 ? job->first : job->second;
}

/* The latest start from which a machine can do `work`, then the job, and meet its deadline. */
static int64_t latest_start(const etmax_cut *cut, const etmax_pair_job *job, int machine,
                            int64_t work) {
    int64_t lead = machine == 0 ? job->first : cut->critical.second;
    return job->due + cut->segment->tardiness - job->second - work - lead;
}

/* Each machine alone must get the jobs after the cut done in time, most urgent first. */
static void make_room_after(etmax_cut *cut, int machine, int32_t horizon) {
    const int32_t *list = urgency_list(cut->segment, machine);
    int32_t end = horizon_after(cut, machine, horizon);
    int64_t work = 0;
    for (int32_t position = cut->overdue[machine]; position < end; position++) {
        int32_t j = list[position];
        const etmax_pair_job *job = &cut->segment->pair->job[j];
        int64_t start = latest_start(cut, job, machine, work);
        if (cut->side[j] == ETMAX_AFTER) {
            cut->state.high = etmax_min(cut->state.high, start);
            work += time_on(job, machine);
        } else if (start < cut->state.low && (cut->side[j] & ETMAX_OPEN)) {
            etmax_cut_fix(cut, j, ETMAX_BEFORE);
        }
    }
}

/* The most urgent jobs whose side, but for the bits of `ignored`, is after the cut. */
static void find_head(const etmax_cut *cut, unsigned ignored, etmax_head *head, int32_t *jobs) {
    const etmax_segment *segment = cut->segment;
    int32_t end = horizon_after(cut, 1, 3 * ETMAX_HEAD_JOBS);
    head->lag = cut->critical.second;
    head->count = 0;
    for (int32_t position = cut->overdue[1]; position < end && head->count < ETMAX_HEAD_JOBS;
         position++) {
        int32_t j = segment->by_due[position];
        if ((cut->side[j] & ~ignored) == ETMAX_AFTER) {
            jobs[head->count] = j;
            head->job[head->count] = segment->pair->job[j];
            head->job[head->count++].due += segment->tardiness;
        }
    }
}

bool etmax_cut_make_room(etmax_cut *cut, int32_t horizon) {
    etmax_worker *worker = cut->search->worker;
    if (etmax_rule_on(worker, ETMAX_RULE_PAIR_CROWDING)) {
        make_room_before(cut, horizon);
        make_room_after(cut, 0, horizon);
        make_room_after(cut, 1, horizon);
        if (cut->state.low > cut->state.high) {
            return !etmax_prune(worker, ETMAX_RULE_PAIR_CROWDING);
        }
    }
    if (etmax_rule_on(worker, ETMAX_RULE_PAIR_HEAD)) {
        int32_t jobs[ETMAX_HEAD_JOBS];
        etmax_head head;
        find_head(cut, 0, &head, jobs);
        cut->state.high = etmax_head_latest_start(&head, cut->state.high);
        if (cut->state.low > cut->state.high) {
            return !etmax_prune(worker, ETMAX_RULE_PAIR_HEAD);
        }
    }
    return true;
}

/* Of the two, the open job that is cheaper to move across; `best` may be -1. */
static int32_t cheaper(const etmax_cut *cut, int32_t best, int32_t job) {
    const etmax_pair_job *jobs = cut->segment->pair->job;
    if (!(cut->side[job] & ETMAX_OPEN)) {
        return best;
    }
    int64_t cost = etmax_magnitude(etmax_profit(cut->state.price, &jobs[job]));
    return best < 0 || cost < etmax_magnitude(etmax_profit(cut->state.price, &jobs[best])) ? job
                                                                                           : best;
}

/* Raises `low` to the start that the jobs leaning before the cut take. */
static int32_t crowding_before(const etmax_cut *cut, int64_t *low, int64_t high, int32_t horizon) {
    int32_t culprit = -1;
    etmax_tail tail = ETMAX_EMPTY_TAIL;
    for (int32_t position = cut->released, last = horizon_before(cut, horizon);
         position-- > last;) {
        int32_t j = cut->segment->by_release[position];
        if (cut->side[j] & ETMAX_BEFORE) {
            culprit = cheaper(cut, culprit, j);
            tail = etmax_extend_tail(tail, cut->segment, j);
            *low = earliest_start(cut, tail, *low);
            if (*low > high ||
                (cut->settle_tail && culprit >= 0 && etmax_tail_need(cut, tail, high))) {
                return culprit;
            }
        }
    }
    return -1;
}

static int32_t crowding_after(const etmax_cut *cut, int64_t start, int machine, int32_t horizon) {
    const int32_t *list = urgency_list(cut->segment, machine);
    int32_t end = horizon_after(cut, machine, horizon);
    int32_t culprit = -1;
    int64_t work = 0;
    for (int32_t position = cut->overdue[machine]; position < end; position++) {
        const etmax_pair_job *job = &cut->segment->pair->job[list[position]];
        if (cut->side[list[position]] & ETMAX_AFTER) {
            culprit = cheaper(cut, culprit, list[position]);
            if (latest_start(cut, job, machine, work) < start) {
                return culprit;
            }
            work += time_on(job, machine);
        }
    }
    return -1;
}

static int32_t crowding_head(const etmax_cut *cut, int64_t start) {
    int32_t jobs[ETMAX_HEAD_JOBS];
    etmax_head head;
    find_head(cut, ETMAX_OPEN, &head, jobs);
    int32_t culprit = -1;
    if (etmax_head_latest_start(&head, start) < start) {
        for (int index = 0; index < head.count; index++) {
            culprit = cheaper(cut, culprit, jobs[index]);
        }
    }
    return culprit;
}

int32_t etmax_cut_crowding_job(const etmax_cut *cut, int64_t low, int64_t high, int32_t horizon) {
    int32_t job = crowding_before(cut, &low, high, horizon);
    job = job >= 0 ? job : crowding_after(cut, low, 0, horizon);
    job = job >= 0 ? job : crowding_after(cut, low, 1, horizon);
    return job >= 0 ? job : crowding_head(cut, low);
}
