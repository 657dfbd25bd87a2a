/* Numbers as people write them, read exactly. */
#ifndef ETMAX_IO_NUMBER_H
#define ETMAX_IO_NUMBER_H

#include "io/unicode.h"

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

/* Reads all of a trimmed text. `mark` is '.' or ','; the other one, a space or an apostrophe may
 * separate thousands. */
etmax_number_status etmax_parse_number(etmax_text text, char mark, etmax_number *number);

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
    for (; sum.places > 0 && sum.digits % 10 == 0; sum.places--) {
        sum.digits /= 10;
    }
    *number = sum;
    return true;
}

static inline bool etmax_parse_digits(etmax_text text, int64_t *value) {
    etmax_number number;
    bool whole = etmax_parse_simple(text, '\0', &number);
    *value = whole ? number.digits : 0;
    return whole;
}

/* Multiplies by 10^places; false, with the value unchanged, if that would pass ETMAX_MAX_TIME. */
bool etmax_scale_up(int64_t *value, int places);

#endif
