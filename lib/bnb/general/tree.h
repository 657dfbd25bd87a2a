/* The depth-first search. It fills the sequence from both ends, to answer one question. */
#ifndef ETMAX_BNB_GENERAL_TREE_H
#define ETMAX_BNB_GENERAL_TREE_H

#include "bnb/general/lattice.h"
#include "bnb/general/memo.h"

/* Which candidate to try first. */
typedef enum etmax_taste {
    ETMAX_LEAST_IDLE,
    ETMAX_LIKE_INCUMBENT,
    ETMAX_BY_DUE_DATE,
    ETMAX_MOST_SLACK,
    ETMAX_TASTES
} etmax_taste;

typedef struct etmax_plan {
    uint64_t budget;
    etmax_taste taste;
    const etmax_lattice *guide; /* NULL, or built for these limits: then only the first end grows */
} etmax_plan;

typedef struct etmax_tree {
    etmax_core core;
    etmax_ends ends;
    etmax_memo *memo;
    etmax_plan plan;
    struct etmax_level *levels;
    int64_t *frames;   /* one a level */
    int32_t *sequence; /* of the instance's jobs */
    int32_t *place;    /* of each of them in the incumbent */
} etmax_tree;

/* False when out of memory; close it in either case. */
bool etmax_tree_open(etmax_tree *tree, const etmax_plant *plant, etmax_memo *memo,
                     etmax_worker *worker);
void etmax_tree_close(etmax_tree *tree);

/* Searches tree->core, at its limits. If that lacks jobs, it must allow waiting, and ETMAX_FOUND
 * means only that its own jobs fit. */
etmax_answer etmax_tree_search(etmax_tree *tree, etmax_plan plan);

#endif
