/* The lattice's reasoning about one state. Forwards, its two rows are the earliest and the latest
 * times at which the machines can be free. Backwards, they are its need and its deadlines.
 * `family` is that of the state's last job. */
#ifndef ETMAX_BOUNDS_GENERAL_INTERVALS_H
#define ETMAX_BOUNDS_GENERAL_INTERVALS_H

#include "bounds/general/bounds.h"
#include "subproblem/general/members.h"

/* The intervals after one more job. Running it is monotone in the machines' times, so it maps the
 * ends to ends. False if it cannot end in its window. */
static inline bool etmax_append_to_intervals(const etmax_fm_question *question, int32_t family,
                                             int32_t job, const int64_t *restrict from,
                                             int64_t *restrict to) {
    etmax_operations operations = etmax_fm_after(question->shop, family, job);
    etmax_window window = question->window[job];
    const int64_t *tail = question->shop->tail + etmax_row(question->shop, job);
    int32_t machines = operations.machines;
    int64_t earliest = operations.release;
    int64_t latest = question->shop->instance->waiting ? ETMAX_NEVER : earliest + question->delay;
    for (int32_t machine = 0; machine < machines; machine++) {
        int64_t time = operations.time[machine];
        earliest = to[machine] =
            etmax_start_on(operations, machine, earliest, from[machine]) + time;
        latest = etmax_start_on(operations, machine, latest, from[machines + machine]) + time;
        latest = to[machines + machine] = etmax_min(latest, window.closes - tail[machine]);
    }
    to[machines - 1] = etmax_max(earliest, window.opens);
    return to[machines - 1] <= latest;
}

/* Cuts the intervals back to the deadlines of the most urgent of the `left` members that are not
 * done. No member before first_rank[machine] in a machine's order is left. False if nothing remains
 * of an interval. */
bool etmax_cap_intervals(const etmax_bounder *with, const etmax_members *members,
                         const int32_t *first_rank, etmax_job_set done, int32_t left,
                         int32_t family, int64_t *rows);

/* The need and the deadlines before a job, from those `behind` it and its intervals `ends`. False
 * if they cannot be met. */
bool etmax_prepend_to_intervals(const etmax_fm_question *question, int32_t family, int32_t job,
                                const int64_t *ends, const int64_t *behind, int64_t *before);

#endif
