#include "io/write/chart/lanes.h"

#include "io/dates/print.h"

enum {
    MOST_BARS = 20000, /* beyond, a lane shows only when its machine is busy */
    LETTER_WIDTH = 7,
    NAME_COLUMNS = 15
};

static const char *bar_colour(const etmax_frame *chart, size_t position) {
    if (etmax_is_worst(chart, position)) {
        return etmax_sets_earliness(chart->report, position) ? ETMAX_EARLY : ETMAX_LATE;
    }
    return etmax_job_colour(chart, position);
}

static void put_time_after(const etmax_frame *chart, const char *lead, int64_t time,
                           etmax_edge edge) {
    const etmax_instance *instance = chart->report->instance;
    etmax_put(chart->sink, lead);
    if (instance->calendar) {
        etmax_put(
            chart->sink,
            etmax_moment_text(etmax_instance_moment(instance, time, edge), edge, ETMAX_MONTH).text);
    } else {
        etmax_put_time(chart->sink, time);
    }
}

/* Closes a box that is open after its attributes, with the hint that a viewer shows over it. */
static void end_with_hint(const etmax_frame *chart, const char *lead, size_t position,
                          int64_t start, int64_t end) {
    etmax_sink *sink = chart->sink;
    const char *family =
        etmax_instance_family(chart->report->instance, chart->schedule->sequence[position]);
    etmax_put_format(sink, "><title>%s", lead);
    etmax_put_job_at(chart, position, 200);
    if (family) {
        etmax_put(sink, " (");
        etmax_put_visible(sink, etmax_text_of(family), 200, true);
        etmax_put(sink, ")");
    }
    put_time_after(chart, ": ", start, ETMAX_EDGE_START);
    put_time_after(chart, " to ", end, start < end ? ETMAX_EDGE_END : ETMAX_EDGE_START);
    etmax_put(sink, "</title></rect>\n");
}

/* It begins as soon as the machine is free. */
static void draw_changeover(const etmax_frame *chart, size_t position, size_t machine) {
    int64_t time = etmax_changeover_at(chart->report, position, machine);
    if (time == 0) {
        return;
    }
    int64_t start = position > 0 ? etmax_schedule_end(chart->schedule, position - 1, machine)
                                 : chart->report->instance->ready[machine];
    double x = etmax_axis_pixel(&chart->axis, start);
    etmax_begin_box(chart->sink, x, chart->top + chart->lane * ((double)machine + 0.35),
                    etmax_axis_pixel(&chart->axis, start + time) - x, chart->lane * 0.3,
                    ETMAX_CHANGEOVER_STYLE);
    end_with_hint(chart, "changeover for ", position, start, start + time);
}

static void draw_operation(const etmax_frame *chart, size_t position, size_t machine) {
    etmax_sink *sink = chart->sink;
    int64_t start = etmax_schedule_start(chart->schedule, position, machine);
    int64_t end = etmax_schedule_end(chart->schedule, position, machine);
    double x = etmax_axis_pixel(&chart->axis, start);
    double width = etmax_axis_pixel(&chart->axis, end) - x;
    double y = chart->top + chart->lane * (double)machine;
    bool worst = etmax_is_worst(chart, position);
    etmax_begin_box(sink, x, y + chart->lane / 10, worst && width < 2 ? 2 : width,
                    chart->lane * 0.8, width >= 4 ? "stroke='#fff' stroke-width='.5' " : "");
    etmax_put_format(sink, "fill='%s'", bar_colour(chart, position));
    end_with_hint(chart, "", position, start, end);
    if (worst && chart->family_count > 0) { /* its own colour, in a strip */
        char style[32];
        (void)snprintf(style, sizeof style, "fill='%s'", etmax_job_colour(chart, position));
        etmax_draw_box(sink, x, y + chart->lane * 0.75, width, chart->lane * 0.15, style);
    }
    size_t room = (size_t)(width / LETTER_WIDTH);
    size_t needed = etmax_put_label(NULL, chart->report->instance,
                                    chart->schedule->sequence[position], 200, true);
    if (room >= needed || room >= 5) {
        etmax_begin_text(sink, x + width / 2, y + chart->lane / 2,
                         worst ? "text-anchor='middle' font-size='11' fill='#fff'"
                               : "text-anchor='middle' font-size='11'");
        etmax_put_job_at(chart, position, room);
        etmax_end_text(sink);
    }
}

static void draw_stretch(const etmax_frame *chart, size_t machine, int64_t start, int64_t end,
                         const char *style) {
    double x = etmax_axis_pixel(&chart->axis, start);
    etmax_draw_box(chart->sink, x, chart->top + chart->lane * ((double)machine + 0.1),
                   etmax_axis_pixel(&chart->axis, end) - x, chart->lane * 0.8, style);
}

/* Joins operations that are less than half a pixel apart. */
static void draw_busy_stretches(const etmax_frame *chart, size_t machine) {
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

static void draw_lane(const etmax_frame *chart, size_t machine) {
    const size_t *worst = chart->worst;
    size_t jobs = chart->schedule->jobs;
    etmax_begin_text(chart->sink, ETMAX_PLOT_LEFT - 10,
                     chart->top + chart->lane * ((double)machine + 0.5), "text-anchor='end'");
    etmax_put_machine(chart->sink, chart->report->instance, machine, "Machine ", NAME_COLUMNS,
                      true);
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
        draw_changeover(chart, position, machine);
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

void etmax_draw_lanes(const etmax_frame *chart) {
    for (size_t machine = 0; machine < chart->schedule->machines; machine++) {
        draw_lane(chart, machine);
    }
}
