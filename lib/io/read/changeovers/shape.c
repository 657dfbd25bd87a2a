#include "io/read/changeovers/shape.h"

#include "io/read/cells/cell.h"
#include "io/read/cells/delimiters.h"
#include "io/text/words.h"

enum { MOST_LINES = 100 };

static bool has_sense(etmax_text title, etmax_sense sense) {
    for (etmax_word word; etmax_take_word(&title, &word);) {
        if (word.text[1] && etmax_sense_of(&word) == sense) {
            return true;
        }
    }
    return false;
}

etmax_field etmax_field_of(etmax_text title) {
    bool from = etmax_has_word(title, " from previous prev predecessor von ");
    bool to = etmax_has_word(title, " to next successor nach ");
    if (has_sense(title, ETMAX_SENSE_TIME)) {
        return ETMAX_FIELD_TIME;
    }
    if (from != to) {
        return from ? ETMAX_FIELD_FROM : ETMAX_FIELD_TO;
    }
    if (has_sense(title, ETMAX_SENSE_MACHINE) || etmax_has_word(title, " line resource ")) {
        return ETMAX_FIELD_MACHINE;
    }
    return ETMAX_NO_FIELD;
}

/* A line, when split with some delimiter. */
typedef struct line {
    const char *start;
    size_t cells;
    size_t filled;
    size_t numeric; /* cells after the label that start like a number, a dash or a cross */
    etmax_cell label;
    bool from; /* some cell is that heading */
    bool to;
} line;

static line take_line(etmax_cursor *cursor) {
    line taken = {.start = cursor->rest.at};
    do {
        etmax_cell cell = etmax_take_cell(cursor);
        taken.cells++;
        if (etmax_text_is_empty(cell.text)) {
            continue;
        }
        bool numeric = etmax_starts_numeric(cell.text) || etmax_is_void(cell.text) ||
                       etmax_is_cross(cell.text);
        etmax_field field = numeric ? ETMAX_NO_FIELD : etmax_field_of(cell.text);
        taken.from |= field == ETMAX_FIELD_FROM;
        taken.to |= field == ETMAX_FIELD_TO;
        taken.numeric += numeric && taken.filled > 0;
        taken.label = taken.filled++ == 0 ? cell : taken.label;
    } while (!cursor->line_ended);
    return taken;
}

/* The next line with content; one without cells at the end. A family may be named "#FF0000". */
static line take_content(etmax_cursor *cursor) {
    while (cursor->rest.at < cursor->rest.end) {
        line taken = take_line(cursor);
        if (taken.filled > 0 && !etmax_is_ruling(taken.label.text) &&
            !etmax_is_plain_comment(taken.label)) {
            return taken;
        }
    }
    return (line){0};
}

/* Spaces also split a title such as "from one colour to another". */
static bool heads_list(const line *header, const line *next, char delimiter) {
    return header->from && header->to &&
           (!etmax_is_aligned(delimiter) || next->cells == 0 || next->cells == header->cells);
}

/* The first row has a family and mostly times; it may be blank in an upper or lower triangle. */
static bool heads_square(const line *header, const line *next) {
    bool fits = next->cells == header->cells || next->cells == header->cells + 1;
    return fits && header->filled >= 2 && next->filled > 0 &&
           (next->filled == 1 || 2 * next->numeric >= next->filled);
}

/* False if the first lines have no header of this shape. */
static bool find_header(etmax_text text, char delimiter, bool square, etmax_shape *shape) {
    etmax_cursor cursor = {text, delimiter, false};
    line header = take_content(&cursor);
    for (size_t count = 0; header.cells > 0 && count < MOST_LINES; count++) {
        line next = take_content(&cursor);
        if (square ? heads_square(&header, &next) : heads_list(&header, &next, delimiter)) {
            etmax_grid grid = {.body = {header.start, text.end},
                               .delimiter = delimiter,
                               .cornerless = square && next.cells > header.cells};
            *shape = (etmax_shape){grid, square};
            return true;
        }
        header = next;
    }
    return false;
}

etmax_code etmax_find_shape(const etmax_reading *reading, etmax_shape *shape,
                            etmax_skipped *titles) {
    etmax_text text = reading->text;
    etmax_delimiters delimiters = etmax_take_delimiters(&text);
    *shape = (etmax_shape){0};
    for (int square = 0; square < 2 && !shape->grid.body.at; square++) {
        /* The first header counts: a wrong delimiter may take rows with decimal commas for one. */
        for (const char *delimiter = delimiters.list; *delimiter; delimiter++) {
            etmax_shape found;
            if (find_header(text, *delimiter, square, &found) &&
                (!shape->grid.body.at || found.grid.body.at < shape->grid.body.at)) {
                *shape = found;
            }
        }
    }
    if (!shape->grid.body.at) {
        return etmax_refuse(reading, ETMAX_REMEDY_NONE, "%s; " ETMAX_SHAPES,
                            etmax_text_is_empty(etmax_trim(text)) ? "the input is empty"
                                                                  : "no header was found");
    }
    etmax_skip_titles(titles, reading->reader, text, &shape->grid);
    return ETMAX_OK;
}
