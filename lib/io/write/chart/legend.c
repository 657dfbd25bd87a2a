#include "io/write/chart/legend.h"

#include <string.h>

enum {
    LINE_HEIGHT = 20,
    SAMPLE_WIDTH = 20,
    FAMILIES_IN_LINE = 5,
    FAMILY_COLUMNS = 22,
    FAMILY_WIDTH = 190
};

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

static void explain_basics(etmax_sink *sink, const etmax_instance *instance, double y) {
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

static bool has_signs_of_rules(const etmax_frame *chart) {
    return chart->rules.windows || chart->rules.deadlines || chart->rules.changeovers;
}

static void explain_rules(const etmax_frame *chart, double y) {
    etmax_sink *sink = chart->sink;
    double x = ETMAX_MARGIN;
    if (chart->rules.changeovers) {
        x = explain_box(sink, x, y, 8, ETMAX_CHANGEOVER_STYLE, "changeover");
    }
    if (chart->rules.windows) {
        x = explain_box(sink, x, y, 9, ETMAX_WINDOW_STYLE, "due window");
    }
    if (chart->rules.deadlines) {
        etmax_draw_deadline(sink, x + 13, y, 6, ETMAX_INK);
        x = explain(sink, x, y, "hard deadline");
    }
    if (!chart->schedule->deadlines_met) {
        etmax_draw_deadline(sink, x + 13, y, 6, ETMAX_MISSED);
        (void)explain(sink, x, y, "missed deadline");
    }
}

static void explain_families(const etmax_frame *chart, double top) {
    etmax_draw_text(chart->sink, ETMAX_MARGIN, top, "font-size='11' fill='" ETMAX_FAINT "'",
                    "Families");
    for (size_t i = 0; i < chart->family_count; i++) {
        size_t line = i / FAMILIES_IN_LINE;
        double x = ETMAX_PLOT_LEFT + FAMILY_WIDTH * (double)(i % FAMILIES_IN_LINE);
        double y = top + LINE_HEIGHT * (double)line;
        char style[32];
        (void)snprintf(style, sizeof style, "fill='%s'", chart->colours[i]);
        etmax_draw_box(chart->sink, x, y - 6, SAMPLE_WIDTH, 12, style);
        etmax_begin_text(chart->sink, x + SAMPLE_WIDTH + 6, y, "font-size='11'");
        etmax_put_visible(chart->sink, etmax_text_of(chart->families[i]), FAMILY_COLUMNS, true);
        etmax_end_text(chart->sink);
    }
}

double etmax_legend_height(const etmax_frame *chart) {
    size_t lines = (chart->family_count + FAMILIES_IN_LINE - 1) / FAMILIES_IN_LINE;
    lines += has_signs_of_rules(chart) ? 2 : 1;
    return LINE_HEIGHT * ((double)lines + 0.5);
}

void etmax_draw_legend(const etmax_frame *chart, double top) {
    double y = top + LINE_HEIGHT / 2.0;
    explain_basics(chart->sink, chart->report->instance, y);
    if (has_signs_of_rules(chart)) {
        y += LINE_HEIGHT;
        explain_rules(chart, y);
    }
    if (chart->family_count > 0) {
        explain_families(chart, y + LINE_HEIGHT);
    }
}
