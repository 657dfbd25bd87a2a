/* The bounds at a node of the search for a cut, in order of cost. Each function narrows the cut,
 * and returns false if nothing is left below the node. */
#ifndef ETMAX_BNB_TWO_MACHINE_SPLIT_INFER_H
#define ETMAX_BNB_TWO_MACHINE_SPLIT_INFER_H

#include "bounds/two_machine/before_cut.h"
#include "bounds/two_machine/knapsack.h"
#include "support/rules.h"

typedef struct etmax_inference {
    etmax_rules *rules;
    etmax_reach reach;
    int32_t near; /* the jobs on either side of the cut that count as near */
} etmax_inference;

/* At the price that the node has inherited. */
bool etmax_infer_from_near_jobs(const etmax_inference *with, etmax_cut *cut);

/* At the best price, whose solution of the knapsack it gives. */
bool etmax_infer_from_all_jobs(const etmax_inference *with, etmax_cut *cut,
                               etmax_relaxation *solution);

#endif
