#ifndef ETMAX_MODEL_SCHEDULE_H
#define ETMAX_MODEL_SCHEDULE_H

#include <etmax/schedule.h>

#include "model/evaluate.h"

struct etmax_schedule {
    size_t jobs;
    size_t machines;
    size_t *sequence;
    int64_t *start; /* start[position * machines + machine] */
    int64_t *end;
    etmax_point point;
    int64_t objective;
    int64_t total_earliness;
    int64_t total_tardiness;
    bool waiting;
    bool deadlines_met;
};

/* Times a sequence of all jobs, as etmax_run_job_within() does. */
etmax_code etmax_schedule_within(const etmax_instance *instance, const int32_t *sequence,
                                 int64_t allowance, etmax_schedule **schedule, etmax_error *error);

/* Like etmax_run_job(), but if waiting is allowed the last machine waits until the job ends at
 * `wanted` or is on time. */
int64_t etmax_run_job_until(const etmax_instance *instance, int32_t previous, int32_t job,
                            int64_t wanted, int64_t *free_at);

/* Times a sequence of all jobs in that way, with a wanted completion for each position. */
etmax_code etmax_schedule_until(const etmax_instance *instance, const int32_t *sequence,
                                const int64_t *wanted, etmax_schedule **schedule,
                                etmax_error *error);

/* Times a sequence of all jobs at its least cost. */
etmax_code etmax_schedule_build(const etmax_instance *instance, const int32_t *sequence,
                                etmax_schedule **schedule, etmax_error *error);

/* The same in two steps, for a solve. On many machines, getting the memory from the system takes
 * most of the time, and that should not come after a stop. NULL when out of memory. */
etmax_schedule *etmax_schedule_reserve(const etmax_instance *instance);
void etmax_schedule_fill(etmax_schedule *reserved, const etmax_instance *instance,
                         const int32_t *sequence, etmax_point evaluation);

/* How many of its first jobs are those of the fixed prefix. It has as many jobs as the instance. */
int32_t etmax_matching_prefix(const etmax_instance *instance, const etmax_schedule *schedule);

/* NULL when out of memory. */
etmax_schedule *etmax_schedule_copy(const etmax_schedule *schedule);

#endif
