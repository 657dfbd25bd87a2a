#include "io/read/cells/records.h"

#include <string.h>

#include "support/alloc.h"

/* Room for a schedule's CSV on the most machines. */
enum { MOST_COLUMNS = 6 * ETMAX_MAX_MACHINES };

typedef struct line_shape {
    size_t cells;
    bool wanted; /* neither blank, nor a comment, nor a ruling */
} line_shape;

static line_shape take_shape(etmax_cursor *cursor) {
    line_shape shape = {0, false};
    bool blank = true;
    do {
        etmax_cell cell = etmax_take_cell(cursor);
        if (blank && !etmax_text_is_empty(cell.text)) {
            blank = false;
            shape.wanted = shape.cells == 0 && etmax_text_length(cell.text) == 1 &&
                           !etmax_is_aligned(cursor->delimiter);
            shape.wanted |= !etmax_starts_comment(cell) && !etmax_is_ruling(cell.text);
        }
        shape.cells++;
    } while (!cursor->line_ended);
    return shape;
}

/* Counts the lines of a transposed table and the cells of the longest, and fills in any cursors. */
static size_t find_lines(etmax_cursor cursor, etmax_cursor *cursors, size_t *longest) {
    size_t count = 0;
    while (cursor.rest.at < cursor.rest.end) {
        const char *start = cursor.rest.at;
        line_shape shape = take_shape(&cursor);
        if (shape.wanted && cursors) {
            cursors[count] = (etmax_cursor){{start, cursor.rest.at}, cursor.delimiter, false};
        }
        count += shape.wanted;
        *longest = shape.cells > *longest ? shape.cells : *longest;
    }
    return count;
}

static etmax_code allocate(etmax_records *records, bool transposed, size_t width,
                           etmax_error *error) {
    *records = (etmax_records){.current = {.width = width},
                               .transposed = transposed,
                               .cursor_count = transposed ? width : 1};
    records->cursors = etmax_alloc(records->cursor_count, sizeof *records->cursors);
    records->current.cells = etmax_alloc(width, sizeof *records->current.cells);
    return records->cursors && records->current.cells ? ETMAX_OK : etmax_fail_memory(error);
}

etmax_code etmax_records_open(etmax_records *records, const etmax_reading *reading,
                              const etmax_grid *grid) {
    *records = (etmax_records){0};
    etmax_text body = grid->body;
    etmax_cursor start = {body, grid->delimiter, false};
    etmax_cursor ahead = start;
    size_t longest = 0;
    size_t width = grid->transposed ? find_lines(start, NULL, &longest) : take_shape(&ahead).cells;
    width += grid->cornerless;
    if (width > MOST_COLUMNS) {
        return etmax_fail(reading->error, ETMAX_ERROR_OVERFLOW,
                          "line %zu: the table has %zu headings, past the limit of %d",
                          etmax_line_of(reading, body.at), width, MOST_COLUMNS);
    }
    /* Each record visits every line, which is linear only if the lines are about equally long. */
    if ((uint64_t)width * longest > 16 * (uint64_t)etmax_text_length(body) + 1000000) {
        return etmax_refuse(reading, ETMAX_REMEDY_LAYOUT,
                            "the jobs seem to be in columns, but most lines are far shorter than "
                            "the longest, of %zu cells",
                            longest);
    }
    etmax_code code = allocate(records, grid->transposed, width, reading->error);
    if (code) {
        return code;
    }
    if (grid->transposed) {
        (void)find_lines(start, records->cursors, &longest);
    } else {
        records->cursors[0] = start;
    }
    records->current.source = body;
    return ETMAX_OK;
}

etmax_code etmax_records_copy(etmax_records *records, const etmax_records *from,
                              etmax_error *error) {
    etmax_code code = allocate(records, from->transposed, from->current.width, error);
    if (!code) {
        memcpy(records->cursors, from->cursors, from->cursor_count * sizeof *from->cursors);
        records->current.source = from->current.source;
        records->current.number = from->current.number;
    }
    return code;
}

void etmax_records_release(etmax_records *records) {
    free(records->cursors);
    free(records->current.cells);
}

static void add_cell(etmax_record *record, etmax_cell cell) {
    bool filled = !etmax_text_is_empty(cell.text);
    if (record->count < record->width) {
        record->cells[record->count] = cell;
    } else {
        record->overfull |= filled;
    }
    if (filled && record->filled++ == 0) {
        record->label = cell;
    }
    record->quoted |= cell.quoted;
    record->count++;
}

bool etmax_take_record(etmax_records *records) {
    etmax_record *record = &records->current;
    etmax_cursor *cursor = records->cursors;
    record->count = record->filled = 0;
    record->quoted = record->overfull = false;
    record->number++;
    if (records->transposed) {
        bool more = false;
        for (; cursor < records->cursors + records->cursor_count; cursor++) {
            etmax_cell blank = {{cursor->rest.at, cursor->rest.at}, false};
            more |= !cursor->line_ended;
            add_cell(record, cursor->line_ended ? blank : etmax_take_cell(cursor));
        }
        return more;
    }
    record->source.at = cursor->rest.at;
    if (cursor->rest.at == cursor->rest.end) {
        return false;
    }
    do {
        add_cell(record, etmax_take_cell(cursor));
    } while (!cursor->line_ended);
    record->source.end = cursor->rest.at;
    return true;
}

bool etmax_take_filled_record(etmax_records *records) {
    while (etmax_take_record(records)) {
        if (records->current.filled > 0 && !etmax_is_ruling(records->current.label.text)) {
            return true;
        }
    }
    return false;
}
