/* Once both ends of a segment are loose, MST2 order nearly finishes it. Its faults are that machine
 * 2 may idle more than later deadlines allow, or less than later releases need. Both are mended by
 * merging two queues, each in MST2 order: the jobs that build backlog, and the jobs that use it up.
 * With unequal windows, Schrage's order takes the place of the release list throughout. */
#include "heuristics/completion.h"

#include <string.h>

#include "heuristics/schrage.h"

/* The next position from which the release list holds a job that builds backlog, or one that does
 * not.
 */
static int32_t seek(const etmax_segment *segment, int32_t position, bool builds_backlog) {
    for (; position < segment->count; position++) {
        const etmax_f2_job *job = &segment->shop->job[segment->by_release[position]];
        if ((job->first < job->second) == builds_backlog) {
            break;
        }
    }
    return position;
}

/* For each position, the latest that machine 2 could start an unbroken run of the whole list and
 * meet the deadlines from there on. */
static void find_latest_runs(const etmax_segment *segment, int64_t *latest) {
    int64_t work = segment->second_total;
    int64_t least = INT64_MAX;
    for (int32_t position = segment->count; position-- > 0;) {
        const etmax_f2_job *job = &segment->shop->job[segment->by_release[position]];
        latest[position] = least = etmax_min(least, etmax_deadline(segment, job) - work);
        work -= job->second;
    }
}

static bool may_pass(const etmax_segment *rest, const etmax_f2_job *ahead,
                     const etmax_f2_job *next) {
    etmax_segment trial = *rest;
    return etmax_segment_advance(&trial, ahead) && etmax_segment_advance(&trial, next);
}

/* For each job that builds backlog, the latest start that leaves room for the rest of its queue. */
static void find_latest_starts(const etmax_segment *segment, int64_t *latest) {
    int64_t start = INT64_MAX;
    for (int32_t position = segment->count; position-- > 0;) {
        const etmax_f2_job *job = &segment->shop->job[segment->by_release[position]];
        if (job->first < job->second) {
            start = etmax_min(start, etmax_deadline(segment, job)) - job->second;
        }
        latest[position] = start;
    }
}

typedef struct merge {
    etmax_segment rest;
    const int64_t *latest;
    int32_t next[2]; /* the head of each queue; [true] builds backlog */
    int64_t work;    /* of the jobs placed */
    int64_t enough;  /* when machine 2 would have started them, with all the idle time it needs */
} merge;

static const etmax_f2_job *head(const merge *self, bool backlog) {
    return &self->rest.shop->job[self->rest.by_release[self->next[backlog]]];
}

/* A job that builds backlog goes ahead of its turn if the next one could leave machine 2 too idle.
 */
static bool backlog_goes_early(const merge *self) {
    const etmax_f2_job *job = head(self, false);
    int64_t fed = self->rest.first_free + job->first + self->rest.shop->longest_first;
    return fed - self->work - job->second > self->latest[self->next[false]] &&
           may_pass(&self->rest, head(self, true), job);
}

/* It stands back while machine 2 still needs idle time and its queue can wait. */
static bool backlog_goes_late(const merge *self) {
    etmax_segment trial = self->rest;
    return trial.second_free - self->work < self->enough &&
           etmax_segment_advance(&trial, head(self, false)) &&
           etmax_max(trial.second_free, trial.first_free + trial.shop->longest_first) <=
               self->latest[self->next[true]];
}

static bool merge_queues(const etmax_segment *segment, int64_t need, const int64_t *latest,
                         int32_t *order) {
    merge self = {*segment,
                  latest,
                  {seek(segment, 0, false), seek(segment, 0, true)},
                  0,
                  segment->second_free + need};
    for (int32_t position = 0; position < segment->count; position++) {
        bool backlog = self.next[true] < self.next[false];
        if (self.next[!backlog] < segment->count) {
            backlog = need > 0 ? backlog && !backlog_goes_late(&self)
                               : backlog || backlog_goes_early(&self);
        }
        const etmax_f2_job *job = head(&self, backlog);
        order[position] = segment->by_release[self.next[backlog]];
        self.next[backlog] = seek(segment, self.next[backlog] + 1, backlog);
        self.work += job->second;
        if (!etmax_segment_advance(&self.rest, job)) {
            return false;
        }
    }
    return self.rest.second_free >= segment->least_end;
}

/* Urgency goes by the latest start. */
static etmax_task task_on_second(const void *tasks, int32_t rank) {
    const etmax_segment *segment = tasks;
    const etmax_f2_job *job = &segment->shop->job[segment->by_release[rank]];
    return (etmax_task){etmax_release(job), job->second, etmax_latest_start(job)};
}

/* Schrage's order for machine 2 alone, which for equal windows is close to MST2 order. */
static void dispatch(const etmax_segment *segment, etmax_completion_room room) {
    etmax_schrage rule = {segment, task_on_second, segment->count, {room.heap, 0}, 0};
    int64_t now = segment->second_free;
    for (int32_t position = 0; position < segment->count; position++) {
        int32_t rank = etmax_schrage_next(&rule, now);
        etmax_task task = task_on_second(segment, rank);
        room.list[position] = segment->by_release[rank];
        now = etmax_max(now, task.release) + task.time;
    }
}

bool etmax_complete_segment(const etmax_segment *segment, int64_t need, etmax_completion_room room,
                            int32_t *order) {
    if (etmax_segment_solved_by(segment, segment->by_johnson)) {
        memcpy(order, segment->by_johnson, (size_t)segment->count * sizeof *order);
        return true;
    }
    etmax_segment listed = *segment;
    if (!segment->shop->equal_windows) {
        dispatch(segment, room);
        listed.by_release = room.list;
    }
    segment = &listed;
    int64_t *scratch = room.values;
    find_latest_runs(segment, scratch);
    if (merge_queues(segment, 0, scratch, order)) {
        return true;
    }
    if (need <= segment->shop->longest_first || segment->waiting) {
        return false;
    }
    find_latest_starts(segment, scratch);
    return merge_queues(segment, need, scratch, order);
}
