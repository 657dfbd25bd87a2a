/* When operations run. Every part of the library times jobs through these functions. */
#ifndef ETMAX_MODEL_TIMING_H
#define ETMAX_MODEL_TIMING_H

#include "model/instance.h"
#include "support/arith.h"

/* All that decides the timing of one job. */
typedef struct etmax_operations {
    const int64_t *time; /* on each machine */
    int32_t machines;
    int64_t release;
} etmax_operations;

static inline etmax_operations etmax_operations_of(const etmax_instance *instance, int32_t job) {
    /* Not reading a release of 0 saves a cache miss for each job of a long list. */
    int64_t release = instance->extent.latest_release ? instance->release[job] : 0;
    return (etmax_operations){etmax_job_times(instance, job), instance->machines, release};
}

/* An operation starts when the job has arrived and the machine is free. */
static inline int64_t etmax_earliest_start(int64_t arrival, int64_t machine_free) {
    return etmax_max(arrival, machine_free);
}

/* The same with time reversed: it ends before the job must move on and the machine is needed. */
static inline int64_t etmax_latest_end(int64_t departure, int64_t machine_needed) {
    return etmax_min(departure, machine_needed);
}

/* Runs a job as early as it can, on machines that are free from `before`. They are then free from
 * `after`, which may be the same array. Returns the job's completion. */
static inline int64_t etmax_run_forwards(etmax_operations job, const int64_t *before,
                                         int64_t *after) {
    int64_t now = job.release;
    for (int32_t machine = 0; machine < job.machines; machine++) {
        now = after[machine] = etmax_earliest_start(now, before[machine]) + job.time[machine];
    }
    return now;
}

/* Runs a job as late as it can to end by `deadline`, on machines that are needed from `behind`.
 * They are then needed from `before`, which may be the same array. Returns the job's start, without
 * regard to its release. */
static inline int64_t etmax_run_backwards(etmax_operations job, int64_t deadline,
                                          const int64_t *behind, int64_t *before) {
    int64_t now = deadline;
    for (int32_t machine = job.machines - 1; machine >= 0; machine--) {
        now = before[machine] = etmax_latest_end(now, behind[machine]) - job.time[machine];
    }
    return now;
}

#endif
