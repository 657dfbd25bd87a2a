/* pair_split: deciding a segment that needs idle time by splitting it at the job that brings it.
 * Once the jobs before that one are chosen, its start is known, and the two sides are independent
 * segments. docs/split.md has the arguments and an example. */
#ifndef ETMAX_BNB_TWO_MACHINE_SPLIT_SPLIT_H
#define ETMAX_BNB_TWO_MACHINE_SPLIT_SPLIT_H

#include "bnb/two_machine/split/critical.h"

typedef struct etmax_splitter {
    etmax_f2_context *context;
    etmax_part_solver parts; /* decides the two sides, and may call the split again */
    etmax_cut_stack stack;
    struct etmax_split *splits[ETMAX_CUT_DEPTH]; /* made on first use */
} etmax_splitter;

static inline etmax_splitter etmax_splitter_start(etmax_f2_context *context,
                                                  etmax_part_solver parts) {
    return (etmax_splitter){.context = context, .parts = parts};
}

void etmax_splitter_close(etmax_splitter *splitter);

/* For a segment without waiting. */
etmax_answer etmax_split_segment(etmax_splitter *splitter, const etmax_segment *segment,
                                 uint64_t effort, int32_t *order);

/* What the outermost split has cut for, or is cutting for. */
etmax_demand etmax_outermost_demand(const etmax_splitter *splitter);

#endif
