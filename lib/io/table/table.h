/* The state of reading a table. Its steps, in order:
 *
 *   header.c   finds the delimiter, the header, and whether jobs are in rows or in columns
 *   records.c  yields a record for each job, in the same form either way
 *   survey.c   reads the headings and samples what each column holds
 *   roles.c    decides which column is what, with machines.c
 *   rows.c     tells jobs from comments and ragged rows, and totals.c from totals
 *   values.c   reads the numbers, with their decimal mark and their unit
 *   table.c    runs these, and checks the whole
 *
 * "Row" and "column" are meant as if the jobs were in rows. */
#ifndef ETMAX_IO_TABLE_TABLE_H
#define ETMAX_IO_TABLE_TABLE_H

#include "io/builder.h"
#include "io/table/cell.h"
#include "io/table/heading.h"

/* Room for a schedule's CSV on the most machines. */
enum { ETMAX_MOST_COLUMNS = 4 * ETMAX_MAX_MACHINES };

#define ETMAX_NO_COLUMN SIZE_MAX

typedef struct etmax_column {
    etmax_text title;
    etmax_heading heading;
    etmax_column_role role;
    bool named;     /* the caller gave it its role */
    size_t numbers; /* cells in the sample that start like a number */
    size_t texts;
    bool rising;        /* the sample is whole numbers, each greater than the last */
    bool consecutive;   /* and greater by 1 */
    int64_t latest;     /* in the sample */
    etmax_text two_way; /* a number in the sample such as 1,234 */
    bool one_way;       /* there is one such as 1,5 */
    bool bare;          /* a number without a unit has been read */
    bool suffixed;      /* one with a unit has */
} etmax_column;

typedef struct etmax_record {
    etmax_cell *cells; /* room for the table's width */
    size_t count;      /* of cells; those past the width are not kept */
    size_t filled;     /* how many are not blank */
    bool quoted;       /* some cell is */
    etmax_cell label;  /* the first that is not blank */
    etmax_cell excess; /* the first past the width that is not blank */
    etmax_text source; /* its lines */
    size_t number;     /* from 1; with jobs in columns, its column in the file */
} etmax_record;

typedef struct etmax_table {
    const etmax_reading *reading;
    char delimiter;
    bool transposed;
    bool headless; /* the caller numbered the columns */
    size_t width;

    /* One cursor, or with jobs in columns one for each line; then room for a copy of them. */
    etmax_cursor *cursors;
    size_t cursor_count;
    size_t saved_number;
    etmax_record record;

    etmax_column *columns;
    size_t sampled;       /* rows in the sample */
    bool hashes_in_names; /* every one starts with # */
    size_t job;           /* column indices, or ETMAX_NO_COLUMN */
    size_t due;
    size_t release;
    size_t *machines;
    size_t machine_count;

    char mark; /* the decimal mark, or 0 until a number needs it */
    bool grouping_noted;
    const char *unit;
    const etmax_column *unit_source;

    etmax_builder builder;
    size_t jobs;
    double subtotalled; /* the time that rows of subtotals have covered */
    bool after_gap;     /* the previous row was no job */
    bool after_summary;
    bool extreme_noted;
    etmax_text plain_stem; /* of a label that is no summary */
    size_t skipped;        /* rows that are not blank, no comment and no job */
    etmax_text first_skipped;
} etmax_table;

/* Sets the delimiter and the orientation, and `body` to the text from the header on. */
etmax_code etmax_find_header(etmax_table *table, etmax_text *body);

/* Sets the width, and makes room for records and columns. */
etmax_code etmax_open_records(etmax_table *table, etmax_text body);

/* Moves to the next record, which may be blank; false at the end. */
bool etmax_next_record(etmax_table *table);

/* Remembers that the jobs start after the current record, or goes back there. */
void etmax_mark_first_job(etmax_table *table);
void etmax_rewind(etmax_table *table);

static inline size_t etmax_kept_cells(const etmax_table *table) {
    return table->record.count < table->width ? table->record.count : table->width;
}

/* A cell of the current record; blank where there is none. */
static inline etmax_cell etmax_cell_at(const etmax_table *table, size_t column) {
    const etmax_record *record = &table->record;
    etmax_cell blank = {{record->source.at, record->source.at}, false};
    return column < record->count ? record->cells[column] : blank;
}

/* Leaves the table before its first job, and saves that place. */
void etmax_survey(etmax_table *table);

static inline bool etmax_is_numeric(const etmax_column *column) {
    return column->numbers > 0 && column->numbers >= column->texts;
}

etmax_code etmax_assign_roles(etmax_table *table);
etmax_code etmax_choose_machines(etmax_table *table);

/* Says whether the current record is a job, or refuses it. */
etmax_code etmax_screen_row(etmax_table *table, bool *is_job);

/* Clears `is_job` if the current record is a total or an average. */
etmax_code etmax_screen_summary(etmax_table *table, bool *is_job);

/* Looks for totals under a label that is not known, or in a table without names. */
etmax_code etmax_check_last_job(const etmax_table *table);

/* Counts the current record for the note on skipped rows. */
void etmax_skip_row(etmax_table *table);

etmax_code etmax_refuse_row(const etmax_table *table, etmax_text text, const char *why);

/* Appends the current record's cell in a column to a series. */
etmax_code etmax_read_value(etmax_table *table, size_t column, etmax_series *series);

/* Fails if a column's unit differs from an earlier one's. */
etmax_code etmax_adopt_unit(etmax_table *table, const etmax_column *column, const char *unit);

/* Text for messages. */
typedef struct etmax_phrase {
    char text[256];
} etmax_phrase;

/* A column's heading, or its number if it has none. */
etmax_excerpt etmax_title_of(const etmax_table *table, const etmax_column *column);

/* "line 5, column p2", for a cell of the current record or for a heading. */
etmax_phrase etmax_place_of(const etmax_table *table, size_t column);
etmax_phrase etmax_place_of_heading(const etmax_table *table, const etmax_column *column);

/* Adds a title to a list, which ends in "..." once it is full. */
void etmax_list_column(etmax_phrase *list, const etmax_table *table, const etmax_column *column);

#endif
