/* A table: the headings of its columns, and where the rows below them start. */
#ifndef ETMAX_IO_READ_TABLE_TABLE_H
#define ETMAX_IO_READ_TABLE_TABLE_H

#include "io/read/cells/records.h"
#include "io/read/table/heading.h"

typedef struct etmax_column {
    etmax_text title; /* as it is written */
    bool quoted;
    etmax_heading heading;
    etmax_time_word merged_unit; /* of a heading that seems to be merged over it from the left */
} etmax_column;

typedef struct etmax_table {
    const etmax_reading *reading;
    etmax_grid grid;
    size_t width;
    etmax_column *columns;
    etmax_records below_header;
} etmax_table;

/* Reads the header, of one row or two. Needs etmax_close_table(), also when it fails. */
etmax_code etmax_open_table(etmax_table *table, const etmax_reading *reading,
                            const etmax_grid *grid);

void etmax_close_table(etmax_table *table);

/* Starts a pass over the rows below the header. Needs etmax_records_release(), also when it fails.
 */
etmax_code etmax_start_rows(const etmax_table *table, etmax_records *rows);

bool etmax_repeats_header(const etmax_table *table, const etmax_record *record);

/* The unit that its heading gives. */
static inline etmax_time_word etmax_unit_above(const etmax_column *column) {
    return column->heading.unit ? column->heading.unit : column->merged_unit;
}

#endif
