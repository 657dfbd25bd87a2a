/* The effort that one pass of the split may spend, and whether it has left anything out. */
#ifndef ETMAX_BNB_TWO_MACHINE_SPLIT_BUDGET_H
#define ETMAX_BNB_TWO_MACHINE_SPLIT_BUDGET_H

#include "bnb/two_machine/context.h"

typedef struct etmax_split_budget {
    etmax_f2_context *context;
    uint64_t deadline; /* for the context's effort */
    bool spent;        /* that has passed, or the engine has said stop */
    bool incomplete;   /* some cut has been passed over without a refutation */
} etmax_split_budget;

static inline void etmax_renew_budget(etmax_split_budget *budget, uint64_t effort) {
    budget->deadline = budget->context->effort + effort;
    budget->spent = false;
}

/* Counts a node. False once the budget is spent. */
static inline bool etmax_split_visit(etmax_split_budget *budget, int64_t effort) {
    budget->spent = budget->spent || !etmax_f2_visit(budget->context, effort, budget->deadline);
    budget->incomplete |= budget->spent;
    return !budget->spent;
}

/* The effort of one pass over the jobs. */
static inline int64_t etmax_pass_effort(const etmax_segment *segment) {
    return 6 * (int64_t)segment->count;
}

#endif
