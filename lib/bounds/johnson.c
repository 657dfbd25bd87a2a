/* Bounds from the least and the greatest makespan. */
#include "bounds/published.h"
#include "support/arith.h"

typedef struct ending {
    int64_t makespan;
    int64_t latest_due; /* INT64_MIN without jobs */
} ending;

static inline ending run_list(const etmax_remaining *rest, bool backwards) {
    int64_t free_at[2] = {rest->free_at[0], rest->free_at[1]};
    ending end = {free_at[1], INT64_MIN};
    for (int32_t i = 0; i < rest->count; i++) {
        int32_t job = rest->jobs[backwards ? rest->count - 1 - i : i];
        if (job != rest->except) {
            end.makespan = etmax_f2_run(rest->instance, job, free_at, free_at);
            end.latest_due = etmax_max(end.latest_due, rest->instance->due[job]);
        }
    }
    return end;
}

int64_t etmax_johnson_makespan(const etmax_remaining *rest) {
    return run_list(rest, false).makespan;
}

/* The last job ends no sooner than Johnson's makespan, and is due no later than the latest date. */
int64_t etmax_johnson_tardiness(const etmax_remaining *rest) {
    ending end = run_list(rest, false);
    return end.latest_due == INT64_MIN ? 0 : etmax_max(0, end.makespan - end.latest_due);
}

/* No job, so not the one that is due last either, ends after the reversed order's makespan. */
int64_t etmax_johnson_earliness(const etmax_remaining *rest) {
    ending end = run_list(rest, true);
    return etmax_max(end.latest_due, end.makespan) - end.makespan;
}
