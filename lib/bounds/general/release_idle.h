/* The idle time that a late release brings. A job that starts on the first machine at its release
 * begins a path of its own, and the less work is before it, the more the machine has idled. Work
 * must be before it where the jobs after it would miss their deadlines. */
#ifndef ETMAX_BOUNDS_GENERAL_RELEASE_IDLE_H
#define ETMAX_BOUNDS_GENERAL_RELEASE_IDLE_H

#include "subproblem/general/periods.h"

typedef struct etmax_release_idle {
    const etmax_fm_periods *periods;

    /* For each rank by deadline on the first machine, and one more. */
    int64_t *work_before;
    int64_t *slack_from; /* the most idle time that those deadlines leave */

    int64_t *room;  /* scratch */
    int64_t effort; /* counts the steps taken */
} etmax_release_idle;

/* False when out of memory; close it in either case. */
bool etmax_release_idle_open(etmax_release_idle *self, const etmax_fm_periods *periods);
void etmax_release_idle_close(etmax_release_idle *self);

/* Turns to the periods' question. */
void etmax_release_idle_pose(etmax_release_idle *self);

/* A bound on the first machine's idle time, if it waits for this job's release. It is `known` or
 * less if the job cannot bring more than that. */
int64_t etmax_idle_before_release(etmax_release_idle *self, int32_t job, int64_t known);

/* The last machine may pass a period in one leap, waiting for a job that runs from its release
 * without queueing. Returns the latest period in which such a job may start on it, or `period` if
 * there is none. */
int32_t etmax_longest_leap(etmax_release_idle *self, int32_t period);

#endif
