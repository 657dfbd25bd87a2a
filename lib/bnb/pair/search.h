/* One thread's state in the two-machine search, and the procedures that decide a segment.
 * docs/two-machines.md tells how they fit together. */
#ifndef ETMAX_BNB_PAIR_SEARCH_H
#define ETMAX_BNB_PAIR_SEARCH_H

#include "bnb/pair/layers.h"
#include "bnb/pair/table.h"
#include "bnb/walk.h"
#include "bounds/windows.h"
#include "heuristics/repair.h"

/* Cuts nest no deeper than this, which bounds the use of the stack. */
enum { ETMAX_CUT_DEPTH = 10 };

/* Which child the search at both ends tries first. */
typedef enum etmax_guide {
    ETMAX_GUIDE_JOHNSON, /* keep machine 2 busy */
    ETMAX_GUIDE_RELEASE, /* follow the windows */
    ETMAX_GUIDE_LATEST,  /* follow the latest solution */
    ETMAX_GUIDE_COUNT
} etmax_guide;

typedef struct etmax_pair_search {
    etmax_worker *worker;
    const etmax_pair *pair;
    etmax_table *table;
    etmax_segment root; /* all the jobs; each question sets its times */
    uint64_t effort;    /* spent so far, in steps of about a nanosecond */
    int32_t depth;      /* of cuts within cuts */

    /* What earlier questions have taught. */
    int32_t *latest;   /* the latest solution */
    int32_t *rank;     /* each job's position in it */
    int32_t *punctual; /* first jobs that got past a tight deadline, with waiting */
    int32_t punctual_length;
    int64_t punctual_tardiness; /* the deadlines alone can be met from this tardiness on */
    int32_t failures[2];        /* recent dead ends at the front and at the back */
    int refuter;                /* the procedure that gave the latest hard refutation */
    unsigned turns;             /* of the search at both ends */

    /* Room for the procedures. What is NULL at first is made on first use. */
    etmax_survey survey;
    etmax_repair repair;
    etmax_layers layers;
    int32_t *room; /* for the lists of a part of the root */
    struct etmax_frame *frames;
    size_t frame_capacity;
    struct etmax_mark *marks;
    struct etmax_split *splits[ETMAX_CUT_DEPTH];
    struct etmax_cut *cuts[ETMAX_CUT_DEPTH];
} etmax_pair_search;

/* NULL when out of memory. */
etmax_pair_search *etmax_pair_search_create(etmax_worker *worker, const etmax_pair *pair,
                                            etmax_table *table);
void etmax_pair_search_free(etmax_pair_search *search);
void etmax_split_free(struct etmax_split *self);
void etmax_cut_free(struct etmax_cut *cut);

/* The effort of one node of the search at both ends: the unit of the walk's budgets. */
static inline uint64_t etmax_node_effort(const etmax_segment *segment) {
    return 16 * (uint64_t)segment->count + 100;
}

/* Counts a node. False if the effort has reached the deadline, or the engine says stop. */
static inline bool etmax_pair_visit(etmax_pair_search *search, int64_t effort, uint64_t deadline) {
    if (search->effort >= deadline) {
        return false;
    }
    search->effort += (uint64_t)effort;
    return etmax_visit(search->worker, effort);
}

/* A procedure works for about `effort`, leaves the segment's lists as it found them, and writes a
 * solution to `order`. All but the first and the last two need a segment that has jobs. */
typedef etmax_answer etmax_procedure(etmax_pair_search *search, const etmax_segment *segment,
                                     uint64_t effort, int32_t *order);

/* Depth first, placing one job at a time at either end. With enough effort it decides anything. */
etmax_answer etmax_branch_at_ends(etmax_pair_search *search, const etmax_segment *segment,
                                  etmax_guide guide, uint64_t effort, int32_t *order);

/* Local search. It only finds. */
etmax_procedure etmax_repair_segment;

/* The few positions at each end alone. For the root. */
etmax_procedure etmax_search_fringes;

/* A dynamic programme for narrow windows. Without waiting. */
etmax_procedure etmax_run_programme;

/* Chooses a job that machine 2 waits for and the jobs before it, then decides both sides. Without
 * waiting, and only at a depth below ETMAX_CUT_DEPTH. */
etmax_procedure etmax_split_segment;

/* Decides ever longer sets of the earliest due dates. For the root, with waiting. */
etmax_procedure etmax_grow_prefixes;

/* These give each procedure its share: of the root, and of a part of it. */
etmax_procedure etmax_decide_root;
etmax_procedure etmax_decide_part;

#endif
