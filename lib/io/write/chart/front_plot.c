/* The front: maximum tardiness against maximum earliness. */
#include "io/write/chart/canvas.h"
#include "model/window.h"

enum { PLOT_HEIGHT = 270, LABEL_WIDTH = 90, LABEL_HEIGHT = 14 };

typedef struct plot {
    etmax_sink *sink;
    const etmax_front *front;
    etmax_axis across;
    etmax_axis up;
} plot;

/* An axis with some room on both sides, but none below 0. */
static etmax_axis padded_axis(const etmax_sink *sink, int64_t low, int64_t high, double first,
                              double last) {
    int64_t room = (high - low) / 10 + 2;
    return (etmax_axis){etmax_max(0, low - room), high + room, first, last,
                        sink->decimals + sink->weight_decimals};
}

static double x_of(const plot *chart, size_t point) {
    return etmax_axis_pixel(&chart->across, etmax_front_max_earliness(chart->front, point));
}

static double y_of(const plot *chart, size_t point) {
    return etmax_axis_pixel(&chart->up, etmax_front_max_tardiness(chart->front, point));
}

static void draw_axes(const plot *chart) {
    etmax_sink *sink = chart->sink;
    const etmax_axis *up = &chart->up;
    int64_t step = etmax_tick_step(up, 8);
    for (int64_t tick = etmax_first_tick(up, step); tick <= up->high; tick += step) {
        double y = etmax_axis_pixel(up, tick);
        etmax_draw_line(sink, ETMAX_PLOT_LEFT, y, ETMAX_PLOT_RIGHT, y, "stroke='" ETMAX_GRID "'");
        etmax_draw_text(sink, ETMAX_PLOT_LEFT - 10, y, "text-anchor='end' fill='" ETMAX_FAINT "'",
                        etmax_numeral_of(tick, up->decimals).text);
    }
    etmax_draw_time_axis(sink, &chart->across, up->last, up->first, "maximum earliness E");
    etmax_draw_text(sink, ETMAX_MARGIN, up->last - 14, "fill='" ETMAX_FAINT "'",
                    "maximum tardiness T");
}

/* The edge of what can be attained: steps, or a slope where a delay leads to the next point. */
static void draw_edge(const plot *chart, bool waiting) {
    const etmax_front *front = chart->front;
    etmax_put_format(chart->sink, "<path fill='none' stroke='" ETMAX_FAINT "' d='M%s %s",
                     etmax_pixels(x_of(chart, 0)).text, etmax_pixels(y_of(chart, 0)).text);
    for (size_t point = 1; point < etmax_front_points(front); point++) {
        int64_t gained =
            etmax_front_max_tardiness(front, point - 1) - etmax_front_max_tardiness(front, point);
        int64_t paid =
            etmax_front_max_earliness(front, point) - etmax_front_max_earliness(front, point - 1);
        etmax_put_format(chart->sink, waiting && gained == paid ? "\nL%s %s" : "\nH%sV%s",
                         etmax_pixels(x_of(chart, point)).text,
                         etmax_pixels(y_of(chart, point)).text);
    }
    etmax_put(chart->sink, "'/>\n");
}

static void label_point(const plot *chart, size_t point, const char *style) {
    etmax_sink *sink = chart->sink;
    etmax_begin_text(sink, x_of(chart, point) + 7, y_of(chart, point) - 10, style);
    etmax_put_cost(sink, etmax_front_max_earliness(chart->front, point));
    etmax_put(sink, ", ");
    etmax_put_cost(sink, etmax_front_max_tardiness(chart->front, point));
    etmax_end_text(sink);
}

static bool labels_collide(const plot *chart, size_t a, size_t b) {
    size_t left = a < b ? a : b;
    size_t right = a < b ? b : a;
    return x_of(chart, right) - x_of(chart, left) < LABEL_WIDTH &&
           y_of(chart, right) - y_of(chart, left) < LABEL_HEIGHT;
}

void etmax_draw_front(etmax_sink *sink, const etmax_report *report, double top) {
    const etmax_front *front = report->front;
    size_t last = etmax_front_points(front) - 1;
    plot chart = {
        sink, front,
        padded_axis(sink, etmax_front_max_earliness(front, 0),
                    etmax_front_max_earliness(front, last), ETMAX_PLOT_LEFT, ETMAX_PLOT_RIGHT),
        padded_axis(sink, etmax_front_max_tardiness(front, last),
                    etmax_front_max_tardiness(front, 0), top + 46 + PLOT_HEIGHT, top + 46)};
    etmax_begin_text(sink, ETMAX_MARGIN, top + 6, "font-weight='bold'");
    etmax_put(sink, "Front: ");
    etmax_put_front_verdict(sink, report);
    etmax_put(sink, ". The schedule below is the ringed point.");
    etmax_end_text(sink);
    draw_axes(&chart);
    draw_edge(&chart, etmax_delay_trades_evenly(report->instance));
    size_t shown = 0;
    while (shown < last &&
           etmax_front_max_earliness(front, shown) < report->schedule->point.earliness) {
        shown++;
    }
    for (size_t point = 0, labelled = shown; point <= last; point++) {
        etmax_draw_dot(sink, x_of(&chart, point), y_of(&chart, point), last < 100 ? 3.5 : 1.5, "");
        if (!labels_collide(&chart, point, labelled) && !labels_collide(&chart, point, shown)) {
            label_point(&chart, point, "font-size='11'");
            labelled = point;
        }
    }
    etmax_draw_dot(sink, x_of(&chart, shown), y_of(&chart, shown), 7,
                   "fill='none' stroke='" ETMAX_INK "' stroke-width='1.5'");
    label_point(&chart, shown, "font-weight='bold'");
}
