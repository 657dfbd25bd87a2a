/* One published bound, called on its own. */
#include <etmax/bounds.h>

#include "bounds/published.h"
#include "model/orders.h"
#include "support/alloc.h"
#include "support/error.h"

static const struct theorem {
    int64_t (*compute)(const etmax_remaining *);
    etmax_order order;
    bool earliness;
} theorems[] = {
    [ETMAX_BOUND_MST2_TARDINESS] = {etmax_mst2_tardiness, ETMAX_ORDER_MST2, false},
    [ETMAX_BOUND_EDD_TARDINESS] = {etmax_edd_tardiness, ETMAX_ORDER_EDD, false},
    [ETMAX_BOUND_JOHNSON_TARDINESS] = {etmax_johnson_tardiness, ETMAX_ORDER_JOHNSON, false},
    [ETMAX_BOUND_JOHNSON_EARLINESS] = {etmax_johnson_earliness, ETMAX_ORDER_JOHNSON, true},
    [ETMAX_BOUND_MST_EARLINESS] = {etmax_mst_earliness, ETMAX_ORDER_MST, true},
};
static const unsigned LAST_BOUND = ETMAX_BOUND_MST_EARLINESS;

/* -1 when out of memory. */
static int64_t apply(const etmax_instance *instance, const struct theorem *theorem) {
    int32_t *sequence = etmax_ordered_sequence(instance, theorem->order);
    if (!sequence) {
        return -1;
    }
    int32_t fixed = instance->prefix_length;
    etmax_remaining rest = {instance, sequence + fixed, instance->jobs - fixed, ETMAX_NO_JOB, {0}};
    etmax_point incurred = etmax_run_prefix(instance, 0, rest.free_at);
    int64_t value = theorem->compute(&rest);
    free(sequence);
    return etmax_max(value, theorem->earliness ? incurred.earliness : incurred.tardiness);
}

/* Every schedule obeys all the bounds at once. -1 when out of memory. */
static int64_t apply_all(const etmax_instance *instance) {
    etmax_point best = {0, 0};
    for (unsigned bound = ETMAX_BOUND_OBJECTIVE + 1; bound <= LAST_BOUND; bound++) {
        int64_t value = apply(instance, &theorems[bound]);
        if (value < 0) {
            return -1;
        }
        int64_t *side = theorems[bound].earliness ? &best.earliness : &best.tardiness;
        *side = etmax_max(*side, value);
    }
    return etmax_cost(instance, best);
}

etmax_code etmax_compute_bound(const etmax_instance *instance, etmax_bound bound, int64_t *value,
                               etmax_error *error) {
    if (!instance || !value) {
        return etmax_fail_null(error, instance ? "value" : "instance");
    }
    if ((unsigned)bound > LAST_BOUND) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "the bound is no value of etmax_bound");
    }
    etmax_code code = etmax_check_published_shop(instance, "a published bound", error);
    if (code) {
        return code;
    }
    int64_t result =
        bound == ETMAX_BOUND_OBJECTIVE ? apply_all(instance) : apply(instance, &theorems[bound]);
    if (result < 0) {
        return etmax_fail_memory(error);
    }
    *value = result;
    return ETMAX_OK;
}
