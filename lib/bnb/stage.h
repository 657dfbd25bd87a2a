/* A solve is one run of the engine, or under some rules several: its stages. They share the
 * solver's limits, its callback and its statistics. */
#ifndef ETMAX_BNB_STAGE_H
#define ETMAX_BNB_STAGE_H

#include "bnb/solver.h"
#include "model/front.h"

typedef struct etmax_stages {
    etmax_solver *solver;
    const etmax_instance *instance; /* the caller's */
    double started;
    bool out_of_memory;
    etmax_point evaluation; /* of the sequence that the latest stage has left */
    bool broken_off;        /* the latest stage's walk has left the last diagonal to slides */
    bool called_off;        /* by the callback, perhaps as a stage was ending anyway */
    etmax_statistics
        statistics; /* the work of all stages so far; the outcome and bound of the latest */
} etmax_stages;

typedef struct etmax_stage {
    const etmax_instance *instance;
    etmax_front *front; /* NULL unless the front is wanted */
    uint64_t most_nodes;
    bool zero_only; /* it only asks whether the objective can be 0 */

    /* An auxiliary stage's objective is not the caller's. So the gap limit does not apply, and the
     * callback gets these two instead. */
    bool auxiliary;
    int64_t objective;
    int64_t lower_bound;
    const int32_t *best; /* the sequence with that objective; NULL for the stage's own */
} etmax_stage;

/* Runs the strongest method that applies, from a sequence that the engine can start from. Replaces
 * that with the best one found. */
void etmax_run_stage(etmax_stages *stages, etmax_stage stage, int32_t *sequence);

/* The limit that leaves no room for another stage, or ETMAX_OUTCOME_NONE. */
etmax_outcome etmax_stages_stop(const etmax_stages *stages);

static inline bool etmax_stages_may_go_on(const etmax_stages *stages) {
    return etmax_stages_stop(stages) == ETMAX_OUTCOME_NONE;
}

#endif
