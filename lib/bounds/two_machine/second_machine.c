/* pair_second_machine: machine 2 alone against the deadlines. */
#include "bounds/two_machine/bounds.h"

/* Machine 2 alone does best in deadline order, and starts no sooner than its first job arrives. A
 * job put first delays those before it until its end, and all the others until its start. */
int64_t etmax_second_machine_excess(const etmax_segment *segment, etmax_f2_candidates *candidates) {
    const etmax_segment own = *segment;
    const etmax_f2_job *jobs = own.shop->job;
    uint8_t *ends = candidates->ends;
    int64_t *passed = candidates->scratch; /* the latest start of the jobs before each position */
    int64_t work = 0;
    int64_t latest_start = INT64_MAX;
    int64_t shortest = INT64_MAX;
    for (int32_t position = 0; position < own.count; position++) {
        const etmax_f2_job *job = &jobs[own.by_deadline[position]];
        passed[position] = latest_start;
        shortest = etmax_min(shortest, job->first);
        work += job->second;
        int64_t start = etmax_deadline(&own, job) - work;
        latest_start = etmax_min(latest_start, start);
    }
    int64_t excess = etmax_max(own.second_free, own.first_free + shortest) - latest_start;
    if (excess > 0) {
        return excess;
    }
    for (int32_t position = 0; position < own.count; position++) {
        int32_t j = own.by_deadline[position];
        int64_t start = etmax_front_start(&own, &jobs[j]);
        etmax_strike_if((start > latest_start) | (start + jobs[j].second > passed[position]), ends,
                        j, ETMAX_FRONT);
    }
    return 0;
}
