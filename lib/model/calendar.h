/* The inside of a calendar. It is one block of memory. */
#ifndef ETMAX_MODEL_CALENDAR_H
#define ETMAX_MODEL_CALENDAR_H

#include <etmax/calendar.h>

#include "model/civil.h"

enum { ETMAX_MOST_SHIFTS = 24, ETMAX_MOST_HOLIDAYS = 100000 };

/* In seconds from the midnight before it begins. It lasts up to a day. */
typedef struct etmax_shift {
    int32_t begin;
    int32_t end;
} etmax_shift;

/* Shifts are in order, and none overlaps another, of any day. A week has at least one. */
typedef struct etmax_workday {
    int32_t count;
    etmax_shift shifts[ETMAX_MOST_SHIFTS];
} etmax_workday;

typedef struct etmax_holiday {
    int64_t day;
    int64_t lost; /* the work of the holidays up to this one and with it */
} etmax_holiday;

struct etmax_calendar {
    int64_t start;
    int64_t work_at_start;
    etmax_workday week[ETMAX_WEEKDAYS];
    int64_t work_before[ETMAX_WEEKDAYS + 1]; /* each weekday, since Monday */
    int32_t holiday_count;
    etmax_holiday holidays[];
};

/* The holidays are distinct days in rising order. NULL when out of memory. */
etmax_calendar *etmax_calendar_make(int64_t start, const etmax_workday *week,
                                    const int32_t *holidays, int32_t count);

/* NULL when out of memory. */
etmax_calendar *etmax_calendar_copy(const etmax_calendar *calendar);

/* The seconds that every open day has, or 0 if they differ. */
int64_t etmax_working_day(const etmax_calendar *calendar);

/* For a unit that is stated. */
static inline int64_t etmax_seconds_in(etmax_unit unit) {
    static const int64_t seconds[] = {1, 1, ETMAX_MINUTE, ETMAX_HOUR};
    return seconds[unit];
}

#endif
