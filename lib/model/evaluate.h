/* The one evaluator: what a job order is worth. */
#ifndef ETMAX_MODEL_EVALUATE_H
#define ETMAX_MODEL_EVALUATE_H

#include "model/timing.h"
#include "model/window.h"

/* Runs a job after `previous` as early as it can. `free_at` holds when each machine is free, and is
 * updated. Returns the job's completion. */
static inline int64_t etmax_run_job(const etmax_instance *instance, int32_t previous, int32_t job,
                                    int64_t *free_at) {
    return etmax_run_forwards(etmax_operations_of(instance, previous, job), free_at, free_at);
}

/* The same, but if waiting is allowed the last machine waits until the job is at most `allowance`
 * early. */
static inline int64_t etmax_run_job_within(const etmax_instance *instance, int32_t previous,
                                           int32_t job, int64_t allowance, int64_t *free_at) {
    int64_t hold =
        instance->waiting ? etmax_window_of(instance, job, (etmax_point){allowance, 0}).opens : 0;
    return etmax_run_held(etmax_operations_of(instance, previous, job), hold, free_at, free_at);
}

/* The point of a sequence of all jobs. `free_at` is scratch for one time a machine.
 *
 * Where a delay trades evenly, it is the least tardiness, with the least earliness that allows it.
 * The sequence then also attains (E - k, T + k) for each k up to E, and nothing better. With any
 * other waiting it is the point of the cheapest timing. */
etmax_point etmax_evaluate_sequence(const etmax_instance *instance, const int32_t *sequence,
                                    int64_t *free_at);

/* The cheapest point that a sequence with this evaluation attains. */
etmax_point etmax_best_timing(const etmax_instance *instance, etmax_point evaluation);

static inline int64_t etmax_least_cost(const etmax_instance *instance, etmax_point evaluation) {
    return etmax_cost(instance, etmax_best_timing(instance, evaluation));
}

/* The most by which a job of the sequence must pass its hard deadline; at least 0. */
int64_t etmax_overrun(const etmax_instance *instance, const int32_t *sequence, int64_t *free_at);

/* Runs the fixed prefix from the ready times, as etmax_run_job_within() does, and leaves the
 * machines' times in `free_at`. Returns what the prefix incurs. */
etmax_point etmax_run_prefix(const etmax_instance *instance, int64_t allowance, int64_t *free_at);

/* Runs the prefix for a question. False if a job of the prefix misses its window. */
bool etmax_fit_prefix(const etmax_instance *instance, etmax_point limits, int64_t *free_at);

#endif
