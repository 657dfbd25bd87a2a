/* A segment is a stretch of a two-machine schedule whose order is still open: a set of jobs, the
 * times at which both machines come free, and a range for its last completion. Every job must end
 * in its window, from due - earliness to due + tardiness. */
#ifndef ETMAX_MODEL_SEGMENT_H
#define ETMAX_MODEL_SEGMENT_H

#include "model/pair.h"
#include "support/arith.h"

/* Lower than any time, yet safe to add a few times to. */
#define ETMAX_LONG_AGO (-4 * ETMAX_MAX_TIME)

typedef enum etmax_end { ETMAX_FRONT = 1, ETMAX_BACK = 2 } etmax_end;

typedef struct etmax_segment {
    const etmax_pair *pair;
    int32_t count;
    int32_t *by_release; /* by rising job number, which is MST2 order */
    int32_t *by_due;
    int32_t *by_johnson;
    int64_t first_total;
    int64_t second_total;
    uint64_t hash[2]; /* of the set of jobs */

    int64_t first_free;
    int64_t second_free;
    int64_t least_end; /* ETMAX_LONG_AGO when any end is late enough */
    int64_t most_end;
    int64_t earliness;
    int64_t tardiness;
    bool waiting; /* machine 2 may wait for a window to open */
} etmax_segment;

/* The earliest start on machine 2 that the job's window allows. */
static inline int64_t etmax_release(const etmax_segment *segment, const etmax_pair_job *job) {
    return job->due - segment->earliness - job->second;
}

/* The latest completion that the job's window and the segment allow. */
static inline int64_t etmax_deadline(const etmax_segment *segment, const etmax_pair_job *job) {
    return etmax_min(job->due + segment->tardiness, segment->most_end);
}

/* When the job would start on machine 2 if it went first. */
static inline int64_t etmax_front_start(const etmax_segment *segment, const etmax_pair_job *job) {
    int64_t start = etmax_max(segment->second_free, segment->first_free + job->first);
    return segment->waiting ? etmax_max(start, etmax_release(segment, job)) : start;
}

/* Runs a job on both machines, and returns whether it keeps its window. Changes only their times.
 */
static inline bool etmax_segment_advance(etmax_segment *segment, const etmax_pair_job *job) {
    int64_t start = etmax_front_start(segment, job);
    segment->first_free += job->first;
    segment->second_free = start + job->second;
    return start >= etmax_release(segment, job) &&
           segment->second_free <= etmax_deadline(segment, job);
}

/* Adds a job to the totals and the hash, or with a sign of -1 takes it out. */
void etmax_segment_tally(etmax_segment *segment, int32_t job, int64_t sign);

/* Puts a job at one end, which leaves the others as the segment, but for the lists. */
void etmax_segment_settle(etmax_segment *segment, int32_t job, etmax_end end);

/* The same, with the lists changed in place. `positions` receives what it takes to undo that. */
void etmax_segment_place(etmax_segment *segment, int32_t job, etmax_end end, int32_t positions[3]);

/* Restores the lists of the segment as it was before that. */
void etmax_segment_unplace(const etmax_segment *before, etmax_end end, const int32_t positions[3]);

/* The jobs whose `group` is `wanted`, in the same windows and times. The lists go to `room`, which
 * must hold three times as many jobs as the whole. */
etmax_segment etmax_segment_subset(const etmax_segment *whole, const uint8_t *group, uint8_t wanted,
                                   int32_t *room);

bool etmax_segment_solved_by(const etmax_segment *segment, const int32_t *order);

#endif
