#include "bnb/start.h"

#include "heuristics/new_jobs.h"
#include "model/sequence.h"
#include "support/alloc.h"
#include "support/error.h"

static void replace_start(etmax_solver *solver, int32_t *whole, int64_t *partial, size_t length) {
    free(solver->warm_start);
    free(solver->partial_start);
    solver->warm_start = whole;
    solver->partial_start = partial;
    solver->warm_start_length = length;
}

etmax_code etmax_solver_set_warm_start(etmax_solver *solver, const size_t *sequence, size_t count,
                                       etmax_error *error) {
    if (!solver || (count > 0 && !sequence)) {
        return etmax_fail_null(error, solver ? "sequence" : "solver");
    }
    if (count > ETMAX_MAX_JOBS) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT,
                          "the warm start has more jobs than an instance can");
    }
    int32_t *copy = NULL;
    etmax_job_list list = {"the warm start", sequence, count};
    etmax_code code = count > 0 ? etmax_import_jobs(list, count, NULL, &copy, error) : ETMAX_OK;
    if (!code) {
        replace_start(solver, copy, NULL, count);
    }
    return code;
}

etmax_code etmax_solver_set_partial_warm_start(etmax_solver *solver, const etmax_instance *instance,
                                               const size_t *jobs, size_t count,
                                               etmax_error *error) {
    if (!solver || count == 0) {
        return etmax_solver_set_warm_start(solver, NULL, 0, error);
    }
    if (!instance || !jobs) {
        return etmax_fail_null(error, instance ? "jobs" : "instance");
    }
    int32_t *checked = NULL;
    etmax_job_list list = {"the warm start", jobs, count};
    etmax_code code =
        etmax_import_jobs(list, (size_t)instance->jobs, &instance->names, &checked, error);
    if (code) {
        return code;
    }
    int64_t *serials = etmax_alloc(count, sizeof *serials);
    if (serials) {
        for (size_t position = 0; position < count; position++) {
            serials[position] = etmax_serial_of(instance, checked[position]);
        }
        replace_start(solver, NULL, serials, count);
    }
    free(checked);
    return serials ? ETMAX_OK : etmax_fail_memory(error);
}

etmax_code etmax_check_start(const etmax_solver *solver, const etmax_instance *instance,
                             etmax_error *error) {
    if (solver->warm_start && solver->warm_start_length != (size_t)instance->jobs) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT,
                          "the warm start has %zu jobs, but the instance has %d; "
                          "etmax_solver_set_partial_warm_start() sets one that survives edits",
                          solver->warm_start_length, instance->jobs);
    }
    return ETMAX_OK;
}

/* Lists the prefix, the jobs of the partial start, and then the others. Returns where those begin.
 */
static int32_t list_jobs(const etmax_solver *solver, const etmax_instance *instance, bool *listed,
                         int32_t *sequence) {
    int32_t known = 0;
    for (; known < instance->prefix_length; known++) {
        sequence[known] = instance->prefix[known];
        listed[sequence[known]] = true;
    }
    for (size_t position = 0; position < solver->warm_start_length; position++) {
        int32_t job = etmax_job_with_serial(instance, solver->partial_start[position]);
        if (job != ETMAX_NO_JOB && !listed[job]) {
            sequence[known++] = job;
            listed[job] = true;
        }
    }
    for (int32_t job = 0, length = known; job < instance->jobs; job++) {
        if (!listed[job]) {
            sequence[length++] = job;
        }
    }
    return known;
}

int32_t *etmax_starting_sequence(etmax_call *call, const etmax_instance *instance) {
    const etmax_solver *solver = call->solver;
    if (!solver->partial_start) {
        return etmax_sequence_with_prefix(instance, solver->warm_start);
    }
    int32_t *sequence = etmax_alloc((size_t)instance->jobs, sizeof *sequence);
    bool *listed = etmax_alloc_zeroed((size_t)instance->jobs, sizeof *listed);
    if (!sequence || !listed ||
        !etmax_insert_new_jobs(instance, sequence, list_jobs(solver, instance, listed, sequence),
                               (etmax_meter){call, etmax_charge_call})) {
        free(sequence);
        sequence = NULL;
    }
    free(listed);
    return sequence;
}
