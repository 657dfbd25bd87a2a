#include "io/read/amount.h"

#include "io/read/cells/cell.h"
#include "model/calendar.h"

enum { MOST_PLACES_MORE = 2, MOST_DIGITS = 9 };

etmax_time_word etmax_take_unit(etmax_text *text) {
    etmax_text suffix = {text->end, text->end};
    while (suffix.at > text->at && (suffix.at[-1] | 0x20) >= 'a' && (suffix.at[-1] | 0x20) <= 'z') {
        suffix.at--;
    }
    etmax_text number = etmax_trim((etmax_text){text->at, suffix.at});
    etmax_word word;
    bool found =
        suffix.at < suffix.end && etmax_take_word(&suffix, &word) && suffix.at == suffix.end;
    etmax_time_word unit =
        found && etmax_is_number(number) ? etmax_unit_of(&word, true) : ETMAX_NO_TIME_WORD;
    *text = unit ? number : *text;
    return unit;
}

int etmax_clock_parts(etmax_text text) {
    int colons = 0;
    for (; text.at < text.end && colons < 3; text.at++) {
        colons += *text.at == ':';
    }
    return colons > 0 ? colons + 1 : 0;
}

/* Returns how many digits it took, which may be of any script. */
static int take_digits(etmax_text *text, int64_t *value) {
    int count = 0;
    *value = 0;
    for (etmax_text ahead = *text; ahead.at < ahead.end && count < MOST_DIGITS;
         *text = ahead, count++) {
        int digit = etmax_digit_value(etmax_take_character(&ahead));
        if (digit < 0) {
            break;
        }
        *value = 10 * *value + digit;
    }
    return count;
}

static bool take_sign(etmax_text *text, char sign) {
    bool found = text->at < text->end && *text->at == sign;
    text->at += found;
    return found;
}

static bool parse_clock(etmax_text text, int64_t unit, etmax_number *seconds) {
    int64_t part = 0;
    if (take_digits(&text, &part) == 0) {
        return false;
    }
    *seconds = (etmax_number){part * unit, 0};
    for (; unit > 1 && take_sign(&text, ':'); seconds->digits += part * unit) {
        unit /= 60;
        if (take_digits(&text, &part) != 2 || part >= 60) {
            return false;
        }
    }
    if (unit == 1 && (take_sign(&text, '.') || take_sign(&text, ','))) {
        seconds->places = take_digits(&text, &part);
        if (seconds->places == 0 || !etmax_scale_up(&seconds->digits, seconds->places)) {
            return false;
        }
        seconds->digits += part;
    }
    text = etmax_trim(text);
    (void)(unit == ETMAX_MINUTE && take_sign(&text, 'h'));
    return etmax_text_is_empty(text);
}

/* The units fall. The last may be left out if it is the next finer one and has two digits. */
static bool parse_parts(etmax_text text, etmax_number *seconds) {
    etmax_time_word former = ETMAX_DAYS;
    int parts = 0;
    *seconds = (etmax_number){0, 0};
    for (; text.at < text.end; text = etmax_trim(text), parts++) {
        int64_t part = 0;
        int digits = take_digits(&text, &part);
        text = etmax_trim(text);
        etmax_word word;
        etmax_time_word unit =
            digits == 2 && parts > 0 && text.at == text.end ? former - 1 : ETMAX_NO_TIME_WORD;
        if (text.at < text.end && (unsigned char)*text.at >= 'A' && etmax_take_word(&text, &word)) {
            unit = etmax_unit_of(&word, true);
        }
        if (digits == 0 || !unit || unit >= former) {
            return false;
        }
        seconds->digits += part * etmax_seconds_of(unit, NULL);
        former = unit;
    }
    return parts > 1;
}

bool etmax_parse_duration(etmax_text text, etmax_time_word first, etmax_amount *amount) {
    bool negative = take_sign(&text, '-');
    int parts = etmax_clock_parts(text);
    *amount = (etmax_amount){.unit = ETMAX_SECONDS, .clocked = true};
    bool parsed = parts > 0
                      ? parse_clock(text, etmax_seconds_of(parts == 2 ? first : ETMAX_HOURS, NULL),
                                    &amount->number)
                      : parse_parts(text, &amount->number);
    amount->number = etmax_shortest(amount->number);
    amount->number.digits *= negative ? -1 : 1;
    return parsed;
}

int64_t etmax_seconds_of(etmax_time_word unit, const etmax_calendar *calendar) {
    if (unit == ETMAX_DAYS && calendar) {
        return etmax_working_day(calendar);
    }
    return unit && unit <= ETMAX_HOURS ? etmax_seconds_in((etmax_unit)unit) : 0;
}

etmax_unit etmax_unit_within(int64_t seconds) {
    if (seconds % ETMAX_HOUR == 0) {
        return ETMAX_UNIT_HOURS;
    }
    return seconds % ETMAX_MINUTE == 0 ? ETMAX_UNIT_MINUTES : ETMAX_UNIT_SECONDS;
}

/* False if the quotient needs too many places. */
static bool divide(etmax_number *number, int64_t divisor) {
    int64_t whole = number->digits / divisor;
    int64_t rest = number->digits % divisor;
    int places = number->places;
    for (; rest != 0 && places < etmax_min(number->places + MOST_PLACES_MORE, ETMAX_MAX_DECIMALS);
         places++) {
        whole = 10 * whole + 10 * rest / divisor;
        rest = 10 * rest % divisor;
    }
    *number = rest == 0 ? etmax_shortest((etmax_number){whole, places}) : *number;
    return rest == 0;
}

bool etmax_convert(etmax_number *number, int64_t from, int64_t *to) {
    *to = etmax_seconds_in(etmax_unit_within(*to));
    for (;; *to /= 60) {
        int64_t common = etmax_min(*to, etmax_seconds_in(etmax_unit_within(from)));
        etmax_number converted = *number;
        if (!etmax_multiply(&converted, (etmax_number){from / common, 0})) {
            return false;
        }
        if (divide(&converted, *to / common)) {
            *number = converted;
            return true;
        }
    }
}
