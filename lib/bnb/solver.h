/* The inside of a solver. Tests reach the switches that the API does not offer through here. */
#ifndef ETMAX_BNB_SOLVER_H
#define ETMAX_BNB_SOLVER_H

#include <etmax/solver.h>
#include <stdatomic.h>

#include "subproblem/general/lanes/kernels.h"
#include "support/rules.h"

/* The methods of the default search, strongest first. */
typedef enum etmax_method {
    ETMAX_METHOD_SINGLE,      /* one machine, and the shops that reduce to it */
    ETMAX_METHOD_TWO_MACHINE, /* two machines */
    ETMAX_METHOD_GENERAL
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
    bool eager; /* see etmax_rules */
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
    const struct etmax_running_stage *reporting; /* while the callback runs; else NULL */
    atomic_int cancel;
    etmax_statistics statistics;
    size_t *conflict; /* after an infeasible solve; else NULL */
    size_t conflict_length;
};

#endif
