/* Choosing the next question from the chart.
 *
 * One idea keeps the number of questions independent of the time unit: after a sequence turns up,
 * bisect, since many more may lie behind it; after a refutation, ask for everything that is left.
 */
#include "bnb/chart.h"

/* An undecided diagonal is asked again in this many parts before the budget moves on. */
enum { PARTS_OF_A_DIAGONAL = 2 };

static int64_t midpoint(int64_t low, int64_t high) {
    return low + (high - low) / 2;
}

static void next_round(etmax_chart *chart) {
    etmax_chart_raise_budget(chart, 2);
    chart->pending.count = 0;
    chart->stuck_low = INT64_MAX;
    chart->stuck_high = -1;
}

/* The most that one criterion can be at the target cost, when the other has `spent` already. */
static int64_t reach(const etmax_chart *chart, int64_t weight, int64_t spent) {
    return weight ? etmax_min(chart->edge, (chart->target - spent) / weight) : chart->edge;
}

/* The range of tardiness, within [low, high], in which the diagonal is not refuted. */
static bool open_range(const etmax_chart *chart, int64_t *low, int64_t *high) {
    int64_t first = INT64_MAX;
    int64_t last = -1;
    for (size_t index = 0; index <= chart->refuted.count; index++) {
        etmax_point corner = etmax_chart_corner(chart, index);
        if (etmax_chart_cost(chart, corner) <= chart->target) {
            int64_t spent = chart->weight.earliness * corner.earliness;
            int64_t from = etmax_max(*low, corner.tardiness);
            int64_t to = etmax_min(*high, reach(chart, chart->weight.tardiness, spent));
            first = from <= to ? etmax_min(first, from) : first;
            last = from <= to ? etmax_max(last, to) : last;
        }
    }
    *low = first;
    *high = last;
    return first <= last;
}

/* A quadrant that covers a stretch of the target's diagonal, and has no known answer. */
static bool question_on_diagonal(const etmax_chart *chart, etmax_point *question) {
    int64_t low = 0;
    int64_t high = chart->edge;
    open_range(chart, &low, &high);
    int64_t narrow = etmax_max(chart->grain, (high - low) / PARTS_OF_A_DIAGONAL);
    if (chart->weight.earliness == 0 || chart->weight.tardiness == 0) {
        narrow = INT64_MAX; /* the diagonal is parallel to an axis, so one quadrant covers it */
    }
    while (open_range(chart, &low, &high)) {
        int64_t spent = chart->weight.tardiness * low;
        *question = (etmax_point){reach(chart, chart->weight.earliness, spent), high};
        const etmax_point *witness = etmax_chart_witness(chart, *question);
        if (witness) { /* it costs more than the target, so its tardiness is above `low` */
            high = witness->tardiness - 1;
            high = chart->just_found ? low + (high - low) / 4 : high;
        } else if (!etmax_chart_is_pending(chart, *question)) {
            return true;
        } else if (high - low > narrow) {
            high = midpoint(low, high);
        } else {
            low = high + 1;
            high = chart->edge;
        }
    }
    return false;
}

/* A cost from bound to best - 1 that this round's budget may settle, or -1. */
static int64_t pick_target(etmax_chart *chart, int64_t bound, int64_t best) {
    int64_t low = etmax_max(chart->stuck_low, bound);
    int64_t high = etmax_min(chart->stuck_high, best - 1);
    int64_t unit = chart->grain * etmax_max(chart->weight.earliness, chart->weight.tardiness);
    if (low > high) {
        int64_t half = (best - 1 - bound) / 2;
        if (half > chart->stride) {
            half = chart->stride;
            chart->stride += chart->stride < INT64_MAX / 8 ? 4 * chart->stride : 0;
        }
        bool close = best - bound <= 2 * unit;
        return close && !chart->just_found ? best - 1 : bound + half;
    }
    int64_t worthwhile = etmax_max((high - low) / 2, unit / 4);
    if (best - 1 - high > worthwhile) {
        return midpoint(high + 1, best);
    }
    return low - bound > worthwhile ? midpoint(bound, low - 1) : -1;
}

etmax_point etmax_question_for_sum(etmax_chart *chart, int64_t bound, int64_t best) {
    /* Where many schedules are nearly as good as the incumbent, the last diagonal takes a question
     * for each. A lower one takes fewer, and raises the bound meanwhile. */
    if (chart->target == best - 1 && ++chart->asked > chart->patience) {
        chart->asked = 0;
        chart->patience += chart->patience / 2;
        chart->target = midpoint(bound, best - 1);
    }
    etmax_point question;
    for (;;) {
        /* A target that the incumbent has come close to is no longer worth the detail. */
        if (chart->target < bound || best - chart->target <= (chart->best - chart->target) / 2) {
            chart->best = best;
            chart->target = pick_target(chart, bound, best);
            chart->pending.count = 0;
        }
        if (chart->target < 0) {
            next_round(chart);
        } else if (question_on_diagonal(chart, &question)) {
            return question;
        } else {
            chart->stuck_low = etmax_min(chart->stuck_low, chart->target);
            chart->stuck_high = etmax_max(chart->stuck_high, chart->target);
            chart->target = -1;
        }
    }
}

/* The greatest limits that the attained points leave open, for an index from 0 to their count. */
static etmax_point notch(const etmax_chart *chart, size_t index) {
    const etmax_points *attained = &chart->attained;
    return (etmax_point){index > 0 ? attained->at[index - 1].earliness - 1 : chart->edge,
                         index < attained->count ? attained->at[index].tardiness - 1 : chart->edge};
}

/* Halfway from open limits to the refuted staircase, along the longer way there. */
static etmax_point halfway_down(const etmax_chart *chart, etmax_point limits) {
    etmax_point least = limits;
    for (size_t index = 0; index <= chart->refuted.count; index++) {
        etmax_point corner = etmax_chart_corner(chart, index);
        if (etmax_within(corner, limits)) {
            least.earliness = etmax_min(least.earliness, corner.earliness);
            least.tardiness = etmax_min(least.tardiness, corner.tardiness);
        }
    }
    if (limits.earliness - least.earliness > limits.tardiness - least.tardiness) {
        limits.earliness = midpoint(least.earliness, limits.earliness);
    } else {
        limits.tardiness = midpoint(least.tardiness, limits.tardiness);
    }
    return limits;
}

bool etmax_question_for_front(etmax_chart *chart, etmax_point *question) {
    for (;; next_round(chart)) {
        bool open = false;
        for (size_t index = 0; index <= chart->attained.count; index++) {
            *question = notch(chart, index);
            if (question->earliness < 0 || question->tardiness < 0 ||
                etmax_chart_refutes(chart, *question)) {
                continue;
            }
            open = true;
            if (!etmax_chart_is_pending(chart, *question)) {
                *question = chart->just_found ? halfway_down(chart, *question) : *question;
                return true;
            }
        }
        if (!open) {
            return false;
        }
    }
}
