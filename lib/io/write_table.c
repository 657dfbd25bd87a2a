/* The result for people: the verdict first, then the front if there is one, then the jobs. */
#include <inttypes.h>
#include <string.h>

#include "io/report.h"

enum { MOST_NAMED = 5, WIDEST_NAME = 40, MOST_MACHINES_SHOWN = 5, MOST_IN_ORDER = 20 };

typedef struct widths {
    size_t position;
    size_t name;
    size_t time;
} widths;

static size_t larger(size_t a, size_t b) {
    return a > b ? a : b;
}

static void put_right(etmax_sink *sink, const char *text, size_t width) {
    etmax_put_spaces(sink, larger(width, strlen(text)) - strlen(text));
    etmax_put(sink, text);
}

static size_t time_width(const etmax_sink *sink, int64_t time) {
    return strlen(etmax_numeral_of(time, sink->decimals).text);
}

static void put_time_right(etmax_sink *sink, int64_t time, size_t width) {
    put_right(sink, etmax_numeral_of(time, sink->decimals).text, width);
}

static void put_extreme(etmax_sink *sink, const etmax_report *report, const char *title,
                        int64_t value, bool (*sets)(const etmax_report *, size_t)) {
    etmax_put(sink, title);
    etmax_put_time(sink, value);
    size_t count = 0;
    for (size_t position = 0; position < report->schedule->jobs; position++) {
        if (sets(report, position) && count++ < MOST_NAMED) {
            etmax_put(sink, count == 1 ? ", set by " : ", ");
            etmax_put_label(sink, report->instance, report->schedule->sequence[position],
                            WIDEST_NAME, false);
        }
    }
    if (count > MOST_NAMED) {
        etmax_put_format(sink, " and %zu more", count - MOST_NAMED);
    }
    etmax_put_byte(sink, '\n');
}

static void put_summary(etmax_sink *sink, const etmax_report *report) {
    const etmax_schedule *schedule = report->schedule;
    etmax_put_verdict(sink, report);
    put_extreme(sink, report, "\n  maximum earliness E = ", schedule->point.earliness,
                etmax_sets_earliness);
    put_extreme(sink, report, "  maximum tardiness T = ", schedule->point.tardiness,
                etmax_sets_tardiness);
    etmax_put(sink, "  ");
    etmax_put_totals(sink, schedule);
    etmax_put_format(sink, "\n%s\n", etmax_waiting_rule(schedule->waiting));
    etmax_put_shop(sink, report->instance);
    if (report->solver) {
        uint64_t nodes = etmax_solver_nodes(report->solver);
        etmax_put_format(sink, "; %" PRIu64 " node%s in %s s", nodes, nodes == 1 ? "" : "s",
                         etmax_solve_seconds(report).text);
    }
    etmax_put(sink, ".\n");
}

static void put_order(etmax_sink *sink, const etmax_instance *instance,
                      const etmax_schedule *schedule) {
    for (size_t position = 0; position < schedule->jobs && position < MOST_IN_ORDER; position++) {
        etmax_put(sink, position ? ", " : "  ");
        etmax_put_label(sink, instance, schedule->sequence[position], WIDEST_NAME, false);
    }
    etmax_put(sink, schedule->jobs > MOST_IN_ORDER ? ", ...\n" : "\n");
}

static etmax_code put_front(etmax_sink *sink, const etmax_report *report, etmax_error *error) {
    const etmax_front *front = report->front;
    size_t width = 0;
    for (size_t point = 0; point < etmax_front_points(front); point++) {
        width = larger(width, 2 + time_width(sink, etmax_front_max_earliness(front, point)));
        width = larger(width, 2 + time_width(sink, etmax_front_max_tardiness(front, point)));
    }
    etmax_put(sink, "\nFront: ");
    etmax_put_front_verdict(sink, front);
    etmax_put(sink, ". The schedule below is the point marked *.\n\n ");
    put_right(sink, "E", width);
    put_right(sink, "T", width);
    etmax_put(sink, "  order\n");
    for (size_t point = 0; point < etmax_front_points(front) && !sink->failure; point++) {
        etmax_schedule *schedule = NULL;
        etmax_code code = etmax_front_schedule(front, point, &schedule, error);
        if (code) {
            return code;
        }
        bool shown = schedule->point.earliness == report->schedule->point.earliness;
        etmax_put_byte(sink, shown ? '*' : ' ');
        put_time_right(sink, schedule->point.earliness, width);
        put_time_right(sink, schedule->point.tardiness, width);
        put_order(sink, report->instance, schedule);
        etmax_schedule_free(schedule);
    }
    return ETMAX_OK;
}

static widths measure(const etmax_sink *sink, const etmax_report *report) {
    const etmax_schedule *schedule = report->schedule;
    widths width = {strlen(etmax_numeral_of((int64_t)schedule->jobs, 0).text), strlen("job"), 1};
    for (size_t position = 0; position < schedule->jobs; position++) {
        width.name = larger(width.name,
                            etmax_put_label(NULL, report->instance, position, WIDEST_NAME, false));
        width.time = larger(width.time, time_width(sink, report->instance->due[position]));
        width.time = larger(width.time,
                            time_width(sink, etmax_magnitude(etmax_lateness_at(report, position))));
    }
    for (size_t operation = 0; operation < schedule->jobs * schedule->machines; operation++) {
        width.time = larger(width.time, time_width(sink, schedule->start[operation]));
        width.time = larger(width.time, time_width(sink, schedule->end[operation]));
    }
    return width;
}

/* With many machines a row would not fit a screen, so it shows the first and the last. */
static size_t machine_step(const etmax_schedule *schedule) {
    return schedule->machines > MOST_MACHINES_SHOWN ? schedule->machines - 1 : 1;
}

static size_t span_width(widths width) {
    return larger(2 * width.time + 1, strlen("M10000")) + 2;
}

static size_t date_width(widths width) {
    return larger(width.time, strlen("early")) + 2;
}

static void put_heading(etmax_sink *sink, const etmax_report *report, widths width) {
    const etmax_schedule *schedule = report->schedule;
    etmax_put_byte(sink, '\n');
    put_right(sink, "#", width.position);
    etmax_put(sink, "  job");
    etmax_put_spaces(sink, width.name - strlen("job"));
    for (size_t machine = 0; machine < schedule->machines; machine += machine_step(schedule)) {
        char title[ETMAX_TIME_TEXT_SIZE];
        (void)snprintf(title, sizeof title, "M%zu", machine + 1);
        put_right(sink, title, span_width(width));
    }
    put_right(sink, "due", date_width(width));
    put_right(sink, "early", date_width(width));
    put_right(sink, "late", date_width(width));
    etmax_put_byte(sink, '\n');
}

static void put_row(etmax_sink *sink, const etmax_report *report, size_t position, widths width) {
    const etmax_schedule *schedule = report->schedule;
    size_t job = schedule->sequence[position];
    put_right(sink, etmax_numeral_of((int64_t)position + 1, 0).text, width.position);
    etmax_put_spaces(sink, 2);
    size_t used = etmax_put_label(sink, report->instance, job, WIDEST_NAME, false);
    etmax_put_spaces(sink, width.name - used);
    for (size_t machine = 0; machine < schedule->machines; machine += machine_step(schedule)) {
        size_t operation = position * schedule->machines + machine;
        put_time_right(sink, schedule->start[operation],
                       span_width(width) - 1 - time_width(sink, schedule->end[operation]));
        etmax_put_byte(sink, '-');
        etmax_put_time(sink, schedule->end[operation]);
    }
    put_time_right(sink, report->instance->due[job], date_width(width));
    int64_t lateness = etmax_lateness_at(report, position);
    if (lateness != 0) {
        put_time_right(sink, etmax_magnitude(lateness), (lateness < 0 ? 1 : 2) * date_width(width));
    }
    if (etmax_sets_earliness(report, position)) {
        put_right(sink, "< E", date_width(width) + strlen("  < E"));
    }
    etmax_put(sink, etmax_sets_tardiness(report, position) ? "  < T\n" : "\n");
}

etmax_code etmax_write_table(etmax_sink *sink, const etmax_report *report, etmax_error *error) {
    put_summary(sink, report);
    etmax_code code = report->front ? put_front(sink, report, error) : ETMAX_OK;
    if (code || report->schedule->jobs == 0) {
        return code;
    }
    widths width = measure(sink, report);
    put_heading(sink, report, width);
    for (size_t position = 0; position < report->schedule->jobs; position++) {
        put_row(sink, report, position, width);
    }
    return ETMAX_OK;
}
