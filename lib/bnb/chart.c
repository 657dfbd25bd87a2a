#include "bnb/chart.h"

#include "support/alloc.h"

enum { FIRST_BUDGET = 64, FIRST_PATIENCE = 12 };

etmax_chart etmax_chart_start(etmax_point weight, int64_t edge, int64_t grain) {
    return (etmax_chart){
        .weight = weight,
        .edge = edge,
        .grain = grain,
        .budget = FIRST_BUDGET,
        .target = -1,
        .patience = FIRST_PATIENCE,
        .stride = 4 * grain * etmax_max(weight.earliness, weight.tardiness),
        .stuck_low = INT64_MAX,
        .stuck_high = -1,
    };
}

void etmax_chart_clear(etmax_chart *chart) {
    free(chart->refuted.at);
    free(chart->attained.at);
    free(chart->pending.at);
}

/* Keeps the list in order of tardiness. */
static void insert(etmax_chart *chart, etmax_points *list, etmax_point point) {
    if (list->count == list->capacity) {
        etmax_point *grown = etmax_resize(list->at, 2 * list->capacity + 16, sizeof *grown);
        if (!grown) {
            chart->out_of_memory = true;
            return;
        }
        list->at = grown;
        list->capacity = 2 * list->capacity + 16;
    }
    size_t place = list->count++;
    for (; place > 0 && list->at[place - 1].tardiness > point.tardiness; place--) {
        list->at[place] = list->at[place - 1];
    }
    list->at[place] = point;
}

/* Drops the points of the box from `low` to `high`. */
static void drop(etmax_points *list, etmax_point low, etmax_point high) {
    size_t kept = 0;
    for (size_t i = 0; i < list->count; i++) {
        if (!etmax_within(low, list->at[i]) || !etmax_within(list->at[i], high)) {
            list->at[kept++] = list->at[i];
        }
    }
    list->count = kept;
}

void etmax_chart_refute(etmax_chart *chart, etmax_point limits) {
    etmax_point origin = {0, 0};
    drop(&chart->pending, origin, limits);
    if (etmax_within(origin, limits) && !etmax_chart_refutes(chart, limits)) {
        drop(&chart->refuted, origin, limits);
        insert(chart, &chart->refuted, limits);
    }
    chart->just_found = false;
}

void etmax_chart_attain(etmax_chart *chart, etmax_point point) {
    etmax_point far = {INT64_MAX, INT64_MAX};
    drop(&chart->pending, point, far);
    if (!etmax_chart_witness(chart, point)) {
        drop(&chart->attained, point, far);
        insert(chart, &chart->attained, point);
    }
    chart->just_found = true;
}

void etmax_chart_add_pending(etmax_chart *chart, etmax_point limits) {
    insert(chart, &chart->pending, limits);
}

void etmax_chart_raise_budget(etmax_chart *chart, unsigned quarters) {
    chart->budget += chart->budget < UINT64_MAX / 8 ? chart->budget / 4 * quarters : 0;
}

/* How many points of the list have less tardiness than this. */
static size_t count_below(const etmax_points *list, int64_t tardiness) {
    size_t low = 0;
    for (size_t high = list->count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (list->at[middle].tardiness < tardiness) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

bool etmax_chart_refutes(const etmax_chart *chart, etmax_point limits) {
    size_t step = count_below(&chart->refuted, limits.tardiness);
    return step < chart->refuted.count && etmax_within(limits, chart->refuted.at[step]);
}

static const etmax_point *first_within(const etmax_points *list, etmax_point limits) {
    for (size_t i = 0; i < list->count; i++) {
        if (etmax_within(list->at[i], limits)) {
            return &list->at[i];
        }
    }
    return NULL;
}

const etmax_point *etmax_chart_witness(const etmax_chart *chart, etmax_point limits) {
    return first_within(&chart->attained, limits);
}

bool etmax_chart_is_pending(const etmax_chart *chart, etmax_point limits) {
    return first_within(&chart->pending, limits) != NULL;
}

etmax_point etmax_chart_corner(const etmax_chart *chart, size_t index) {
    const etmax_points *refuted = &chart->refuted;
    return (etmax_point){index < refuted->count ? refuted->at[index].earliness + 1 : 0,
                         index > 0 ? refuted->at[index - 1].tardiness + 1 : 0};
}

int64_t etmax_chart_cost(const etmax_chart *chart, etmax_point point) {
    if (point.earliness > chart->edge || point.tardiness > chart->edge) {
        return INT64_MAX;
    }
    return chart->weight.earliness * point.earliness + chart->weight.tardiness * point.tardiness;
}

int64_t etmax_chart_bound(const etmax_chart *chart) {
    int64_t bound = INT64_MAX;
    for (size_t index = 0; index <= chart->refuted.count; index++) {
        bound = etmax_min(bound, etmax_chart_cost(chart, etmax_chart_corner(chart, index)));
    }
    return bound;
}
