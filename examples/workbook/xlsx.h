/* What the sheets of an .xlsx workbook share. */
#ifndef EXAMPLES_WORKBOOK_XLSX_H
#define EXAMPLES_WORKBOOK_XLSX_H

#include "package.h"
#include "values.h"

typedef struct xlsx {
    package *parts;
    workbook *book;
    list strings; /* where each shared one starts in the book's text, as a uint32_t */
    list formats; /* a number_format for each style of a cell */
    bool from_1904;
    bool uncalculated; /* the writer has left the formulas to compute, perhaps with zeros */
} xlsx;

/* The text of a shared or inline string: its runs, without their phonetic guides. */
typedef struct rich_text {
    bool in_text;
    bool in_guide;
} rich_text;

static inline void follow_rich_text(rich_text *state, const char *name, bool opens) {
    state->in_guide = is(name, "rPh") ? opens : state->in_guide;
    state->in_text = opens && !state->in_guide && is(name, "t");
}

void read_xlsx_strings(xlsx *file, const char *part);
void read_xlsx_styles(xlsx *file, const char *part);
void read_xlsx_sheet(xlsx *file, const char *part, sheet *into);

#endif
