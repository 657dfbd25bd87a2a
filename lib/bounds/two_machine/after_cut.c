#include "bounds/two_machine/after_cut.h"

/* The jobs that need not be before the cut, in the order that suits one machine alone. */
typedef struct queue {
    const int32_t *next;
    const int32_t *end;
} queue;

static queue queue_for(const etmax_cut *cut, int machine, int32_t horizon) {
    const etmax_segment *segment = cut->goal.segment;
    const int32_t *list = machine == 0 ? segment->by_latest_start : segment->by_deadline;
    int32_t overdue = cut->overdue[machine];
    return (queue){list + overdue, list + etmax_min(segment->count, (int64_t)overdue + horizon)};
}

static int64_t time_on(const etmax_f2_job *job, int machine) {
    return machine == 0 ? job->first : job->second;
}

/* The latest start from which a machine can do `work`, then the job, and meet its deadline. */
static int64_t latest_start(const etmax_cut *cut, const etmax_f2_job *job, int machine,
                            int64_t work) {
    int64_t lead = machine == 0 ? job->first : cut->critical.second;
    return etmax_latest_start(job) - work - lead;
}

/* Each machine alone must get the jobs after the cut done in time, most urgent first. */
void etmax_make_room_after(etmax_cut *cut, int machine, int32_t horizon) {
    int64_t work = 0;
    for (queue jobs = queue_for(cut, machine, horizon); jobs.next < jobs.end; jobs.next++) {
        const etmax_f2_job *job = &cut->goal.segment->shop->job[*jobs.next];
        int64_t start = latest_start(cut, job, machine, work);
        if (cut->side[*jobs.next] == ETMAX_AFTER) {
            cut->state.high = etmax_min(cut->state.high, start);
            work += time_on(job, machine);
        } else if (start < cut->state.low && (cut->side[*jobs.next] & ETMAX_OPEN)) {
            etmax_cut_fix(cut, *jobs.next, ETMAX_BEFORE);
        }
    }
}

static int32_t conflict_on(const etmax_cut *cut, int64_t start, int machine, int32_t horizon) {
    int32_t cheapest = ETMAX_NO_JOB;
    int64_t work = 0;
    for (queue jobs = queue_for(cut, machine, horizon); jobs.next < jobs.end; jobs.next++) {
        const etmax_f2_job *job = &cut->goal.segment->shop->job[*jobs.next];
        if (cut->side[*jobs.next] & ETMAX_AFTER) {
            cheapest = etmax_cheaper_to_move(cut, cheapest, *jobs.next);
            if (latest_start(cut, job, machine, work) < start) {
                return cheapest;
            }
            work += time_on(job, machine);
        }
    }
    return ETMAX_NO_JOB;
}

int32_t etmax_conflict_after(const etmax_cut *cut, int64_t start, int32_t horizon) {
    int32_t job = conflict_on(cut, start, 0, horizon);
    return job != ETMAX_NO_JOB ? job : conflict_on(cut, start, 1, horizon);
}
