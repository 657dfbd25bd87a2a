/* Creating, extending and releasing an instance. */
#include <string.h>

#include "model/arrays.h"
#include "support/alloc.h"
#include "support/arith.h"
#include "support/error.h"

etmax_code etmax_instance_create(size_t jobs, size_t machines, const int64_t *times,
                                 const int64_t *due, etmax_instance **instance,
                                 etmax_error *error) {
    if (!instance) {
        return etmax_fail_null(error, "instance");
    }
    *instance = NULL;
    if (jobs > 0 && (!times || !due)) {
        return etmax_fail_null(error, times ? "due" : "times");
    }
    etmax_extent extent = {.operations = (int64_t)(jobs * machines)};
    etmax_code code = etmax_check_size(jobs, machines, error);
    for (size_t job = 0; !code && job < jobs; job++) {
        code = etmax_measure_times(&extent, job, times + job * machines, machines, machines, error);
        extent.farthest_due = etmax_max(extent.farthest_due, etmax_magnitude(due[job]));
    }
    code = code ? code : etmax_check_extent(extent, 1, 1, error);
    if (code) {
        return code;
    }
    etmax_instance *made = etmax_alloc(1, sizeof *made);
    if (!made) {
        return etmax_fail_memory(error);
    }
    *made = (etmax_instance){
        .jobs = (int32_t)jobs,
        .machines = (int32_t)machines,
        .capacity = (int32_t)jobs,
        .time = etmax_duplicate(times, jobs * machines, sizeof *times),
        .due = etmax_duplicate(due, jobs, sizeof *due),
        .release = etmax_alloc_zeroed(jobs, sizeof(int64_t)),
        .ready = etmax_alloc_zeroed(machines, sizeof(int64_t)),
        .earliness_weight = 1,
        .tardiness_weight = 1,
        .extent = extent,
    };
    if (!made->time || !made->due || !made->release || !made->ready) {
        etmax_instance_free(made);
        return etmax_fail_memory(error);
    }
    *instance = made;
    return ETMAX_OK;
}

etmax_code etmax_instance_copy(const etmax_instance *instance, etmax_instance **copy,
                               etmax_error *error) {
    if (!copy) {
        return etmax_fail_null(error, "copy");
    }
    *copy = NULL;
    if (!instance) {
        return etmax_fail_null(error, "instance");
    }
    etmax_instance *made = etmax_duplicate(instance, 1, sizeof *instance);
    if (!made) {
        return etmax_fail_memory(error);
    }
    made->ready = etmax_duplicate(instance->ready, (size_t)made->machines, sizeof(int64_t));
    made->prefix = etmax_duplicate(instance->prefix, (size_t)made->prefix_length, sizeof(int32_t));
    bool copied = etmax_duplicate_job_arrays(made) && made->ready && made->prefix;
    copied = etmax_names_copy(&made->names, &instance->names) && copied;
    copied = etmax_names_copy(&made->machine_names, &instance->machine_names) && copied;
    if (instance->calendar) {
        made->calendar = etmax_calendar_copy(instance->calendar);
        copied = copied && made->calendar;
    }
    if (instance->changeovers) {
        made->changeovers = etmax_changeovers_copy(instance->changeovers, NULL);
        copied = copied && made->changeovers;
    }
    if (!copied) {
        etmax_instance_free(made);
        return etmax_fail_memory(error);
    }
    *copy = made;
    return ETMAX_OK;
}

void etmax_instance_free(etmax_instance *instance) {
    if (instance) {
        etmax_free_job_arrays(instance);
        free(instance->ready);
        free(instance->prefix);
        etmax_changeovers_free(instance->changeovers);
        etmax_names_clear(&instance->names);
        etmax_names_clear(&instance->machine_names);
        etmax_calendar_free(instance->calendar);
        free(instance);
    }
}

static etmax_code check_new_job(const etmax_instance *instance, const char *name,
                                etmax_error *error) {
    if (name && instance->names.count != instance->jobs) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT,
                          "job %d has a name but the others have none; name all the jobs or none",
                          instance->jobs + 1);
    }
    return etmax_check_size((size_t)instance->jobs + 1, (size_t)instance->machines, error);
}

etmax_code etmax_instance_add_job(etmax_instance *instance, const char *name, const int64_t *times,
                                  size_t machines, int64_t due, int64_t release,
                                  etmax_error *error) {
    if (!instance || !times) {
        return etmax_fail_null(error, instance ? "times" : "instance");
    }
    size_t job = (size_t)instance->jobs;
    etmax_extent more = {.latest_release = release,
                         .farthest_due = etmax_magnitude(due),
                         .operations = instance->machines};
    etmax_extent before = instance->extent;
    etmax_code code =
        etmax_measure_times(&more, job, times, machines, (size_t)instance->machines, error);
    code = code ? code : etmax_check_release(job, release, error);
    code = code ? code : check_new_job(instance, name, error);
    code = code ? code : etmax_extend(instance, more, error);
    if (!code && instance->jobs == instance->capacity &&
        !etmax_grow_job_arrays(instance, job + job / 2 + 8)) {
        code = etmax_fail_memory(error);
    }
    if (!code && (name || instance->names.count > 0)) {
        code = etmax_add_name(&instance->names, "job", name, error);
    }
    if (code) {
        instance->extent = before;
        return code;
    }
    memcpy(instance->time + job * machines, times, machines * sizeof *times);
    instance->due[job] = due;
    instance->release[job] = release;
    etmax_add_default_terms(instance, instance->jobs);
    if (instance->family) {
        instance->family[job] = ETMAX_NO_FAMILY;
    }
    if (instance->serial) {
        instance->serial[job] = instance->jobs + instance->removed;
    }
    instance->jobs++;
    return ETMAX_OK;
}
