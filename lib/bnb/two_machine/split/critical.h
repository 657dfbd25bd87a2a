/* The search for a cut within one period: the choice of its critical job. */
#ifndef ETMAX_BNB_TWO_MACHINE_SPLIT_CRITICAL_H
#define ETMAX_BNB_TWO_MACHINE_SPLIT_CRITICAL_H

#include "bnb/two_machine/split/periods.h"
#include "bnb/two_machine/split/sides.h"

/* Cuts nest no deeper than this, which bounds the use of the stack. */
enum { ETMAX_CUT_DEPTH = 10 };

/* Room for one search at each depth, made on first use. Zeroed, it is empty. */
typedef struct etmax_cut_stack {
    struct etmax_cut_search *at[ETMAX_CUT_DEPTH];
    int depth; /* whoever searches from within a leaf test raises it meanwhile */
} etmax_cut_stack;

void etmax_cut_stack_close(etmax_cut_stack *stack);

/* Makes the room at the present depth. False when out of memory. */
bool etmax_cut_stack_reserve(etmax_cut_stack *stack, int32_t jobs);

typedef struct etmax_cut_task {
    etmax_cut_goal goal;
    etmax_leaf_test test;
    const etmax_periods *periods;
    const int64_t *reach; /* for each period; see etmax_reach */
    etmax_split_budget *budget;
    etmax_cut_stack *stack; /* with room at its present depth */
} etmax_cut_task;

/* The price that gives the best bound on a period's idle time. */
etmax_price etmax_best_price(const etmax_cut_task *task, int32_t period);

/* Searches the cuts that start in one period. True if the test accepts one. */
bool etmax_search_period(const etmax_cut_task *task, int32_t period);

#endif
