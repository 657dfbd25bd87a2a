#include "book.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_SHEETS = 4096 };

/* Leaves text that is fit for a message: whole characters, and none that steers a terminal. */
static void make_printable(char *text, size_t size) {
    size_t length = strlen(text);
    while (length + 1 == size && length > 0 && (text[length - 1] & 0x80)) {
        bool lead = text[--length] & 0x40;
        text[length] = '\0';
        size = lead ? 0 : size - 1;
    }
    for (char *at = text; *at; at++) {
        if (at[0] == '\xC2' && (unsigned char)at[1] < 0xA0 && at[1]) {
            at[0] = at[1] = ' ';
        }
        *at = (char)((unsigned char)*at < ' ' || *at == 0x7F ? ' ' : *at);
    }
}

void book_fail(workbook *book, const char *format, ...) {
    if (!book->failed) {
        va_list arguments;
        va_start(arguments, format);
        (void)vsnprintf(book->error->message, sizeof book->error->message, format, arguments);
        va_end(arguments);
        make_printable(book->error->message, sizeof book->error->message);
    }
    book->failed = true;
}

void book_refuse_cells(workbook *book) {
    book_fail(book, "the workbook is past the limit of %d cells", MOST_CELLS);
}

void *book_extend(workbook *book, list *to, size_t count, size_t size) {
    if (count > MOST_BYTES / size - to->count) {
        book_fail(book, "the contents are past the limit of %d MiB", WORKBOOK_MOST_MIB);
    }
    if (!book->failed && (to->count + count > to->capacity || !to->items)) {
        size_t capacity = to->count + count + to->count / 2 + 16;
        void *items = realloc(to->items, capacity * size);
        if (items) {
            *to = (list){items, to->count, capacity};
        } else {
            book_fail(book, "out of memory");
        }
    }
    if (book->failed) {
        return NULL;
    }
    to->count += count;
    return (char *)to->items + (to->count - count) * size;
}

void book_add_text(workbook *book, const char *text, size_t length) {
    char *to = book_extend(book, &book->text, length, 1);
    for (size_t i = 0; to && i < length; i++) {
        to[i] = (char)((unsigned char)text[i] < ' ' ? ' ' : text[i]);
    }
}

const char *book_end_text(workbook *book, size_t start) {
    char *end = book_extend(book, &book->text, 1, 1);
    if (!end) {
        return "";
    }
    *end = '\0';
    return (const char *)book->text.items + start;
}

void book_replace_text(workbook *book, size_t start, const char *text) {
    book->text.count = start;
    book_add_text(book, text, strlen(text));
    (void)book_end_text(book, start);
}

sheet *book_add_sheet(workbook *book, const char *name) {
    if (book->sheets.count == MOST_SHEETS) {
        book_fail(book, "the workbook has more than %d sheets", MOST_SHEETS);
    }
    sheet *added = book_extend(book, &book->sheets, 1, sizeof *added);
    if (added) {
        *added = (sheet){.hidden = false};
        (void)snprintf(added->name, sizeof added->name, "%s", name);
        make_printable(added->name, sizeof added->name);
    }
    return added;
}

static bool is_within(workbook *book, const sheet *in, place at) {
    if (at.row >= MOST_ROWS || at.column >= MOST_COLUMNS) {
        book_fail(book, "sheet '%s' has a cell past row %d or column %d", in->name, MOST_ROWS,
                  MOST_COLUMNS);
    }
    return !book->failed;
}

void book_add_cell(workbook *book, sheet *to, place at, size_t text, bool numeric) {
    if (book->failed || ((const char *)book->text.items)[text] == '\0' ||
        !is_within(book, to, at)) {
        return;
    }
    const cell *last =
        to->cells.count > 0 ? (const cell *)to->cells.items + to->cells.count - 1 : NULL;
    if (last && (at.row < last->row || (at.row == last->row && at.column <= last->column))) {
        book_fail(book, "sheet '%s' is damaged: its cells are out of order in row %u", to->name,
                  (unsigned)at.row + 1);
    }
    if (book->cells++ == MOST_CELLS) {
        book_refuse_cells(book);
    }
    cell *added = book_extend(book, &to->cells, 1, sizeof *added);
    if (added) {
        *added = (cell){(uint32_t)at.row, (uint16_t)at.column, numeric, (uint32_t)text};
    }
}

void book_add_merge(workbook *book, sheet *to, place first, uint64_t last_row) {
    merge *added = last_row > first.row && is_within(book, to, (place){last_row, first.column})
                       ? book_extend(book, &to->merges, 1, sizeof *added)
                       : NULL;
    if (added) {
        *added = (merge){(uint32_t)first.row, (uint32_t)last_row, (uint16_t)first.column};
    }
}
