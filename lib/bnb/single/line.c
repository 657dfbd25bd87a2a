/* Reducing a shop to the one machine that decides it. */
#include "bnb/single/line.h"

#include "model/orders.h"
#include "model/two_machines.h"
#include "support/alloc.h"

/* In type I the second machine never starves, so the first matters for the first job alone. In
 * type II no job queues for the second machine, which only moves the due dates forward. */
bool etmax_line_build(etmax_line *line, const etmax_instance *instance) {
    etmax_shop_type type = etmax_classify_shop(instance);
    bool passes_on = type == ETMAX_SHOP_TYPE_II;
    line->count = instance->jobs - instance->prefix_length;
    line->machine = type == ETMAX_SHOP_TYPE_I;
    line->ranked = etmax_alloc((size_t)line->count, sizeof *line->ranked);
    int32_t *sequence =
        etmax_ordered_sequence(instance, passes_on ? ETMAX_ORDER_MST2 : ETMAX_ORDER_EDD);
    bool allocated = line->ranked && sequence;
    int64_t work = 0;
    for (int32_t rank = 0; allocated && rank < line->count; rank++) {
        int32_t job = sequence[instance->prefix_length + rank];
        const int64_t *time = etmax_job_times(instance, job);
        line->ranked[rank] = (etmax_line_job){
            .time = time[line->machine],
            .due = instance->due[job] - (passes_on ? time[1] : 0),
            .work_before = work,
            .approach = line->machine == 1 ? time[0] : 0,
            .job = job,
        };
        work += time[line->machine];
    }
    free(sequence);
    return allocated;
}
