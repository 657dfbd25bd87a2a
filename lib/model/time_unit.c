/* The coarsest time unit in which an instance can be solved. */
#include "model/window.h"

static int64_t common_divisor(int64_t divisor, const int64_t *values, size_t count) {
    for (size_t i = 0; i < count && divisor != 1; i++) {
        for (int64_t rest = etmax_magnitude(values[i]); rest != 0;) {
            int64_t remainder = divisor % rest;
            divisor = rest;
            rest = remainder;
        }
    }
    return divisor;
}

int64_t etmax_time_unit(const etmax_instance *instance) {
    if (etmax_delay_trades_unevenly(instance)) {
        return 1;
    }
    size_t jobs = (size_t)instance->jobs;
    size_t machines = (size_t)instance->machines;
    int64_t unit = common_divisor(0, instance->time, jobs * machines);
    unit = common_divisor(unit, instance->due, jobs);
    unit = common_divisor(unit, instance->release, jobs);
    for (size_t job = 0; instance->terms && job < jobs; job++) {
        etmax_terms terms = instance->terms[job];
        int64_t dates[] = {terms.width, terms.deadline == ETMAX_NO_DEADLINE ? 0 : terms.deadline};
        unit = common_divisor(unit, dates, 2);
    }
    if (instance->changeovers) {
        unit = common_divisor(unit, instance->changeovers->rows,
                              instance->changeovers->row_count * machines);
    }
    return etmax_max(common_divisor(unit, instance->ready, machines), 1);
}
