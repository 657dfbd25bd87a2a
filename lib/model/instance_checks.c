/* The checks that the calls on an instance share. */
#include <inttypes.h>

#include "model/instance.h"
#include "support/error.h"

etmax_code etmax_check_size(size_t jobs, size_t machines, etmax_error *error) {
    if (machines == 0) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "an instance needs at least one machine");
    }
    if (jobs > ETMAX_MAX_JOBS || machines > ETMAX_MAX_MACHINES ||
        jobs > ETMAX_MAX_OPERATIONS / machines) {
        return etmax_fail(error, ETMAX_ERROR_OVERFLOW,
                          "%zu jobs on %zu machines are past the limits of %d jobs, %d machines "
                          "and %d operations",
                          jobs, machines, ETMAX_MAX_JOBS, ETMAX_MAX_MACHINES, ETMAX_MAX_OPERATIONS);
    }
    return ETMAX_OK;
}

etmax_code etmax_check_job(const etmax_instance *instance, size_t job, etmax_error *error) {
    if (!instance) {
        return etmax_fail_null(error, "instance");
    }
    if (job >= (size_t)instance->jobs) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT,
                          "the job index is %zu; indices must be below %d", job, instance->jobs);
    }
    return ETMAX_OK;
}

etmax_code etmax_measure_times(etmax_extent *extent, size_t job, const int64_t *times, size_t count,
                               size_t machines, etmax_error *error) {
    if (count != machines) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "%zu times given for %zu machines", count,
                          machines);
    }
    for (size_t machine = 0; machine < machines; machine++) {
        if (times[machine] < 0) {
            return etmax_fail(error, ETMAX_ERROR_ARGUMENT,
                              "job %zu has a negative time, %" PRId64 ", on machine %zu", job + 1,
                              times[machine], machine + 1);
        }
        extent->total_time = etmax_saturating_add(extent->total_time, times[machine]);
    }
    return ETMAX_OK;
}

etmax_code etmax_check_release(size_t job, int64_t release, etmax_error *error) {
    return release >= 0
               ? ETMAX_OK
               : etmax_fail(error, ETMAX_ERROR_ARGUMENT,
                            "job %zu has a negative release time, %" PRId64, job + 1, release);
}
