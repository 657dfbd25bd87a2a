/* The relaxation behind the lattice. For a set of jobs that run first, in any order, it keeps an
 * interval for the time at which they leave each machine: a row of earliest times, and then a row
 * of latest ones. The core holds the other jobs. */
#ifndef ETMAX_BOUNDS_GENERAL_INTERVALS_H
#define ETMAX_BOUNDS_GENERAL_INTERVALS_H

#include "subproblem/general/core.h"

/* The intervals after one more job. False if it misses its window from all these times. */
bool etmax_append_to_intervals(const etmax_core *core, int32_t job, const int64_t *restrict from,
                               int64_t *restrict to);

/* Lowers the latest times to what the nearest deadlines of the core allow, each machine running
 * them in that order. False if no time is left. */
bool etmax_cap_intervals(const etmax_core *core, int64_t *rows);

/* The need of the jobs before a job: they must leave some machine no sooner, or a later job is too
 * early. Of the job's own need and the one behind it, this keeps the one that is harder to meet for
 * `reach`, the latest ends of the job. `deadline` is that of the jobs before it. False if the need
 * cannot be met. */
bool etmax_prepend_need(const etmax_core *core, int32_t job, const int64_t *reach,
                        const int64_t *deadline, const int64_t *behind, int64_t *before);

#endif
