/* Reducing a shop to the one machine that decides it. */
#include "bnb/single/line.h"

#include "model/orders.h"
#include "model/two_machines.h"
#include "support/alloc.h"
#include "support/sort.h"

/* Sums up the work, or releases the jobs if they could not be ranked. */
static etmax_line finish(etmax_line line, bool ranked) {
    if (!ranked) {
        free(line.ranked);
        line.ranked = NULL;
    }
    int64_t work = 0;
    for (int32_t rank = 0; ranked && rank < line.count; rank++) {
        line.ranked[rank].work_before = work;
        work += line.ranked[rank].time;
    }
    return line;
}

/* In type I the second machine never starves, so the first matters for the first job alone. In
 * type II no job queues for the second machine, which only moves the due dates forward. */
etmax_line etmax_line_build(const etmax_instance *instance) {
    etmax_shop_type type = etmax_classify_shop(instance);
    bool passes_on = type == ETMAX_SHOP_TYPE_II;
    int32_t count = instance->jobs - instance->prefix_length;
    int32_t *sequence =
        etmax_ordered_sequence(instance, passes_on ? ETMAX_ORDER_MST2 : ETMAX_ORDER_EDD);
    etmax_line line = {count, etmax_alloc((size_t)count, sizeof *line.ranked),
                       type == ETMAX_SHOP_TYPE_I};
    bool ranked = line.ranked && sequence;
    for (int32_t rank = 0; ranked && rank < count; rank++) {
        int32_t job = sequence[instance->prefix_length + rank];
        const int64_t *time = etmax_job_times(instance, job);
        line.ranked[rank] = (etmax_line_job){
            .time = time[line.machine],
            .due = instance->due[job] - (passes_on ? time[1] : 0),
            .approach = line.machine == 1 ? time[0] : 0,
            .job = job,
        };
    }
    free(sequence);
    return finish(line, ranked);
}

etmax_line etmax_line_mirror(const etmax_line *line) {
    size_t count = (size_t)line->count;
    etmax_line mirror = {line->count, etmax_alloc(count, sizeof *mirror.ranked), 0};
    int64_t *due = etmax_alloc(count, sizeof *due);
    int32_t *ranks = etmax_alloc(count, sizeof *ranks);
    bool ranked = mirror.ranked && due && ranks;
    int64_t end = line->ranked[count - 1].work_before + line->ranked[count - 1].time;
    for (int32_t rank = 0; ranked && rank < line->count; rank++) {
        ranks[rank] = rank;
        due[rank] = end + line->ranked[rank].time - line->ranked[rank].due;
    }
    ranked = ranked && etmax_sort(ranks, line->count, due);
    for (int32_t rank = 0; ranked && rank < line->count; rank++) {
        mirror.ranked[rank] = line->ranked[ranks[rank]];
        mirror.ranked[rank].due = due[ranks[rank]];
    }
    free(due);
    free(ranks);
    return finish(mirror, ranked);
}

/* The highest rank leads the last block, and each block starts just above the previous leader. */
void etmax_line_lay_out(const etmax_line *line, const int32_t *block_start, int32_t *jobs) {
    for (int32_t leader = line->count - 1; leader >= 0; leader = block_start[leader] - 1) {
        jobs[block_start[leader]] = line->ranked[leader].job;
        for (int32_t rank = block_start[leader]; rank < leader; rank++) {
            jobs[rank + 1] = line->ranked[rank].job;
        }
    }
}
