/* What a line is like when split with some delimiter, as far as the search for the header cares. */
#ifndef ETMAX_IO_READ_TABLE_OUTLINE_H
#define ETMAX_IO_READ_TABLE_OUTLINE_H

#include "io/read/cells/cell.h"
#include "io/read/reader.h"

/* The kinds of heading that have been seen. */
typedef struct etmax_signs {
    bool job;
    bool machine;
    bool due;
    bool perhaps_due;
    bool letter_d; /* a due date, unless it is just the letter after a "c" */
    bool letter_c;
} etmax_signs;

typedef struct etmax_outline {
    const char *start;
    size_t cells;
    size_t filled;
    size_t numeric; /* cells that start like a number */
    size_t numbers;
    etmax_cell label;
    etmax_signs signs;
} etmax_outline;

void etmax_add_signs(etmax_signs *seen, const etmax_reader *reader, etmax_text title);
bool etmax_has_due(etmax_signs seen);

etmax_outline etmax_take_outline(const etmax_reader *reader, etmax_cursor *cursor);
bool etmax_is_comment(const etmax_outline *outline, char delimiter);

#endif
