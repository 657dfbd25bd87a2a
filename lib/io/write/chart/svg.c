/* The chart as a whole: the result, the front if there is one, the Gantt chart and its legend. */
#include "io/text/words.h"
#include "io/write/chart/days.h"
#include "io/write/chart/job_rows.h"
#include "io/write/chart/lanes.h"
#include "io/write/chart/legend.h"

enum { HEADING_HEIGHT = 84, LINE_HEIGHT = 17, AXIS_HEIGHT = 44 };

static void draw_heading(etmax_sink *sink, const etmax_report *report) {
    const etmax_schedule *schedule = report->schedule;
    etmax_begin_text(sink, ETMAX_MARGIN, 24, "font-size='17' font-weight='bold'");
    etmax_put_verdict(sink, report);
    etmax_end_text(sink);
    etmax_begin_text(sink, ETMAX_MARGIN, 46, "");
    etmax_put_format(sink, "%s earliness E = %s, maximum tardiness T = %s; ",
                     etmax_rules_of(report->instance).weights ? "By the jobs' weights: maximum"
                                                              : "Maximum",
                     etmax_cost_numeral(sink, schedule->point.earliness).text,
                     etmax_cost_numeral(sink, schedule->point.tardiness).text);
    etmax_put_totals(sink, schedule);
    etmax_put(sink, ".");
    etmax_end_text(sink);
    etmax_begin_text(sink, ETMAX_MARGIN, 63, "fill='" ETMAX_FAINT "'");
    etmax_put_shop(sink, report->instance);
    etmax_put_format(sink, ". %s", etmax_waiting_rule(schedule->waiting));
    if (report->instance->unit) {
        etmax_end_text(sink);
        etmax_begin_text(sink, ETMAX_MARGIN, 63 + LINE_HEIGHT, "fill='" ETMAX_FAINT "'");
        etmax_put_time_frame(sink, report);
    }
    etmax_end_text(sink);
}

/* A further line of the heading, counted from 0. */
static void draw_warning(etmax_sink *sink, const etmax_report *report, int line,
                         void (*put)(etmax_sink *, const etmax_report *, etmax_name_style)) {
    etmax_begin_text(sink, ETMAX_MARGIN, 80 + LINE_HEIGHT * line,
                     "font-weight='bold' fill='" ETMAX_MISSED "'");
    put(sink, report, (etmax_name_style){5, 16, true});
    etmax_put(sink, ".");
    etmax_end_text(sink);
}

void etmax_write_svg(etmax_sink *sink, const etmax_report *report) {
    bool missed = !report->schedule->deadlines_met;
    bool infeasible = etmax_outcome_of(report) == ETMAX_OUTCOME_INFEASIBLE;
    bool timed = report->instance->unit != ETMAX_UNIT_NONE;
    double top = HEADING_HEIGHT + LINE_HEIGHT * (timed + missed + infeasible);
    etmax_frame chart =
        etmax_frame_of(sink, report, top + (report->front ? ETMAX_FRONT_HEIGHT : 0));
    double bottom = chart.bottom + AXIS_HEIGHT;
    etmax_numeral height = etmax_numeral_of((int64_t)(bottom + etmax_legend_height(&chart)), 0);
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
    if (missed) {
        draw_warning(sink, report, timed, etmax_put_misses);
    }
    if (infeasible) {
        draw_warning(sink, report, timed + missed, etmax_put_conflict);
    }
    if (report->front) {
        etmax_draw_front(sink, report, top);
    }
    etmax_unit unit = report->instance->unit;
    if (report->instance->calendar) {
        etmax_draw_days(&chart);
    } else {
        etmax_draw_time_axis(sink, &chart.axis, chart.top, chart.bottom,
                             unit ? etmax_unit_name((etmax_time_word)unit) : "time");
    }
    etmax_draw_lanes(&chart);
    etmax_draw_job_rows(&chart);
    etmax_draw_legend(&chart, bottom);
    etmax_put(sink, "</svg>\n");
}
