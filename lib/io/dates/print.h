/* Dates for people, in English. */
#ifndef ETMAX_IO_DATES_PRINT_H
#define ETMAX_IO_DATES_PRINT_H

#include "model/calendar.h"

/* Text that lasts to the end of the expression, for use as a `%s`. */
typedef struct etmax_date_text {
    char text[40];
} etmax_date_text;

/* "Mon" for 0. */
const char *etmax_weekday_name(int weekday);

/* "08:00", or "08:00:30", for seconds since midnight. */
etmax_date_text etmax_clock_text(int64_t seconds);

typedef enum etmax_day_style {
    ETMAX_NO_DAY,   /* "" */
    ETMAX_WEEKDAY,  /* "Fri" */
    ETMAX_MONTH,    /* "Fri 5 Mar" */
    ETMAX_COLUMN,   /* "Fri  5 Mar" */
    ETMAX_WITH_YEAR /* "Fri 5 Mar 2027" */
} etmax_day_style;

etmax_date_text etmax_day_text(int64_t day, etmax_day_style style);

/* An end at midnight belongs to the day before, as its 24:00. */
static inline int64_t etmax_day_at(int64_t moment, etmax_edge edge) {
    return etmax_day_of(moment - (edge == ETMAX_EDGE_END));
}

/* The day and the time; "?" for ETMAX_NO_MOMENT. */
etmax_date_text etmax_moment_text(int64_t moment, etmax_edge edge, etmax_day_style style);

#endif
