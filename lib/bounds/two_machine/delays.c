#include "bounds/two_machine/delays.h"

#include "bounds/two_machine/bounds.h"

/* Without waiting, the first to run among the jobs from some release on is held back only by the
 * jobs released sooner. These delay it most in reverse Johnson order: they keep both machines busy
 * for at most the longer time of each, plus the shorter time of one, or its own first time. */
int64_t etmax_delay_shortfall(const etmax_segment *segment, int64_t *scratch) {
    const etmax_segment own = *segment;
    const etmax_f2_job *jobs = own.shop->job;
    int64_t *arrival = scratch; /* the least release - first, from each position on */
    int64_t least = INT64_MAX;
    for (int32_t position = own.count; position-- > 0;) {
        const etmax_f2_job *job = &jobs[own.by_release[position]];
        arrival[position] = least = etmax_min(least, etmax_release(job) - job->first);
    }
    int64_t longer = own.first_free;
    int64_t shorter = 0;
    int64_t unbroken = own.second_free;
    int64_t shortfall = 0;
    for (int32_t position = 0; position < own.count; position++) {
        const etmax_f2_job *job = &jobs[own.by_release[position]];
        int64_t if_held = etmax_release(job) - etmax_max(unbroken, longer + shorter);
        shortfall = etmax_max(shortfall, etmax_min(if_held, arrival[position] - longer));
        longer += etmax_max(job->first, job->second);
        shorter = etmax_max(shorter, etmax_min(job->first, job->second));
        unbroken += job->second;
    }
    return etmax_max(shortfall, own.least_end - etmax_max(unbroken, longer + shorter));
}

int64_t etmax_delay_excess(const etmax_segment *segment, etmax_f2_candidates *candidates) {
    bool needs_delay = !segment->waiting && candidates->need > 0;
    return needs_delay ? etmax_delay_shortfall(segment, candidates->scratch) : 0;
}
