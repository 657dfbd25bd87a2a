#include "heuristics/proportional.h"

#include "model/orders.h"
#include "support/alloc.h"

static const int64_t NOTHING = -4 * ETMAX_MAX_TIME;

/* Tries each job first, in a type I shop, before the others in their order. The first job sets
 * when the second machine starts, and delays the jobs that it passes by its second time. */
static bool move_best_job_first(const etmax_instance *instance, int64_t sign, int32_t *jobs,
                                int32_t count) {
    /* The criterion over the jobs from each position on, if the second machine started at 0. */
    int64_t *onwards = etmax_alloc((size_t)count + 1, sizeof *onwards);
    if (!onwards) {
        return false;
    }
    int64_t work = 0;
    for (int32_t i = 0; i < count; i++) {
        work += etmax_f2_times(instance, jobs[i])[1];
    }
    onwards[count] = NOTHING;
    for (int32_t i = count - 1; i >= 0; i--) {
        onwards[i] = etmax_max(onwards[i + 1], sign * (work - instance->due[jobs[i]]));
        work -= etmax_f2_times(instance, jobs[i])[1];
    }
    int64_t free_at[2];
    etmax_run_prefix(instance, 0, free_at);
    int64_t passed = NOTHING;
    int64_t least = INT64_MAX;
    int32_t best = 0;
    for (int32_t i = 0; i < count; i++) {
        const int64_t *time = etmax_f2_times(instance, jobs[i]);
        int64_t due = instance->due[jobs[i]];
        int64_t head = etmax_max(-sign * due, passed) + sign * time[1];
        int64_t start = etmax_max(free_at[1], free_at[0] + time[0]);
        int64_t value = etmax_max(head, onwards[i + 1]) + sign * start;
        if (value < least) {
            least = value;
            best = i;
        }
        work += time[1];
        passed = etmax_max(passed, sign * (work - due));
    }
    free(onwards);
    for (; best > 0; best--) {
        etmax_swap_jobs(jobs, best - 1, best);
    }
    return true;
}

int32_t *etmax_proportional_sequence(const etmax_instance *instance, etmax_shop_type type,
                                     etmax_criterion criterion) {
    bool tardiness = criterion == ETMAX_TARDINESS;
    if (type == ETMAX_SHOP_TYPE_II) {
        return etmax_ordered_sequence(instance, tardiness ? ETMAX_ORDER_MST2 : ETMAX_ORDER_MST);
    }
    int32_t fixed = instance->prefix_length;
    int32_t *sequence =
        etmax_ordered_sequence(instance, tardiness ? ETMAX_ORDER_EDD : ETMAX_ORDER_MST2);
    if (sequence &&
        !move_best_job_first(instance, criterion, sequence + fixed, instance->jobs - fixed)) {
        free(sequence);
        return NULL;
    }
    return sequence;
}
