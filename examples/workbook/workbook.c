#include <stdlib.h>

#include "formats.h"

static int compare_merges(const void *one, const void *other) {
    const merge *first = one;
    const merge *second = other;
    return first->row != second->row ? (int)first->row - (int)second->row
                                     : first->column - second->column;
}

static void fill(workbook *book, const void *bytes, size_t length) {
    package parts;
    if (!package_open(&parts, book, bytes, length)) {
        return;
    }
    if (package_has(&parts, "_rels/.rels")) {
        read_xlsx(&parts);
    } else if (package_has(&parts, "content.xml")) {
        read_ods(&parts);
    }
    package_close(&parts);
    if (book->sheets.count == 0) {
        book_fail(book,
                  "this is a damaged workbook, or another kind of zip archive; unpack it, or save "
                  "the sheet as CSV");
    }
}

workbook *workbook_open(const void *bytes, size_t length, workbook_error *error) {
    workbook *book = calloc(1, sizeof *book);
    if (!book) {
        *error = (workbook_error){"out of memory"};
        return NULL;
    }
    book->error = error;
    fill(book, bytes, length);
    if (book->failed) {
        workbook_free(book);
        return NULL;
    }
    for (size_t index = 0; index < book->sheets.count; index++) {
        list *merges = &book_sheet(book, index)->merges;
        if (merges->count > 1) {
            qsort(merges->items, merges->count, sizeof(merge), compare_merges);
        }
    }
    return book;
}

void workbook_free(workbook *book) {
    for (size_t index = 0; index < book->sheets.count; index++) {
        free(book_sheet(book, index)->cells.items);
        free(book_sheet(book, index)->merges.items);
    }
    free(book->sheets.items);
    free(book->text.items);
    free(book);
}

size_t workbook_sheets(const workbook *book) {
    return book->sheets.count;
}

const char *workbook_sheet_name(const workbook *book, size_t index) {
    return book_sheet(book, index)->name;
}

bool workbook_sheet_is_hidden(const workbook *book, size_t index) {
    return book_sheet(book, index)->hidden;
}

size_t workbook_cells(const workbook *book, size_t index) {
    return book_sheet(book, index)->cells.count;
}

size_t workbook_hidden_rows(const workbook *book, size_t index) {
    return book_sheet(book, index)->hidden_rows;
}
