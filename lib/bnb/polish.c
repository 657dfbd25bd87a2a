/* A polish from end to end: check the request, run it within the solver's limits, hand it back. */
#include <etmax/polish.h>

#include "bnb/call.h"
#include "heuristics/polish/polish.h"
#include "model/fingerprint.h"
#include "model/schedule.h"
#include "support/alloc.h"
#include "support/error.h"

static etmax_code check_schedule_fits(const etmax_instance *instance,
                                      const etmax_schedule *schedule, etmax_error *error) {
    if (schedule->jobs != (size_t)instance->jobs ||
        schedule->machines != (size_t)instance->machines) {
        return etmax_fail(
            error, ETMAX_ERROR_ARGUMENT,
            "the schedule has %zu jobs on %zu machines, but the instance has %d on %d",
            schedule->jobs, schedule->machines, instance->jobs, instance->machines);
    }
    int32_t matching = etmax_matching_prefix(instance, schedule);
    if (matching < instance->prefix_length) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT,
                          "the schedule differs from the fixed prefix at position %d",
                          matching + 1);
    }
    return ETMAX_OK;
}

/* Takes the schedule's order, and its completions under the instance as it is now. False when out
 * of memory. */
static bool import_schedule(const etmax_instance *instance, const etmax_schedule *schedule,
                            int32_t *sequence, int64_t *end) {
    int64_t *free_at = etmax_duplicate(instance->ready, schedule->machines, sizeof *free_at);
    if (!free_at) {
        return false;
    }
    for (int32_t position = 0; position < instance->jobs; position++) {
        int64_t old_end = etmax_schedule_end(schedule, (size_t)position, schedule->machines - 1);
        sequence[position] = (int32_t)schedule->sequence[position];
        end[position] = etmax_run_job_until(instance, etmax_job_before(sequence, position),
                                            sequence[position], old_end, free_at);
    }
    free(free_at);
    return true;
}

/* A failure takes the schedule. After a contradiction the solver keeps it, in place of its bound.
 */
static etmax_code check_against_proof(etmax_solver *solver, const etmax_instance *instance,
                                      etmax_schedule **polished, etmax_error *error) {
    etmax_code code = etmax_hold_against_proof(solver, instance, *polished, error);
    if (code == ETMAX_ERROR_INTERNAL) {
        etmax_forget_result(solver);
        solver->rescued = *polished;
    } else if (code) {
        etmax_schedule_free(*polished);
    }
    *polished = code ? NULL : *polished;
    return code;
}

etmax_code etmax_polish(etmax_solver *solver, const etmax_instance *instance,
                        const etmax_schedule *schedule, etmax_keep keep, etmax_schedule **polished,
                        etmax_error *error) {
    if (!polished) {
        return etmax_fail_null(error, "polished");
    }
    *polished = NULL;
    if (!solver) {
        return etmax_fail_null(error, "solver");
    }
    if (!instance || !schedule) {
        return etmax_fail_null(error, instance ? "schedule" : "instance");
    }
    if (keep != ETMAX_KEEP_OBJECTIVE && keep != ETMAX_KEEP_MAXIMA) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "'keep' is no value of etmax_keep");
    }
    etmax_code code = check_schedule_fits(instance, schedule, error);
    if (code) {
        return code;
    }
    etmax_call call = {.solver = solver, .started = etmax_now()};
    int32_t *sequence = etmax_alloc(schedule->jobs, sizeof *sequence);
    int64_t *end = etmax_alloc(schedule->jobs, sizeof *end);
    bool done = sequence && end && import_schedule(instance, schedule, sequence, end) &&
                etmax_polish_sequence(instance, keep == ETMAX_KEEP_MAXIMA,
                                      (etmax_meter){&call, etmax_charge_call}, sequence, end);
    code = done ? etmax_schedule_until(instance, sequence, end, polished, error)
                : etmax_fail_memory(error);
    free(sequence);
    free(end);
    if (!code && solver->statistics.fingerprint == etmax_fingerprint(instance)) {
        code = check_against_proof(solver, instance, polished, error);
    }
    if (!code) {
        solver->statistics.polish_seconds = etmax_now() - call.started;
        etmax_solver_clear_cancel(solver);
    }
    return code;
}

double etmax_solver_polish_seconds(const etmax_solver *solver) {
    return solver ? solver->statistics.polish_seconds : 0;
}
