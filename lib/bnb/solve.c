/* A solve from end to end: check the request, run its subsolves, hand back the result. */
#include "bnb/deadlines.h"
#include "bnb/methods.h"
#include "bnb/start.h"
#include "model/fingerprint.h"
#include "model/presolve.h"
#include "model/schedule.h"
#include "support/alloc.h"
#include "support/error.h"

static etmax_code check_request(etmax_solver *solver, const etmax_instance *instance, bool front,
                                etmax_error *error) {
    if (!solver || !instance) {
        return etmax_fail_null(error, solver ? "instance" : "solver");
    }
    etmax_forget_result(solver);
    etmax_code code = etmax_check_start(solver, instance, error);
    if (!code && solver->settings.algorithm == ETMAX_ALGORITHM_PAPER) {
        code = etmax_paper_check(instance, front, error);
    }
    return code;
}

/* Leaves the best sequence and its evaluation. */
static void run_subsolves(etmax_call *call, etmax_front *front, int32_t *sequence) {
    const etmax_instance *instance = call->instance;
    if (!instance->users.deadlines || etmax_meet_deadlines(call, instance, sequence)) {
        etmax_subsolve whole = {
            .instance = instance, .front = front, .most_nodes = ETMAX_NO_NODE_LIMIT};
        etmax_run_subsolve(call, whole, sequence);
        return;
    }
    int64_t *free_at = etmax_alloc((size_t)instance->machines, sizeof *free_at);
    if (free_at) {
        call->evaluation = etmax_evaluate_sequence(instance, sequence, free_at);
    }
    /* The front is then this one schedule. */
    etmax_call_needs(call,
                     free_at && (!front || etmax_front_record(front, call->evaluation, sequence)));
    free(free_at);
}

static bool finish_front(etmax_front *front, etmax_outcome *outcome) {
    if (*outcome == ETMAX_OUTCOME_OPTIMAL && etmax_front_has_forgotten(front)) {
        *outcome = ETMAX_OUTCOME_MEMORY_LIMIT;
    }
    return etmax_front_finish(front, *outcome == ETMAX_OUTCOME_OPTIMAL);
}

/* Fills either the front or the schedule. After a contradiction the solver keeps the best schedule.
 */
static void run(etmax_call *call, etmax_front *front, etmax_schedule *schedule) {
    int32_t *sequence = front || schedule ? etmax_starting_sequence(call, call->instance) : NULL;
    etmax_call_needs(call, sequence);
    if (sequence) {
        run_subsolves(call, front, sequence);
    }
    if (call->failure == ETMAX_ERROR_INTERNAL) {
        (void)etmax_schedule_build(call->instance, sequence, &call->solver->rescued, NULL);
    } else if (!call->failure && front) {
        etmax_call_needs(call, finish_front(front, &call->statistics.outcome));
    } else if (!call->failure) {
        etmax_schedule_fill(schedule, call->instance, sequence, call->evaluation);
    }
    free(sequence);
}

/* Exactly one of the two results is wanted. */
static etmax_code solve(etmax_solver *solver, const etmax_instance *stated, etmax_front **front_out,
                        etmax_schedule **schedule_out, etmax_error *error) {
    double started = etmax_now();
    etmax_code code = check_request(solver, stated, front_out != NULL, error);
    if (code) {
        return code;
    }
    uint64_t fingerprint = etmax_fingerprint(stated);
    etmax_instance instance = etmax_presolved(stated);
    etmax_call call = {.solver = solver, .instance = &instance, .started = started};
    etmax_front *front =
        front_out ? etmax_front_create(&instance, solver->settings.memory_limit / 4 * 3) : NULL;
    etmax_schedule *schedule = front_out ? NULL : etmax_schedule_reserve(&instance);
    run(&call, front, schedule);
    if (call.failure) {
        etmax_front_free(front);
        etmax_schedule_free(schedule);
        etmax_proof_clear(&solver->proof);
        return etmax_fail(error, call.error.code, "%s", call.error.message);
    }
    if (front_out) {
        front->fingerprint = fingerprint;
        *front_out = front;
    } else {
        *schedule_out = schedule;
    }
    solver->statistics = call.statistics;
    solver->statistics.fingerprint = fingerprint;
    solver->statistics.seconds = etmax_now() - started;
    etmax_solver_clear_cancel(solver);
    return ETMAX_OK;
}

etmax_code etmax_solve(etmax_solver *solver, const etmax_instance *instance,
                       etmax_schedule **schedule, etmax_error *error) {
    if (!schedule) {
        return etmax_fail_null(error, "schedule");
    }
    *schedule = NULL;
    return solve(solver, instance, NULL, schedule, error);
}

etmax_code etmax_solve_front(etmax_solver *solver, const etmax_instance *instance,
                             etmax_front **front, etmax_error *error) {
    if (!front) {
        return etmax_fail_null(error, "front");
    }
    *front = NULL;
    return solve(solver, instance, front, NULL, error);
}
