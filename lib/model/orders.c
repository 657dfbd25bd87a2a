#include "model/orders.h"

#include "model/sequence.h"
#include "support/alloc.h"
#include "support/arith.h"
#include "support/sort.h"

static int64_t sort_key(const etmax_instance *instance, etmax_order order, int32_t job) {
    const int64_t *time = etmax_job_times(instance, job);
    int64_t last = time[instance->machines - 1];
    int64_t slack = instance->due[job];
    switch (order) {
    case ETMAX_ORDER_EDD:
        return slack;
    case ETMAX_ORDER_MST2:
        return slack - last;
    case ETMAX_ORDER_MST:
        for (int32_t machine = 0; machine < instance->machines; machine++) {
            slack -= time[machine];
        }
        return slack;
    default:
        return time[0] < last ? time[0] : -1 - last;
    }
}

/* Johnson's second group has negative keys. Lifting them just above the first group's keeps the
 * keys as short as the times, and so the sort's passes few. */
static void lift_second_group(const int32_t *jobs, int32_t count, int64_t *key) {
    int64_t least = 0;
    int64_t greatest = 0;
    for (int32_t i = 0; i < count; i++) {
        least = etmax_min(least, key[jobs[i]]);
        greatest = etmax_max(greatest, key[jobs[i]]);
    }
    for (int32_t i = 0; i < count; i++) {
        key[jobs[i]] += key[jobs[i]] < 0 ? greatest + 1 - least : 0;
    }
}

bool etmax_sort_jobs(const etmax_instance *instance, etmax_order order, int32_t *jobs,
                     int32_t count) {
    int64_t *key = etmax_alloc((size_t)instance->jobs, sizeof *key);
    if (!key) {
        return false;
    }
    for (int32_t i = 0; i < count; i++) {
        key[jobs[i]] = sort_key(instance, order, jobs[i]);
    }
    if (order == ETMAX_ORDER_JOHNSON || order == ETMAX_ORDER_REVERSE_JOHNSON) {
        lift_second_group(jobs, count, key);
    }
    bool sorted = etmax_sort(jobs, count, key);
    free(key);
    for (int32_t i = 0; sorted && order == ETMAX_ORDER_REVERSE_JOHNSON && i < count / 2; i++) {
        etmax_swap_jobs(jobs, i, count - 1 - i);
    }
    return sorted;
}

int32_t *etmax_ordered_sequence(const etmax_instance *instance, etmax_order order) {
    int32_t fixed = instance->prefix_length;
    int32_t *sequence = etmax_sequence_with_prefix(instance, NULL);
    if (sequence && !etmax_sort_jobs(instance, order, sequence + fixed, instance->jobs - fixed)) {
        free(sequence);
        return NULL;
    }
    return sequence;
}
