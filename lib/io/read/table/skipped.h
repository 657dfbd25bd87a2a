/* The rows that are not blank, no comment and no job, which get a note. */
#ifndef ETMAX_IO_READ_TABLE_SKIPPED_H
#define ETMAX_IO_READ_TABLE_SKIPPED_H

#include "io/read/cells/grid.h"
#include "io/read/reader.h"

typedef struct etmax_skipped {
    size_t count;
    etmax_text first; /* its label */
} etmax_skipped;

void etmax_skip_row(etmax_skipped *skipped, etmax_text label);

/* Skips the lines of `text` that stand above the grid. */
void etmax_skip_titles(etmax_skipped *skipped, const etmax_reader *reader, etmax_text text,
                       const etmax_grid *grid);

/* `subject` is what the other rows hold, such as "job". */
void etmax_note_skipped(const etmax_reading *reading, const etmax_skipped *skipped,
                        const char *subject);

#endif
