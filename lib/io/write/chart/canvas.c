#include "io/write/chart/canvas.h"

#include <string.h>

double etmax_axis_pixel(const etmax_axis *axis, int64_t time) {
    int64_t offset = etmax_max(axis->low, etmax_min(time, axis->high)) - axis->low;
    return axis->first +
           (axis->last - axis->first) * (double)offset / (double)(axis->high - axis->low);
}

int64_t etmax_tick_step(const etmax_axis *axis, int64_t most) {
    static const int64_t leads[] = {1, 2, 5};
    int64_t least = (axis->high - axis->low + most - 1) / most;
    for (int64_t power = 1;; power *= 10) {
        for (size_t i = 0; i < 3; i++) {
            if (leads[i] * power >= least) {
                return leads[i] * power;
            }
        }
    }
}

int64_t etmax_first_tick(const etmax_axis *axis, int64_t step) {
    int64_t tick = axis->low / step * step;
    return tick < axis->low ? tick + step : tick;
}

etmax_numeral etmax_pixels(double length) {
    return etmax_numeral_of((int64_t)((length * 1000 + 5) / 10), 2);
}

void etmax_draw_line(etmax_sink *sink, double x1, double y1, double x2, double y2,
                     const char *style) {
    etmax_put_format(sink, "<path d='M%s %sL%s %s' %s/>\n", etmax_pixels(x1).text,
                     etmax_pixels(y1).text, etmax_pixels(x2).text, etmax_pixels(y2).text, style);
}

void etmax_draw_dot(etmax_sink *sink, double x, double y, double radius, const char *style) {
    etmax_put_format(sink, "<circle cx='%s' cy='%s' r='%s' %s/>\n", etmax_pixels(x).text,
                     etmax_pixels(y).text, etmax_pixels(radius).text, style);
}

void etmax_draw_deadline(etmax_sink *sink, double x, double y, double reach, const char *colour) {
    etmax_put_format(
        sink, "<path d='M%s %sV%sM%s %sL%s %sV%sZ' fill='%s' stroke='%s' stroke-width='1.5'/>\n",
        etmax_pixels(x).text, etmax_pixels(y - reach).text, etmax_pixels(y + reach).text,
        etmax_pixels(x).text, etmax_pixels(y).text, etmax_pixels(x + reach).text,
        etmax_pixels(y - reach / 2).text, etmax_pixels(y + reach / 2).text, colour, colour);
}

void etmax_begin_box(etmax_sink *sink, double x, double y, double width, double height,
                     const char *style) {
    etmax_put_format(sink, "<rect x='%s' y='%s' width='%s' height='%s' %s", etmax_pixels(x).text,
                     etmax_pixels(y).text, etmax_pixels(width).text, etmax_pixels(height).text,
                     style);
}

void etmax_draw_box(etmax_sink *sink, double x, double y, double width, double height,
                    const char *style) {
    etmax_begin_box(sink, x, y, width, height, style);
    etmax_put(sink, "/>\n");
}

void etmax_begin_text(etmax_sink *sink, double x, double y, const char *style) {
    etmax_put_format(sink, "<text x='%s' y='%s' %s>", etmax_pixels(x).text,
                     etmax_pixels(y + 4).text, style);
}

void etmax_end_text(etmax_sink *sink) {
    etmax_put(sink, "</text>\n");
}

void etmax_draw_text(etmax_sink *sink, double x, double y, const char *style, const char *text) {
    etmax_begin_text(sink, x, y, style);
    etmax_put(sink, text);
    etmax_end_text(sink);
}

void etmax_draw_time_axis(etmax_sink *sink, const etmax_axis *axis, double top, double bottom,
                          const char *title) {
    static const char label[] = "text-anchor='middle' fill='" ETMAX_FAINT "'";
    int64_t step = etmax_tick_step(axis, 14);
    if (strlen(etmax_numeral_of(axis->high / step * step - step, axis->decimals).text) > 7) {
        step = etmax_tick_step(axis, 6);
    }
    for (int64_t tick = etmax_first_tick(axis, step); tick <= axis->high; tick += step) {
        double x = etmax_axis_pixel(axis, tick);
        etmax_draw_line(sink, x, top, x, bottom + 4, "stroke='" ETMAX_GRID "'");
        etmax_draw_text(sink, x, bottom + 14, label, etmax_numeral_of(tick, axis->decimals).text);
    }
    etmax_draw_line(sink, axis->first, bottom, axis->last, bottom, "stroke='" ETMAX_FAINT "'");
    etmax_draw_text(sink, (axis->first + axis->last) / 2, bottom + 31, label, title);
}
