/* The relaxation behind the lattice. For a set of jobs that run first, in any order, it keeps an
 * interval for the time at which they leave each machine: a row of earliest times, and then a row
 * of latest ones. `family` is that of the set's last job, and the core holds the other jobs. */
#ifndef ETMAX_BOUNDS_GENERAL_INTERVALS_H
#define ETMAX_BOUNDS_GENERAL_INTERVALS_H

#include "bounds/general/bounds.h"

/* The intervals after one more job. False if it misses its window from all these times. */
bool etmax_append_to_intervals(const etmax_core *core, int32_t family, int32_t job,
                               const int64_t *restrict from, int64_t *restrict to);

/* Lowers the latest times to what the nearest deadlines of the core allow, each machine running
 * them in that order. False if no time is left. */
bool etmax_cap_intervals(const etmax_bounder *with, const etmax_core *core, int32_t family,
                         int64_t *rows);

/* Backwards, the two rows are a need and deadlines. The set must leave every machine by its
 * deadline, and some machine no sooner than its need, or a later job is too early. This finds the
 * rows `before` a job from those `behind` it, and from `ends`, its intervals. False if it cannot go
 * there. */
bool etmax_prepend_to_intervals(const etmax_core *core, int32_t family, int32_t job,
                                const int64_t *ends, const int64_t *behind, int64_t *before);

#endif
