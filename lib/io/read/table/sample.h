/* What each column holds, judged from the first rows. */
#ifndef ETMAX_IO_READ_TABLE_SAMPLE_H
#define ETMAX_IO_READ_TABLE_SAMPLE_H

#include "io/read/table/table.h"

typedef struct etmax_column_sample {
    size_t numbers; /* cells that hold one, perhaps with a unit */
    size_t texts;
    etmax_text first;     /* cell that is not blank */
    size_t dates;         /* among the texts */
    size_t midnights;     /* among those: with the time 00:00 */
    size_t day_numbers;   /* among the numbers: see etmax_is_day_number() */
    bool past_a_day;      /* there is a time such as 26:00 */
    bool rising;          /* all are whole numbers, each greater than the last */
    bool consecutive;     /* and greater by 1 */
    int64_t latest;       /* of those */
    etmax_text ambiguous; /* a number such as 1,234, which either decimal mark would fit */
    bool shows_mark;      /* there is one such as 1,5 */
} etmax_column_sample;

typedef struct etmax_sample {
    size_t rows;
    bool hashes_in_names; /* every row starts with # */
    etmax_column_sample *columns;
} etmax_sample;

/* Needs etmax_sample_release(), also when it fails. */
etmax_code etmax_sample_table(etmax_sample *sample, const etmax_table *table);

void etmax_sample_release(etmax_sample *sample);

/* Whether a number could be a date of the years 2000 to 2099 that has lost its format: a
 * spreadsheet's count of days, or YYYYMMDD. */
static inline bool etmax_is_day_number(int64_t number) {
    return (number >= 36526 && number <= 73050) || (number >= 20000101 && number <= 20991231);
}

static inline bool etmax_is_numeric(const etmax_column_sample *column) {
    return column->numbers > 0 && column->numbers >= column->texts;
}

static inline bool etmax_is_unfilled(const etmax_column_sample *column) {
    return column->numbers + column->texts == 0;
}

#endif
