/* What a number means under its format, as text for the library's reader. */
#ifndef EXAMPLES_WORKBOOK_VALUES_H
#define EXAMPLES_WORKBOOK_VALUES_H

#include <stdbool.h>
#include <stdint.h>

typedef enum format_kind { PLAIN, PERCENT, DATE, DATE_AND_TIME, TIME } format_kind;

typedef struct number_format {
    format_kind kind;
    int digits;       /* that a whole number is filled to with zeros */
    const char *unit; /* of time, that is shown after it; or NULL */
} number_format;

typedef struct value_text {
    char text[64];
} value_text;

/* One of the formats that .xlsx knows by their numbers, and one such as "dd/mm/yyyy" or `0.0 "h"`.
 */
number_format built_in_format(uint64_t number);
number_format parse_format(const char *code);

/* The unit of time that the text is, spaces aside; or NULL. */
const char *unit_in(const char *text);

/* False if the number can stand as it is. Dates count days from 1900 or from 1904. */
bool format_number(const char *number, number_format format, bool from_1904, value_text *value);

/* "26:00:00" */
value_text duration_text(double seconds);

#endif
