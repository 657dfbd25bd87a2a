/* The last machine's time, cut into periods by the times at which windows open and close.
 *
 * Take a job that starts on the last machine in some period. Each other job then must be before it,
 * may be before it, or cannot be. */
#ifndef ETMAX_SUBPROBLEM_GENERAL_PERIODS_H
#define ETMAX_SUBPROBLEM_GENERAL_PERIODS_H

#include "subproblem/general/question.h"

typedef struct etmax_fm_job_periods {
    int64_t release;      /* its earliest start on the last machine */
    int64_t latest_start; /* there */

    /* The first period in which it */
    int32_t near;    /* may be the next job for which the last machine waits, */
    int32_t allowed; /* may have ended, */
    int32_t forced;  /* must have started. */
} etmax_fm_job_periods;

typedef struct etmax_fm_periods {
    const etmax_fm_question *question;
    const int64_t *credit; /* table: no job keeps a machine longer, with its changeover */
    int32_t count; /* they reach from when the last machine is free to the latest release on it */
    int64_t *from; /* when each begins, and when the last is over */
    int64_t *need; /* the idle time of the last machine by the end of each, at least */
    int64_t *needed_by; /* the release that sets that need */
    int64_t *ready;     /* of each machine: no job starts on it sooner */
    etmax_fm_job_periods *job;
    int32_t *by_near;
    int32_t *by_release;

    /* Scratch. */
    int64_t *key;
    int32_t *order;
} etmax_fm_periods;

/* Where a critical path gets to a machine: at the critical job, which starts on the last machine in
 * the period. It gets to the first machine by a release. */
typedef struct etmax_fm_cut {
    int32_t machine;
    int32_t period;
    int32_t critical;
} etmax_fm_cut;

/* For a period without a need. */
#define ETMAX_NO_NEED (-ETMAX_MAX_TIME)

/* False when out of memory; close them in either case. */
bool etmax_fm_periods_open(etmax_fm_periods *periods, const etmax_fm_question *question,
                           const int64_t *credit, int32_t most);
void etmax_fm_periods_close(etmax_fm_periods *periods);

/* Cuts time for the question's windows, on machines that are free from `free_at`. Neighbours are
 * joined so that there are no more than `most`. False when out of memory or stopped. */
bool etmax_fm_cut_periods(etmax_fm_periods *periods, const int64_t *free_at, int32_t most,
                          etmax_meter meter);

/* The period that holds the time: 0 before the first, and the count after the last. */
int32_t etmax_fm_period_at(const etmax_fm_periods *periods, int64_t time);

#endif
