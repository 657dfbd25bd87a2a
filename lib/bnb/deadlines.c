#include "bnb/deadlines.h"

#include <string.h>

#include "bnb/conflict.h"
#include "model/orders.h"
#include "support/alloc.h"
#include "support/sort.h"

enum { LAGS = 6, WORK_AFTER_THE_PROOF = 1000000 };

/* Sorts by the due date plus a lag, or the deadline if that is sooner, for a few rising lags. The
 * first such order that meets the deadlines replaces the sequence: it is a far better start than
 * one that has only the deadlines in mind. Returns whether there was one. */
static bool try_due_date_orders(etmax_stages *stages, const etmax_instance *instance,
                                int32_t *sequence, int64_t *free_at) {
    int32_t fixed = instance->prefix_length;
    int32_t *trial = etmax_ordered_sequence(instance, ETMAX_ORDER_EDD);
    int64_t *key = etmax_alloc((size_t)instance->jobs, sizeof *key);
    stages->out_of_memory |= !trial || !key;
    bool met = false;
    for (int step = LAGS; !met && trial && key && step >= 0 && etmax_stages_may_go_on(stages);
         step--) {
        int64_t lag = step == LAGS ? 0 : 2 * etmax_span(instance) >> 2 * step;
        for (int32_t job = 0; job < instance->jobs; job++) {
            key[job] = etmax_min(instance->due[job] + lag, instance->terms[job].deadline);
        }
        stages->out_of_memory |= !etmax_sort(trial + fixed, instance->jobs - fixed, key);
        met = etmax_overrun(instance, trial, free_at) == 0;
    }
    if (met) {
        memcpy(sequence, trial, (size_t)instance->jobs * sizeof *sequence);
    }
    free(trial);
    free(key);
    return met;
}

/* Improves the objective of a sequence that overruns, and lets no job overrun by more. */
static void improve_objective(etmax_stages *stages, const etmax_instance *instance,
                              int32_t *sequence, int64_t *free_at) {
    etmax_instance relaxed = *instance;
    relaxed.terms = etmax_duplicate(instance->terms, (size_t)instance->jobs, sizeof *relaxed.terms);
    stages->out_of_memory |= !relaxed.terms;
    if (relaxed.terms && etmax_stages_may_go_on(stages)) {
        etmax_reset_machines(instance, free_at);
        for (int32_t position = 0; position < instance->jobs; position++) {
            int32_t job = sequence[position];
            int64_t end =
                etmax_run_job(instance, etmax_job_before(sequence, position), job, free_at);
            relaxed.terms[job].deadline = etmax_max(relaxed.terms[job].deadline, end);
        }
        etmax_run_stage(stages, etmax_deadline_stage(&relaxed, WORK_AFTER_THE_PROOF, false),
                        sequence);
    }
    free(relaxed.terms);
}

/* What follows the proof is short, so that the verdict comes soon, and a limit only cuts it
 * shorter. */
static void explain(etmax_stages *stages, etmax_solver *solver, etmax_overrun_problem *problem,
                    int32_t *sequence, int64_t *free_at) {
    const etmax_instance *instance = problem->original;
    if (etmax_stages_may_go_on(stages)) {
        etmax_run_stage(stages,
                        etmax_deadline_stage(&problem->instance, WORK_AFTER_THE_PROOF, false),
                        sequence);
    }
    etmax_shrink_conflict(problem, stages, sequence);
    improve_objective(stages, instance, sequence, free_at);
    free(solver->conflict);
    solver->conflict = etmax_alloc((size_t)problem->count, sizeof *solver->conflict);
    solver->conflict_length = (size_t)problem->count;
    stages->out_of_memory |= !solver->conflict;
    for (int32_t index = 0; solver->conflict && index < problem->count; index++) {
        solver->conflict[index] = (size_t)problem->jobs[index];
    }
    stages->statistics.outcome = ETMAX_OUTCOME_INFEASIBLE;
}

static void search(etmax_stages *stages, etmax_solver *solver, const etmax_instance *instance,
                   int32_t *sequence, int64_t *free_at) {
    etmax_overrun_problem problem;
    if (etmax_overrun_problem_open(&problem, instance)) {
        etmax_run_stage(stages, etmax_deadline_stage(&problem.instance, 0, true), sequence);
        if (stages->statistics.lower_bound > 0) {
            explain(stages, solver, &problem, sequence, free_at);
        }
    } else {
        stages->out_of_memory = true;
    }
    stages->statistics.lower_bound = 0;
    etmax_overrun_problem_close(&problem);
}

bool etmax_meet_deadlines(etmax_stages *stages, const etmax_instance *instance, int32_t *sequence) {
    etmax_solver *solver = stages->solver;
    int64_t *free_at = etmax_alloc((size_t)instance->machines, sizeof *free_at);
    if (!free_at) {
        stages->out_of_memory = true;
        return false;
    }
    bool met =
        etmax_overrun(instance, sequence, free_at) == 0 ||
        (!solver->settings.eager && try_due_date_orders(stages, instance, sequence, free_at));
    if (!met) {
        search(stages, solver, instance, sequence, free_at);
        met = etmax_overrun(instance, sequence, free_at) == 0;
    }
    free(free_at);
    return met && !stages->out_of_memory;
}
