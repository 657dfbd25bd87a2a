/* Going through a grid record by record. A record is a line; or, in a transposed grid, the next
 * cell of every line. From here on, "row" and "column" are meant as if the grid were not
 * transposed. */
#ifndef ETMAX_IO_READ_CELLS_RECORDS_H
#define ETMAX_IO_READ_CELLS_RECORDS_H

#include "io/read/cells/cell.h"
#include "io/read/cells/grid.h"
#include "io/read/reader.h"

#define ETMAX_NO_COLUMN SIZE_MAX

typedef struct etmax_record {
    etmax_cell *cells;
    size_t width;      /* of the header; cells past it are not kept */
    size_t count;      /* of cells, kept or not */
    size_t filled;     /* how many are not blank */
    bool quoted;       /* some cell is */
    bool overfull;     /* some cell past the width is not blank */
    etmax_cell label;  /* the first that is not blank */
    etmax_text source; /* its lines */
    size_t number;     /* from 1; in a transposed grid, its column in the file */
} etmax_record;

/* A position among the records. Each pass over them has its own. */
typedef struct etmax_records {
    etmax_record current;
    bool transposed;
    etmax_cursor *cursors; /* one, or in a transposed grid one for each line */
    size_t cursor_count;
} etmax_records;

/* One starts before the first record, the other where `from` stands; neither has a current record
 * until one is taken. Both need etmax_records_release(), also when they fail. */
etmax_code etmax_records_open(etmax_records *records, const etmax_reading *reading,
                              const etmax_grid *grid);
etmax_code etmax_records_copy(etmax_records *records, const etmax_records *from,
                              etmax_error *error);

void etmax_records_release(etmax_records *records);

/* Moves to the next record, which may be blank; false at the end. */
bool etmax_take_record(etmax_records *records);

/* Likewise, but passes over blank records and rulings. */
bool etmax_take_filled_record(etmax_records *records);

static inline size_t etmax_kept_cells(const etmax_record *record) {
    return record->count < record->width ? record->count : record->width;
}

/* Blank where the record has no cell, and for ETMAX_NO_COLUMN. */
static inline etmax_cell etmax_cell_at(const etmax_record *record, size_t column) {
    etmax_cell blank = {{record->source.at, record->source.at}, false};
    return column < record->count ? record->cells[column] : blank;
}

#endif
