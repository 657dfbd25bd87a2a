#include "model/evaluate.h"

#include <string.h>

static void reset_machines(const etmax_instance *instance, int64_t *free_at) {
    memcpy(free_at, instance->ready, (size_t)instance->machines * sizeof *free_at);
}

/* The least E + T that waiting can reach: hold each job until its due date on the last machine,
 * and see by how much that alone pushes the later ones past theirs. */
static int64_t least_spread(const etmax_instance *instance, const int32_t *sequence) {
    int64_t spread = 0;
    int64_t end = -2 * ETMAX_MAX_TIME;
    for (int32_t position = 0; position < instance->jobs; position++) {
        int32_t job = sequence[position];
        int64_t time = etmax_job_times(instance, job)[instance->machines - 1];
        end = etmax_max(end + time, instance->due[job]);
        spread = etmax_max(spread, end - instance->due[job]);
    }
    return spread;
}

etmax_point etmax_evaluate_sequence(const etmax_instance *instance, const int32_t *sequence,
                                    int64_t *free_at) {
    etmax_point point = {0, 0};
    reset_machines(instance, free_at);
    for (int32_t position = 0; position < instance->jobs; position++) {
        int32_t job = sequence[position];
        point = etmax_incur(instance, point, job, etmax_run_job(instance, job, free_at));
    }
    if (instance->waiting) {
        point.earliness = etmax_max(0, least_spread(instance, sequence) - point.tardiness);
    }
    return point;
}

etmax_point etmax_best_timing(const etmax_instance *instance, etmax_point evaluation) {
    if (instance->waiting && instance->earliness_weight >= instance->tardiness_weight) {
        return (etmax_point){0, evaluation.earliness + evaluation.tardiness};
    }
    return evaluation;
}

etmax_point etmax_run_prefix(const etmax_instance *instance, int64_t allowance, int64_t *free_at) {
    etmax_point point = {0, 0};
    reset_machines(instance, free_at);
    for (int32_t position = 0; position < instance->prefix_length; position++) {
        int32_t job = instance->prefix[position];
        int64_t end = etmax_run_job_within(instance, job, allowance, free_at);
        point = etmax_incur(instance, point, job, end);
    }
    return point;
}
