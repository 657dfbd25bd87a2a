#include "dominance/neighbours.h"

typedef struct outcome {
    etmax_point point;
    int64_t end;
} outcome;

static inline outcome run_both(const etmax_instance *instance, const int64_t free_at[2],
                               int32_t ahead, int32_t behind) {
    int64_t after[2];
    int64_t middle = etmax_f2_run(instance, ahead, free_at, after);
    int64_t end = etmax_f2_run(instance, behind, after, after);
    etmax_point point = etmax_own_point(instance, ahead, middle);
    return (outcome){etmax_incur(instance, point, behind, end), end};
}

static bool falls_or_stays_zero(int64_t before, int64_t after) {
    return after < before || after == 0;
}

/* The swap moves no other job, and harms neither criterion. It also lowers the two jobs' greatest
 * distance from a due date, so swaps cannot go round in a circle: ties are never discarded. */
bool etmax_neighbours_dominated(const etmax_instance *instance, etmax_shop_type type,
                                const int64_t free_at[2], int32_t one, int32_t other) {
    if (type == ETMAX_SHOP_GENERAL) {
        return false;
    }
    outcome kept = run_both(instance, free_at, one, other);
    outcome swapped = run_both(instance, free_at, other, one);
    /* In type II the second machine delays no later job, whenever it becomes free. */
    return (type == ETMAX_SHOP_TYPE_II || swapped.end == kept.end) &&
           kept.point.earliness + kept.point.tardiness > 0 &&
           falls_or_stays_zero(kept.point.earliness, swapped.point.earliness) &&
           falls_or_stays_zero(kept.point.tardiness, swapped.point.tardiness);
}
