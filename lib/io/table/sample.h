/* What each column holds, judged from the first rows. */
#ifndef ETMAX_IO_TABLE_SAMPLE_H
#define ETMAX_IO_TABLE_SAMPLE_H

#include "io/table/table.h"

typedef struct etmax_column_sample {
    size_t numbers; /* cells that hold one, perhaps with a unit */
    size_t texts;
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

static inline bool etmax_is_numeric(const etmax_column_sample *column) {
    return column->numbers > 0 && column->numbers >= column->texts;
}

static inline bool etmax_is_unfilled(const etmax_column_sample *column) {
    return column->numbers + column->texts == 0;
}

#endif
