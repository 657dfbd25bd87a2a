/* One call of a solver, to solve or to polish: its limits, and how it has failed. */
#ifndef ETMAX_BNB_CALL_H
#define ETMAX_BNB_CALL_H

#include "bnb/solver.h"
#include "support/clock.h"
#include "support/error.h"

typedef struct etmax_call {
    etmax_solver *solver;
    const etmax_instance *instance; /* the caller's, presolved */
    double started;
    atomic_bool called_off; /* by the callback */
    atomic_int failure;     /* an etmax_code */
    etmax_error error;      /* of the first failure */

    /* The work of all its subsolves so far, with the outcome and the bound of the latest. */
    etmax_statistics statistics;
    etmax_point evaluation; /* of the sequence that the latest has left */
} etmax_call;

/* The one place that decides whether a limit is reached, but for those on nodes and the gap. */
static inline etmax_outcome etmax_limit_reached(const etmax_call *call) {
    if (call->failure || call->called_off || call->solver->cancel) {
        return ETMAX_OUTCOME_CANCELLED;
    }
    return etmax_now() - call->started < call->solver->settings.time_limit
               ? ETMAX_OUTCOME_NONE
               : ETMAX_OUTCOME_TIME_LIMIT;
}

/* For a meter whose context is a call, and which is charged seldom enough to read the clock. */
static inline bool etmax_charge_call(void *call, int64_t effort) {
    (void)effort;
    return etmax_limit_reached(call) == ETMAX_OUTCOME_NONE;
}

/* Any thread may end the call so. */
static inline void etmax_fail_call(etmax_call *call, const etmax_error *error) {
    int running = ETMAX_OK;
    if (atomic_compare_exchange_strong(&call->failure, &running, (int)error->code)) {
        call->error = *error;
    }
}

static inline void etmax_call_needs(etmax_call *call, bool memory) {
    if (!memory) {
        etmax_error error = ETMAX_ERROR_INIT;
        etmax_fail_memory(&error);
        etmax_fail_call(call, &error);
    }
}

#endif
