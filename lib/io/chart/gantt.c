/* A lane for each machine; below them a row for each job, from its completion to its due date. */
#include "io/chart/canvas.h"

enum {
    MOST_BARS = 20000, /* beyond, a lane shows only when its machine is busy */
    MOST_NAMED_ROWS = 60,
    MOST_ROWS = 1000,
    DENSE_HEIGHT = 260,
    PANEL_GAP = 30,
    AXIS_HEIGHT = 44,
    LETTER_WIDTH = 7,
    NAME_COLUMNS = 14
};

typedef struct gantt {
    etmax_sink *sink;
    const etmax_report *report;
    const etmax_schedule *schedule;
    etmax_axis axis;
    double top;
    double lane; /* the height of one */
    double rows_top;
    double row;
} gantt;

static double lane_height(size_t machines) {
    if (machines <= 6) {
        return 36;
    }
    return machines <= 24 ? 20 : 14;
}

static double row_height(size_t jobs) {
    if (jobs > MOST_NAMED_ROWS) {
        return DENSE_HEIGHT / (double)jobs;
    }
    return jobs <= 15 ? 20 : 13;
}

double etmax_gantt_height(const etmax_report *report) {
    const etmax_schedule *schedule = report->schedule;
    return (double)schedule->machines * lane_height(schedule->machines) + PANEL_GAP +
           (double)schedule->jobs * row_height(schedule->jobs) + 8 + AXIS_HEIGHT;
}

/* Takes in the due dates, unless they would squeeze the work into less than a third. */
static etmax_axis time_axis(const etmax_report *report) {
    int64_t end = etmax_schedule_makespan(report->schedule);
    int64_t start = etmax_schedule_start(report->schedule, 0, 0);
    start = start > end - start ? start : 0;
    etmax_axis axis = {start, end, ETMAX_PLOT_LEFT, ETMAX_PLOT_RIGHT};
    for (int32_t job = 0; job < report->instance->jobs; job++) {
        axis.low = etmax_min(axis.low, report->instance->due[job]);
        axis.high = etmax_max(axis.high, report->instance->due[job]);
    }
    axis.low = etmax_max(axis.low, start - (end - start));
    axis.high = etmax_max(axis.low + 1, etmax_min(axis.high, end + (end - start)));
    return axis;
}

static bool is_worst(const gantt *chart, size_t position) {
    return etmax_sets_earliness(chart->report, position) ||
           etmax_sets_tardiness(chart->report, position);
}

static void put_name(const gantt *chart, size_t position, size_t columns) {
    etmax_put_label(chart->sink, chart->report->instance, chart->schedule->sequence[position],
                    columns, true);
}

static const char *bar_colour(const gantt *chart, size_t position) {
    static const char *const colours[] = {"#cbd5c0", "#f0dcb0", "#cfc8e0", "#b5d9d3", "#ddd0c4"};
    if (is_worst(chart, position)) {
        return etmax_sets_earliness(chart->report, position) ? ETMAX_EARLY : ETMAX_LATE;
    }
    return colours[position % (sizeof colours / sizeof *colours)];
}

static void draw_operation(const gantt *chart, size_t position, size_t machine) {
    etmax_sink *sink = chart->sink;
    int64_t start = etmax_schedule_start(chart->schedule, position, machine);
    int64_t end = etmax_schedule_end(chart->schedule, position, machine);
    double x = etmax_axis_pixel(&chart->axis, start);
    double width = etmax_axis_pixel(&chart->axis, end) - x;
    double y = chart->top + chart->lane * (double)machine;
    bool worst = is_worst(chart, position);
    etmax_begin_box(sink, x, y + chart->lane / 10, worst && width < 2 ? 2 : width,
                    chart->lane * 0.8, width >= 4 ? "stroke='#fff' stroke-width='.5' " : "");
    etmax_put_format(sink, "fill='%s'><title>", bar_colour(chart, position));
    put_name(chart, position, 200);
    etmax_put_format(sink, ": %s to %s</title></rect>\n",
                     etmax_numeral_of(start, sink->decimals).text,
                     etmax_numeral_of(end, sink->decimals).text);
    size_t room = (size_t)(width / LETTER_WIDTH);
    size_t needed = etmax_put_label(NULL, chart->report->instance,
                                    chart->schedule->sequence[position], 200, true);
    if (room >= needed || room >= 5) {
        etmax_begin_text(sink, x + width / 2, y + chart->lane / 2,
                         worst ? "text-anchor='middle' font-size='11' fill='#fff'"
                               : "text-anchor='middle' font-size='11'");
        put_name(chart, position, room);
        etmax_end_text(sink);
    }
}

static void draw_stretch(const gantt *chart, size_t machine, int64_t start, int64_t end,
                         const char *style) {
    double x = etmax_axis_pixel(&chart->axis, start);
    etmax_draw_box(chart->sink, x, chart->top + chart->lane * ((double)machine + 0.1),
                   etmax_axis_pixel(&chart->axis, end) - x, chart->lane * 0.8, style);
}

/* Joins operations that are less than half a pixel apart. */
static void draw_busy_stretches(const gantt *chart, size_t machine) {
    const etmax_schedule *schedule = chart->schedule;
    int64_t visible = (chart->axis.high - chart->axis.low) / 2000;
    int64_t start = etmax_schedule_start(schedule, 0, machine);
    for (size_t position = 0; position < schedule->jobs; position++) {
        int64_t end = etmax_schedule_end(schedule, position, machine);
        int64_t next = etmax_schedule_start(schedule, position + 1, machine);
        if (position + 1 == schedule->jobs || next - end > visible) {
            draw_stretch(chart, machine, start, end, "fill='#cbd5c0'");
            start = next;
        }
    }
}

/* The first positions that set the earliness and the tardiness; past the last if there is none. */
static void find_worst(const gantt *chart, size_t worst[2]) {
    worst[0] = worst[1] = chart->schedule->jobs;
    for (size_t position = chart->schedule->jobs; position-- > 0;) {
        worst[0] = etmax_sets_earliness(chart->report, position) ? position : worst[0];
        worst[1] = etmax_sets_tardiness(chart->report, position) ? position : worst[1];
    }
}

static void draw_lane(const gantt *chart, size_t machine, const size_t worst[2]) {
    size_t jobs = chart->schedule->jobs;
    etmax_begin_text(chart->sink, ETMAX_PLOT_LEFT - 10,
                     chart->top + chart->lane * ((double)machine + 0.5), "text-anchor='end'");
    etmax_put_format(chart->sink, "Machine %zu", machine + 1);
    etmax_end_text(chart->sink);
    if (chart->report->instance->ready[machine] > 0) {
        draw_stretch(chart, machine, 0, chart->report->instance->ready[machine],
                     "fill='url(#unready)'");
    }
    bool each = jobs * chart->schedule->machines <= MOST_BARS;
    if (!each) {
        draw_busy_stretches(chart, machine);
    }
    for (size_t position = 0; each && position < jobs; position++) {
        if (position != worst[0] && position != worst[1]) {
            draw_operation(chart, position, machine);
        }
    }
    for (size_t side = 0; side < 2; side++) {
        if (worst[side] < jobs) {
            draw_operation(chart, worst[side], machine);
        }
    }
}

typedef struct row {
    double y;
    double end;
    double due;
    bool early;
} row;

static row row_at(const gantt *chart, size_t position) {
    int64_t due = chart->report->instance->due[chart->schedule->sequence[position]];
    int64_t lateness = etmax_lateness_at(chart->report, position);
    return (row){chart->rows_top + chart->row * ((double)position + 0.5),
                 etmax_axis_pixel(&chart->axis, due + lateness),
                 etmax_axis_pixel(&chart->axis, due), lateness < 0};
}

static void draw_row(const gantt *chart, size_t position, bool bold) {
    static const char *const colours[2][2] = {{ETMAX_PALE_LATE, ETMAX_PALE_EARLY},
                                              {ETMAX_LATE, ETMAX_EARLY}};
    etmax_sink *sink = chart->sink;
    row place = row_at(chart, position);
    bool named = chart->schedule->jobs <= MOST_NAMED_ROWS;
    bool large = named || bold;
    char style[96];
    (void)snprintf(style, sizeof style, "stroke='%s' stroke-width='%s'", colours[bold][place.early],
                   large ? "4" : "1");
    etmax_draw_line(sink, place.end, place.y, place.due, place.y, style);
    if (large) {
        etmax_draw_line(sink, place.end, place.y - 5, place.end, place.y + 5,
                        "stroke='" ETMAX_INK "' stroke-width='1.5'");
    }
    int64_t due = chart->report->instance->due[chart->schedule->sequence[position]];
    bool on_axis = due >= chart->axis.low && due <= chart->axis.high;
    etmax_draw_dot(sink, place.due, place.y, large ? 3.5 : 1,
                   on_axis ? "" : "fill='#fff' stroke='" ETMAX_INK "'");
    if (named) {
        etmax_begin_text(sink, ETMAX_PLOT_LEFT - 10, place.y,
                         bold ? "text-anchor='end' font-size='11' font-weight='bold'"
                              : "text-anchor='end' font-size='11'");
        put_name(chart, position, NAME_COLUMNS);
        etmax_end_text(sink);
    }
}

/* Ties the row to the job's last operation, and writes its figure on the side with more room. */
static void mark_worst(const gantt *chart, size_t position) {
    row place = row_at(chart, position);
    const char *colour = place.early ? ETMAX_EARLY : ETMAX_LATE;
    char style[96];
    (void)snprintf(style, sizeof style, "stroke='%s' stroke-dasharray='3 3'", colour);
    etmax_draw_line(chart->sink, place.end, chart->rows_top - PANEL_GAP - chart->lane / 10,
                    place.end, place.y, style);
    draw_row(chart, position, true);
    double left = place.early ? place.end : place.due;
    double right = place.early ? place.due : place.end;
    bool leftwards = left - ETMAX_PLOT_LEFT > ETMAX_PLOT_RIGHT - right;
    bool crowded = right - left > ETMAX_PLOT_RIGHT - ETMAX_PLOT_LEFT - 240;
    (void)snprintf(style, sizeof style, "fill='%s' font-weight='bold' text-anchor='%s'", colour,
                   leftwards || crowded ? "end" : "start");
    double beside = leftwards ? left - 9 : right + 9;
    double lift = crowded || (!leftwards && chart->schedule->jobs > MOST_NAMED_ROWS) ? 9 : 0;
    etmax_begin_text(chart->sink, crowded ? right - 9 : beside, place.y - lift, style);
    etmax_put(chart->sink, place.early ? "E = " : "T = ");
    etmax_put_time(chart->sink, etmax_magnitude(etmax_lateness_at(chart->report, position)));
    if (chart->schedule->jobs > MOST_NAMED_ROWS) {
        etmax_put(chart->sink, ", job ");
        put_name(chart, position, NAME_COLUMNS);
    }
    etmax_end_text(chart->sink);
}

void etmax_draw_gantt(etmax_sink *sink, const etmax_report *report, double top) {
    const etmax_schedule *schedule = report->schedule;
    size_t jobs = schedule->jobs;
    gantt chart = {
        sink, report,          schedule, time_axis(report), top, lane_height(schedule->machines),
        0,    row_height(jobs)};
    chart.rows_top = top + chart.lane * (double)schedule->machines + PANEL_GAP;
    etmax_draw_time_axis(sink, &chart.axis, top, top + etmax_gantt_height(report) - AXIS_HEIGHT,
                         "time");
    size_t worst[2];
    find_worst(&chart, worst);
    for (size_t machine = 0; machine < schedule->machines; machine++) {
        draw_lane(&chart, machine, worst);
    }
    size_t step = (jobs + MOST_ROWS - 1) / MOST_ROWS;
    etmax_begin_text(sink, ETMAX_PLOT_LEFT - 10, chart.rows_top - 10,
                     "text-anchor='end' fill='" ETMAX_FAINT "'");
    etmax_put_format(sink, step > 1 ? "1 job in %zu" : "Jobs in order", step);
    etmax_end_text(sink);
    for (size_t position = 0; position < jobs; position += step) {
        if (position != worst[0] && position != worst[1]) {
            draw_row(&chart, position, jobs <= MOST_NAMED_ROWS && is_worst(&chart, position));
        }
    }
    for (size_t side = 0; side < 2; side++) {
        if (worst[side] < jobs) {
            mark_worst(&chart, worst[side]);
        }
    }
}
