#include "model/two_machines.h"

#include "model/presolve.h"
#include "support/bits.h"
#include "support/error.h"

etmax_code etmax_check_published_shop(const etmax_instance *instance, const char *subject,
                                      etmax_error *error) {
    if (instance->machines != 2) {
        return etmax_fail(error, ETMAX_ERROR_UNSUPPORTED,
                          "%s needs 2 machines, but the instance has %d", subject,
                          instance->machines);
    }
    etmax_instance presolved = etmax_presolved(instance);
    etmax_features lacking = etmax_features_of(&presolved) & ~(etmax_features)ETMAX_PAPER_COVERS;
    if (lacking) {
        return etmax_fail(error, ETMAX_ERROR_UNSUPPORTED, "%s does not cover %s", subject,
                          etmax_feature_name(etmax_lowest_bit(lacking)));
    }
    return ETMAX_OK;
}

etmax_shop_type etmax_classify_shop(const etmax_instance *instance) {
    if (instance->machines != 2 ||
        !etmax_is_covered(instance, ETMAX_PAPER_COVERS | ETMAX_WITH_WAITING)) {
        return ETMAX_SHOP_GENERAL;
    }
    int64_t shortest[2] = {ETMAX_MAX_TIME, ETMAX_MAX_TIME};
    int64_t longest[2] = {0, 0};
    for (int32_t job = 0; job < instance->jobs; job++) {
        const int64_t *time = etmax_f2_times(instance, job);
        for (int machine = 0; machine < 2; machine++) {
            shortest[machine] = etmax_min(shortest[machine], time[machine]);
            longest[machine] = etmax_max(longest[machine], time[machine]);
        }
        if (longest[0] > shortest[1] && longest[1] > shortest[0]) {
            return ETMAX_SHOP_GENERAL;
        }
    }
    if (longest[0] <= shortest[1]) {
        return ETMAX_SHOP_TYPE_I;
    }
    int64_t free_at[2];
    etmax_run_prefix(instance, 0, free_at);
    bool passes_on = !instance->waiting && free_at[1] <= free_at[0] + shortest[0];
    return passes_on ? ETMAX_SHOP_TYPE_II : ETMAX_SHOP_GENERAL;
}
