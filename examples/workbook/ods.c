/* The sheets of an .ods workbook. A cell's value is in attributes, and its look in paragraphs. */
#include <stdio.h>
#include <stdlib.h>

#include "formats.h"
#include "values.h"

enum { MOST_HIDING_STYLES = 64 };

typedef struct style_name {
    char text[32];
} style_name;

typedef struct reading {
    workbook *book;
    style_name style; /* the one being defined */
    style_name hiding[MOST_HIDING_STYLES];
    size_t hiding_count;
    bool in_spreadsheet;
    sheet *into;
    place at;
    uint64_t row_repeats;
    bool row_hidden;
    size_t cells_before_row;

    int depth; /* 1 in a cell itself, and 0 outside */
    bool in_paragraph;
    uint64_t repeats;
    size_t start;     /* of its text */
    value_text value; /* empty if the text is the value */
    bool numeric;
    bool dated;
} reading;

static style_name style_named(const char *name) {
    style_name made;
    (void)snprintf(made.text, sizeof made.text, "%s", name);
    return made;
}

static void open_table(reading *self, const char **attributes) {
    style_name style = style_named(xml_attribute(attributes, "style-name"));
    self->into = book_add_sheet(self->book, xml_attribute(attributes, "name"));
    self->at = (place){0, 0};
    self->cells_before_row = 0;
    for (size_t i = 0; self->into && i < self->hiding_count; i++) {
        self->into->hidden |= is(self->hiding[i].text, style.text);
    }
}

/* "PT26H30M00S", or "P1DT2H". */
static double seconds_in(const char *period) {
    static const char letters[] = "DHMS";
    static const double seconds[] = {86400, 3600, 60, 1};
    double sum = 0;
    for (const char *at = period + strspn(period, "-PT"); *at; at += strspn(at, "DHMST")) {
        char *end = NULL;
        double part = strtod(at, &end);
        if (end == at || !*end || !strchr(letters, *end)) {
            break;
        }
        sum += part * seconds[strchr(letters, *end) - letters];
        at = end;
    }
    return *period == '-' ? -sum : sum;
}

/* LibreOffice marks an error in a second attribute for the type. */
static bool lacks_result(const char **attributes) {
    bool typed = false;
    for (const char **at = attributes; *at; at += 2) {
        typed |= strstr(at[0], ":value-type") != NULL;
        if (strstr(at[0], ":value-type") && is(at[1], "error")) {
            return true;
        }
    }
    return !typed && *xml_attribute(attributes, "formula");
}

static void open_cell(reading *self, const char **attributes) {
    const char *type = xml_attribute(attributes, "value-type");
    const char *number = xml_attribute(attributes, "value");
    const char *text = "";
    self->depth = 1;
    self->repeats = xml_number(attributes, "number-columns-repeated", 1);
    self->start = self->book->text.count;
    self->numeric =
        (is(type, "float") || is(type, "currency")) && *number && !strpbrk(number, ",\";#");
    self->dated = is(type, "date");
    if (lacks_result(attributes)) {
        text = NO_RESULT;
        self->numeric = self->dated = false;
    } else if (self->numeric || self->dated) {
        text = self->dated ? xml_attribute(attributes, "date-value") : number;
    }
    (void)snprintf(self->value.text, sizeof self->value.text, "%s", text);
    if (is(type, "time") && !*text) {
        self->value = duration_text(seconds_in(xml_attribute(attributes, "time-value")));
    }
    book_add_merge(self->book, self->into, self->at,
                   self->at.row + xml_number(attributes, "number-rows-spanned", 1) - 1);
}

/* Only the look tells of a unit, of leading zeros, and whether a date at midnight has a time. */
static void apply_look(reading *self, const char *look) {
    value_text formatted;
    char *value = self->value.text;
    if (self->numeric) {
        size_t digits = strspn(look, "0123456789");
        number_format format = {PLAIN, look[digits] || digits > 20 ? 0 : (int)digits,
                                unit_in(look + strspn(look, "0123456789.,-"))};
        self->value = format_number(value, format, false, &formatted) ? formatted : self->value;
    } else if (self->dated && strlen(value) >= 10 &&
               value[10 + strspn(value + 10, "T0:.")] == '\0') {
        (void)snprintf(value + 10, sizeof self->value.text - 10, "%s",
                       strchr(look, ':') ? " 00:00" : "");
    }
}

static void close_cell(reading *self) {
    workbook *book = self->book;
    apply_look(self, book_end_text(book, self->start));
    if (*self->value.text) {
        book_replace_text(book, self->start, self->value.text);
    }
    bool filled = book->text.count > self->start + 1;
    for (uint64_t i = 0; filled && i < self->repeats && !book->failed; i++) {
        book_add_cell(book, self->into, (place){self->at.row, self->at.column + i}, self->start,
                      self->numeric);
    }
    book->text.count = filled ? book->text.count : self->start;
    self->at.column += self->repeats;
}

static void close_row(reading *self) {
    list *cells = &self->into->cells;
    size_t first = self->cells_before_row;
    size_t end = cells->count;
    if (first < end && self->row_repeats > MOST_CELLS / (end - first)) {
        book_refuse_cells(self->book);
    }
    for (uint64_t copy = 1; first < end && copy < self->row_repeats && !self->book->failed;
         copy++) {
        for (size_t index = first; index < end; index++) {
            cell original = ((const cell *)cells->items)[index];
            book_add_cell(self->book, self->into, (place){self->at.row + copy, original.column},
                          original.text, original.numeric);
        }
    }
    self->into->hidden_rows += self->row_hidden && first < end ? (size_t)self->row_repeats : 0;
    self->at = (place){self->at.row + self->row_repeats, 0};
    self->cells_before_row = cells->count;
}

static void open_in_cell(reading *self, const char *name) {
    self->depth++;
    bool paragraph = self->depth == 2 && is(name, "p");
    bool space = self->in_paragraph && (is(name, "s") || is(name, "tab") || is(name, "line-break"));
    if (space || (paragraph && self->book->text.count > self->start)) {
        book_add_text(self->book, " ", 1);
    }
    self->in_paragraph |= paragraph;
}

static void open_element(void *state, const char *name, const char **attributes) {
    reading *self = state;
    if (self->depth > 0) {
        open_in_cell(self, name);
    } else if (self->into && (is(name, "table-cell") || is(name, "covered-table-cell"))) {
        open_cell(self, attributes);
    } else if (self->into && is(name, "table-row")) {
        const char *visibility = xml_attribute(attributes, "visibility");
        self->row_repeats = xml_number(attributes, "number-rows-repeated", 1);
        self->row_hidden = *visibility && !is(visibility, "visible");
    } else if (self->in_spreadsheet && is(name, "table")) {
        open_table(self, attributes);
    } else if (is(name, "style")) {
        self->style = style_named(xml_attribute(attributes, "name"));
    } else if (is(name, "table-properties") && is(xml_attribute(attributes, "display"), "false") &&
               self->hiding_count < MOST_HIDING_STYLES) {
        self->hiding[self->hiding_count++] = self->style;
    }
    self->in_spreadsheet |= is(name, "spreadsheet");
}

static void close_element(void *state, const char *name) {
    reading *self = state;
    if (self->depth > 0) {
        self->in_paragraph &= --self->depth > 1;
        if (self->depth == 0) {
            close_cell(self);
        }
    } else if (self->into && is(name, "table-row")) {
        close_row(self);
    } else if (is(name, "table")) {
        self->into = NULL;
    }
}

static void add_text(void *state, const char *text, size_t length) {
    reading *self = state;
    if (self->in_paragraph) {
        book_add_text(self->book, text, length);
    }
}

void read_ods(package *parts) {
    static const xml_handler handler = {open_element, close_element, add_text};
    reading self = {.book = parts->book};
    package_parse(parts, "content.xml", &handler, &self);
}
