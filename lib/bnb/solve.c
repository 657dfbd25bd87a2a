/* A solve from end to end: check the request, pick the method, hand back the result. */
#include "bnb/methods.h"
#include "model/schedule.h"
#include "model/sequence.h"
#include "support/clock.h"
#include "support/error.h"

static etmax_code check_request(etmax_solver *solver, const etmax_instance *instance, bool front,
                                etmax_error *error) {
    if (!solver || !instance) {
        return etmax_fail_null(error, solver ? "instance" : "solver");
    }
    solver->statistics = (etmax_statistics){0};
    if (solver->warm_start && solver->warm_start_length != (size_t)instance->jobs) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT,
                          "the warm start has %zu jobs, but the instance has %d",
                          solver->warm_start_length, instance->jobs);
    }
    if (solver->settings.algorithm == ETMAX_ALGORITHM_PAPER) {
        return etmax_paper_check(instance, front, error);
    }
    return ETMAX_OK;
}

static void run_method(etmax_worker *worker) {
    const etmax_instance *instance = worker->instance;
    etmax_method first = worker->settings->first_method;
    if (instance->jobs - instance->prefix_length < 2) {
        etmax_complete_front(worker); /* there is only one order */
    } else if (!etmax_check_limits(worker)) {
        return;
    } else if (worker->settings->algorithm == ETMAX_ALGORITHM_PAPER) {
        etmax_paper_solve(worker);
    } else if (first <= ETMAX_METHOD_SINGLE && etmax_single_applies(instance)) {
        etmax_single_solve(worker);
    } else if (first <= ETMAX_METHOD_TWO_MACHINE && etmax_two_machine_applies(instance)) {
        etmax_two_machine_solve(worker);
    } else {
        etmax_general_solve(worker);
    }
}

/* Fills either the front or the schedule. */
static etmax_code solve(etmax_solver *solver, const etmax_instance *instance, etmax_front *front,
                        etmax_schedule **schedule, etmax_error *error) {
    double started = etmax_now();
    etmax_engine engine;
    etmax_worker worker;
    int32_t *sequence = etmax_sequence_with_prefix(instance, solver->warm_start);
    if (etmax_engine_open(&engine, &worker, solver, instance, front, sequence)) {
        run_method(&worker);
    }
    etmax_code code = ETMAX_OK;
    if (engine.out_of_memory ||
        (front && !etmax_front_finish(front, engine.outcome == ETMAX_OUTCOME_OPTIMAL))) {
        code = etmax_fail_memory(error);
    } else if (!front) {
        code = etmax_schedule_build(instance, engine.incumbent, schedule, error);
    }
    etmax_statistics statistics;
    etmax_engine_close(&worker, &statistics);
    if (!code) {
        statistics.seconds = etmax_now() - started;
        solver->statistics = statistics;
        etmax_solver_clear_cancel(solver);
    }
    return code;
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
    etmax_front *made = etmax_front_create(instance);
    code = made ? solve(solver, instance, made, NULL, error) : etmax_fail_memory(error);
    if (code) {
        etmax_front_free(made);
    } else {
        *front = made;
    }
    return code;
}
