#include "dominance/neighbours.h"

typedef struct pair_result {
    etmax_point point;
    int64_t end;
} pair_result;

static inline pair_result run_pair(const etmax_instance *instance, const int64_t free_at[2],
                                   int32_t ahead, int32_t behind) {
    const int64_t *ahead_time = etmax_pair_times(instance, ahead);
    const int64_t *behind_time = etmax_pair_times(instance, behind);
    int64_t middle = etmax_max(free_at[1], free_at[0] + ahead_time[0]) + ahead_time[1];
    int64_t end = etmax_max(middle, free_at[0] + ahead_time[0] + behind_time[0]) + behind_time[1];
    int64_t least = etmax_min(middle - instance->due[ahead], end - instance->due[behind]);
    int64_t greatest = etmax_max(middle - instance->due[ahead], end - instance->due[behind]);
    return (pair_result){{etmax_max(0, -least), etmax_max(0, greatest)}, end};
}

static bool falls_or_stays_zero(int64_t before, int64_t after) {
    return after < before || after == 0;
}

/* The swap moves no other job, and harms neither criterion. It also lowers the pair's greatest
 * distance from a due date, so swaps cannot go round in a circle: ties are never discarded. */
bool etmax_neighbours_dominated(const etmax_instance *instance, etmax_shop_type type,
                                const int64_t free_at[2], int32_t one, int32_t other) {
    if (type == ETMAX_SHOP_GENERAL) {
        return false;
    }
    pair_result kept = run_pair(instance, free_at, one, other);
    pair_result swapped = run_pair(instance, free_at, other, one);
    /* In type II the second machine delays no later job, whenever it becomes free. */
    return (type == ETMAX_SHOP_TYPE_II || swapped.end == kept.end) &&
           kept.point.earliness + kept.point.tardiness > 0 &&
           falls_or_stays_zero(kept.point.earliness, swapped.point.earliness) &&
           falls_or_stays_zero(kept.point.tardiness, swapped.point.tardiness);
}
