#include "io/write/chart/job_rows.h"

enum { MOST_ROWS = 1000, NAME_COLUMNS = 14, DEADLINE_REACH = 6 };

/* In pixels, but for the job. */
typedef struct row {
    size_t job;
    double y;
    double end;
    double due_from;
    double due;
    double deadline; /* the due date's place if there is none on the axis */
    bool early;
} row;

static bool is_on_axis(const etmax_frame *chart, int64_t time) {
    return time >= chart->axis.low && time <= chart->axis.high;
}

static bool has_named_rows(const etmax_frame *chart) {
    return chart->schedule->jobs <= ETMAX_MOST_NAMED_ROWS;
}

static bool shows_deadline(const etmax_frame *chart, size_t job) {
    return etmax_instance_deadline(chart->report->instance, job) <= chart->axis.high;
}

static row row_at(const etmax_frame *chart, size_t position) {
    const etmax_instance *instance = chart->report->instance;
    size_t job = chart->schedule->sequence[position];
    int64_t due = instance->due[job];
    return (row){job,
                 chart->rows_top + chart->row * ((double)position + 0.5),
                 etmax_axis_pixel(&chart->axis, etmax_completion_at(chart->report, position)),
                 etmax_axis_pixel(&chart->axis, etmax_instance_due_from(instance, job)),
                 etmax_axis_pixel(&chart->axis, due),
                 etmax_axis_pixel(&chart->axis, shows_deadline(chart, job)
                                                    ? etmax_instance_deadline(instance, job)
                                                    : due),
                 etmax_lateness_at(chart->report, position) < 0};
}

static void draw_deadline(const etmax_frame *chart, size_t position, row place) {
    bool missed = etmax_misses_deadline(chart->report, position);
    if (missed) {
        etmax_draw_line(chart->sink, place.deadline, place.y, place.end, place.y,
                        "stroke='" ETMAX_MISSED "' stroke-width='2'");
    }
    etmax_draw_deadline(chart->sink, place.deadline, place.y,
                        has_named_rows(chart) || missed ? DEADLINE_REACH : 2,
                        missed ? ETMAX_MISSED : ETMAX_INK);
}

/* In the right margin, the weight that counts where the job ends. */
static void draw_weight(const etmax_frame *chart, row place) {
    etmax_terms terms = etmax_terms_of(chart->report->instance, (int32_t)place.job);
    etmax_begin_text(chart->sink, ETMAX_CHART_WIDTH - 3, place.y,
                     "text-anchor='end' font-size='10' fill='" ETMAX_FAINT "'");
    etmax_put_format(chart->sink, "×%s",
                     etmax_numeral_of(place.early ? terms.early_weight : terms.late_weight,
                                      chart->sink->weight_decimals)
                         .text);
    etmax_end_text(chart->sink);
}

static void draw_name(const etmax_frame *chart, size_t position, double y, bool bold) {
    char style[96];
    bool missed = etmax_misses_deadline(chart->report, position);
    (void)snprintf(style, sizeof style, "text-anchor='end' font-size='11'%s%s",
                   bold || missed ? " font-weight='bold'" : "",
                   missed ? " fill='" ETMAX_MISSED "'" : "");
    etmax_begin_text(chart->sink, ETMAX_PLOT_LEFT - 10, y, style);
    etmax_put_job_at(chart, position, NAME_COLUMNS);
    etmax_end_text(chart->sink);
}

static void draw_row(const etmax_frame *chart, size_t position, bool bold) {
    static const char *const colours[2][2] = {{ETMAX_PALE_LATE, ETMAX_PALE_EARLY},
                                              {ETMAX_LATE, ETMAX_EARLY}};
    etmax_sink *sink = chart->sink;
    row place = row_at(chart, position);
    bool large = has_named_rows(chart) || bold;
    if (place.due_from < place.due) {
        double height = large ? 9 : 1.5;
        etmax_draw_box(sink, place.due_from, place.y - height / 2, place.due - place.due_from,
                       height, ETMAX_WINDOW_STYLE);
    }
    char style[96];
    (void)snprintf(style, sizeof style, "stroke='%s' stroke-width='%s'", colours[bold][place.early],
                   large ? "4" : "1");
    if (etmax_lateness_at(chart->report, position) != 0) {
        etmax_draw_line(sink, place.end, place.y, place.early ? place.due_from : place.due, place.y,
                        style);
    }
    if (shows_deadline(chart, place.job)) {
        draw_deadline(chart, position, place);
    }
    if (large) {
        etmax_draw_line(sink, place.end, place.y - 5, place.end, place.y + 5,
                        "stroke='" ETMAX_INK "' stroke-width='1.5'");
    }
    bool on_axis = is_on_axis(chart, chart->report->instance->due[place.job]);
    etmax_draw_dot(sink, place.due, place.y, large ? 3.5 : 1,
                   on_axis ? "" : "fill='#fff' stroke='" ETMAX_INK "'");
    if (has_named_rows(chart)) {
        draw_name(chart, position, place.y, bold);
    }
    if (has_named_rows(chart) && chart->rules.weights) {
        draw_weight(chart, place);
    }
}

static double lesser(double a, double b) {
    return a < b ? a : b;
}

static double greater(double a, double b) {
    return a > b ? a : b;
}

/* Ties the row to the job's last operation, and writes its figure on the side with more room. */
static void mark_worst(const etmax_frame *chart, size_t position) {
    row place = row_at(chart, position);
    const char *colour = place.early ? ETMAX_EARLY : ETMAX_LATE;
    char style[96];
    (void)snprintf(style, sizeof style, "stroke='%s' stroke-dasharray='3 3'", colour);
    etmax_draw_line(chart->sink, place.end, chart->rows_top - ETMAX_PANEL_GAP - chart->lane / 10,
                    place.end, place.y, style);
    draw_row(chart, position, true);
    double left = lesser(place.end, lesser(place.due_from, place.deadline));
    double right =
        greater(greater(place.end, place.due),
                place.deadline + (shows_deadline(chart, place.job) ? DEADLINE_REACH : 0));
    bool leftwards = left - ETMAX_PLOT_LEFT > ETMAX_PLOT_RIGHT - right;
    bool crowded = right - left > ETMAX_PLOT_RIGHT - ETMAX_PLOT_LEFT - 240;
    (void)snprintf(style, sizeof style, "fill='%s' font-weight='bold' text-anchor='%s'", colour,
                   leftwards || crowded ? "end" : "start");
    double beside = leftwards ? left - 9 : right + 9;
    double lift = crowded || (!leftwards && !has_named_rows(chart)) ? 9 : 0;
    etmax_begin_text(chart->sink, crowded ? right - 9 : beside, place.y - lift, style);
    etmax_put(chart->sink, place.early ? "E = " : "T = ");
    etmax_put_cost(chart->sink, place.early ? chart->schedule->point.earliness
                                            : chart->schedule->point.tardiness);
    if (!has_named_rows(chart)) {
        etmax_put(chart->sink, ", job ");
        etmax_put_job_at(chart, position, NAME_COLUMNS);
    }
    etmax_end_text(chart->sink);
}

void etmax_draw_job_rows(const etmax_frame *chart) {
    size_t jobs = chart->schedule->jobs;
    size_t step = (jobs + MOST_ROWS - 1) / MOST_ROWS;
    etmax_begin_text(chart->sink, ETMAX_PLOT_LEFT - 10, chart->rows_top - 10,
                     "text-anchor='end' fill='" ETMAX_FAINT "'");
    etmax_put_format(chart->sink, step > 1 ? "1 job in %zu" : "Jobs in order", step);
    etmax_end_text(chart->sink);
    if (has_named_rows(chart) && chart->rules.weights) {
        etmax_draw_text(chart->sink, ETMAX_CHART_WIDTH - 3, chart->rows_top - 10,
                        "text-anchor='end' font-size='10' fill='" ETMAX_FAINT "'", "weight");
    }
    for (size_t position = 0; position < jobs; position += step) {
        if (position != chart->worst[0] && position != chart->worst[1]) {
            draw_row(chart, position, has_named_rows(chart) && etmax_is_worst(chart, position));
        }
    }
    for (size_t side = 0; side < 2; side++) {
        if (chart->worst[side] < jobs) {
            mark_worst(chart, chart->worst[side]);
        }
    }
}
