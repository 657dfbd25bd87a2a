/* The depth-first search. It fills the sequence from both ends, to answer one question. */
#ifndef ETMAX_BNB_GENERAL_TREE_H
#define ETMAX_BNB_GENERAL_TREE_H

#include "bnb/general/lattice.h"

/* Which candidate to try first. */
typedef enum etmax_fm_child_order {
    ETMAX_FM_LEAST_IDLE,
    ETMAX_FM_LIKE_INCUMBENT,
    ETMAX_FM_BY_DUE_DATE,
    ETMAX_FM_MOST_SLACK,
    ETMAX_FM_CHILD_ORDERS
} etmax_fm_child_order;

typedef struct etmax_plan {
    uint64_t budget; /* of effort */
    etmax_fm_child_order child_order;
    const etmax_lattice
        *guide; /* NULL, or built for this question: then only the first end grows */
} etmax_plan;

enum { ETMAX_MOST_CHILDREN_A_BATCH = 16 };

typedef struct etmax_child {
    int64_t rank;
    int32_t job;
} etmax_child;

/* A level keeps a batch of its children, and lists them again for the next batch. */
typedef struct etmax_level {
    etmax_fm_key node;
    etmax_job_set prefix; /* kept only with a guide */
    int32_t position;     /* of the core's first job */
    uint64_t nodes_before;
    unsigned reasons;
    etmax_side side;
    bool more;
    int32_t count;
    int32_t next;
    etmax_child batch[ETMAX_MOST_CHILDREN_A_BATCH];
} etmax_level;

typedef struct etmax_tree {
    const etmax_fm_context *context;
    etmax_core core;
    etmax_fm_candidates candidates;
    etmax_plan plan;
    etmax_level *levels;
    int64_t *rows;     /* of each level's availability */
    int32_t *sequence; /* of the instance's jobs */
    int32_t *place;    /* of each of them in the incumbent */
} etmax_tree;

/* False when out of memory; close it in either case. */
bool etmax_tree_open(etmax_tree *tree, const etmax_fm_context *context);
void etmax_tree_close(etmax_tree *tree);

/* Searches tree->core, in the context's windows. If that lacks jobs, it must allow waiting, and
 * ETMAX_FOUND means only that its own jobs fit. */
etmax_answer etmax_tree_search(etmax_tree *tree, etmax_plan plan);

#endif
