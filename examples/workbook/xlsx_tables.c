/* The two tables that the cells of an .xlsx workbook point into: strings and styles. */
#include <stdlib.h>

#include "xlsx.h"

enum { MOST_OWN_FORMATS = 1 << 16 };

typedef struct strings {
    xlsx *file;
    rich_text text;
    size_t start;
} strings;

static void open_in_strings(void *state, const char *name, const char **attributes) {
    (void)attributes;
    strings *self = state;
    follow_rich_text(&self->text, name, true);
    self->start = is(name, "si") ? self->file->book->text.count : self->start;
}

static void close_in_strings(void *state, const char *name) {
    strings *self = state;
    workbook *book = self->file->book;
    follow_rich_text(&self->text, name, false);
    if (is(name, "si")) {
        (void)book_end_text(book, self->start);
        uint32_t *added = book_extend(book, &self->file->strings, 1, sizeof *added);
        if (added) {
            *added = (uint32_t)self->start;
        }
    }
}

static void text_in_strings(void *state, const char *text, size_t length) {
    strings *self = state;
    if (self->text.in_text) {
        book_add_text(self->file->book, text, length);
    }
}

void read_xlsx_strings(xlsx *file, const char *part) {
    static const xml_handler handler = {open_in_strings, close_in_strings, text_in_strings};
    strings self = {.file = file};
    package_parse(file->parts, part, &handler, &self);
}

typedef struct styles {
    xlsx *file;
    list by_number; /* of the formats, up to the last of the workbook's own */
    bool in_formats;
    bool in_cell_styles;
} styles;

static void add_own_format(styles *self, uint64_t number, const char *code) {
    while (number < MOST_OWN_FORMATS && self->by_number.count <= number) {
        number_format *added = book_extend(self->file->book, &self->by_number, 1, sizeof *added);
        if (!added) {
            return;
        }
        *added = built_in_format(self->by_number.count - 1);
    }
    if (number < self->by_number.count) {
        ((number_format *)self->by_number.items)[number] = parse_format(code);
    }
}

static void open_in_styles(void *state, const char *name, const char **attributes) {
    styles *self = state;
    uint64_t number = xml_number(attributes, "numFmtId", 0);
    self->in_formats |= is(name, "numFmts");
    self->in_cell_styles |= is(name, "cellXfs");
    if (self->in_formats && is(name, "numFmt")) {
        add_own_format(self, number, xml_attribute(attributes, "formatCode"));
    } else if (self->in_cell_styles && is(name, "xf")) {
        number_format *added =
            book_extend(self->file->book, &self->file->formats, 1, sizeof *added);
        if (added) {
            *added = number < self->by_number.count
                         ? ((const number_format *)self->by_number.items)[number]
                         : built_in_format(number);
        }
    }
}

static void close_in_styles(void *state, const char *name) {
    styles *self = state;
    self->in_formats &= !is(name, "numFmts");
    self->in_cell_styles &= !is(name, "cellXfs");
}

void read_xlsx_styles(xlsx *file, const char *part) {
    static const xml_handler handler = {open_in_styles, close_in_styles, NULL};
    styles self = {.file = file};
    package_parse(file->parts, part, &handler, &self);
    free(self.by_number.items);
}
