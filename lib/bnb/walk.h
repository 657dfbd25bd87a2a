/* Optimising by asking: "can every job end at most E early and at most T tardy?"
 *
 * The answer is monotone in both limits, so a refutation covers a whole quadrant. The walk asks
 * until every point cheaper than the incumbent is refuted or, for a front, until every point is
 * either refuted or attained. It raises the engine's bound as it goes. */
#ifndef ETMAX_BNB_WALK_H
#define ETMAX_BNB_WALK_H

#include "bnb/engine.h"

typedef enum etmax_answer {
    ETMAX_FOUND,    /* the worker's latest offer is within the limits */
    ETMAX_REFUTED,  /* there is none */
    ETMAX_UNDECIDED /* the budget ran out, or the engine said stop */
} etmax_answer;

typedef struct etmax_oracle {
    void *shared;
    /* One thread's state; NULL when out of memory. */
    void *(*open)(void *shared, etmax_worker *worker);
    void (*close)(void *state);
    /* Answers within about `budget` nodes. The limits are at least 0 and at most
     * etmax_no_limit(), and apply to the fixed prefix too. A repeated question comes with a larger
     * budget, and must be decided when that is large enough. */
    etmax_answer (*ask)(void *state, etmax_point limits, uint64_t budget);
    /* What is known beforehand, or 0: no schedule has less earliness, or less tardiness. */
    etmax_point least;

    /* The rest may be 0. */

    /* The effort that a node of a budget stands for. The walk then also climbs; see climb.h. */
    uint64_t steps_a_node;
    /* Called after a refutation: whether (E + k, T - k) is refuted for each k from 0 to `length`.
     * See diagonal.h. */
    bool (*refutes_diagonal)(void *state, etmax_point limits, int64_t length, uint64_t budget);
    /* Called after each answer, with the effort that it took. */
    void (*between_questions)(void *state, uint64_t effort, etmax_answer answer);
} etmax_oracle;

/* Runs on all the threads that the settings allow, until the engine stops or slides take over. */
void etmax_walk(etmax_worker *first, const etmax_oracle *oracle);

#endif
