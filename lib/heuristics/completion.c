/* Once both ends of a segment are loose, MST2 order nearly finishes it. Its one fault is that
 * machine 2 may run dry and idle more than later deadlines allow. So whenever that threatens, the
 * next job that builds lag goes ahead of its turn. */
#include "heuristics/completion.h"

#include <string.h>

/* The next position from which the release list holds a job that builds lag, or one that does not.
 */
static int32_t seek(const etmax_segment *segment, int32_t position, bool builds_lag) {
    for (; position < segment->count; position++) {
        const etmax_pair_job *job = &segment->pair->job[segment->by_release[position]];
        if ((job->first < job->second) == builds_lag) {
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
        const etmax_pair_job *job = &segment->pair->job[segment->by_release[position]];
        latest[position] = least = etmax_min(least, etmax_deadline(segment, job) - work);
        work -= job->second;
    }
}

static bool may_pass(const etmax_segment *rest, const etmax_pair_job *eager,
                     const etmax_pair_job *next) {
    etmax_segment trial = *rest;
    return etmax_segment_advance(&trial, eager) && etmax_segment_advance(&trial, next);
}

static bool keep_machine_busy(const etmax_segment *segment, int64_t *latest, int32_t *order) {
    etmax_segment rest = *segment;
    const etmax_pair_job *jobs = rest.pair->job;
    find_latest_runs(segment, latest);
    int32_t next[2] = {seek(segment, 0, false), seek(segment, 0, true)};
    int64_t work = 0;
    for (int32_t position = 0; position < rest.count; position++) {
        bool lag = next[true] < next[false];
        if (!lag && next[true] < rest.count) {
            const etmax_pair_job *job = &jobs[rest.by_release[next[false]]];
            int64_t fed = rest.first_free + job->first + rest.pair->longest_first;
            lag = fed - work - job->second > latest[next[false]] &&
                  may_pass(&rest, &jobs[rest.by_release[next[true]]], job);
        }
        order[position] = rest.by_release[next[lag]];
        next[lag] = seek(segment, next[lag] + 1, lag);
        work += jobs[order[position]].second;
        if (!etmax_segment_advance(&rest, &jobs[order[position]])) {
            return false;
        }
    }
    return rest.second_free >= rest.least_end;
}

bool etmax_complete_segment(const etmax_segment *segment, int64_t *scratch, int32_t *order) {
    if (etmax_segment_solved_by(segment, segment->by_johnson)) {
        memcpy(order, segment->by_johnson, (size_t)segment->count * sizeof *order);
        return true;
    }
    return keep_machine_busy(segment, scratch, order);
}
