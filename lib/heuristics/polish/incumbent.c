#include "heuristics/polish/incumbent.h"

#include <string.h>

etmax_sum etmax_total_of(const etmax_instance *instance, const int32_t *sequence,
                         const int64_t *end, etmax_point *point) {
    etmax_sum sum = {0, 0};
    etmax_point worst = {0, 0};
    for (int32_t position = 0; position < instance->jobs; position++) {
        etmax_point own = etmax_own_point(instance, sequence[position], end[position]);
        sum = etmax_sum_plus(sum, own.earliness + own.tardiness);
        worst = etmax_incur(instance, worst, sequence[position], end[position]);
    }
    *point = worst;
    return sum;
}

bool etmax_propose(etmax_incumbent *best, const int32_t *sequence, const int64_t *end) {
    int32_t jobs = best->instance->jobs;
    etmax_point point;
    etmax_sum sum = etmax_total_of(best->instance, sequence, end, &point);
    if (!etmax_sum_below(sum, best->sum) || !etmax_is_allowed(best, point)) {
        return false;
    }
    for (int32_t position = 0; position < jobs; position++) {
        if (etmax_is_overdue(best, sequence[position], end[position])) {
            return false;
        }
    }
    memmove(best->sequence, sequence, (size_t)jobs * sizeof *sequence);
    memcpy(best->end, end, (size_t)jobs * sizeof *end);
    best->point = point;
    best->sum = sum;
    return true;
}

static int64_t affordable(int64_t spare, int64_t weight, int64_t ceiling) {
    return weight > 0 ? etmax_min(spare / weight, ceiling) : ceiling;
}

int64_t etmax_most_earliness(const etmax_incumbent *best, int64_t tardiness) {
    int64_t spare = best->objective - etmax_cost(best->instance, (etmax_point){0, tardiness});
    return affordable(spare, best->instance->earliness_weight, best->ceiling.earliness);
}

int64_t etmax_most_tardiness(const etmax_incumbent *best, int64_t earliness) {
    int64_t spare = best->objective - etmax_cost(best->instance, (etmax_point){earliness, 0});
    return affordable(spare, best->instance->tardiness_weight, best->ceiling.tardiness);
}

etmax_point etmax_shared_limits(const etmax_incumbent *best) {
    int64_t most = etmax_most_earliness(best, best->point.tardiness);
    int64_t tardiness = etmax_most_tardiness(best, (best->point.earliness + most) / 2);
    return (etmax_point){etmax_most_earliness(best, tardiness), tardiness};
}
