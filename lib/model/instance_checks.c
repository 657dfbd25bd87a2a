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

etmax_code etmax_check_extent(etmax_extent extent, int64_t earliness_weight,
                              int64_t tardiness_weight, etmax_error *error) {
    int64_t span = etmax_saturating_add(extent.total_time,
                                        etmax_max(extent.farthest_due, extent.farthest_deadline));
    span = etmax_saturating_add(span, etmax_max(extent.latest_ready, extent.latest_release));
    span = etmax_saturating_add(
        span, etmax_saturating_multiply(extent.operations, extent.longest_changeover));
    /* The search for an order that meets the deadlines gives the other jobs the span as a due date.
     */
    int64_t most = ETMAX_MAX_TIME / (extent.has_had_deadlines ? 2 : 1) /
                   etmax_max(extent.greatest_job_weight, 1);
    if (etmax_max(span, 1) > most / etmax_max(earliness_weight, tardiness_weight)) {
        return etmax_fail(error, ETMAX_ERROR_OVERFLOW,
                          "past the limit on total time: all processing times%s, the latest start "
                          "and the farthest due date%s, times the greater weight%s, may come to "
                          "10^18 units at most; use a coarser time unit or smaller weights",
                          extent.longest_changeover ? " with the longest changeover" : "",
                          extent.has_had_deadlines ? " or deadline, doubled for the deadlines" : "",
                          extent.greatest_job_weight > 1 ? " and the greatest job weight" : "");
    }
    return ETMAX_OK;
}

etmax_code etmax_adopt_extent(etmax_instance *instance, etmax_extent extent, etmax_error *error) {
    etmax_code code =
        etmax_check_extent(extent, instance->earliness_weight, instance->tardiness_weight, error);
    if (!code) {
        instance->extent = extent;
    }
    return code;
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
