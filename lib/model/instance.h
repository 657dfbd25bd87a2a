/* The inside of an instance. Internally a job is an int32_t, and a sequence an array of them. */
#ifndef ETMAX_MODEL_INSTANCE_H
#define ETMAX_MODEL_INSTANCE_H

#include <etmax/instance.h>

#include "model/names.h"

enum { ETMAX_NO_JOB = -1 };

/* What the limit on total time is checked against. */
typedef struct etmax_extent {
    int64_t total_time;
    int64_t latest_ready;
    int64_t latest_release; /* 0 when the instance has no release times */
    int64_t farthest_due;   /* the greatest absolute due date */
} etmax_extent;

struct etmax_instance {
    int32_t jobs;
    int32_t machines;
    int32_t capacity; /* jobs that time, due and release have room for */
    int64_t *time;    /* time[job * machines + machine] */
    int64_t *due;
    int64_t *release;
    int64_t *ready;
    int32_t *prefix;
    int32_t prefix_length;
    int64_t earliness_weight;
    int64_t tardiness_weight;
    bool waiting;
    int decimals;
    etmax_names names; /* one for each job, or none */
    etmax_extent extent;
};

static inline const int64_t *etmax_job_times(const etmax_instance *instance, int32_t job) {
    return instance->time + (size_t)job * (size_t)instance->machines;
}

/* At most ETMAX_MAX_TIME. No job ends later, even when waiting; none is earlier by more; and none
 * is tardier by more than twice this. */
static inline int64_t etmax_span(const etmax_instance *instance) {
    const etmax_extent *extent = &instance->extent;
    int64_t start = extent->latest_ready > extent->latest_release ? extent->latest_ready
                                                                  : extent->latest_release;
    return extent->total_time + start + extent->farthest_due;
}

/* The greatest common divisor of all times and dates, at least 1. It divides every earliness and
 * tardiness that matters. */
int64_t etmax_time_unit(const etmax_instance *instance);

/* Fails unless the sizes are within the public limits. */
etmax_code etmax_check_size(size_t jobs, size_t machines, etmax_error *error);

/* Fails unless the extent, times the greater weight, is within ETMAX_MAX_TIME. */
etmax_code etmax_check_extent(etmax_extent extent, int64_t earliness_weight,
                              int64_t tardiness_weight, etmax_error *error);

#endif
