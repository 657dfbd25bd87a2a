#include "model/fingerprint.h"

#include "support/random.h"

/* Only the sum depends on the earlier values, so the processor mixes several at once. */
static uint64_t add(uint64_t hash, int64_t value) {
    return hash * UINT64_C(0x9e3779b97f4a7c15) + etmax_mix((uint64_t)value + 1);
}

static uint64_t add_all(uint64_t hash, const int64_t *values, int64_t count) {
    for (int64_t i = 0; i < count; i++) {
        hash = add(hash, values[i]);
    }
    return etmax_mix(add(hash, count));
}

uint64_t etmax_fingerprint(const etmax_instance *instance) {
    const int64_t settings[] = {instance->earliness_weight, instance->tardiness_weight,
                                instance->waiting};
    uint64_t hash = add_all(0, settings, sizeof settings / sizeof *settings);
    hash = add_all(hash, instance->time, instance->extent.operations);
    hash = add_all(hash, instance->due, instance->jobs);
    hash = add_all(hash, instance->release, instance->extent.latest_release ? instance->jobs : 0);
    hash = add_all(hash, instance->ready, instance->machines);
    for (int32_t position = 0; position < instance->prefix_length; position++) {
        hash = add(hash, instance->prefix[position]);
    }
    for (int32_t job = 0; !etmax_has_equal_windows(instance) && job < instance->jobs; job++) {
        etmax_terms terms = instance->terms[job];
        hash = add(add(add(add(hash, terms.width), terms.early_weight), terms.late_weight),
                   terms.deadline);
    }
    if (etmax_has_changeovers(instance)) {
        const etmax_changeovers *table = instance->changeovers;
        for (int32_t job = 0; job < instance->jobs; job++) {
            hash = add(hash, instance->family[job]);
        }
        for (int32_t machine = 0; machine < instance->machines; machine++) {
            hash = add(hash, table->present[machine]);
        }
        hash = add_all(hash, table->rows, (int64_t)table->row_count * instance->machines);
        hash = add(hash, (int64_t)etmax_hash_of_listed_pairs(table));
    }
    return hash;
}
