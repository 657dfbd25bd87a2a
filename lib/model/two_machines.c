#include "model/two_machines.h"

#include "support/error.h"

etmax_code etmax_check_published_shop(const etmax_instance *instance, const char *subject,
                                      etmax_error *error) {
    if (instance->machines != 2) {
        return etmax_fail(error, ETMAX_ERROR_UNSUPPORTED,
                          "%s needs 2 machines, but the instance has %d", subject,
                          instance->machines);
    }
    const struct {
        bool used;
        const char *name;
    } features[] = {
        {instance->waiting, "waiting"},
        {instance->extent.latest_release > 0, "release times"},
        {instance->users.weights > 0, "job weights"},
        {instance->users.windows > 0, "due windows"},
        {instance->users.deadlines > 0, "hard deadlines"},
        {etmax_has_changeovers(instance), "changeovers"},
    };
    for (size_t i = 0; i < sizeof features / sizeof *features; i++) {
        if (features[i].used) {
            return etmax_fail(error, ETMAX_ERROR_UNSUPPORTED, "%s does not cover %s", subject,
                              features[i].name);
        }
    }
    return ETMAX_OK;
}

etmax_shop_type etmax_classify_shop(const etmax_instance *instance) {
    if (instance->machines != 2 || etmax_releases_can_bind(instance) ||
        !etmax_has_equal_windows(instance) || etmax_has_changeovers(instance)) {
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
