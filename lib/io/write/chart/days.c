#include "io/write/chart/days.h"

#include <string.h>

#include "io/dates/print.h"

enum { MOST_BANDS = 100, CLOCK_WIDTH = 36, LETTER_WIDTH = 7 };

typedef struct ruler {
    const etmax_frame *chart;
    const etmax_calendar *calendar;
    double pixels_a_second;
    double origin;      /* the pixel of working time 0 */
    int64_t clock_step; /* between times of day; 0 if there is no room for any */
    double labels_end;  /* of the days so far */
    int bands;
} ruler;

static double pixel_of(const ruler *self, int64_t moment) {
    return self->origin +
           self->pixels_a_second * (double)etmax_calendar_working_time(self->calendar, moment);
}

static double on_axis(const ruler *self, double x) {
    const etmax_axis *axis = &self->chart->axis;
    x = x > axis->first ? x : axis->first;
    return x < axis->last ? x : axis->last;
}

static int64_t choose_clock_step(double pixels_a_second) {
    static const int64_t minutes[] = {1, 5, 15, 30, 60, 120, 240, 360, 720};
    for (size_t i = 0; i < sizeof minutes / sizeof *minutes; i++) {
        if (pixels_a_second * (double)(minutes[i] * ETMAX_MINUTE) >= CLOCK_WIDTH) {
            return minutes[i] * ETMAX_MINUTE;
        }
    }
    return 0;
}

/* Round times while the shop is open, and first of all each opening. */
static void draw_clock_times(const ruler *self, int64_t day, double day_end) {
    const etmax_frame *chart = self->chart;
    double free_from = chart->axis.first - 0.5;
    for (int64_t moment = day * ETMAX_DAY; moment < (day + 1) * ETMAX_DAY;
         moment += self->clock_step) {
        int64_t opening = etmax_calendar_moment(
            self->calendar, etmax_calendar_working_time(self->calendar, moment), ETMAX_EDGE_START);
        double x = pixel_of(self, moment);
        if (opening != ETMAX_NO_MOMENT && opening < moment + self->clock_step && x >= free_from &&
            x + CLOCK_WIDTH - 6 <= day_end) {
            etmax_draw_line(chart->sink, x, chart->top, x, chart->bottom + 4,
                            "stroke='" ETMAX_GRID "'");
            etmax_draw_text(chart->sink, x + 2, chart->bottom + 11,
                            "font-size='10' fill='" ETMAX_FAINT "'",
                            etmax_clock_text(opening - day * ETMAX_DAY).text);
            free_from = x + CLOCK_WIDTH - 1;
        }
    }
}

static void draw_band(ruler *self, int64_t day, int64_t days) {
    const etmax_frame *chart = self->chart;
    double from = on_axis(self, pixel_of(self, day * ETMAX_DAY));
    double to = on_axis(self, pixel_of(self, (day + days) * ETMAX_DAY));
    if (to - from < 0.01) {
        return;
    }
    if (self->bands++ % 2) {
        etmax_draw_box(chart->sink, from, chart->top, to - from, chart->bottom - chart->top,
                       "fill='#f5f7fa'");
    }
    if (days == 1 && self->clock_step > 0) {
        draw_clock_times(self, day, to);
    }
    etmax_date_text label =
        etmax_day_text(day, days > ETMAX_WEEKDAYS ? ETMAX_WITH_YEAR : ETMAX_MONTH);
    double width = LETTER_WIDTH * (double)strlen(label.text);
    double y = chart->bottom + (self->clock_step > 0 ? 26 : 13);
    /* The rest of a day at the left edge must not take the place of a whole one. */
    bool sliver = self->bands == 1 && to - from < width && to < chart->axis.last &&
                  pixel_of(self, day * ETMAX_DAY) < from - 1;
    bool labelled = from >= self->labels_end && from + width <= ETMAX_CHART_WIDTH && !sliver;
    etmax_draw_line(chart->sink, from, chart->top, from, labelled ? y + 6 : chart->bottom,
                    "stroke='#9aa5b1' stroke-width='.7'");
    if (labelled) {
        etmax_draw_text(chart->sink, from + 3, y, "font-size='11'", label.text);
        self->labels_end = from + width;
    }
}

/* The day of a time on the axis, or the nearest that has a date. */
static int64_t day_of(const etmax_instance *instance, int64_t time, etmax_edge edge) {
    int64_t moment = etmax_instance_moment(instance, time, edge);
    if (moment == ETMAX_NO_MOMENT) {
        return etmax_day_of(time < 0 ? ETMAX_FIRST_MOMENT : ETMAX_LAST_MOMENT - 1);
    }
    return etmax_day_at(moment, edge);
}

void etmax_draw_days(const etmax_frame *chart) {
    const etmax_instance *instance = chart->report->instance;
    const etmax_axis *axis = &chart->axis;
    double pixels_a_unit = (axis->last - axis->first) / (double)(axis->high - axis->low);
    double units_a_second =
        (double)etmax_power_of_ten(instance->decimals) / (double)etmax_seconds_in(instance->unit);
    ruler self = {
        .chart = chart,
        .calendar = instance->calendar,
        .pixels_a_second = pixels_a_unit * units_a_second,
        .origin = axis->first - pixels_a_unit * (double)axis->low,
    };
    int64_t day = day_of(instance, axis->low, ETMAX_EDGE_START);
    int64_t last = day_of(instance, axis->high, ETMAX_EDGE_END);
    int64_t days = last - day < MOST_BANDS
                       ? 1
                       : ETMAX_WEEKDAYS * (1 + (last - day) / ETMAX_WEEKDAYS / MOST_BANDS);
    self.clock_step = days == 1 ? choose_clock_step(self.pixels_a_second) : 0;
    /* A time of day is of use only if there is room for more than one. */
    self.clock_step =
        axis->last - axis->first < 2 * CLOCK_WIDTH * (double)(last - day + 1) ? 0 : self.clock_step;
    for (day -= days > 1 ? etmax_weekday_of(day) : 0; day <= last; day += days) {
        draw_band(&self, day, days);
    }
    etmax_draw_line(chart->sink, axis->first, chart->bottom, axis->last, chart->bottom,
                    "stroke='" ETMAX_FAINT "'");
}
