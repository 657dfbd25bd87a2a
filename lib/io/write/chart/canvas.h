/* Drawing in SVG. Lengths are in pixels; styles are attributes, which every viewer honours. */
#ifndef ETMAX_IO_WRITE_CHART_CANVAS_H
#define ETMAX_IO_WRITE_CHART_CANVAS_H

#include "io/write/report.h"

enum {
    ETMAX_CHART_WIDTH = 1100,
    ETMAX_PLOT_LEFT = 120,
    ETMAX_PLOT_RIGHT = 1060,
    ETMAX_MARGIN = 20
};

#define ETMAX_INK "#1f2933"
#define ETMAX_FAINT "#616e7c"
#define ETMAX_GRID "#e4e7eb"
#define ETMAX_EARLY "#1565c0"
#define ETMAX_LATE "#c62828"
#define ETMAX_PALE_EARLY "#a9c7e8"
#define ETMAX_PALE_LATE "#eab0b0"
#define ETMAX_MISSED "#7b1fa2"

#define ETMAX_WINDOW_STYLE "fill='#d3efd6' stroke='#5aa564' stroke-width='.6'"
#define ETMAX_CHANGEOVER_STYLE "fill='#52606d'"

/* Maps the times from `low` to `high` to the pixels from `first` to `last`. */
typedef struct etmax_axis {
    int64_t low;
    int64_t high; /* greater than low */
    double first;
    double last;
    int decimals; /* of its labels */
} etmax_axis;

/* A time beyond the axis maps to its end. */
double etmax_axis_pixel(const etmax_axis *axis, int64_t time);

/* A round distance between at most `most` + 1 ticks, and the first tick at that distance. */
int64_t etmax_tick_step(const etmax_axis *axis, int64_t most);
int64_t etmax_first_tick(const etmax_axis *axis, int64_t step);

etmax_numeral etmax_pixels(double length);

void etmax_draw_line(etmax_sink *sink, double x1, double y1, double x2, double y2,
                     const char *style);
void etmax_draw_dot(etmax_sink *sink, double x, double y, double radius, const char *style);

/* The sign for a hard deadline: a wall with a wedge behind it, `reach` above and below `y`. */
void etmax_draw_deadline(etmax_sink *sink, double x, double y, double reach, const char *colour);

/* Leaves the tag open after its attributes. */
void etmax_begin_box(etmax_sink *sink, double x, double y, double width, double height,
                     const char *style);
void etmax_draw_box(etmax_sink *sink, double x, double y, double width, double height,
                    const char *style);

/* Text that is centred on `y`. Content and etmax_end_text() follow the first of these. */
void etmax_begin_text(etmax_sink *sink, double x, double y, const char *style);
void etmax_end_text(etmax_sink *sink);
void etmax_draw_text(etmax_sink *sink, double x, double y, const char *style, const char *text);

/* Grid lines from `top` to `bottom` for a level axis, with their times below. */
void etmax_draw_time_axis(etmax_sink *sink, const etmax_axis *axis, double top, double bottom,
                          const char *title);

/* The front is drawn from `top` down. */
enum { ETMAX_FRONT_HEIGHT = 370 };
void etmax_draw_front(etmax_sink *sink, const etmax_report *report, double top);

#endif
