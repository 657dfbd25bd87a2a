/* The coarsest time unit in which an instance can be solved. */
#include "model/arrays.h"
#include "model/window.h"

static int64_t common_divisor(int64_t divisor, etmax_time_array array) {
    for (size_t index = 0; index < array.count && divisor != 1; index++) {
        int64_t time = *etmax_time_at(array, index);
        for (int64_t rest = time == ETMAX_NO_DEADLINE ? 0 : etmax_magnitude(time); rest != 0;) {
            int64_t remainder = divisor % rest;
            divisor = rest;
            rest = remainder;
        }
    }
    return divisor;
}

/* Under these features every completion is a sum or a difference of the data. */
int64_t etmax_time_unit(const etmax_instance *instance) {
    if (!etmax_delay_trades_evenly(instance) &&
        !etmax_is_covered(instance, ETMAX_WITH_READY_TIMES | ETMAX_WITH_PREFIX |
                                        ETMAX_WITH_RELEASES | ETMAX_WITH_JOB_WEIGHTS |
                                        ETMAX_WITH_DUE_WINDOWS | ETMAX_WITH_DEADLINES |
                                        ETMAX_WITH_CHANGEOVERS)) {
        return 1;
    }
    etmax_time_array arrays[ETMAX_TIME_ARRAYS];
    etmax_list_time_arrays(instance, arrays);
    int64_t unit = 0;
    for (int array = 0; array < ETMAX_TIME_ARRAYS; array++) {
        unit = common_divisor(unit, arrays[array]);
    }
    return etmax_max(unit, 1);
}
