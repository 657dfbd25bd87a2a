/* pair_releases: machine 2 alone against the releases. It also finds the need for idle time. */
#include "bounds/two_machine/bounds.h"

/* The jobs from any release on start no sooner than it,
 * and must all end in time. A job put last adds its own time to the ones released after it. */
int64_t etmax_release_excess(const etmax_segment *segment, etmax_f2_candidates *candidates) {
    const etmax_segment own = *segment;
    const etmax_f2_job *jobs = own.shop->job;
    uint8_t *ends = candidates->ends;
    int64_t *if_last = candidates->scratch;
    int64_t work = 0;
    int64_t end = ETMAX_LONG_AGO;
    for (int32_t position = own.count; position-- > 0;) {
        const etmax_f2_job *job = &jobs[own.by_release[position]];
        if_last[position] = end + job->second;
        work += job->second;
        end = etmax_max(end, etmax_release(job) + work);
    }
    end = etmax_max(end, own.least_end);
    int64_t excess = end - etmax_last_deadline(&own);
    if (excess > 0) {
        return excess;
    }
    for (int32_t position = 0; position < own.count; position++) {
        int32_t j = own.by_release[position];
        etmax_strike_if(etmax_max(end, if_last[position]) > etmax_deadline(&own, &jobs[j]), ends, j,
                        ETMAX_BACK);
    }
    candidates->need = end - own.second_free - own.second_total;
    return 0;
}
