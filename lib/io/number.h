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

/* The usual case: up to 18 Latin digits and nothing else. */
static inline bool etmax_parse_digits(etmax_text text, int64_t *value) {
    if (etmax_text_is_empty(text) || etmax_text_length(text) > 18) {
        return false;
    }
    int64_t sum = 0;
    for (; text.at < text.end; text.at++) {
        if (!etmax_is_digit(*text.at)) {
            return false;
        }
        sum = 10 * sum + (*text.at - '0');
    }
    *value = sum;
    return true;
}

/* Multiplies by 10^places; false, with the value unchanged, if that would pass ETMAX_MAX_TIME. */
bool etmax_scale_up(int64_t *value, int places);

#endif
