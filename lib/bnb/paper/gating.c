#include "bnb/paper/gating.h"

/* jobs * (above / below), rounded and kept from 0 to jobs + 1; jobs + 1 unless below is positive.
 * Integers make the depth, and so the search, the same on every platform. */
static int32_t depth_at(int32_t jobs, int64_t above, int64_t below, bool round_up) {
    if (below <= 0 || above / 2 >= below) {
        return jobs + 1;
    }
    for (above = etmax_max(above, 0); below > INT32_MAX; below /= 2) {
        above /= 2;
    }
    return (int32_t)etmax_min((jobs * above + (round_up ? below - 1 : 0)) / below, jobs + 1);
}

etmax_gates etmax_paper_gates(const etmax_remaining *root) {
    int64_t earliest = INT64_MAX;
    int64_t latest = INT64_MIN;
    for (int32_t i = 0; i < root->count; i++) {
        earliest = etmax_min(earliest, root->instance->due[root->jobs[i]]);
        latest = etmax_max(latest, root->instance->due[root->jobs[i]]);
    }
    /* The equations know no ready times, so the clock starts when the first machine does. The
     * factors 0.7 and 1.8 are written as fractions, for which the times must leave room. */
    int64_t origin = root->free_at[0];
    int64_t scale = etmax_span(root->instance) > ETMAX_MAX_TIME / 10 ? 10 : 1;
    int64_t makespan = (etmax_johnson_makespan(root) - origin) / scale;
    earliest = (earliest - origin) / scale;
    latest = (latest - origin) / scale;
    return (etmax_gates){
        .early_until = depth_at(root->count, 10 * earliest, 7 * makespan, false),
        .early_from = depth_at(root->count, 7 * makespan, 10 * latest, true),
        .tardy_from = depth_at(root->count, 5 * earliest, 9 * makespan, true),
        .tardy_until = depth_at(root->count, 9 * makespan, 5 * latest, false),
    };
}
