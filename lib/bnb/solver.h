/* The inside of a solver. Tests reach the switches that the API does not offer through here. */
#ifndef ETMAX_BNB_SOLVER_H
#define ETMAX_BNB_SOLVER_H

#include <etmax/solver.h>
#include <stdatomic.h>

#include "bnb/observer.h"
#include "bnb/proof.h"
#include "subproblem/general/lanes/kernels.h"
#include "support/rules.h"

/* The methods of the default search, strongest first. */
typedef enum etmax_method {
#define METHOD(identifier, name, covered) ETMAX_METHOD_##identifier,
#include "rules.def"
    ETMAX_METHOD_PLAIN
} etmax_method;

typedef struct etmax_settings {
    etmax_algorithm algorithm;
    double time_limit;
    uint64_t node_limit;
    double gap_limit;
    size_t memory_limit;
    int32_t threads;
    etmax_progress_callback callback;
    void *callback_context;
    bool zero_only; /* stop as soon as the bound is above 0 */

    /* For tests and benchmarks. */
    bool off[ETMAX_RULE_COUNT];
    etmax_method first_method; /* the stronger methods are passed over */
    etmax_instructions instructions;
    etmax_thresholds thresholds;
    etmax_observer observer;
} etmax_settings;

typedef struct etmax_statistics {
    etmax_outcome outcome;
    int64_t lower_bound;
    uint64_t nodes;
    uint64_t fingerprint; /* of the instance */
    double seconds;
    double polish_seconds; /* of the latest polish since */
    uint64_t prunings[ETMAX_RULE_COUNT];
} etmax_statistics;

struct etmax_solver {
    etmax_settings settings;
    int32_t *warm_start;    /* all jobs, or NULL */
    int64_t *partial_start; /* the serial numbers of some jobs, or NULL; never both */
    size_t warm_start_length;
    const struct etmax_running_subsolve *reporting; /* while the callback runs; else NULL */
    atomic_int cancel;
    etmax_statistics statistics;
    etmax_proof proof;       /* of the latest solve */
    etmax_schedule *rescued; /* the best one, if the latest call has met a contradiction */
    size_t *conflict;        /* after an infeasible solve; else NULL */
    size_t conflict_length;
};

/* Withdraws all that the latest call has left: the outcome, the bound and the proof. */
void etmax_forget_result(etmax_solver *solver);

/* For the instance of the latest solve. Fails with ETMAX_ERROR_INTERNAL if that has ruled out what
 * the schedule's order attains on it. The schedule has as many jobs and machines. */
etmax_code etmax_hold_against_proof(const etmax_solver *solver, const etmax_instance *stated,
                                    const etmax_schedule *schedule, etmax_error *error);

#endif
