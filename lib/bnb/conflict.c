#include "bnb/conflict.h"

#include <string.h>

#include "support/alloc.h"
#include "support/sort.h"

enum {
    WORK_OF_A_TRIAL = 100000,
    MOST_TRIALS = 400,
    FEWEST_TRIALS = 20,
    OPERATIONS_OF_ALL_TRIALS = 4000000
};

/* Makes the deadlines of the listed jobs from `from` to below `to` count, or not. */
static void enforce(etmax_overrun_problem *problem, int32_t from, int32_t to, bool counts) {
    for (const int32_t *job = problem->jobs + from; job < problem->jobs + to; job++) {
        problem->instance.due[*job] =
            counts ? problem->original->terms[*job].deadline : etmax_span(problem->original);
    }
}

bool etmax_overrun_problem_open(etmax_overrun_problem *problem, const etmax_instance *instance) {
    *problem = (etmax_overrun_problem){instance, *instance,
                                       etmax_alloc((size_t)instance->jobs, sizeof(int32_t)), 0};
    etmax_instance *plain = &problem->instance;
    plain->due = etmax_alloc((size_t)instance->jobs, sizeof *plain->due);
    plain->terms = NULL;
    plain->users = (etmax_rule_users){0};
    plain->earliness_weight = 0;
    plain->tardiness_weight = 1;
    plain->waiting = false;
    plain->extent.farthest_due = etmax_span(instance);
    if (!problem->jobs || !plain->due) {
        return false;
    }
    for (int32_t job = 0; job < instance->jobs; job++) {
        plain->due[job] = etmax_span(instance);
        problem->jobs[problem->count] = job;
        problem->count += instance->terms[job].deadline != ETMAX_NO_DEADLINE;
    }
    enforce(problem, 0, problem->count, true);
    return etmax_sort(problem->jobs, problem->count, plain->due);
}

void etmax_overrun_problem_close(etmax_overrun_problem *problem) {
    free(problem->instance.due);
    free(problem->jobs);
}

/* Drops the listed jobs from `from` to below `to`, unless the others may then be in time. */
static void try_without(etmax_overrun_problem *problem, etmax_call *call, int32_t from, int32_t to,
                        const int32_t *best, int32_t *sequence) {
    etmax_subsolve trial = etmax_deadline_subsolve(&problem->instance, WORK_OF_A_TRIAL, true);
    trial.best = best;
    enforce(problem, from, to, false);
    etmax_run_subsolve(call, trial, sequence);
    if (call->statistics.lower_bound > 0) {
        memmove(problem->jobs + from, problem->jobs + to,
                (size_t)(problem->count - to) * sizeof *problem->jobs);
        problem->count -= to - from;
    } else {
        enforce(problem, from, to, true);
    }
}

/* A deletion filter on runs of jobs that halve in length, from the latest deadlines down. */
void etmax_shrink_conflict(etmax_overrun_problem *problem, etmax_call *call,
                           const int32_t *sequence) {
    const etmax_instance *instance = problem->original;
    int32_t *own = etmax_duplicate(sequence, (size_t)instance->jobs, sizeof *own);
    etmax_call_needs(call, own);
    int64_t trials = etmax_min(
        FEWEST_TRIALS + OPERATIONS_OF_ALL_TRIALS / instance->extent.operations, MOST_TRIALS);
    for (int32_t length = problem->count; length > 1;) {
        length = (int32_t)(etmax_min(length, problem->count) + 1) / 2;
        for (int32_t to = problem->count; to > 0 && trials > 0 && etmax_call_may_go_on(call);
             to -= length, trials--) {
            try_without(problem, call, (int32_t)etmax_max(0, to - length), to, sequence, own);
        }
    }
    free(own);
}
