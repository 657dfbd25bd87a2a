#include "model/rescale.h"

static void scale(int64_t *times, size_t count, int64_t factor) {
    for (size_t i = 0; i < count; i++) {
        times[i] *= factor;
    }
}

static etmax_extent scaled_extent(etmax_extent extent, int64_t factor) {
    int64_t *times[] = {&extent.total_time,        &extent.latest_ready,
                        &extent.latest_release,    &extent.farthest_due,
                        &extent.farthest_deadline, &extent.longest_changeover};
    for (size_t i = 0; i < sizeof times / sizeof *times; i++) {
        *times[i] = etmax_saturating_multiply(*times[i], factor);
    }
    return extent;
}

etmax_code etmax_scale_times(etmax_instance *instance, int64_t factor, etmax_error *error) {
    etmax_extent extent = scaled_extent(instance->extent, factor);
    /* Without jobs the limit would not count the changeovers, which must still fit. */
    etmax_extent counted = extent;
    counted.operations = etmax_max(counted.operations, 1);
    etmax_code code =
        etmax_check_extent(counted, instance->earliness_weight, instance->tardiness_weight, error);
    if (code) {
        return code;
    }
    size_t jobs = (size_t)instance->jobs;
    size_t machines = (size_t)instance->machines;
    scale(instance->time, jobs * machines, factor);
    scale(instance->due, jobs, factor);
    scale(instance->release, jobs, factor);
    scale(instance->ready, machines, factor);
    for (size_t job = 0; instance->terms && job < jobs; job++) {
        etmax_terms *terms = &instance->terms[job];
        terms->width *= factor;
        terms->deadline *= terms->deadline == ETMAX_NO_DEADLINE ? 1 : factor;
    }
    etmax_changeovers *table = instance->changeovers;
    if (table) {
        scale(table->rows, table->row_count * machines, factor);
        scale(table->first, ((size_t)table->families.count + 1) * machines, factor);
    }
    instance->extent = extent;
    return ETMAX_OK;
}
