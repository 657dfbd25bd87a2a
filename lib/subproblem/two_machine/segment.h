/* A segment is a stretch of a two-machine schedule whose order is still open: a set of jobs, the
 * times at which both machines come free, and a range for its last completion. Every job must end
 * in its window. */
#ifndef ETMAX_SUBPROBLEM_TWO_MACHINE_SEGMENT_H
#define ETMAX_SUBPROBLEM_TWO_MACHINE_SEGMENT_H

#include "model/timing.h"
#include "subproblem/two_machine/shop.h"

/* Lower than any time, yet safe to add a few times to. */
#define ETMAX_LONG_AGO (-4 * ETMAX_MAX_TIME)

typedef enum etmax_end { ETMAX_FRONT = 1, ETMAX_BACK = 2 } etmax_end;

enum { ETMAX_SEGMENT_LISTS = 5 };

typedef struct etmax_segment {
    const etmax_f2_shop *shop;
    int32_t count;
    int32_t *by_release;
    int32_t *by_deadline;
    int32_t *by_johnson;
    int32_t *by_latest_start; /* with equal windows, these two are the first two */
    int32_t *by_opening;
    int64_t first_total;
    int64_t second_total;
    uint64_t hash[2]; /* of the set of jobs */

    int64_t first_free;
    int64_t second_free;
    int64_t least_end; /* ETMAX_LONG_AGO when any end is late enough */
    int64_t most_end;
    bool waiting; /* machine 2 may wait for a window to open */
} etmax_segment;

/* The latest completion that the job's window and the segment allow. */
static inline int64_t etmax_deadline(const etmax_segment *segment, const etmax_f2_job *job) {
    return etmax_min(job->closes, segment->most_end);
}

/* The latest deadline of a segment that has jobs. */
static inline int64_t etmax_last_deadline(const etmax_segment *segment) {
    return etmax_deadline(segment, &segment->shop->job[segment->by_deadline[segment->count - 1]]);
}

/* When the job would start on machine 2 if it went first. */
static inline int64_t etmax_front_start(const etmax_segment *segment, const etmax_f2_job *job) {
    int64_t start = etmax_earliest_start(segment->first_free + job->first, segment->second_free);
    return segment->waiting ? etmax_max(start, etmax_release(job)) : start;
}

/* Runs a job on both machines, which changes only their times. False if it misses its window. */
static inline bool etmax_segment_advance(etmax_segment *segment, const etmax_f2_job *job) {
    int64_t start = etmax_front_start(segment, job);
    segment->first_free += job->first;
    segment->second_free = start + job->second;
    return start >= etmax_release(job) && segment->second_free <= etmax_deadline(segment, job);
}

/* All the shop's jobs, on machines that are free at 0. It uses the shop's own lists. */
etmax_segment etmax_whole_segment(const etmax_f2_shop *shop);

/* Puts a job at one end, which leaves the others as the segment, but for the lists. */
void etmax_segment_settle(etmax_segment *segment, int32_t job, etmax_end end);

/* Where a job stood in each list. */
typedef struct etmax_positions {
    int32_t in[ETMAX_SEGMENT_LISTS];
} etmax_positions;

/* The same, with the lists changed in place. Returns what it takes to undo that. */
etmax_positions etmax_segment_place(etmax_segment *segment, int32_t job, etmax_end end);

/* Restores the lists of the segment as it was before that. */
void etmax_segment_unplace(const etmax_segment *before, etmax_end end, etmax_positions positions);

/* Room for the lists of any subset of the shop's jobs, for free(). NULL when out of memory. */
int32_t *etmax_alloc_lists(const etmax_f2_shop *shop);

/* The jobs whose `group` is `wanted`, in the same windows and times, with their lists in `room`. */
etmax_segment etmax_segment_subset(const etmax_segment *whole, const uint8_t *group, uint8_t wanted,
                                   int32_t *room);

bool etmax_segment_solved_by(const etmax_segment *segment, const int32_t *order);

#endif
