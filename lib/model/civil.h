/* The Gregorian calendar. A day is counted from 1970-01-01, as a moment is in seconds. */
#ifndef ETMAX_MODEL_CIVIL_H
#define ETMAX_MODEL_CIVIL_H

#include "support/arith.h"

#include <stdbool.h>

enum { ETMAX_MINUTE = 60, ETMAX_HOUR = 3600, ETMAX_DAY = 86400, ETMAX_WEEKDAYS = 7 };
enum { ETMAX_FIRST_YEAR = 1900, ETMAX_LAST_YEAR = 9999 };

/* The first of those years begins, and the last has just ended. */
#define ETMAX_FIRST_MOMENT (INT64_C(-25567) * ETMAX_DAY)
#define ETMAX_LAST_MOMENT (INT64_C(2932897) * ETMAX_DAY)

typedef struct etmax_civil_date {
    int year;
    int month; /* from 1 */
    int day;   /* from 1 */
} etmax_civil_date;

/* Whether there is such a day in those years. */
bool etmax_is_valid_date(etmax_civil_date date);

int64_t etmax_day_of_date(etmax_civil_date date);
etmax_civil_date etmax_date_of_day(int64_t day);

static inline int64_t etmax_day_of(int64_t moment) {
    return etmax_divide_down(moment, ETMAX_DAY);
}

/* The weeks since a Monday before day 0, which was a Thursday. */
static inline int64_t etmax_week_of(int64_t day) {
    return etmax_divide_down(day + 3, ETMAX_WEEKDAYS);
}

/* 0 for Monday. */
static inline int etmax_weekday_of(int64_t day) {
    return (int)(day + 3 - ETMAX_WEEKDAYS * etmax_week_of(day));
}

#endif
