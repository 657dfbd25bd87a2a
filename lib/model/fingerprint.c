#include "model/fingerprint.h"

#include "model/arrays.h"
#include "support/random.h"

/* Only the sum depends on the earlier values, so the processor mixes several at once. */
static uint64_t add(uint64_t hash, int64_t value) {
    return hash * UINT64_C(0x9e3779b97f4a7c15) + etmax_mix((uint64_t)value + 1);
}

static uint64_t add_list(uint64_t hash, const int32_t *values, int32_t count) {
    for (int32_t i = 0; i < count; i++) {
        hash = add(hash, values[i]);
    }
    return etmax_mix(add(hash, count));
}

static uint64_t add_times(uint64_t hash, etmax_time_array array) {
    for (size_t index = 0; index < array.count; index++) {
        hash = add(hash, *etmax_time_at(array, index));
    }
    return etmax_mix(add(hash, (int64_t)array.count));
}

uint64_t etmax_fingerprint(const etmax_instance *instance) {
    uint64_t hash = add(add(etmax_features_of(instance), instance->earliness_weight),
                        instance->tardiness_weight);
    etmax_time_array arrays[ETMAX_TIME_ARRAYS];
    etmax_list_time_arrays(instance, arrays);
    for (int array = 0; array < ETMAX_TIME_ARRAYS; array++) {
        hash = add_times(hash, arrays[array]);
    }
    hash = add_list(hash, instance->prefix, instance->prefix_length);
    for (int32_t job = 0; instance->users.weights > 0 && job < instance->jobs; job++) {
        hash = add(add(hash, instance->terms[job].early_weight), instance->terms[job].late_weight);
    }
    if (etmax_has_changeovers(instance)) {
        const etmax_changeovers *table = instance->changeovers;
        hash = add_list(hash, instance->family, instance->jobs);
        hash = add_list(hash, table->column, table->machines);
        for (size_t row = ETMAX_FIRST_LISTED_ROW; row < table->row_count; row++) {
            hash = add(add(hash, table->pairs[row].from), table->pairs[row].to);
        }
    }
    return hash;
}
