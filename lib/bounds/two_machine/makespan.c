/* pair_makespan: Johnson's makespan against the last deadline. */
#include "bounds/two_machine/bounds.h"
#include "support/prefetch.h"

/* No order ends sooner than Johnson's, and that stays Johnson's order when a job is taken out. The
 * path through a job is machine 1 up to it and machine 2 from it on. */
int64_t etmax_makespan_excess(const etmax_segment *segment, etmax_f2_candidates *candidates) {
    const etmax_segment own = *segment;
    const etmax_f2_job *jobs = own.shop->job;
    uint8_t *ends = candidates->ends;
    int64_t *before = candidates->scratch;
    int64_t path = own.first_free + own.second_total;
    int64_t longest = ETMAX_LONG_AGO;
    for (int32_t position = 0; position < own.count; position++) {
        const etmax_f2_job *job = &jobs[own.by_johnson[position]];
        if (position + ETMAX_AHEAD < own.count) {
            etmax_prefetch(&jobs[own.by_johnson[position + ETMAX_AHEAD]]);
        }
        before[position] = longest;
        longest = etmax_max(longest, path + job->first);
        path += job->first - job->second;
    }
    int64_t end = etmax_last_deadline(&own);
    int64_t unbroken = own.second_free + own.second_total;
    if (etmax_max(longest, unbroken) > end) {
        return etmax_max(longest, unbroken) - end;
    }
    int64_t after = ETMAX_LONG_AGO;
    for (int32_t position = own.count; position-- > 0;) {
        int32_t j = own.by_johnson[position];
        if (position >= ETMAX_AHEAD) {
            const etmax_f2_job *soon = &jobs[own.by_johnson[position - ETMAX_AHEAD]];
            etmax_prefetch(soon);
            etmax_prefetch(&soon->closes); /* it may be in the next cache line */
        }
        int64_t gain = jobs[j].first - jobs[j].second;
        int64_t if_last = etmax_max(etmax_max(before[position], unbroken), after - gain);
        etmax_strike_if(before[position] + gain > end, ends, j, ETMAX_FRONT);
        etmax_strike_if(if_last > etmax_deadline(&own, &jobs[j]), ends, j, ETMAX_BACK);
        after = etmax_max(after, path + jobs[j].second);
        path -= gain;
    }
    return 0;
}
