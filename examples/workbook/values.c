#include "values.h"

#include <ctype.h>
#include <etmax/calendar.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "book.h"

enum { DAY = 86400, LONGEST_DURATION = 10000 /* days; more under a time's format is a date */ };

/* 1970-01-01 in the two counts of days. The first includes a 29 February 1900 that never was. */
enum { EPOCH_FROM_1900 = 25569, EPOCH_FROM_1904 = 24107, LAST_DAY = 2958465 };

number_format built_in_format(uint64_t number) {
    if ((number >= 18 && number <= 21) || (number >= 45 && number <= 47) || number == 32 ||
        number == 33) {
        return (number_format){.kind = TIME};
    }
    if ((number >= 14 && number <= 17) || (number >= 27 && number <= 36) ||
        (number >= 50 && number <= 58)) {
        return (number_format){.kind = DATE};
    }
    if (number == 22) {
        return (number_format){.kind = DATE_AND_TIME};
    }
    return (number_format){.kind = number == 9 || number == 10 ? PERCENT : PLAIN};
}

const char *unit_in(const char *text) {
    static const char *const units[] = {"s", "sec", "secs", "seconds", "min", "mins", "minutes",
                                        "h", "hr",  "hrs",  "hours",   "std", "days"};
    text += strspn(text, " ");
    size_t length = strcspn(text, " .");
    for (size_t i = 0;
         text[length + strspn(text + length, " .")] == '\0' && i < sizeof units / sizeof *units;
         i++) {
        if (strlen(units[i]) == length && strncasecmp(text, units[i], length) == 0) {
            return units[i];
        }
    }
    return NULL;
}

/* A format's first section, in two parts: the signs that stand for something, and the text. */
typedef struct format_parts {
    char signs[64];
    char text[32];
} format_parts;

static void append(char *to, size_t size, char byte) {
    size_t used = strlen(to);
    if (used + 1 < size) {
        to[used] = (char)tolower((unsigned char)byte);
    }
}

/* Brackets hold a colour, a locale or a condition; or elapsed time, as in [h]. */
static format_parts split_format(const char *code) {
    format_parts parts = {"", ""};
    for (const char *at = code; *at && *at != ';'; at += *at != '\0') {
        if (*at == '"') {
            for (at++; *at && *at != '"'; at++) {
                append(parts.text, sizeof parts.text, *at);
            }
        } else if (*at == '\\' && at[1]) {
            append(parts.text, sizeof parts.text, *++at);
        } else if (*at == '[') {
            size_t length = strcspn(at, "]");
            if (length > 1 && strspn(at + 1, "hmsHMS") == length - 1) {
                append(parts.signs, sizeof parts.signs, 'h');
            }
            at += length;
        } else if (*at == '_' || *at == '*') {
            at += at[1] != '\0';
        } else {
            append(parts.signs, sizeof parts.signs, *at);
        }
    }
    return parts;
}

number_format parse_format(const char *code) {
    format_parts parts = split_format(code);
    bool timed = strpbrk(parts.signs, "hs") != NULL;
    number_format format = {.kind = strchr(parts.signs, '%') ? PERCENT : PLAIN};
    if (strpbrk(parts.signs, "dy") || (!timed && strchr(parts.signs, 'm'))) {
        format.kind = timed ? DATE_AND_TIME : DATE;
    } else if (timed) {
        format.kind = TIME;
    } else if (parts.signs[strspn(parts.signs, "0")] == '\0') {
        format.digits = (int)strlen(parts.signs);
    }
    format.unit = unit_in(parts.text);
    return format;
}

value_text duration_text(double seconds) {
    value_text value = {NO_RESULT};
    double size = seconds < 0 ? -seconds : seconds;
    if (size < 1e15) {
        long long thousandths = (long long)(size * 1000 + 0.5);
        int length =
            snprintf(value.text, sizeof value.text, "%s%lld:%02lld:%02lld.%03lld",
                     seconds < 0 ? "-" : "", thousandths / 3600000, thousandths / 60000 % 60,
                     thousandths / 1000 % 60, thousandths % 1000);
        value.text[length - (thousandths % 1000 == 0 ? 4 : 0)] = '\0';
    }
    return value;
}

/* A time that the format hides is still part of the value. */
static bool format_date(double days, bool timed, bool from_1904, value_text *value) {
    if (!(days >= 0 && days < LAST_DAY + 1)) {
        return false;
    }
    int64_t epoch = from_1904 ? EPOCH_FROM_1904 : EPOCH_FROM_1900 - (days < 60);
    int64_t moment = (int64_t)(days * DAY + 0.5) - epoch * DAY;
    if (!etmax_moment_to_text(moment, value->text)) {
        return false;
    }
    if (!timed && moment % DAY == 0) {
        value->text[sizeof "2027-03-05" - 1] = '\0';
    }
    return true;
}

bool format_number(const char *number, number_format format, bool from_1904, value_text *value) {
    if (format.kind == PLAIN) {
        int length = (int)strnlen(number, 40);
        int zeros = number[strspn(number, "0123456789")] == '\0' && format.digits <= 20 &&
                            format.digits > length
                        ? format.digits - length
                        : 0;
        return (zeros > 0 || format.unit) && length < 40 &&
               snprintf(value->text, sizeof value->text, "%.*s%s%s%s", zeros,
                        "00000000000000000000", number, format.unit ? " " : "",
                        format.unit ? format.unit : "") > 0;
    }
    double days = strtod(number, NULL);
    if (format.kind == PERCENT) {
        return snprintf(value->text, sizeof value->text, "%.12g%%", 100 * days) > 0;
    }
    /* "d hh:mm" shows a duration, and a time alone may have been given a date's format. */
    if (format.kind == DATE ? days > 0 && days < 1 : days < LONGEST_DURATION) {
        *value = duration_text(days * DAY);
        return true;
    }
    return format_date(days, format.kind != DATE, from_1904, value);
}
