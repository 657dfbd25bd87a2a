/* Numbers as people write them, read exactly. */
#ifndef ETMAX_IO_TEXT_NUMBER_H
#define ETMAX_IO_TEXT_NUMBER_H

#include <etmax/common.h>

#include "support/unicode.h"

typedef enum etmax_number_status {
    ETMAX_NUMBER_EXACT,
    ETMAX_NUMBER_ROUNDED,   /* to ETMAX_MAX_DECIMALS places; dropping float noise is exact */
    ETMAX_NUMBER_TOO_LARGE, /* past ETMAX_MAX_TIME */
    ETMAX_NUMBER_INVALID
} etmax_number_status;

/* The value digits / 10^places, with as few places as will do. */
typedef struct etmax_number {
    int64_t digits;
    int places;
} etmax_number;

static inline etmax_number etmax_shortest(etmax_number number) {
    for (; number.places > 0 && number.digits % 10 == 0; number.places--) {
        number.digits /= 10;
    }
    return number;
}

static inline double etmax_value_of(etmax_number number) {
    double value = (double)number.digits;
    for (int places = number.places; places > 0; places--) {
        value /= 10;
    }
    return value;
}

/* Reads all of a trimmed text. `mark` is '.' or ','; the other one, a space or an apostrophe may
 * separate thousands. */
etmax_number_status etmax_parse_number(etmax_text text, char mark, etmax_number *number);

/* For a number outside a table: with a decimal point, and not rounded. */
etmax_code etmax_parse_exactly(etmax_text text, etmax_number *number, etmax_error *error);

/* The usual case, quickly: up to 18 Latin digits, with at most one mark before the last nine or
 * fewer. A mark of 0 allows none. */
static inline bool etmax_parse_simple(etmax_text text, char mark, etmax_number *number) {
    if (etmax_text_is_empty(text) || etmax_text_length(text) > 18) {
        return false;
    }
    etmax_number sum = {0, 0};
    for (const char *at = text.at; at < text.end; at++) {
        if (etmax_is_digit(*at)) {
            sum.digits = 10 * sum.digits + (*at - '0');
        } else if (*at == mark && sum.places == 0 && at + 1 < text.end && text.end - at <= 10) {
            sum.places = (int)(text.end - at - 1);
        } else {
            return false;
        }
    }
    *number = etmax_shortest(sum);
    return true;
}

static inline bool etmax_parse_digits(etmax_text text, int64_t *value) {
    etmax_number number;
    bool whole = etmax_parse_simple(text, '\0', &number);
    *value = whole ? number.digits : 0;
    return whole;
}

/* The factor is at least 0. The product may have more than ETMAX_MAX_DECIMALS places. False, with
 * the number unchanged, if its digits pass ETMAX_MAX_TIME. */
bool etmax_multiply(etmax_number *number, etmax_number factor);

/* Multiplies by 10^places; false, with the value unchanged, if that would pass ETMAX_MAX_TIME. */
bool etmax_scale_up(int64_t *value, int places);

#endif
