/* When operations run. Every part of the library times jobs through these functions. */
#ifndef ETMAX_MODEL_TIMING_H
#define ETMAX_MODEL_TIMING_H

#include <string.h>

#include "model/instance.h"
#include "support/arith.h"
#include "support/prefetch.h"

/* All that decides the timing of one job. */
typedef struct etmax_operations {
    const int64_t *time; /* on each machine */
    int32_t machines;
    int64_t release;
    etmax_changeover changeover; /* between it and its neighbour that is timed already */
} etmax_operations;

/* A job that follows `previous`, or goes first if that is ETMAX_NO_JOB. */
static inline etmax_operations etmax_operations_of(const etmax_instance *instance, int32_t previous,
                                                   int32_t job) {
    /* Not reading a release of 0 saves a cache miss for each job of a long list. */
    int64_t release = instance->extent.latest_release ? instance->release[job] : 0;
    etmax_changeover changeover = {NULL, NULL};
    if (etmax_has_changeovers(instance)) {
        changeover = etmax_changeover_of(
            instance->changeovers, etmax_family_after(instance, previous), instance->family[job]);
    }
    return (etmax_operations){etmax_job_times(instance, job), instance->machines, release,
                              changeover};
}

/* Call it at each position of a walk through a whole sequence: it fetches a job that comes soon. */
static inline void etmax_fetch_ahead(const etmax_instance *instance, const int32_t *sequence,
                                     int32_t position) {
    if (position + ETMAX_AHEAD < instance->jobs) {
        etmax_prefetch(etmax_job_times(instance, sequence[position + ETMAX_AHEAD]));
        etmax_prefetch(&instance->due[sequence[position + ETMAX_AHEAD]]);
    }
}

static inline void etmax_reset_machines(const etmax_instance *instance, int64_t *free_at) {
    memcpy(free_at, instance->ready, (size_t)instance->machines * sizeof *free_at);
}

static inline int32_t etmax_job_before(const int32_t *sequence, int32_t position) {
    return position > 0 ? sequence[position - 1] : ETMAX_NO_JOB;
}

/* An operation starts when the job has arrived and the machine is free and set up. */
static inline int64_t etmax_earliest_start(int64_t arrival, int64_t machine_free) {
    return etmax_max(arrival, machine_free);
}

/* The same with time reversed: it ends before the job must move on and the machine is needed. */
static inline int64_t etmax_latest_end(int64_t departure, int64_t machine_needed) {
    return etmax_min(departure, machine_needed);
}

/* The same two for one of a job's operations. A changeover does not need the job. */
static inline int64_t etmax_start_on(etmax_operations job, int32_t machine, int64_t arrival,
                                     int64_t machine_free) {
    return etmax_earliest_start(arrival,
                                machine_free + etmax_changeover_on(job.changeover, machine));
}

static inline int64_t etmax_end_on(etmax_operations job, int32_t machine, int64_t departure,
                                   int64_t machine_needed) {
    return etmax_latest_end(departure,
                            machine_needed - etmax_changeover_on(job.changeover, machine));
}

/* Runs a job as early as it can, on machines that are free from `before`. They are then free from
 * `after`, which may be the same array. Returns the job's completion. */
static inline int64_t etmax_run_forwards(etmax_operations job, const int64_t *before,
                                         int64_t *after) {
    int64_t now = job.release;
    for (int32_t machine = 0; machine < job.machines; machine++) {
        now = after[machine] =
            etmax_start_on(job, machine, now, before[machine]) + job.time[machine];
    }
    return now;
}

/* The same, but the job's last operation waits so as to end no sooner than `hold`. This is all the
 * waiting that there is: holding an earlier operation would only delay other jobs more. */
static inline int64_t etmax_run_held(etmax_operations job, int64_t hold, const int64_t *before,
                                     int64_t *after) {
    int64_t end = etmax_run_forwards(job, before, after);
    return after[job.machines - 1] = etmax_max(end, hold);
}

/* The job's last operation as a job of its own, released at 0. */
static inline etmax_operations etmax_last_operation(etmax_operations job) {
    int32_t last = job.machines - 1;
    job.changeover.column = job.changeover.time ? job.changeover.column + last : NULL;
    return (etmax_operations){job.time + last, 1, 0, job.changeover};
}

/* Runs a job as late as it can to end by `deadline`, on machines that are needed from `behind`.
 * They are then needed from `before`, which may be the same array. Returns the job's start, without
 * regard to its release. */
static inline int64_t etmax_run_backwards(etmax_operations job, int64_t deadline,
                                          const int64_t *behind, int64_t *before) {
    int64_t now = deadline;
    for (int32_t machine = job.machines - 1; machine >= 0; machine--) {
        now = before[machine] =
            etmax_end_on(job, machine, now, behind[machine]) - job.time[machine];
    }
    return now;
}

#endif
