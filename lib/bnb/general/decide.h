/* Answering one question. No procedure suits all, so they take turns: first the bottleneck and the
 * idle profile, which are quick, and then the searches. */
#ifndef ETMAX_BNB_GENERAL_DECIDE_H
#define ETMAX_BNB_GENERAL_DECIDE_H

#include "bnb/general/profiler.h"
#include "bnb/general/tree.h"
#include "bounds/general/bottleneck.h"

typedef enum etmax_fm_procedure {
    ETMAX_FM_TREE,
    ETMAX_FM_LATTICE,
    ETMAX_FM_SEARCHES, /* the number of those */
    ETMAX_FM_PROFILE,
    ETMAX_FM_OTHER
} etmax_fm_procedure;

enum { ETMAX_FM_STEPS_A_NODE = 1024 }; /* of a budget */

typedef struct etmax_fm_decider {
    etmax_fm_context context;
    etmax_tree tree;
    etmax_bottleneck bottleneck;
    bool has_profiler;
    etmax_profiler profiler;
    etmax_lattice lattice;
    uint32_t questions;
    etmax_fm_procedure favourite; /* the search that has last refuted a hard question */
    uint64_t search_effort;       /* of its latest refutation */

    /* Of the latest question. */
    etmax_fm_procedure refuter;
    const int32_t *guess; /* at a sequence, or NULL */
} etmax_fm_decider;

/* The lattice will take at most `bytes`. False when out of memory or stopped; close it in either
 * case. */
bool etmax_fm_decider_open(etmax_fm_decider *decider, etmax_fm_shared *shared, etmax_worker *worker,
                           size_t bytes);
void etmax_fm_decider_close(etmax_fm_decider *decider);

/* These two are as in etmax_oracle. */
etmax_answer etmax_fm_decide(etmax_fm_decider *decider, etmax_point limits, uint64_t budget);
bool etmax_fm_refutes_diagonal(etmax_fm_decider *decider, etmax_point limits, int64_t length,
                               uint64_t budget);

#endif
