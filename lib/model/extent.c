/* The limit on total time, which keeps every later sum from overflowing. */
#include "model/instance.h"
#include "support/error.h"

etmax_code etmax_check_extent(etmax_extent extent, int64_t earliness_weight,
                              int64_t tardiness_weight, etmax_error *error) {
    int64_t span = etmax_saturating_add(extent.total_time,
                                        etmax_max(extent.farthest_due, extent.farthest_deadline));
    span = etmax_saturating_add(span, etmax_max(extent.latest_ready, extent.latest_release));
    span = etmax_saturating_add(
        span, etmax_saturating_multiply(extent.operations, extent.longest_changeover));
    /* The search for an order that meets the deadlines gives the other jobs the span as a due date.
     */
    int64_t most =
        ETMAX_MAX_TIME / (extent.has_deadlines ? 2 : 1) / etmax_max(extent.greatest_job_weight, 1);
    if (etmax_max(span, 1) > most / etmax_max(earliness_weight, tardiness_weight)) {
        return etmax_fail(error, ETMAX_ERROR_OVERFLOW,
                          "past the limit on total time: all processing times%s, the latest start "
                          "and the farthest due date%s, times the greater weight%s, may come to "
                          "10^18 units at most; use a coarser time unit or smaller weights",
                          extent.longest_changeover ? " with the longest changeover" : "",
                          extent.has_deadlines ? " or deadline, doubled for the deadlines" : "",
                          extent.greatest_job_weight > 1 ? " and the greatest job weight" : "");
    }
    return ETMAX_OK;
}

etmax_extent etmax_measure_jobs(const etmax_instance *instance) {
    etmax_extent extent = {
        .latest_ready = instance->extent.latest_ready,
        .longest_changeover = instance->extent.longest_changeover,
        .operations = (int64_t)instance->jobs * instance->machines,
        .has_deadlines = instance->users.deadlines > 0,
        .greatest_job_weight = etmax_power_of_ten(instance->weight_decimals), /* of the next job */
    };
    for (int32_t job = 0; job < instance->jobs; job++) {
        etmax_terms terms = etmax_terms_of(instance, job);
        int64_t due = instance->due[job];
        extent.total_time += etmax_work_of(instance, job);
        extent.latest_release = etmax_max(extent.latest_release, instance->release[job]);
        extent.farthest_due = etmax_max(extent.farthest_due, etmax_max(due, terms.width - due));
        extent.greatest_job_weight =
            etmax_max(extent.greatest_job_weight, etmax_max(terms.early_weight, terms.late_weight));
        if (terms.deadline != ETMAX_NO_DEADLINE) {
            extent.farthest_deadline =
                etmax_max(extent.farthest_deadline, etmax_magnitude(terms.deadline));
        }
    }
    return extent;
}

etmax_extent etmax_exact_extent(const etmax_instance *instance) {
    etmax_extent extent = etmax_measure_jobs(instance);
    extent.longest_changeover =
        instance->changeovers ? etmax_longest_changeover(instance->changeovers) : 0;
    return extent;
}

static etmax_extent joined(etmax_extent one, etmax_extent more) {
    return (etmax_extent){
        .total_time = more.total_time > 0 ? etmax_saturating_add(one.total_time, more.total_time)
                                          : one.total_time + more.total_time,
        .latest_ready = etmax_max(one.latest_ready, more.latest_ready),
        .latest_release = etmax_max(one.latest_release, more.latest_release),
        .farthest_due = etmax_max(one.farthest_due, more.farthest_due),
        .farthest_deadline = etmax_max(one.farthest_deadline, more.farthest_deadline),
        .has_deadlines = one.has_deadlines || more.has_deadlines,
        .greatest_job_weight = etmax_max(one.greatest_job_weight, more.greatest_job_weight),
        .longest_changeover = etmax_max(one.longest_changeover, more.longest_changeover),
        .operations = one.operations + more.operations,
    };
}

etmax_code etmax_extend(etmax_instance *instance, etmax_extent more, etmax_error *error) {
    int64_t early = instance->earliness_weight;
    int64_t tardy = instance->tardiness_weight;
    etmax_extent extent = joined(instance->extent, more);
    if (etmax_check_extent(extent, early, tardy, NULL)) {
        extent = joined(etmax_exact_extent(instance), more);
    }
    etmax_code code = etmax_check_extent(extent, early, tardy, error);
    instance->extent = code ? instance->extent : extent;
    return code;
}
