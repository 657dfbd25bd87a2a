/* A sheet as CSV. A cell that is merged downwards counts in each of its rows. */
#include <stdlib.h>
#include <string.h>

#include "book.h"

typedef struct writer {
    const workbook *book;
    workbook output; /* only its text, and its failure */
    char mark;
    size_t width;
    struct column {
        const cell *cell; /* of the row at hand, or merged from above */
        uint32_t last_row;
    } * columns;
} writer;

static void put(writer *self, char byte) {
    list *text = &self->output.text;
    char *to = text->count < text->capacity ? (char *)text->items + text->count++
                                            : book_extend(&self->output, text, 1, 1);
    if (to) {
        *to = byte;
    }
}

/* Quotes keep text from passing for a comment or for several cells. */
static void put_cell(writer *self, const cell *item) {
    bool quoted = !item->numeric || self->mark == ',';
    if (quoted) {
        put(self, '"');
    }
    for (const char *at = (const char *)self->book->text.items + item->text; *at; at++) {
        if (*at == '"') {
            put(self, '"');
        }
        put(self, (char)(item->numeric && *at == '.' ? self->mark : *at));
    }
    if (quoted) {
        put(self, '"');
    }
}

static void put_row(writer *self, uint32_t row) {
    for (size_t index = 0; index < self->width && !self->output.failed; index++) {
        const struct column *column = &self->columns[index];
        if (column->cell && column->last_row >= row) {
            put_cell(self, column->cell);
        }
        put(self, index + 1 < self->width ? ',' : '\n');
    }
}

static void put_rows(writer *self, const sheet *from) {
    const cell *cells = from->cells.items;
    const merge *merges = from->merges.items;
    size_t next_merge = 0;
    uint32_t lines = 0;
    for (size_t next = 0; next < from->cells.count && !self->output.failed; lines++) {
        uint32_t row = cells[next].row;
        for (; lines < row; lines++) {
            put(self, '\n');
        }
        for (; next < from->cells.count && cells[next].row == row; next++) {
            struct column *column = &self->columns[cells[next].column];
            /* Some programs keep what a merge has covered. */
            *column = column->cell && column->last_row >= row ? *column
                                                              : (struct column){&cells[next], row};
        }
        for (; next_merge < from->merges.count && merges[next_merge].row <= row; next_merge++) {
            merge range = merges[next_merge];
            if (range.column < self->width && self->columns[range.column].cell &&
                self->columns[range.column].cell->row == range.row) {
                self->columns[range.column].last_row = range.last_row;
            }
        }
        put_row(self, row);
    }
}

char *workbook_sheet_as_csv(const workbook *book, size_t index, char mark, size_t *length,
                            workbook_error *error) {
    const sheet *from = book_sheet(book, index);
    writer self = {.book = book, .output = {.error = error}, .mark = mark, .width = 1};
    for (size_t i = 0; i < from->cells.count; i++) {
        size_t column = ((const cell *)from->cells.items)[i].column;
        self.width = column < self.width ? self.width : column + 1;
    }
    self.columns = calloc(self.width, sizeof *self.columns);
    if (self.columns) {
        put_rows(&self, from);
    } else {
        book_fail(&self.output, "out of memory");
    }
    free(self.columns);
    *length = self.output.text.count;
    put(&self, '\0');
    if (self.output.failed) {
        free(self.output.text.items);
        return NULL;
    }
    return self.output.text.items;
}
