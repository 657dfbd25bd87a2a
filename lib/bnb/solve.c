/* A solve from end to end: check the request, run its stages, hand back the result. */
#include "bnb/deadlines.h"
#include "bnb/diagonal.h"
#include "bnb/methods.h"
#include "bnb/start.h"
#include "model/fingerprint.h"
#include "model/schedule.h"
#include "support/alloc.h"
#include "support/clock.h"
#include "support/error.h"

static etmax_code check_request(etmax_solver *solver, const etmax_instance *instance, bool front,
                                etmax_error *error) {
    if (!solver || !instance) {
        return etmax_fail_null(error, solver ? "instance" : "solver");
    }
    solver->statistics = (etmax_statistics){0};
    etmax_code code = etmax_check_start(solver, instance, error);
    if (!code && solver->settings.algorithm == ETMAX_ALGORITHM_PAPER) {
        code = etmax_paper_check(instance, front, error);
    }
    return code;
}

/* For a sequence that another stage than the main one has left. False when out of memory. */
static bool evaluate(etmax_stages *stages, const etmax_instance *instance,
                     const int32_t *sequence) {
    int64_t *free_at = etmax_alloc((size_t)instance->machines, sizeof *free_at);
    if (free_at) {
        stages->evaluation = etmax_evaluate_sequence(instance, sequence, free_at);
    }
    free(free_at);
    return free_at != NULL;
}

/* Leaves the best sequence and its evaluation. False when out of memory. */
static bool run_stages(etmax_stages *stages, const etmax_instance *instance, etmax_front *front,
                       int32_t *sequence) {
    if (instance->users.deadlines && !etmax_meet_deadlines(stages, instance, sequence)) {
        /* The front is then this one schedule. */
        return !stages->out_of_memory && evaluate(stages, instance, sequence) &&
               (!front || etmax_front_record(front, stages->evaluation, sequence));
    }
    etmax_stage stage = {.instance = instance, .front = front, .most_nodes = ETMAX_NO_NODE_LIMIT};
    etmax_run_stage(stages, stage, sequence);
    if (stages->broken_off) {
        etmax_refute_last_diagonal(stages, instance, sequence);
        return !stages->out_of_memory && evaluate(stages, instance, sequence);
    }
    return !stages->out_of_memory;
}

static bool finish_front(etmax_front *front, etmax_outcome *outcome) {
    if (*outcome == ETMAX_OUTCOME_OPTIMAL && etmax_front_has_forgotten(front)) {
        *outcome = ETMAX_OUTCOME_MEMORY_LIMIT;
    }
    return etmax_front_finish(front, *outcome == ETMAX_OUTCOME_OPTIMAL);
}

/* Fills either the front or the schedule. */
static etmax_code solve(etmax_solver *solver, const etmax_instance *instance, etmax_front *front,
                        etmax_schedule **schedule, etmax_error *error) {
    etmax_stages stages = {.solver = solver, .instance = instance, .started = etmax_now()};
    uint64_t fingerprint = etmax_fingerprint(instance);
    int32_t *sequence = etmax_starting_sequence(&stages, instance);
    etmax_schedule *result = front ? NULL : etmax_schedule_reserve(instance);
    bool solved = sequence && (front || result) && run_stages(&stages, instance, front, sequence) &&
                  (!front || finish_front(front, &stages.statistics.outcome));
    if (solved && result) {
        etmax_schedule_fill(result, instance, sequence, stages.evaluation);
        *schedule = result;
    }
    free(sequence);
    if (!solved) {
        etmax_schedule_free(result);
        return etmax_fail_memory(error);
    }
    solver->statistics = stages.statistics;
    solver->statistics.fingerprint = fingerprint;
    solver->statistics.seconds = etmax_now() - stages.started;
    etmax_solver_clear_cancel(solver);
    return ETMAX_OK;
}

etmax_code etmax_solve(etmax_solver *solver, const etmax_instance *instance,
                       etmax_schedule **schedule, etmax_error *error) {
    if (!schedule) {
        return etmax_fail_null(error, "schedule");
    }
    *schedule = NULL;
    etmax_code code = check_request(solver, instance, false, error);
    return code ? code : solve(solver, instance, NULL, schedule, error);
}

etmax_code etmax_solve_front(etmax_solver *solver, const etmax_instance *instance,
                             etmax_front **front, etmax_error *error) {
    if (!front) {
        return etmax_fail_null(error, "front");
    }
    *front = NULL;
    etmax_code code = check_request(solver, instance, true, error);
    if (code) {
        return code;
    }
    etmax_front *made = etmax_front_create(instance, solver->settings.memory_limit / 4 * 3);
    code = made ? solve(solver, instance, made, NULL, error) : etmax_fail_memory(error);
    if (code) {
        etmax_front_free(made);
    } else {
        *front = made;
    }
    return code;
}
