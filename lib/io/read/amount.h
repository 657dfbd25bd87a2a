/* A number with its unit of time: "90 min", "1:30" or "1h30". */
#ifndef ETMAX_IO_READ_AMOUNT_H
#define ETMAX_IO_READ_AMOUNT_H

#include <etmax/calendar.h>

#include "io/text/number.h"
#include "io/text/words.h"

typedef struct etmax_amount {
    etmax_number number;
    etmax_time_word unit; /* none for a plain number */
    bool clocked;         /* it was a date or had several parts, and is in seconds */
} etmax_amount;

#define ETMAX_TIME_OF_DAY                                                                          \
    "could be a time of day, or working time from the start; write it with its date, or as a "     \
    "number"

/* Takes the unit off "12 min", if there is one. */
etmax_time_word etmax_take_unit(etmax_text *text);

/* How many parts a text has as in "1:30" or "1:30:15"; 0 if it has no colon. */
int etmax_clock_parts(etmax_text text);

/* Reads "1:30", "26:00:15.5", "1h30" or "1 h 30 min". Two parts with a colon begin with the unit
 * `first`, which is hours or minutes. */
bool etmax_parse_duration(etmax_text text, etmax_time_word first, etmax_amount *amount);

/* The seconds in a unit, or 0 if they are not known. A day is a working day of the calendar, which
 * may be NULL. */
int64_t etmax_seconds_of(etmax_time_word unit, const etmax_calendar *calendar);

/* Turns a number of units of `from` seconds into one of `*to` seconds, exactly. That unit moves on
 * to hours, minutes or seconds where two more decimal places will not do. False on overflow. */
bool etmax_convert(etmax_number *number, int64_t from, int64_t *to);

/* The coarsest of hours, minutes and seconds that divides so many seconds. */
etmax_unit etmax_unit_within(int64_t seconds);

#endif
