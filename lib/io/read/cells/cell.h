/* Splitting lines into cells. */
#ifndef ETMAX_IO_READ_CELLS_CELL_H
#define ETMAX_IO_READ_CELLS_CELL_H

#include "support/unicode.h"

/* Two delimiters stand for runs: of any spaces and tabs, or of two spaces or a tab at least. */
enum { ETMAX_SPACES = ' ', ETMAX_WIDE_SPACES = '_' };

typedef struct etmax_cell {
    etmax_text text; /* trimmed and without the quotes around it; quotes inside stay doubled */
    bool quoted;
} etmax_cell;

typedef struct etmax_cursor {
    etmax_text rest;
    char delimiter;
    bool line_ended; /* by the latest cell; the next one starts a line */
} etmax_cursor;

static inline bool etmax_is_aligned(char delimiter) {
    return delimiter == ETMAX_SPACES || delimiter == ETMAX_WIDE_SPACES;
}

/* A quote that does not enclose a whole cell is plain text, as in `12" pipe`. */
etmax_cell etmax_take_cell(etmax_cursor *cursor);

/* Whether a text starts as a number, a date or a time does. */
bool etmax_starts_numeric(etmax_text text);

/* Whether a text is a number with either decimal mark. */
bool etmax_is_number(etmax_text text);

/* The only decimal mark with which a text is a number; 0 if it is one with both, or with neither.
 */
char etmax_decisive_mark(etmax_text text);

/* Whether a line's first cell starts as a comment does: with # or //, and no quote. */
bool etmax_starts_comment(etmax_cell cell);

/* Whether a comment's sign stands alone or before a space, unlike in "#101". */
bool etmax_is_plain_comment(etmax_cell cell);

/* Whether a text only draws a line, as `-----` or `|:--|` do. */
bool etmax_is_ruling(etmax_text text);

/* Whether a text is empty, or just a dash that says so. */
bool etmax_is_void(etmax_text text);

/* Whether a cell stands for a formula of a workbook that has no result. */
bool etmax_lacks_result(etmax_text text);

#define ETMAX_WITHOUT_RESULT                                                                       \
    "stands for a formula with an error, or without a saved result; open the workbook in a "       \
    "spreadsheet, mend it and save it"

bool etmax_contains(etmax_text text, char byte);

/* Whether a text has a point or a comma. */
bool etmax_has_mark(etmax_text text);

bool etmax_equal_ignoring_case(etmax_text a, etmax_text b);

#endif
