/* The cells of one sheet of an .xlsx workbook. */
#include <stdlib.h>

#include "xlsx.h"

typedef enum cell_type { NUMBER, SHARED, INLINE, STRING, TRUTH, FAULT, ISO_DATE } cell_type;

typedef struct reading {
    xlsx *file;
    sheet *into;
    uint64_t rows; /* so far; the one at hand is the last */
    bool row_hidden;
    size_t cells_before_row;
    place at;
    bool in_cell;
    cell_type type;
    number_format format;
    size_t start; /* of its text */
    bool formula;
    bool in_value;
    rich_text text;
} reading;

/* Takes a place such as "B7"; false if none is there. */
static bool take_place(const char **text, place *at) {
    place found = {0, 0};
    for (; **text >= 'A' && **text <= 'Z'; ++*text) {
        uint64_t letter = (uint64_t)(**text - 'A') + 1;
        found.column = found.column > MOST_COLUMNS ? found.column : 26 * found.column + letter;
    }
    for (; **text >= '0' && **text <= '9'; ++*text) {
        uint64_t digit = (uint64_t)(**text - '0');
        found.row = found.row > MOST_ROWS ? found.row : 10 * found.row + digit;
    }
    *at = found.row > 0 && found.column > 0 ? (place){found.row - 1, found.column - 1} : *at;
    return found.row > 0 && found.column > 0;
}

static cell_type type_named(const char *name) {
    static const char *const names[] = {"n", "s", "inlineStr", "str", "b", "e", "d"};
    for (size_t type = 0; type < sizeof names / sizeof *names; type++) {
        if (is(name, names[type])) {
            return (cell_type)type;
        }
    }
    return NUMBER;
}

/* A cell without a place follows the one before. */
static void open_cell(reading *self, const char **attributes) {
    const char *reference = xml_attribute(attributes, "r");
    uint64_t style = xml_number(attributes, "s", 0);
    const list *formats = &self->file->formats;
    (void)take_place(&reference, &self->at);
    self->type = type_named(xml_attribute(attributes, "t"));
    self->format = style < formats->count ? ((const number_format *)formats->items)[style]
                                          : built_in_format(0);
    self->start = self->file->book->text.count;
    self->formula = false;
    self->in_cell = true;
}

static void add_shared(reading *self, const char *text) {
    workbook *book = self->file->book;
    unsigned long long index = strtoull(text, NULL, 10);
    book->text.count = self->start;
    if (index < self->file->strings.count) {
        book_add_cell(book, self->into, self->at,
                      ((const uint32_t *)self->file->strings.items)[index], false);
    } else {
        book_fail(book, "sheet '%s' is damaged: row %llu has a string that the workbook lacks",
                  self->into->name, (unsigned long long)self->at.row + 1);
    }
}

/* Programs that write formulas without computing them leave no result, or 0. */
static bool lacks_result(const reading *self, const char *text) {
    return self->type == FAULT || (self->formula && self->type == NUMBER &&
                                   (!*text || (self->file->uncalculated && is(text, "0"))));
}

static void close_cell(reading *self) {
    workbook *book = self->file->book;
    const char *text = book_end_text(book, self->start);
    bool numeric = self->type == NUMBER && *text && !strpbrk(text, ",\";#");
    value_text value;
    if (self->type == SHARED && *text) {
        add_shared(self, text);
        return;
    }
    if (lacks_result(self, text)) {
        book_replace_text(book, self->start, NO_RESULT);
        numeric = false;
    } else if (self->type == TRUTH && *text) {
        book_replace_text(book, self->start, is(text, "0") ? "FALSE" : "TRUE");
    } else if (numeric && format_number(text, self->format, self->file->from_1904, &value)) {
        book_replace_text(book, self->start, value.text);
    } else if (self->type == ISO_DATE && self->format.kind == DATE && strlen(text) > 10 &&
               text[10 + strspn(text + 10, "T0:.")] == '\0') {
        ((char *)book->text.items)[self->start + 10] = '\0';
    }
    book_add_cell(book, self->into, self->at, self->start, numeric);
}

static void add_merge(reading *self, const char *range) {
    place first = {0, 0};
    place last = {0, 0};
    if (take_place(&range, &first) && *range++ == ':' && take_place(&range, &last)) {
        book_add_merge(self->file->book, self->into, first, last.row);
    }
}

static void open_element(void *state, const char *name, const char **attributes) {
    reading *self = state;
    if (self->in_cell) {
        self->in_value = is(name, "v") && self->type != INLINE;
        self->formula |= is(name, "f");
        follow_rich_text(&self->text, name, true);
    } else if (is(name, "c")) {
        open_cell(self, attributes);
    } else if (is(name, "row")) {
        self->rows = xml_number(attributes, "r", self->rows + 1);
        self->at = (place){self->rows - 1, 0};
        self->row_hidden = xml_is_true(attributes, "hidden");
        self->cells_before_row = self->into->cells.count;
    } else if (is(name, "mergeCell")) {
        add_merge(self, xml_attribute(attributes, "ref"));
    }
}

static void close_element(void *state, const char *name) {
    reading *self = state;
    self->in_value = false;
    follow_rich_text(&self->text, name, false);
    if (self->in_cell && is(name, "c")) {
        close_cell(self);
        self->in_cell = false;
        self->at.column++;
    } else if (is(name, "row")) {
        self->into->hidden_rows +=
            self->row_hidden && self->into->cells.count > self->cells_before_row;
    }
}

static void add_text(void *state, const char *text, size_t length) {
    reading *self = state;
    if (self->in_value || self->text.in_text) {
        book_add_text(self->file->book, text, length);
    }
}

void read_xlsx_sheet(xlsx *file, const char *part, sheet *into) {
    static const xml_handler handler = {open_element, close_element, add_text};
    reading self = {.file = file, .into = into};
    package_parse(file->parts, part, &handler, &self);
}
