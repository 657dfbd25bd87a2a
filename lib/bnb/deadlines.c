#include "bnb/deadlines.h"

#include <string.h>

#include "bnb/conflict.h"
#include "model/orders.h"
#include "support/alloc.h"
#include "support/sort.h"

enum { GRACES = 6, WORK_AFTER_THE_PROOF = 1000000 };

/* Sorts by the due date plus a grace, or the deadline if that is sooner, for a few rising graces.
 * The first such order that meets the deadlines replaces the sequence: it is a far better start
 * than one that has only the deadlines in mind. Returns whether there was one. */
static bool try_due_date_orders(etmax_call *call, const etmax_instance *instance, int32_t *sequence,
                                int64_t *free_at) {
    int32_t fixed = instance->prefix_length;
    int32_t *trial = etmax_ordered_sequence(instance, ETMAX_ORDER_EDD);
    int64_t *key = etmax_alloc((size_t)instance->jobs, sizeof *key);
    etmax_call_needs(call, trial && key);
    bool met = false;
    for (int step = GRACES; !met && trial && key && step >= 0 && etmax_call_may_go_on(call);
         step--) {
        int64_t grace = step == GRACES ? 0 : 2 * etmax_span(instance) >> 2 * step;
        for (int32_t job = 0; job < instance->jobs; job++) {
            key[job] = etmax_min(instance->due[job] + grace, instance->terms[job].deadline);
        }
        etmax_call_needs(call, etmax_sort(trial + fixed, instance->jobs - fixed, key));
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
static void improve_objective(etmax_call *call, const etmax_instance *instance, int32_t *sequence,
                              int64_t *free_at) {
    etmax_instance relaxed = *instance;
    relaxed.terms = etmax_duplicate(instance->terms, (size_t)instance->jobs, sizeof *relaxed.terms);
    etmax_call_needs(call, relaxed.terms);
    if (relaxed.terms && etmax_call_may_go_on(call)) {
        etmax_reset_machines(instance, free_at);
        for (int32_t position = 0; position < instance->jobs; position++) {
            int32_t job = sequence[position];
            int64_t end =
                etmax_run_job(instance, etmax_job_before(sequence, position), job, free_at);
            relaxed.terms[job].deadline = etmax_max(relaxed.terms[job].deadline, end);
        }
        etmax_run_subsolve(call, etmax_deadline_subsolve(&relaxed, WORK_AFTER_THE_PROOF, false),
                           sequence);
    }
    free(relaxed.terms);
}

/* What follows the proof is short, so that the verdict comes soon, and a limit only cuts it
 * shorter. */
static void explain(etmax_call *call, etmax_solver *solver, etmax_overrun_problem *problem,
                    int32_t *sequence, int64_t *free_at) {
    const etmax_instance *instance = problem->original;
    etmax_proof verdict = {
        .method = solver->proof.method, .bound = INT64_MAX, .bound_by = solver->proof.bound_by};
    if (etmax_call_may_go_on(call)) {
        etmax_run_subsolve(call,
                           etmax_deadline_subsolve(&problem->instance, WORK_AFTER_THE_PROOF, false),
                           sequence);
    }
    etmax_shrink_conflict(problem, call, sequence);
    improve_objective(call, instance, sequence, free_at);
    free(solver->conflict);
    solver->conflict = etmax_alloc((size_t)problem->count, sizeof *solver->conflict);
    solver->conflict_length = (size_t)problem->count;
    etmax_call_needs(call, solver->conflict);
    for (int32_t index = 0; solver->conflict && index < problem->count; index++) {
        solver->conflict[index] = (size_t)problem->jobs[index];
    }
    call->statistics.outcome = ETMAX_OUTCOME_INFEASIBLE;
    etmax_proof_clear(&solver->proof);
    solver->proof = verdict;
    etmax_error error = ETMAX_ERROR_INIT;
    etmax_point overrun = etmax_evaluate_sequence(&problem->instance, sequence, free_at);
    if (overrun.tardiness == 0 &&
        etmax_check_score(&verdict, &problem->instance, overrun, &error)) {
        etmax_fail_call(call, &error);
    }
}

static void search(etmax_call *call, etmax_solver *solver, const etmax_instance *instance,
                   int32_t *sequence, int64_t *free_at) {
    etmax_overrun_problem problem;
    if (etmax_overrun_problem_open(&problem, instance)) {
        etmax_run_subsolve(call, etmax_deadline_subsolve(&problem.instance, 0, true), sequence);
        if (call->statistics.lower_bound > 0) {
            explain(call, solver, &problem, sequence, free_at);
        } else {
            etmax_proof_clear(&solver->proof);
        }
    } else {
        etmax_call_needs(call, false);
    }
    call->statistics.lower_bound = 0;
    etmax_overrun_problem_close(&problem);
}

bool etmax_meet_deadlines(etmax_call *call, const etmax_instance *instance, int32_t *sequence) {
    etmax_solver *solver = call->solver;
    int64_t *free_at = etmax_alloc((size_t)instance->machines, sizeof *free_at);
    if (!free_at) {
        etmax_call_needs(call, false);
        return false;
    }
    bool met = etmax_overrun(instance, sequence, free_at) == 0 ||
               (!solver->settings.off[ETMAX_RULE_FIRST_ORDERS] &&
                try_due_date_orders(call, instance, sequence, free_at));
    if (!met) {
        search(call, solver, instance, sequence, free_at);
        met = etmax_overrun(instance, sequence, free_at) == 0;
    }
    free(free_at);
    return met && !call->failure;
}
