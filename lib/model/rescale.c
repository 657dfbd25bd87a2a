#include "model/rescale.h"

#include "model/arrays.h"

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
    etmax_extent extent = scaled_extent(etmax_exact_extent(instance), factor);
    /* Without jobs the limit would not count the changeovers, which must still fit. */
    etmax_extent counted = extent;
    counted.operations = etmax_max(counted.operations, 1);
    etmax_code code =
        etmax_check_extent(counted, instance->earliness_weight, instance->tardiness_weight, error);
    if (code) {
        return code;
    }
    etmax_time_array arrays[ETMAX_TIME_ARRAYS];
    etmax_list_time_arrays(instance, arrays);
    for (const etmax_time_array *array = arrays; array < arrays + ETMAX_TIME_ARRAYS; array++) {
        for (size_t index = 0; index < array->count; index++) {
            int64_t *time = etmax_time_at(*array, index);
            *time *= *time == ETMAX_NO_DEADLINE ? 1 : factor;
        }
    }
    instance->extent = extent;
    return ETMAX_OK;
}
