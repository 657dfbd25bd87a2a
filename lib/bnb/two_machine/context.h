/* What the procedures of the two-machine search share on one thread. docs/two-machines.md tells how
 * they fit together.
 *
 * A procedure works on a segment for about `effort`, leaves the segment's lists as it found them,
 * and writes a solution to `order`. It needs a segment that has jobs, unless it says otherwise. */
#ifndef ETMAX_BNB_TWO_MACHINE_CONTEXT_H
#define ETMAX_BNB_TWO_MACHINE_CONTEXT_H

#include "bnb/walk.h"
#include "dominance/two_machine/table.h"

typedef struct etmax_f2_context {
    etmax_worker *worker;
    etmax_f2_table *table;
    etmax_f2_shop shop;
    int32_t *twin_chain; /* for the question at hand; with equal windows, the shop's kinds */
    uint64_t effort;     /* spent so far, in steps of about a nanosecond */

    /* One of each for every job. Any procedure may overwrite them. */
    uint8_t *marks;
    int64_t *scratch;
} etmax_f2_context;

/* False when out of memory; close it in either case. */
bool etmax_f2_context_open(etmax_f2_context *context, etmax_worker *worker, etmax_f2_table *table);
void etmax_f2_context_close(etmax_f2_context *context);

/* Turns to a question. False, with the solve given up, when out of memory. */
bool etmax_f2_pose(etmax_f2_context *context, etmax_point limits);

/* The effort of one node of the search at both ends: the unit of the walk's budgets. */
static inline uint64_t etmax_node_effort(const etmax_segment *segment) {
    return 16 * (uint64_t)segment->count + 100;
}

/* Counts a node. False if the effort has reached the deadline, or the engine says stop. */
static inline bool etmax_f2_visit(etmax_f2_context *context, int64_t effort, uint64_t deadline) {
    if (context->effort >= deadline) {
        return false;
    }
    context->effort += (uint64_t)effort;
    return etmax_visit(context->worker, effort);
}

/* Decides a part of a segment, which may have no jobs. A procedure that divides its segment is
 * handed one of these, and calls no other procedure. */
typedef struct etmax_part_solver {
    etmax_answer (*decide)(void *state, const etmax_segment *part, uint64_t effort, int32_t *order);
    void *state;
} etmax_part_solver;

#endif
