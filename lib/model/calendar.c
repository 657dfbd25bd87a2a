/* From moments to working time and back. "Work" here counts from a Monday long ago, and a day's
 * work is that of the shifts which begin on it. */
#include "model/calendar.h"

#include "support/alloc.h"

static int64_t work_on_weekday(const etmax_calendar *calendar, int weekday) {
    return calendar->work_before[weekday + 1] - calendar->work_before[weekday];
}

static int32_t holidays_before(const etmax_calendar *calendar, int64_t day) {
    int32_t low = 0;
    for (int32_t high = calendar->holiday_count; low < high;) {
        int32_t middle = low + (high - low) / 2;
        if (calendar->holidays[middle].day < day) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

static int64_t work_before_day(const etmax_calendar *calendar, int64_t day) {
    int32_t holidays = holidays_before(calendar, day);
    return etmax_week_of(day) * calendar->work_before[ETMAX_WEEKDAYS] +
           calendar->work_before[etmax_weekday_of(day)] -
           (holidays > 0 ? calendar->holidays[holidays - 1].lost : 0);
}

static int64_t work_on_day_until(const etmax_calendar *calendar, int64_t day, int64_t moment) {
    int32_t next = holidays_before(calendar, day);
    if (next < calendar->holiday_count && calendar->holidays[next].day == day) {
        return 0;
    }
    const etmax_workday *hours = &calendar->week[etmax_weekday_of(day)];
    int64_t work = 0;
    for (const etmax_shift *shift = hours->shifts; shift < hours->shifts + hours->count; shift++) {
        work += etmax_max(0, etmax_min(moment - day * ETMAX_DAY, shift->end) - shift->begin);
    }
    return work;
}

/* Yesterday's night shift may still be going on. */
static int64_t work_until(const etmax_calendar *calendar, int64_t moment) {
    int64_t day = etmax_day_of(moment);
    return work_before_day(calendar, day - 1) + work_on_day_until(calendar, day - 1, moment) +
           work_on_day_until(calendar, day, moment);
}

/* The moment that begins the second of work with this number. It is within the years. */
static int64_t beginning_of_second(const etmax_calendar *calendar, int64_t second) {
    int64_t day = etmax_day_of(ETMAX_FIRST_MOMENT) - 1;
    for (int64_t last = etmax_day_of(ETMAX_LAST_MOMENT); day < last;) {
        int64_t middle = last - (last - day) / 2;
        if (work_before_day(calendar, middle) <= second) {
            day = middle;
        } else {
            last = middle - 1;
        }
    }
    second -= work_before_day(calendar, day);
    const etmax_shift *shift = calendar->week[etmax_weekday_of(day)].shifts;
    for (; second >= shift->end - shift->begin; shift++) {
        second -= shift->end - shift->begin;
    }
    return day * ETMAX_DAY + shift->begin + second;
}

int64_t etmax_calendar_working_time(const etmax_calendar *calendar, int64_t moment) {
    moment = etmax_max(ETMAX_FIRST_MOMENT, etmax_min(moment, ETMAX_LAST_MOMENT));
    return calendar ? work_until(calendar, moment) - calendar->work_at_start : 0;
}

/* Work starts with the second that follows, and ends with the one before. */
int64_t etmax_calendar_moment(const etmax_calendar *calendar, int64_t seconds, etmax_edge edge) {
    int64_t back = edge == ETMAX_EDGE_END;
    if (!calendar || seconds < etmax_calendar_working_time(calendar, ETMAX_FIRST_MOMENT) + back ||
        seconds >= etmax_calendar_working_time(calendar, ETMAX_LAST_MOMENT - back) + back) {
        return ETMAX_NO_MOMENT;
    }
    return beginning_of_second(calendar, calendar->work_at_start + seconds - back) + back;
}

static size_t bytes_with(int32_t holidays) {
    return sizeof(etmax_calendar) + (size_t)holidays * sizeof(etmax_holiday);
}

etmax_calendar *etmax_calendar_make(int64_t start, const etmax_workday *week,
                                    const int32_t *holidays, int32_t count) {
    etmax_calendar *made = etmax_alloc_zeroed(1, bytes_with(count));
    if (!made) {
        return NULL;
    }
    for (int weekday = 0; weekday < ETMAX_WEEKDAYS; weekday++) {
        made->week[weekday] = week[weekday];
        made->work_before[weekday + 1] = made->work_before[weekday];
        for (int32_t i = 0; i < week[weekday].count; i++) {
            made->work_before[weekday + 1] +=
                week[weekday].shifts[i].end - week[weekday].shifts[i].begin;
        }
    }
    for (int64_t lost = 0; made->holiday_count < count; made->holiday_count++) {
        int32_t day = holidays[made->holiday_count];
        lost += work_on_weekday(made, etmax_weekday_of(day));
        made->holidays[made->holiday_count] = (etmax_holiday){day, lost};
    }
    made->start = start;
    made->work_at_start = work_until(made, start);
    return made;
}

etmax_calendar *etmax_calendar_copy(const etmax_calendar *calendar) {
    return etmax_duplicate(calendar, 1, bytes_with(calendar->holiday_count));
}

void etmax_calendar_free(etmax_calendar *calendar) {
    free(calendar);
}

int64_t etmax_working_day(const etmax_calendar *calendar) {
    int64_t common = 0;
    for (int weekday = 0; weekday < ETMAX_WEEKDAYS; weekday++) {
        int64_t work = work_on_weekday(calendar, weekday);
        if (work > 0 && common > 0 && work != common) {
            return 0;
        }
        common = etmax_max(common, work);
    }
    return common;
}
