#include "io/dates/hours.h"

#include <string.h>

#include "io/dates/print.h"
#include "io/text/words.h"
#include "support/error.h"

enum { EN_DASH = 0x2013, EVERY_DAY = (1 << ETMAX_WEEKDAYS) - 1 };

typedef struct parser {
    etmax_text rest;
    etmax_workday *week;
    etmax_error *error;
} parser;

static bool take(parser *self, uint32_t sign) {
    etmax_text ahead = self->rest = etmax_trim(self->rest);
    bool found = ahead.at < ahead.end && etmax_take_character(&ahead) == sign;
    self->rest = found ? etmax_trim(ahead) : self->rest;
    return found;
}

static bool take_dash(parser *self) {
    return take(self, '-') || take(self, EN_DASH);
}

static bool is_at_digit(const parser *self) {
    return self->rest.at < self->rest.end && etmax_is_digit(*self->rest.at);
}

static etmax_code expected(const parser *self, const char *what) {
    bool ended = etmax_text_is_empty(self->rest);
    return etmax_fail(self->error, ETMAX_ERROR_FORMAT,
                      "hours: expected %s at %s%s%s; write them like Mon-Fri "
                      "08:00-12:00,13:00-17:00; Sat 08:00-12:00",
                      what, ended ? "the end" : "'", etmax_excerpt_of(self->rest).text,
                      ended ? "" : "'");
}

/* -1, with nothing taken, if no weekday follows. */
static int take_weekday(parser *self) {
    etmax_text ahead = self->rest;
    etmax_word word;
    bool lettered = ahead.at < ahead.end && (unsigned char)*ahead.at >= 'A';
    int weekday = lettered && etmax_take_word(&ahead, &word) ? etmax_weekday_named(&word) : -1;
    self->rest = weekday >= 0 ? etmax_trim(ahead) : self->rest;
    return weekday;
}

/* A bit for each day of "Mon,Wed" or "Sat-Thu". */
static etmax_code take_days(parser *self, unsigned *days) {
    *days = is_at_digit(self) ? EVERY_DAY : 0;
    for (bool more = *days == 0; more; more = take(self, ',')) {
        int first = take_weekday(self);
        int last = first >= 0 && take_dash(self) ? take_weekday(self) : first;
        if (last < 0) {
            return expected(self, "a weekday");
        }
        for (; first != last; first = (first + 1) % ETMAX_WEEKDAYS) {
            *days |= 1U << first;
        }
        *days |= 1U << last;
    }
    (void)take(self, ':');
    return ETMAX_OK;
}

/* -1 unless from `fewest` to two digits follow. */
static int32_t take_number(parser *self, int fewest) {
    int32_t value = 0;
    int digits = 0;
    for (; is_at_digit(self) && digits < 3; digits++) {
        value = 10 * value + (*self->rest.at++ - '0');
    }
    return digits >= fewest && digits <= 2 ? value : -1;
}

static etmax_code take_clock(parser *self, int32_t *seconds) {
    etmax_text from = self->rest;
    int32_t hours = take_number(self, 1);
    int32_t minutes = take(self, ':') ? take_number(self, 2) : 0;
    *seconds = hours * ETMAX_HOUR + minutes * ETMAX_MINUTE;
    if (hours < 0 || minutes < 0 || minutes >= 60 || *seconds > ETMAX_DAY) {
        self->rest = from;
        return expected(self, "a time from 00:00 to 24:00");
    }
    return ETMAX_OK;
}

static etmax_code add_shift(parser *self, int weekday, etmax_shift shift) {
    etmax_workday *day = &self->week[weekday];
    if (day->count == ETMAX_MOST_SHIFTS) {
        return etmax_fail(self->error, ETMAX_ERROR_FORMAT, "hours: %s has more than %d shifts",
                          etmax_weekday_name(weekday), ETMAX_MOST_SHIFTS);
    }
    int32_t place = day->count++;
    for (; place > 0 && day->shifts[place - 1].begin > shift.begin; place--) {
        day->shifts[place] = day->shifts[place - 1];
    }
    day->shifts[place] = shift;
    return ETMAX_OK;
}

static etmax_code take_shift(parser *self, unsigned days) {
    etmax_text from = self->rest;
    etmax_shift shift = {0, 0};
    etmax_code code = take_clock(self, &shift.begin);
    if (!code && shift.begin == ETMAX_DAY) {
        self->rest = from;
        return expected(self, "a start before 24:00");
    }
    if (!code) {
        code = take_dash(self) ? take_clock(self, &shift.end) : expected(self, "a dash");
    }
    shift.end += shift.end <= shift.begin ? ETMAX_DAY : 0;
    for (int weekday = 0; !code && weekday < ETMAX_WEEKDAYS; weekday++) {
        code = days >> weekday & 1 ? add_shift(self, weekday, shift) : ETMAX_OK;
    }
    return code;
}

/* Some days and their shifts. Other days may follow a comma as well as a semicolon. */
static etmax_code take_clause(parser *self) {
    unsigned days = 0;
    etmax_code code = take_days(self, &days);
    bool parted = false;
    for (bool more = true; !code && more; more = parted && is_at_digit(self)) {
        code = take_shift(self, days);
        parted = take(self, ',');
    }
    bool ends = take(self, ';') || parted || etmax_text_is_empty(self->rest);
    return code || ends ? code : expected(self, "a comma or a semicolon");
}

static etmax_code check_overlaps(const etmax_workday *week, etmax_error *error) {
    for (int weekday = 0; weekday < ETMAX_WEEKDAYS; weekday++) {
        const etmax_workday *before = &week[(weekday + ETMAX_WEEKDAYS - 1) % ETMAX_WEEKDAYS];
        int32_t busy = before->count > 0 ? before->shifts[before->count - 1].end - ETMAX_DAY : 0;
        for (int32_t i = 0; i < week[weekday].count; i++) {
            etmax_shift shift = week[weekday].shifts[i];
            if (shift.begin < busy) {
                return etmax_fail(error, ETMAX_ERROR_FORMAT,
                                  "hours: two shifts overlap on %s at %s",
                                  etmax_weekday_name(weekday), etmax_clock_text(shift.begin).text);
            }
            busy = shift.end;
        }
    }
    return ETMAX_OK;
}

etmax_code etmax_parse_hours(etmax_text text, etmax_workday *week, etmax_error *error) {
    parser self = {etmax_trim(text), week, error};
    memset(week, 0, ETMAX_WEEKDAYS * sizeof *week);
    etmax_code code = ETMAX_OK;
    do {
        code = take_clause(&self);
    } while (!code && !etmax_text_is_empty(self.rest));
    return code ? code : check_overlaps(week, error);
}
