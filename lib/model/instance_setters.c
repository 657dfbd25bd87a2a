/* Changing an instance's dates and rules. Each setter checks everything before it writes. */
#include <inttypes.h>

#include "model/instance.h"
#include "model/sequence.h"
#include "support/alloc.h"
#include "support/arith.h"
#include "support/error.h"

/* Job j gets due[j * step], and no due window. */
static etmax_code set_due_dates(etmax_instance *instance, const int64_t *due, size_t step,
                                etmax_error *error) {
    size_t jobs = (size_t)instance->jobs;
    etmax_extent more = {0};
    for (size_t job = 0; job < (step > 0 ? jobs : 1); job++) {
        more.farthest_due = etmax_max(more.farthest_due, etmax_magnitude(due[job]));
    }
    etmax_code code = etmax_extend(instance, more, error);
    if (code) {
        return code;
    }
    for (size_t job = 0; job < jobs; job++) {
        instance->due[job] = due[job * step];
    }
    etmax_close_due_windows(instance);
    instance->extent.farthest_due = more.farthest_due;
    return ETMAX_OK;
}

etmax_code etmax_instance_set_due_dates(etmax_instance *instance, const int64_t *due, size_t count,
                                        etmax_error *error) {
    if (!instance || (count > 0 && !due)) {
        return etmax_fail_null(error, instance ? "due" : "instance");
    }
    if (count != (size_t)instance->jobs) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "%zu due dates given for %d jobs", count,
                          instance->jobs);
    }
    return set_due_dates(instance, due, 1, error);
}

etmax_code etmax_instance_set_common_due(etmax_instance *instance, int64_t due,
                                         etmax_error *error) {
    if (!instance) {
        return etmax_fail_null(error, "instance");
    }
    return set_due_dates(instance, &due, 0, error);
}

/* The release times of the jobs, or the ready times of the machines. */
typedef struct start_times {
    const char *kind;
    const char *owner;
    int64_t *stored;
    int32_t count;
    bool of_jobs;
} start_times;

static etmax_code set_start_times(etmax_instance *instance, start_times target,
                                  const int64_t *times, size_t count, etmax_error *error) {
    if (count > 0 && !times) {
        return etmax_fail_null(error, target.kind);
    }
    if (count > 0 && count != (size_t)target.count) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "%zu %s times given for %d %ss", count,
                          target.kind, target.count, target.owner);
    }
    int64_t latest = 0;
    for (size_t i = 0; i < count; i++) {
        if (times[i] < 0) {
            return etmax_fail(error, ETMAX_ERROR_ARGUMENT,
                              "%s %zu has a negative %s time, %" PRId64, target.owner, i + 1,
                              target.kind, times[i]);
        }
        latest = etmax_max(latest, times[i]);
    }
    etmax_extent more = {.latest_release = target.of_jobs ? latest : 0,
                         .latest_ready = target.of_jobs ? 0 : latest};
    etmax_code code = etmax_extend(instance, more, error);
    if (!code) {
        *(target.of_jobs ? &instance->extent.latest_release : &instance->extent.latest_ready) =
            latest;
    }
    for (int32_t i = 0; !code && i < target.count; i++) {
        target.stored[i] = count > 0 ? times[i] : 0;
    }
    return code;
}

etmax_code etmax_instance_set_release_times(etmax_instance *instance, const int64_t *release,
                                            size_t count, etmax_error *error) {
    if (!instance) {
        return etmax_fail_null(error, "instance");
    }
    start_times target = {"release", "job", instance->release, instance->jobs, true};
    return set_start_times(instance, target, release, count, error);
}

etmax_code etmax_instance_set_ready_times(etmax_instance *instance, const int64_t *ready,
                                          size_t count, etmax_error *error) {
    if (!instance) {
        return etmax_fail_null(error, "instance");
    }
    start_times target = {"ready", "machine", instance->ready, instance->machines, false};
    return set_start_times(instance, target, ready, count, error);
}

etmax_code etmax_instance_set_weights(etmax_instance *instance, int64_t earliness,
                                      int64_t tardiness, etmax_error *error) {
    if (!instance) {
        return etmax_fail_null(error, "instance");
    }
    if (earliness < 0 || tardiness < 0 || (earliness == 0 && tardiness == 0)) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT,
                          "the weights are %" PRId64 " and %" PRId64
                          "; neither may be negative, and they may not both be 0",
                          earliness, tardiness);
    }
    etmax_instance weighted = *instance;
    weighted.earliness_weight = earliness;
    weighted.tardiness_weight = tardiness;
    etmax_code code = etmax_extend(&weighted, (etmax_extent){0}, error);
    if (!code) {
        *instance = weighted;
    }
    return code;
}

etmax_code etmax_instance_set_waiting(etmax_instance *instance, bool allowed, etmax_error *error) {
    if (!instance) {
        return etmax_fail_null(error, "instance");
    }
    instance->waiting = allowed;
    return ETMAX_OK;
}

etmax_code etmax_instance_set_prefix(etmax_instance *instance, const size_t *jobs, size_t count,
                                     etmax_error *error) {
    if (!instance || (count > 0 && !jobs)) {
        return etmax_fail_null(error, instance ? "jobs" : "instance");
    }
    int32_t *prefix = NULL;
    etmax_job_list list = {"the fixed prefix", jobs, count};
    etmax_code code =
        etmax_import_jobs(list, (size_t)instance->jobs, &instance->names, &prefix, error);
    if (!code) {
        free(instance->prefix);
        instance->prefix = prefix;
        instance->prefix_length = (int32_t)count;
    }
    return code;
}

etmax_code etmax_instance_set_decimals(etmax_instance *instance, int decimals, etmax_error *error) {
    if (!instance) {
        return etmax_fail_null(error, "instance");
    }
    if (decimals < 0 || decimals > ETMAX_MAX_DECIMALS) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "%d decimal places; 0 to %d are possible",
                          decimals, ETMAX_MAX_DECIMALS);
    }
    instance->decimals = decimals;
    return ETMAX_OK;
}
