/* An operation on one machine, which may wait for it. */
#ifndef ETMAX_SUBPROBLEM_SINGLE_TASK_H
#define ETMAX_SUBPROBLEM_SINGLE_TASK_H

#include <stdint.h>

typedef struct etmax_task {
    int64_t release;
    int64_t time;
    int64_t deadline;
} etmax_task;

#endif
