/* The two-machine shop of the published method, and its two proportional types. */
#ifndef ETMAX_MODEL_TWO_MACHINES_H
#define ETMAX_MODEL_TWO_MACHINES_H

#include "model/evaluate.h"

enum { ETMAX_PAPER_COVERS = ETMAX_WITH_READY_TIMES | ETMAX_WITH_PREFIX };

/* A job's two times, in an instance that has two machines. */
static inline const int64_t *etmax_f2_times(const etmax_instance *instance, int32_t job) {
    return instance->time + 2 * (size_t)job;
}

/* etmax_run_forwards() for such an instance without release times or changeovers. */
static inline int64_t etmax_f2_run(const etmax_instance *instance, int32_t job,
                                   const int64_t before[2], int64_t after[2]) {
    etmax_operations operations = {.time = etmax_f2_times(instance, job), .machines = 2};
    return etmax_run_forwards(operations, before, after);
}

/* Fails, naming the feature, unless there are two machines and nothing that the paper lacks.
 * The message begins with `subject`, such as "the published method". */
etmax_code etmax_check_published_shop(const etmax_instance *instance, const char *subject,
                                      etmax_error *error);

typedef enum etmax_shop_type {
    ETMAX_SHOP_GENERAL,
    /* No first operation is longer than a second one: once the second machine has started a job,
     * the next is always there in time. */
    ETMAX_SHOP_TYPE_I,
    /* No second operation is longer than a first one, and the second machine is free in time after
     * the prefix: every job passes straight on. Waiting would break that, and so excludes it. */
    ETMAX_SHOP_TYPE_II
} etmax_shop_type;

/* General for all but the paper's shop, with or without waiting. Takes linear time. */
etmax_shop_type etmax_classify_shop(const etmax_instance *instance);

#endif
