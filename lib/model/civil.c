#include "model/civil.h"

static int days_in_month(int year, int month) {
    static const int days[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    bool leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    return days[month - 1] + (month == 2 && leap);
}

/* The leap years from the year 1 to this one. */
static int leap_years_to(int year) {
    return year / 4 - year / 100 + year / 400;
}

static int64_t first_day_of(int year) {
    return 365 * (int64_t)(year - 1970) + leap_years_to(year - 1) - leap_years_to(1969);
}

bool etmax_is_valid_date(etmax_civil_date date) {
    return date.year >= ETMAX_FIRST_YEAR && date.year <= ETMAX_LAST_YEAR && date.month >= 1 &&
           date.month <= 12 && date.day >= 1 && date.day <= days_in_month(date.year, date.month);
}

int64_t etmax_day_of_date(etmax_civil_date date) {
    int64_t day = first_day_of(date.year) + date.day - 1;
    for (int month = 1; month < date.month; month++) {
        day += days_in_month(date.year, month);
    }
    return day;
}

etmax_civil_date etmax_date_of_day(int64_t day) {
    /* 400 years have 146,097 days, so this is the year or one of the next two. */
    etmax_civil_date date = {1971 + (int)etmax_divide_down(400 * day, 146097), 1, 1};
    while (first_day_of(date.year) > day) {
        date.year--;
    }
    date.day += (int)(day - first_day_of(date.year));
    while (date.day > days_in_month(date.year, date.month)) {
        date.day -= days_in_month(date.year, date.month++);
    }
    return date;
}
