/* Bounds from the two orders by slack. */
#include "bounds/published.h"
#include "support/arith.h"

/* If the second machine could run all jobs at once, none would end later. The first is then a
 * single machine whose due dates are less the second times, and MST2 is its EDD order. */
int64_t etmax_mst2_tardiness(const etmax_remaining *rest) {
    int64_t now = rest->free_at[0];
    int64_t tardiness = 0;
    for (int32_t i = 0; i < rest->count; i++) {
        int32_t job = rest->jobs[i];
        if (job != rest->except) {
            const int64_t *time = etmax_f2_times(rest->instance, job);
            now += time[0];
            tardiness = etmax_max(tardiness, now + time[1] - rest->instance->due[job]);
        }
    }
    return tardiness;
}

/* If the two machines never worked at once, no job would end sooner. They are then a single
 * machine, where MST has the least earliness. */
int64_t etmax_mst_earliness(const etmax_remaining *rest) {
    int64_t now = etmax_max(rest->free_at[0], rest->free_at[1]);
    int64_t earliness = 0;
    for (int32_t i = 0; i < rest->count; i++) {
        int32_t job = rest->jobs[i];
        if (job != rest->except) {
            const int64_t *time = etmax_f2_times(rest->instance, job);
            now += time[0] + time[1];
            earliness = etmax_max(earliness, rest->instance->due[job] - now);
        }
    }
    return earliness;
}
