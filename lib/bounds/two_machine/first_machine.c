/* pair_first_machine: machine 1 alone against the deadlines. */
#include "bounds/two_machine/bounds.h"

/* Even if machine 2 took any number of jobs at once, each must leave machine 1 by its latest start,
 * and that order is best (Jackson's rule). A job put first delays those before it. */
int64_t etmax_first_machine_excess(const etmax_segment *segment, etmax_f2_candidates *candidates) {
    const etmax_segment own = *segment;
    const etmax_f2_job *jobs = own.shop->job;
    uint8_t *ends = candidates->ends;
    int64_t now = own.first_free;
    int64_t least = INT64_MAX;
    for (int32_t position = 0; position < own.count; position++) {
        int32_t j = own.by_latest_start[position];
        etmax_strike_if(jobs[j].first > least, ends, j, ETMAX_FRONT);
        now += jobs[j].first;
        int64_t slack = etmax_latest_start(&jobs[j]) - now;
        least = etmax_min(least, slack);
    }
    return -least;
}
