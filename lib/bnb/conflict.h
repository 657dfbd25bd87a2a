/* Which deadlines cannot be met together. */
#ifndef ETMAX_BNB_CONFLICT_H
#define ETMAX_BNB_CONFLICT_H

#include "bnb/subsolve.h"

/* An instance whose maximum tardiness is the overrun of some jobs' deadlines. It borrows all but
 * the due dates from the original. */
typedef struct etmax_overrun_problem {
    const etmax_instance *original;
    etmax_instance instance;
    int32_t *jobs; /* whose deadlines count, by rising deadline */
    int32_t count;
} etmax_overrun_problem;

/* Starts with all the deadlines. False when out of memory; close it in either case. */
bool etmax_overrun_problem_open(etmax_overrun_problem *problem, const etmax_instance *instance);
void etmax_overrun_problem_close(etmax_overrun_problem *problem);

/* A subsolve before any order has met the deadlines. It takes about the same time on any instance
 * for the same `work`, and 0 sets no limit. */
static inline etmax_subsolve etmax_deadline_subsolve(const etmax_instance *instance, int64_t work,
                                                     bool zero_only) {
    uint64_t nodes = (uint64_t)(20 + work / (instance->extent.operations + 20));
    return (etmax_subsolve){.instance = instance,
                            .most_nodes = work > 0 ? nodes : ETMAX_NO_NODE_LIMIT,
                            .zero_only = zero_only,
                            .auxiliary = true};
}

/* For deadlines that are proven not to be met together: drops as many as short searches can while
 * that stays proven. They start from `sequence`. */
void etmax_shrink_conflict(etmax_overrun_problem *problem, etmax_call *call,
                           const int32_t *sequence);

#endif
