/* No one procedure suits all segments, so they alternate, with growing shares of the effort. */
#ifndef ETMAX_BNB_TWO_MACHINE_DECIDE_H
#define ETMAX_BNB_TWO_MACHINE_DECIDE_H

#include "bnb/two_machine/fringes.h"
#include "bnb/two_machine/prefixes.h"
#include "bnb/two_machine/split/split.h"
#include "heuristics/repair.h"

typedef enum etmax_procedure {
    ETMAX_ENDS_BY_JOHNSON,
    ETMAX_ENDS_BY_WINDOW,
    ETMAX_ENDS_BY_ROTATION, /* another order of children each time */
    ETMAX_FRINGES,
    ETMAX_LOCAL_SEARCH,
    ETMAX_PREFIXES,
    ETMAX_RELAXED_PREFIXES,
    ETMAX_SPLIT
} etmax_procedure;

/* All the procedures of one thread. They point at its context, so it must not move. */
typedef struct etmax_decider {
    etmax_f2_context context;
    etmax_ends_search ends;
    etmax_fringes fringes;
    etmax_repair repair;
    etmax_prefix_search prefixes;
    etmax_splitter splitter;
    unsigned child_order; /* counts the attempts of ETMAX_ENDS_BY_ROTATION */
    const struct etmax_attempt
        *favoured; /* the attempt that gave the latest hard refutation, or NULL */
} etmax_decider;

/* False when out of memory; close it in either case. */
bool etmax_decider_open(etmax_decider *decider, etmax_worker *worker, etmax_f2_table *table);
void etmax_decider_close(etmax_decider *decider);

/* One procedure, whether or not its rule is on. */
etmax_answer etmax_run_procedure(etmax_decider *decider, etmax_procedure procedure,
                                 const etmax_segment *segment, uint64_t effort, int32_t *order);

/* All of them, on the segment of all jobs. */
etmax_answer etmax_decide_whole(etmax_decider *decider, const etmax_segment *segment,
                                uint64_t effort, int32_t *order);

#endif
