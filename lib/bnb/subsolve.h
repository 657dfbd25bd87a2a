/* A solve is one run of the engine, or with hard deadlines several: its subsolves. They share the
 * call's limits, its callback and its statistics. */
#ifndef ETMAX_BNB_SUBSOLVE_H
#define ETMAX_BNB_SUBSOLVE_H

#include "bnb/call.h"
#include "model/front.h"

typedef struct etmax_subsolve {
    const etmax_instance *instance;
    etmax_front *front; /* NULL unless the front is wanted */
    uint64_t most_nodes;
    bool zero_only; /* it only asks whether the objective can be 0 */

    /* An auxiliary one's objective is not the caller's. So the gap limit does not apply, and the
     * callback hears of no objective and no bound. */
    bool auxiliary;
    const int32_t *best; /* the callback's best schedule so far; NULL for its own */
} etmax_subsolve;

/* Runs the strongest method that applies, from a sequence that the engine can start from. Replaces
 * that with the best one found, and the solver's proof with its own. */
void etmax_run_subsolve(etmax_call *call, etmax_subsolve subsolve, int32_t *sequence);

/* Whether the limits leave room for another. */
static inline bool etmax_call_may_go_on(const etmax_call *call) {
    return call->statistics.nodes < call->solver->settings.node_limit &&
           etmax_limit_reached(call) == ETMAX_OUTCOME_NONE;
}

#endif
