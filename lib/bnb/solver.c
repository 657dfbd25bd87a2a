/* The solver handle: settings in, statistics out. */
#include "bnb/solver.h"

#include <math.h>

#include "bnb/coverage.h"
#include "model/presolve.h"
#include "model/schedule.h"
#include "support/alloc.h"
#include "support/error.h"

_Static_assert(ATOMIC_INT_LOCK_FREE == 2, "a signal handler may only set a lock-free flag");

etmax_code etmax_solver_create(etmax_solver **solver, etmax_error *error) {
    if (!solver) {
        return etmax_fail_null(error, "solver");
    }
    *solver = etmax_alloc_zeroed(1, sizeof **solver);
    if (!*solver) {
        return etmax_fail_memory(error);
    }
    (*solver)->settings = (etmax_settings){
        .time_limit = INFINITY,
        .node_limit = ETMAX_NO_NODE_LIMIT,
        .memory_limit = (size_t)256 << 20,
        .threads = 1,
        .thresholds = ETMAX_USUAL_THRESHOLDS,
    };
    atomic_init(&(*solver)->cancel, 0);
    return ETMAX_OK;
}

void etmax_forget_result(etmax_solver *solver) {
    solver->statistics = (etmax_statistics){0};
    etmax_proof_clear(&solver->proof);
    etmax_schedule_free(solver->rescued);
    solver->rescued = NULL;
}

/* A schedule that was timed under other rules, such as earlier ready times, proves nothing. So its
 * order is timed again. */
etmax_code etmax_hold_against_proof(const etmax_solver *solver, const etmax_instance *stated,
                                    const etmax_schedule *schedule, etmax_error *error) {
    etmax_instance instance = etmax_presolved(stated);
    if (!schedule->deadlines_met ||
        etmax_matching_prefix(stated, schedule) < stated->prefix_length ||
        !etmax_check_score(&solver->proof, &instance, schedule->point, NULL)) {
        return ETMAX_OK;
    }
    int32_t *sequence = etmax_alloc(schedule->jobs, sizeof *sequence);
    for (int32_t position = 0; sequence && position < instance.jobs; position++) {
        sequence[position] = (int32_t)schedule->sequence[position];
    }
    etmax_schedule *timed = NULL;
    etmax_code code = sequence ? etmax_schedule_within(&instance, sequence,
                                                       schedule->point.earliness, &timed, error)
                               : etmax_fail_memory(error);
    if (timed && timed->deadlines_met) {
        code = etmax_check_score(&solver->proof, &instance, timed->point, error);
    }
    etmax_schedule_free(timed);
    free(sequence);
    return code;
}

void etmax_solver_free(etmax_solver *solver) {
    if (solver) {
        free(solver->warm_start);
        free(solver->partial_start);
        free(solver->conflict);
        etmax_forget_result(solver);
        free(solver);
    }
}

/* Fails for a null solver, or with the requirement if the setting does not meet it. */
static etmax_code check(const etmax_solver *solver, bool met, const char *requirement,
                        etmax_error *error) {
    if (!solver) {
        return etmax_fail_null(error, "solver");
    }
    return met ? ETMAX_OK : etmax_fail(error, ETMAX_ERROR_ARGUMENT, "%s", requirement);
}

etmax_code etmax_solver_set_algorithm(etmax_solver *solver, etmax_algorithm algorithm,
                                      etmax_error *error) {
    bool known = algorithm == ETMAX_ALGORITHM_AUTO || algorithm == ETMAX_ALGORITHM_PAPER;
    etmax_code code = check(solver, known, "the algorithm is no value of etmax_algorithm", error);
    if (!code) {
        solver->settings.algorithm = algorithm;
    }
    return code;
}

etmax_code etmax_solver_set_time_limit(etmax_solver *solver, double seconds, etmax_error *error) {
    etmax_code code = check(solver, seconds >= 0, "the time limit must be at least 0", error);
    if (!code) {
        solver->settings.time_limit = seconds;
    }
    return code;
}

etmax_code etmax_solver_set_node_limit(etmax_solver *solver, uint64_t nodes, etmax_error *error) {
    if (!solver) {
        return etmax_fail_null(error, "solver");
    }
    solver->settings.node_limit = nodes;
    return ETMAX_OK;
}

etmax_code etmax_solver_set_gap_limit(etmax_solver *solver, double fraction, etmax_error *error) {
    etmax_code code = check(solver, fraction >= 0 && fraction <= 1,
                            "the gap limit must be from 0 to 1, that is 0% to 100%", error);
    if (!code) {
        solver->settings.gap_limit = fraction;
    }
    return code;
}

etmax_code etmax_solver_set_memory_limit(etmax_solver *solver, size_t bytes, etmax_error *error) {
    if (!solver) {
        return etmax_fail_null(error, "solver");
    }
    solver->settings.memory_limit = bytes;
    return ETMAX_OK;
}

etmax_code etmax_solver_set_threads(etmax_solver *solver, size_t threads, etmax_error *error) {
    etmax_code code = check(solver, threads >= 1 && threads <= ETMAX_MAX_THREADS,
                            "the number of threads must be from 1 to 256", error);
    if (!code) {
        solver->settings.threads = (int32_t)threads;
    }
    return code;
}

etmax_code etmax_solver_set_progress(etmax_solver *solver, etmax_progress_callback callback,
                                     void *context, etmax_error *error) {
    if (!solver) {
        return etmax_fail_null(error, "solver");
    }
    solver->settings.callback = callback;
    solver->settings.callback_context = context;
    return ETMAX_OK;
}

void etmax_solver_cancel(etmax_solver *solver) {
    if (solver) {
        atomic_store(&solver->cancel, 1);
    }
}

void etmax_solver_clear_cancel(etmax_solver *solver) {
    if (solver) {
        atomic_store(&solver->cancel, 0);
    }
}

etmax_outcome etmax_solver_outcome(const etmax_solver *solver) {
    return solver ? solver->statistics.outcome : ETMAX_OUTCOME_NONE;
}

const char *etmax_outcome_name(etmax_outcome outcome) {
    static const char *const names[] = {"none",      "optimal",   "time_limit", "node_limit",
                                        "gap_limit", "cancelled", "infeasible", "memory_limit"};
    return (size_t)outcome < sizeof names / sizeof *names ? names[outcome] : NULL;
}

int64_t etmax_solver_lower_bound(const etmax_solver *solver) {
    return solver ? solver->statistics.lower_bound : 0;
}

const size_t *etmax_solver_conflict(const etmax_solver *solver, size_t *count) {
    bool listed = etmax_solver_outcome(solver) == ETMAX_OUTCOME_INFEASIBLE;
    if (count) {
        *count = listed ? solver->conflict_length : 0;
    }
    return listed ? solver->conflict : NULL;
}

uint64_t etmax_solver_nodes(const etmax_solver *solver) {
    return solver ? solver->statistics.nodes : 0;
}

double etmax_solver_seconds(const etmax_solver *solver) {
    return solver ? solver->statistics.seconds : 0;
}

const char *etmax_rule_name(size_t rule) {
    return rule < ETMAX_RULE_COUNT ? etmax_rule_list[rule].name : NULL;
}

uint64_t etmax_solver_prunings(const etmax_solver *solver, size_t rule) {
    return solver && rule < ETMAX_RULE_COUNT ? solver->statistics.prunings[rule] : 0;
}
