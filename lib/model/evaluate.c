#include "model/evaluate.h"

#include "model/waiting.h"

static const int64_t LONG_AGO = -2 * ETMAX_MAX_TIME;

/* The least E + T that waiting can reach: hold each job until it is on time on the last machine,
 * and see by how much that alone pushes the later ones past their due dates. */
static int64_t least_spread(const etmax_instance *instance, const int32_t *sequence) {
    int64_t spread = 0;
    int64_t end = LONG_AGO;
    for (int32_t position = 0; position < instance->jobs; position++) {
        int32_t job = sequence[position];
        etmax_operations last = etmax_last_operation(
            etmax_operations_of(instance, etmax_job_before(sequence, position), job));
        etmax_window on_time = etmax_window_of(instance, job, (etmax_point){0, 0});
        last.release = LONG_AGO;
        spread =
            etmax_max(spread, etmax_run_held(last, on_time.opens, &end, &end) - on_time.closes);
    }
    return spread;
}

etmax_point etmax_evaluate_sequence(const etmax_instance *instance, const int32_t *sequence,
                                    int64_t *free_at) {
    if (etmax_delay_trades_unevenly(instance)) {
        return etmax_cheapest_timing(instance, sequence, free_at);
    }
    etmax_point point = {0, 0};
    etmax_reset_machines(instance, free_at);
    for (int32_t position = 0, previous = ETMAX_NO_JOB; position < instance->jobs; position++) {
        int32_t job = sequence[position];
        etmax_fetch_ahead(instance, sequence, position);
        point = etmax_incur(instance, point, job, etmax_run_job(instance, previous, job, free_at));
        previous = job;
    }
    if (instance->waiting) {
        point.earliness = etmax_max(0, least_spread(instance, sequence) - point.tardiness);
    }
    return point;
}

etmax_point etmax_best_timing(const etmax_instance *instance, etmax_point evaluation) {
    if (etmax_delay_trades_evenly(instance) &&
        instance->earliness_weight >= instance->tardiness_weight) {
        return (etmax_point){0, evaluation.earliness + evaluation.tardiness};
    }
    return evaluation;
}

int64_t etmax_overrun(const etmax_instance *instance, const int32_t *sequence, int64_t *free_at) {
    int64_t overrun = 0;
    etmax_reset_machines(instance, free_at);
    for (int32_t position = 0; instance->users.deadlines && position < instance->jobs; position++) {
        int32_t job = sequence[position];
        int64_t end = etmax_run_job(instance, etmax_job_before(sequence, position), job, free_at);
        overrun = etmax_max(overrun, etmax_overrun_of(instance, job, end));
    }
    return overrun;
}

/* Returns whether the prefix meets its deadlines. */
static bool run_prefix(const etmax_instance *instance, int64_t allowance, int64_t *free_at,
                       etmax_point *point) {
    bool met = true;
    *point = (etmax_point){0, 0};
    etmax_reset_machines(instance, free_at);
    for (int32_t position = 0; position < instance->prefix_length; position++) {
        int32_t job = instance->prefix[position];
        int64_t end = etmax_run_job_within(instance, etmax_job_before(instance->prefix, position),
                                           job, allowance, free_at);
        *point = etmax_incur(instance, *point, job, end);
        met = met && etmax_overrun_of(instance, job, end) == 0;
    }
    return met;
}

etmax_point etmax_run_prefix(const etmax_instance *instance, int64_t allowance, int64_t *free_at) {
    etmax_point point;
    run_prefix(instance, allowance, free_at, &point);
    return point;
}

bool etmax_fit_prefix(const etmax_instance *instance, etmax_point limits, int64_t *free_at) {
    etmax_point point;
    return run_prefix(instance, limits.earliness, free_at, &point) && etmax_within(point, limits);
}
