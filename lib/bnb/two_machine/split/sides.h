/* The search for the sides of a cut, one job at a time, once its critical job is chosen.
 *
 * Most nodes die of the few jobs near the cut, at the price that they inherit. Only the others
 * solve the knapsack again and look at every job. */
#ifndef ETMAX_BNB_TWO_MACHINE_SPLIT_SIDES_H
#define ETMAX_BNB_TWO_MACHINE_SPLIT_SIDES_H

#include "bnb/two_machine/split/budget.h"
#include "bnb/two_machine/split/infer.h"

/* A node at which the sides that the jobs lean to make a cut, and no bound objects to it. */
typedef struct etmax_leaf {
    const etmax_cut *cut;
    const etmax_reach *reach;
    int64_t start;
    int64_t idle;
} etmax_leaf;

typedef enum etmax_leaf_action {
    ETMAX_ACCEPT, /* end the search */
    ETMAX_REJECT, /* nothing below this node will do */
    ETMAX_REFINE, /* these sides will not do, but others below this node may */
    ETMAX_RAISE   /* go on from this node, with a greater need */
} etmax_leaf_action;

typedef struct etmax_leaf_result {
    etmax_leaf_action action;
    int64_t need; /* for ETMAX_RAISE */
} etmax_leaf_result;

/* What the caller wants of a cut beyond its idle time. */
typedef struct etmax_leaf_test {
    etmax_leaf_result (*run)(void *state, const etmax_leaf *leaf);
    void *state;
    bool fix_tails; /* a node is no leaf while jobs that need backlog are open */
    int32_t most;   /* leaves to test in one period; the rest of it is then left out */
} etmax_leaf_test;

typedef struct etmax_side_search {
    etmax_inference inference;
    etmax_split_budget *budget;
    etmax_leaf_test test;
    int64_t leaves;               /* met in this period */
    struct etmax_choice *choices; /* for free() */
    size_t capacity;
} etmax_side_search;

static inline bool etmax_sides_gave_up(const etmax_side_search *search) {
    return search->budget->spent || search->leaves > search->test.most;
}

/* True if a leaf is accepted. The cut has its critical job. */
bool etmax_search_sides(etmax_side_search *search, etmax_cut *cut);

#endif
