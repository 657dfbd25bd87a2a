/* The result for people: the verdict first, then the front if there is one, then the jobs. */
#include <inttypes.h>
#include <string.h>

#include "io/write/timetable.h"

enum { MOST_NAMED = 5, MOST_IN_ORDER = 20 };

static const etmax_name_style few_names = {MOST_NAMED, ETMAX_WIDEST_NAME, false};
static const etmax_name_style many_names = {MOST_IN_ORDER, ETMAX_WIDEST_NAME, false};

static void put_extreme(etmax_sink *sink, const etmax_report *report, const char *title,
                        int64_t value, bool (*sets)(const etmax_report *, size_t)) {
    etmax_put(sink, title);
    etmax_put_cost(sink, value);
    size_t count = 0;
    for (size_t position = 0; position < report->schedule->jobs; position++) {
        if (sets(report, position) && count++ < MOST_NAMED) {
            etmax_put(sink, count == 1 ? ", set by " : ", ");
            etmax_put_label(sink, report->instance, report->schedule->sequence[position],
                            ETMAX_WIDEST_NAME, false);
        }
    }
    etmax_put_remainder(sink, count, few_names);
    etmax_put_byte(sink, '\n');
}

static void put_summary(etmax_sink *sink, const etmax_report *report) {
    const etmax_schedule *schedule = report->schedule;
    etmax_put_verdict(sink, report);
    if (etmax_outcome_of(report) == ETMAX_OUTCOME_INFEASIBLE) {
        etmax_put(sink, "\n  ");
        etmax_put_conflict(sink, report, many_names);
    }
    if (!schedule->deadlines_met) {
        etmax_put(sink, "\n  ");
        etmax_put_misses(sink, report, many_names);
    }
    put_extreme(sink, report, "\n  maximum earliness E = ", schedule->point.earliness,
                etmax_sets_earliness);
    put_extreme(sink, report, "  maximum tardiness T = ", schedule->point.tardiness,
                etmax_sets_tardiness);
    etmax_put(sink, "  ");
    etmax_put_totals(sink, schedule);
    if (etmax_rules_of(report->instance).weights) {
        etmax_put(sink, "\nE, T and their totals count each job by its weight.");
    }
    if (report->instance->unit) {
        etmax_put_byte(sink, '\n');
        etmax_put_time_frame(sink, report);
    }
    etmax_put_format(sink, "\n%s\n", etmax_waiting_rule(schedule->waiting));
    etmax_put_shop(sink, report->instance);
    if (report->solver) {
        uint64_t nodes = etmax_solver_nodes(report->solver);
        etmax_put_format(sink, "; %" PRIu64 " node%s in %s s", nodes, nodes == 1 ? "" : "s",
                         etmax_seconds_numeral(etmax_solver_seconds(report->solver)).text);
    }
    etmax_put(sink, ".\n");
}

static void put_order(etmax_sink *sink, const etmax_instance *instance,
                      const etmax_schedule *schedule) {
    for (size_t position = 0; position < schedule->jobs && position < MOST_IN_ORDER; position++) {
        etmax_put(sink, position ? ", " : "  ");
        etmax_put_label(sink, instance, schedule->sequence[position], ETMAX_WIDEST_NAME, false);
    }
    etmax_put(sink, schedule->jobs > MOST_IN_ORDER ? ", ...\n" : "\n");
}

/* The width of a column that also has room for this cost. */
static size_t fit(const etmax_sink *sink, size_t width, int64_t cost) {
    size_t needed = 2 + strlen(etmax_cost_numeral(sink, cost).text);
    return needed > width ? needed : width;
}

static etmax_code put_front(etmax_sink *sink, const etmax_report *report, etmax_error *error) {
    const etmax_front *front = report->front;
    size_t width = 0;
    for (size_t point = 0; point < etmax_front_points(front); point++) {
        width = fit(sink, width, etmax_front_max_earliness(front, point));
        width = fit(sink, width, etmax_front_max_tardiness(front, point));
    }
    etmax_put(sink, "\nFront: ");
    etmax_put_front_verdict(sink, report);
    etmax_put(sink, ". The schedule below is the point marked *.\n\n ");
    etmax_put_right(sink, "E", width);
    etmax_put_right(sink, "T", width);
    etmax_put(sink, "  order\n");
    for (size_t point = 0; point < etmax_front_points(front) && !sink->outlet->failure; point++) {
        etmax_schedule *schedule = NULL;
        etmax_code code = etmax_front_schedule(front, point, &schedule, error);
        if (code) {
            return code;
        }
        bool shown = schedule->point.earliness == report->schedule->point.earliness;
        etmax_put_byte(sink, shown ? '*' : ' ');
        etmax_put_right(sink, etmax_cost_numeral(sink, schedule->point.earliness).text, width);
        etmax_put_right(sink, etmax_cost_numeral(sink, schedule->point.tardiness).text, width);
        put_order(sink, report->instance, schedule);
        etmax_schedule_free(schedule);
    }
    return ETMAX_OK;
}

etmax_code etmax_write_table(etmax_sink *sink, const etmax_report *report, etmax_error *error) {
    put_summary(sink, report);
    etmax_code code = report->front ? put_front(sink, report, error) : ETMAX_OK;
    if (!code && report->schedule->jobs > 0) {
        etmax_put_timetable(sink, report);
    }
    return code;
}
