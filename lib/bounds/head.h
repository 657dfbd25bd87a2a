/* The few most urgent jobs after a critical job, ordered exactly. */
#ifndef ETMAX_BOUNDS_HEAD_H
#define ETMAX_BOUNDS_HEAD_H

#include "model/pair.h"

enum { ETMAX_HEAD_JOBS = 8 };

typedef struct etmax_head {
    int count;
    etmax_pair_job job[ETMAX_HEAD_JOBS]; /* by rising due date, which here is the deadline */
    int64_t lag;                         /* machine 2 comes free this long after machine 1 */
} etmax_head;

/* The latest time, up to `enough`, at which machine 1 may come free with every deadline still met.
 * Other jobs in between could only delay these, so it holds for any set that includes them.
 * Shortens the head to the jobs that decide this. */
int64_t etmax_head_latest_start(etmax_head *head, int64_t enough);

#endif
