#include "model/sequence.h"

#include "support/alloc.h"
#include "support/error.h"

static etmax_code check_jobs(etmax_job_list list, size_t limit, const etmax_names *names,
                             bool *seen, etmax_error *error) {
    for (size_t position = 0; position < list.count; position++) {
        size_t job = list.jobs[position];
        if (job >= limit) {
            return etmax_fail(error, ETMAX_ERROR_ARGUMENT,
                              "%s has the job index %zu at position %zu; indices must be below %zu",
                              list.role, job, position + 1, limit);
        }
        if (seen[job] && names && names->count > 0) {
            return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "%s repeats job '%s' at position %zu",
                              list.role, etmax_names_get(names, (int32_t)job), position + 1);
        }
        if (seen[job]) {
            return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "%s repeats job %zu at position %zu",
                              list.role, job + 1, position + 1);
        }
        seen[job] = true;
    }
    return ETMAX_OK;
}

etmax_code etmax_import_jobs(etmax_job_list list, size_t limit, const etmax_names *names,
                             int32_t **jobs, etmax_error *error) {
    bool *seen = etmax_alloc_zeroed(limit, sizeof *seen);
    etmax_code code = seen ? check_jobs(list, limit, names, seen, error) : etmax_fail_memory(error);
    free(seen);
    if (code) {
        return code;
    }
    *jobs = etmax_alloc(list.count, sizeof **jobs);
    if (!*jobs) {
        return etmax_fail_memory(error);
    }
    for (size_t position = 0; position < list.count; position++) {
        (*jobs)[position] = (int32_t)list.jobs[position];
    }
    return ETMAX_OK;
}

int32_t *etmax_sequence_with_prefix(const etmax_instance *instance, const int32_t *order) {
    int32_t *sequence = etmax_alloc((size_t)instance->jobs, sizeof *sequence);
    bool *fixed = etmax_alloc_zeroed((size_t)instance->jobs, sizeof *fixed);
    if (!sequence || !fixed) {
        free(sequence);
        free(fixed);
        return NULL;
    }
    int32_t length = 0;
    for (; length < instance->prefix_length; length++) {
        sequence[length] = instance->prefix[length];
        fixed[sequence[length]] = true;
    }
    for (int32_t i = 0; i < instance->jobs; i++) {
        int32_t job = order ? order[i] : i;
        if (!fixed[job]) {
            sequence[length++] = job;
        }
    }
    free(fixed);
    return sequence;
}
