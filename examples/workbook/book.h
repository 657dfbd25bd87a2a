/* The inside of a workbook, and how the readers of its two formats fill it. */
#ifndef EXAMPLES_WORKBOOK_BOOK_H
#define EXAMPLES_WORKBOOK_BOOK_H

#include <stdint.h>

#include "workbook.h"

enum {
    MOST_BYTES = WORKBOOK_MOST_MIB << 20,
    MOST_CELLS = 1 << 25,
    MOST_ROWS = 1 << 24,
    MOST_COLUMNS = 1 << 14
};

/* What the library's reader knows as a formula without a result. */
#define NO_RESULT "#NO-RESULT"

/* An array that grows. Start it zeroed. */
typedef struct list {
    void *items;
    size_t count;
    size_t capacity;
} list;

typedef struct cell {
    uint32_t row; /* from 0, like the column */
    uint16_t column;
    bool numeric;
    uint32_t text; /* where it starts in the book's */
} cell;

/* A merged cell that covers several rows. */
typedef struct merge {
    uint32_t row;
    uint32_t last_row;
    uint16_t column;
} merge;

typedef struct sheet {
    char name[100];
    bool hidden;
    size_t hidden_rows;
    list cells; /* row by row */
    list merges;
} sheet;

struct workbook {
    list sheets;
    list text; /* of all cells, each closed by a zero byte */
    size_t cells;
    workbook_error *error; /* while it is being filled */
    bool failed;           /* from then on, nothing more is added */
};

/* Only the first failure is kept. */
__attribute__((format(printf, 2, 3))) void book_fail(workbook *book, const char *format, ...);

void book_refuse_cells(workbook *book);

/* Room for so many more items at the end of a list; NULL after a failure. */
void *book_extend(workbook *book, list *to, size_t count, size_t size);

/* Text is added piece by piece. Control characters become spaces, so that a row stays one line. */
void book_add_text(workbook *book, const char *text, size_t length);

/* Closes the text that began at `start`, when book->text had that count, and returns it. */
const char *book_end_text(workbook *book, size_t start);

/* Puts other text in the place of that which began at `start`. */
void book_replace_text(workbook *book, size_t start, const char *text);

/* NULL after a failure. */
sheet *book_add_sheet(workbook *book, const char *name);

static inline sheet *book_sheet(const workbook *book, size_t index) {
    return (sheet *)book->sheets.items + index;
}

/* A place in a sheet, which may be out of bounds. */
typedef struct place {
    uint64_t row;
    uint64_t column;
} place;

/* Cells must come row by row. One without text is left out. */
void book_add_cell(workbook *book, sheet *to, place at, size_t text, bool numeric);

void book_add_merge(workbook *book, sheet *to, place first, uint64_t last_row);

#endif
