/* An instance's unit and calendar, which only the writers use. */
#include "model/instance.h"
#include "support/error.h"

etmax_code etmax_instance_set_calendar(etmax_instance *instance, etmax_unit unit,
                                       const etmax_calendar *calendar, etmax_error *error) {
    if (!instance) {
        return etmax_fail_null(error, "instance");
    }
    if ((unsigned)unit > ETMAX_UNIT_HOURS || (calendar && unit == ETMAX_UNIT_NONE)) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "%s",
                          unit == ETMAX_UNIT_NONE ? "a calendar needs a unit"
                                                  : "there is no such unit");
    }
    etmax_calendar *copy = calendar ? etmax_calendar_copy(calendar) : NULL;
    if (calendar && !copy) {
        return etmax_fail_memory(error);
    }
    etmax_calendar_free(instance->calendar);
    instance->calendar = copy;
    instance->unit = unit;
    return ETMAX_OK;
}

etmax_unit etmax_instance_unit(const etmax_instance *instance) {
    return instance ? instance->unit : ETMAX_UNIT_NONE;
}

int64_t etmax_instance_moment(const etmax_instance *instance, int64_t time, etmax_edge edge) {
    if (!instance) {
        return ETMAX_NO_MOMENT;
    }
    int64_t one = etmax_power_of_ten(instance->decimals);
    int64_t unit = etmax_seconds_in(instance->unit);
    if (etmax_magnitude(time / one) > ETMAX_LAST_MOMENT - ETMAX_FIRST_MOMENT) {
        return ETMAX_NO_MOMENT;
    }
    int64_t seconds = time / one * unit + etmax_divide_down(time % one * unit + one / 2, one);
    return etmax_calendar_moment(instance->calendar, seconds, edge);
}
