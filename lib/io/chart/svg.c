/* The chart as a whole: the result, the front if there is one, the Gantt chart and its legend. */
#include <string.h>

#include "io/chart/canvas.h"

enum { HEADING_HEIGHT = 84, LEGEND_HEIGHT = 30, SAMPLE_WIDTH = 20 };

static void draw_heading(etmax_sink *sink, const etmax_report *report) {
    const etmax_schedule *schedule = report->schedule;
    etmax_begin_text(sink, ETMAX_MARGIN, 24, "font-size='17' font-weight='bold'");
    etmax_put_verdict(sink, report);
    etmax_end_text(sink);
    etmax_begin_text(sink, ETMAX_MARGIN, 46, "");
    etmax_put_format(sink, "Maximum earliness E = %s, maximum tardiness T = %s; ",
                     etmax_numeral_of(schedule->point.earliness, sink->decimals).text,
                     etmax_numeral_of(schedule->point.tardiness, sink->decimals).text);
    etmax_put_totals(sink, schedule);
    etmax_put(sink, ".");
    etmax_end_text(sink);
    etmax_begin_text(sink, ETMAX_MARGIN, 63, "fill='" ETMAX_FAINT "'");
    etmax_put_shop(sink, report->instance);
    etmax_put_format(sink, ". %s", etmax_waiting_rule(schedule->waiting));
    etmax_end_text(sink);
}

/* Writes the words of an entry whose sample starts at `x`, and returns where the next one does. */
static double explain(etmax_sink *sink, double x, double y, const char *words) {
    etmax_draw_text(sink, x + SAMPLE_WIDTH + 6, y, "font-size='11'", words);
    return x + SAMPLE_WIDTH + 22 + 6 * (double)strlen(words);
}

static double explain_box(etmax_sink *sink, double x, double y, double height, const char *style,
                          const char *words) {
    etmax_draw_box(sink, x, y - height / 2, SAMPLE_WIDTH, height, style);
    return explain(sink, x, y, words);
}

static void draw_legend(etmax_sink *sink, const etmax_instance *instance, double y) {
    double x = ETMAX_MARGIN;
    x = explain_box(sink, x, y, 12, "fill='" ETMAX_EARLY "'", "worst early job");
    x = explain_box(sink, x, y, 12, "fill='" ETMAX_LATE "'", "worst late job");
    x = explain_box(sink, x, y, 4, "fill='" ETMAX_PALE_EARLY "'", "earliness");
    x = explain_box(sink, x, y, 4, "fill='" ETMAX_PALE_LATE "'", "tardiness");
    etmax_draw_line(sink, x + 16, y - 5, x + 16, y + 5,
                    "stroke='" ETMAX_INK "' stroke-width='1.5'");
    x = explain(sink, x, y, "completion");
    etmax_draw_dot(sink, x + 16, y, 3.5, "");
    x = explain(sink, x, y, "due date");
    etmax_draw_dot(sink, x + 16, y, 3.5, "fill='#fff' stroke='" ETMAX_INK "'");
    x = explain(sink, x, y, "due date off the axis");
    if (instance->extent.latest_ready > 0) {
        (void)explain_box(sink, x, y, 12, "fill='url(#unready)'", "machine not ready");
    }
}

void etmax_write_svg(etmax_sink *sink, const etmax_report *report) {
    double top = HEADING_HEIGHT + (report->front ? ETMAX_FRONT_HEIGHT : 0);
    double bottom = top + etmax_gantt_height(report);
    etmax_numeral height = etmax_numeral_of((int64_t)bottom + LEGEND_HEIGHT, 0);
    etmax_put_format(sink,
                     "<svg xmlns=\"http://www.w3.org/2000/svg\" width='%d' height='%s' "
                     "viewBox='0 0 %d %s' font-family='Helvetica, Arial, sans-serif' "
                     "font-size='12' fill='" ETMAX_INK "' role='img'>\n<title>",
                     ETMAX_CHART_WIDTH, height.text, ETMAX_CHART_WIDTH, height.text);
    etmax_put_verdict(sink, report);
    etmax_put(sink,
              "</title>\n"
              "<defs><pattern id='unready' width='6' height='6' patternUnits='userSpaceOnUse'>"
              "<path d='M0 6L6 0' stroke='#9aa5b1'/></pattern></defs>\n"
              "<rect width='100%' height='100%' fill='#fff'/>\n");
    draw_heading(sink, report);
    if (report->front) {
        etmax_draw_front(sink, report, HEADING_HEIGHT);
    }
    etmax_draw_gantt(sink, report, top);
    draw_legend(sink, report->instance, bottom + 10);
    etmax_put(sink, "</svg>\n");
}
