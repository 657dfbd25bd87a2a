/* The bound from the second machine alone. */
#include "bounds/published.h"
#include "support/arith.h"

/* The second machine cannot start before the shortest first operation ends. From then on it is at
 * best a single machine without idle time, where EDD has the least lateness. */
int64_t etmax_edd_tardiness(const etmax_remaining *rest) {
    int64_t shortest_first = INT64_MAX;
    int64_t work = 0;
    int64_t lateness = INT64_MIN;
    for (int32_t i = 0; i < rest->count; i++) {
        int32_t job = rest->jobs[i];
        if (job != rest->except) {
            const int64_t *time = etmax_f2_times(rest->instance, job);
            shortest_first = etmax_min(shortest_first, time[0]);
            work += time[1];
            lateness = etmax_max(lateness, work - rest->instance->due[job]);
        }
    }
    if (shortest_first == INT64_MAX) {
        return 0;
    }
    return etmax_max(0, etmax_max(rest->free_at[1], rest->free_at[0] + shortest_first) + lateness);
}
