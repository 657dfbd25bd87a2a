/* Dates as people and spreadsheets write them. */
#ifndef ETMAX_IO_DATES_DATE_H
#define ETMAX_IO_DATES_DATE_H

#include <etmax/read.h>

#include "model/civil.h"
#include "support/unicode.h"

/* A date as it stands in a text, which may be no real day. */
typedef struct etmax_written_date {
    etmax_civil_date date; /* with the first number as the day if `unordered`; the year may be 0 */
    bool unordered;        /* as in 3/4/2027 */
    bool dotted;           /* as in 3.4.2027 */
    bool short_year;       /* it has two digits, and was taken to be in this century */
    bool zoned;            /* a time zone follows */
    bool timed;
    int32_t seconds; /* since midnight */
} etmax_written_date;

/* False if the whole text does not have the shape of a date. */
bool etmax_scan_date(etmax_text text, etmax_written_date *written);

static inline bool etmax_is_date(etmax_text text) {
    etmax_written_date written;
    return etmax_scan_date(text, &written);
}

/* The only order in which it is a real day, or ETMAX_DATE_ORDER_AUTO. */
etmax_date_order etmax_decisive_order(const etmax_written_date *written);

/* Whether it stands for two different days, by the order. */
bool etmax_needs_order(const etmax_written_date *written);

/* Gives the moment; for a date without a time, that at the day's `edge`. Returns NULL, or the end
 * of a message that says why there is none. A short year is judged by the moment `near`. */
const char *etmax_moment_of(const etmax_written_date *written, etmax_date_order order,
                            etmax_edge edge, int64_t near, int64_t *moment);

/* For a date that needs no order and no century. A failure's message begins with `subject`. */
etmax_code etmax_parse_moment(etmax_text text, const char *subject, int64_t *moment,
                              etmax_error *error);

#endif
