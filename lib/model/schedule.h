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

/* Times a sequence of all jobs at its least cost. */
etmax_code etmax_schedule_build(const etmax_instance *instance, const int32_t *sequence,
                                etmax_schedule **schedule, etmax_error *error);

#endif
