#include "io/dates/print.h"

#include <stdio.h>

const char *etmax_weekday_name(int weekday) {
    static const char *const names[] = {"Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"};
    return names[weekday];
}

etmax_date_text etmax_clock_text(int64_t seconds) {
    etmax_date_text clock;
    int length =
        snprintf(clock.text, sizeof clock.text, "%02d:%02d:%02d", (int)(seconds / ETMAX_HOUR),
                 (int)(seconds / ETMAX_MINUTE % 60), (int)(seconds % 60));
    clock.text[length - (seconds % 60 == 0 ? 3 : 0)] = '\0';
    return clock;
}

etmax_date_text etmax_day_text(int64_t day, etmax_day_style style) {
    static const char *const months[] = {"Jan", "Feb", "Mar", "Apr", "May", "Jun",
                                         "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"};
    etmax_civil_date date = etmax_date_of_day(day);
    const char *weekday = style == ETMAX_NO_DAY ? "" : etmax_weekday_name(etmax_weekday_of(day));
    etmax_date_text made;
    if (style <= ETMAX_WEEKDAY) {
        (void)snprintf(made.text, sizeof made.text, "%s", weekday);
    } else if (style == ETMAX_WITH_YEAR) {
        (void)snprintf(made.text, sizeof made.text, "%s %d %s %d", weekday, date.day,
                       months[date.month - 1], date.year);
    } else {
        (void)snprintf(made.text, sizeof made.text, "%s %*d %s", weekday,
                       style == ETMAX_COLUMN ? 2 : 1, date.day, months[date.month - 1]);
    }
    return made;
}

etmax_date_text etmax_moment_text(int64_t moment, etmax_edge edge, etmax_day_style style) {
    etmax_date_text made = {"?"};
    if (moment != ETMAX_NO_MOMENT) {
        int64_t day = etmax_day_at(moment, edge);
        (void)snprintf(made.text, sizeof made.text, "%.20s%s%.8s", etmax_day_text(day, style).text,
                       style == ETMAX_NO_DAY ? "" : " ",
                       etmax_clock_text(moment - day * ETMAX_DAY).text);
    }
    return made;
}

/* Writes so many digits and a sign, and returns what follows. */
static char *put_field(char *to, int64_t value, int digits, char sign) {
    for (int place = digits; place-- > 0; value /= 10) {
        to[place] = (char)('0' + value % 10);
    }
    to[digits] = sign;
    return to + digits + 1;
}

const char *etmax_moment_to_text(int64_t moment, char text[ETMAX_MOMENT_TEXT_SIZE]) {
    if (!text || moment < ETMAX_FIRST_MOMENT || moment >= ETMAX_LAST_MOMENT) {
        return NULL;
    }
    etmax_civil_date date = etmax_date_of_day(etmax_day_of(moment));
    int64_t seconds = moment - etmax_day_of(moment) * ETMAX_DAY;
    char *to = put_field(text, date.year, 4, '-');
    to = put_field(to, date.month, 2, '-');
    to = put_field(to, date.day, 2, ' ');
    to = put_field(to, seconds / ETMAX_HOUR, 2, ':');
    to = put_field(to, seconds / ETMAX_MINUTE % 60, 2, ':');
    (void)put_field(to, seconds % 60, 2, '\0');
    return text;
}
