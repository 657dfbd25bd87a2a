/* Reducing a shop to the one machine that decides it. */
#include "bnb/single/edd_list.h"

#include "model/orders.h"
#include "model/two_machines.h"
#include "support/alloc.h"
#include "support/sort.h"

/* Sums up the work, or releases the jobs if they could not be ranked. */
static etmax_edd_list finish(etmax_edd_list list, bool ranked) {
    if (!ranked) {
        free(list.ranked);
        list.ranked = NULL;
    }
    int64_t work = 0;
    for (int32_t rank = 0; ranked && rank < list.count; rank++) {
        list.ranked[rank].work_before = work;
        work += list.ranked[rank].time;
    }
    return list;
}

/* In type I the second machine never starves, so the first matters for the first job alone. In
 * type II no job queues for the second machine, which only moves the due dates forward. */
etmax_edd_list etmax_edd_build(const etmax_instance *instance) {
    etmax_shop_type type = etmax_classify_shop(instance);
    bool passes_on = type == ETMAX_SHOP_TYPE_II;
    int32_t count = instance->jobs - instance->prefix_length;
    int32_t *sequence =
        etmax_ordered_sequence(instance, passes_on ? ETMAX_ORDER_MST2 : ETMAX_ORDER_EDD);
    etmax_edd_list list = {count, etmax_alloc((size_t)count, sizeof *list.ranked),
                           type == ETMAX_SHOP_TYPE_I};
    bool ranked = list.ranked && sequence;
    for (int32_t rank = 0; ranked && rank < count; rank++) {
        int32_t job = sequence[instance->prefix_length + rank];
        const int64_t *time = etmax_job_times(instance, job);
        list.ranked[rank] = (etmax_edd_job){
            .time = time[list.machine],
            .due = instance->due[job] - (passes_on ? time[1] : 0),
            .approach = list.machine == 1 ? time[0] : 0,
            .job = job,
        };
    }
    free(sequence);
    return finish(list, ranked);
}

etmax_edd_list etmax_edd_mirror(const etmax_edd_list *list) {
    size_t count = (size_t)list->count;
    etmax_edd_list mirror = {list->count, etmax_alloc(count, sizeof *mirror.ranked), 0};
    int64_t *due = etmax_alloc(count, sizeof *due);
    int32_t *ranks = etmax_alloc(count, sizeof *ranks);
    bool ranked = mirror.ranked && due && ranks;
    int64_t end = list->ranked[count - 1].work_before + list->ranked[count - 1].time;
    for (int32_t rank = 0; ranked && rank < list->count; rank++) {
        ranks[rank] = rank;
        due[rank] = end + list->ranked[rank].time - list->ranked[rank].due;
    }
    ranked = ranked && etmax_sort(ranks, list->count, due);
    for (int32_t rank = 0; ranked && rank < list->count; rank++) {
        mirror.ranked[rank] = list->ranked[ranks[rank]];
        mirror.ranked[rank].due = due[ranks[rank]];
    }
    free(due);
    free(ranks);
    return finish(mirror, ranked);
}

/* The highest rank leads the last block, and each block starts just above the previous leader. */
void etmax_edd_lay_out(const etmax_edd_list *list, const int32_t *block_start, int32_t *jobs) {
    for (int32_t leader = list->count - 1; leader >= 0; leader = block_start[leader] - 1) {
        jobs[block_start[leader]] = list->ranked[leader].job;
        for (int32_t rank = block_start[leader]; rank < leader; rank++) {
            jobs[rank + 1] = list->ranked[rank].job;
        }
    }
}
