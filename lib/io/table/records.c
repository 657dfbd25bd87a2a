/* A record is a line; or, with jobs in columns, the next cell of every line. */
#include <string.h>

#include "io/table/table.h"
#include "support/alloc.h"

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
static size_t find_lines(etmax_table *table, etmax_cursor cursor, size_t *longest) {
    size_t count = 0;
    while (cursor.rest.at < cursor.rest.end) {
        const char *start = cursor.rest.at;
        line_shape shape = take_shape(&cursor);
        if (shape.wanted && table->cursors) {
            table->cursors[count] =
                (etmax_cursor){{start, cursor.rest.at}, cursor.delimiter, false};
        }
        count += shape.wanted;
        *longest = shape.cells > *longest ? shape.cells : *longest;
    }
    return count;
}

etmax_code etmax_open_records(etmax_table *table, etmax_text body) {
    const etmax_reading *reading = table->reading;
    etmax_cursor start = {body, table->delimiter, false};
    etmax_cursor ahead = start;
    size_t longest = 0;
    table->width =
        table->transposed ? find_lines(table, start, &longest) : take_shape(&ahead).cells;
    if (table->width > ETMAX_MOST_COLUMNS) {
        return etmax_fail(reading->error, ETMAX_ERROR_OVERFLOW,
                          "line %zu: the table has %zu headings, past the limit of %d",
                          etmax_line_of(reading, body.at), table->width, ETMAX_MOST_COLUMNS);
    }
    /* Each record visits every line, which is linear only if the lines are about equally long. */
    if ((uint64_t)table->width * longest > 16 * (uint64_t)etmax_text_length(body) + 1000000) {
        return etmax_refuse(reading, ETMAX_REMEDY_LAYOUT,
                            "the jobs seem to be in columns, but most lines are far shorter than "
                            "the longest, of %zu cells",
                            longest);
    }
    table->cursor_count = table->transposed ? table->width : 1;
    table->cursors = etmax_alloc(2 * table->cursor_count, sizeof *table->cursors);
    table->record.cells = etmax_alloc(table->width, sizeof *table->record.cells);
    table->columns = etmax_alloc_zeroed(table->width, sizeof *table->columns);
    table->machines = etmax_alloc(table->width, sizeof *table->machines);
    if (!table->cursors || !table->record.cells || !table->columns || !table->machines) {
        return etmax_fail_memory(reading->error);
    }
    if (table->transposed) {
        (void)find_lines(table, start, &longest);
    } else {
        table->cursors[0] = start;
    }
    table->record.source = body;
    return ETMAX_OK;
}

static void add_cell(etmax_table *table, etmax_cell cell) {
    etmax_record *record = &table->record;
    bool filled = !etmax_text_is_empty(cell.text);
    if (record->count < table->width) {
        record->cells[record->count] = cell;
    } else if (filled && !record->excess.text.at) {
        record->excess = cell;
    }
    if (filled && record->filled++ == 0) {
        record->label = cell;
    }
    record->quoted |= cell.quoted;
    record->count++;
}

bool etmax_next_record(etmax_table *table) {
    etmax_record *record = &table->record;
    etmax_cursor *cursor = table->cursors;
    record->count = record->filled = 0;
    record->excess.text.at = NULL;
    record->quoted = false;
    record->number++;
    if (table->transposed) {
        bool more = false;
        for (; cursor < table->cursors + table->cursor_count; cursor++) {
            etmax_cell blank = {{cursor->rest.at, cursor->rest.at}, false};
            more |= !cursor->line_ended;
            add_cell(table, cursor->line_ended ? blank : etmax_take_cell(cursor));
        }
        return more;
    }
    record->source.at = cursor->rest.at;
    if (cursor->rest.at == cursor->rest.end) {
        return false;
    }
    do {
        add_cell(table, etmax_take_cell(cursor));
    } while (!cursor->line_ended);
    record->source.end = cursor->rest.at;
    return true;
}

void etmax_mark_first_job(etmax_table *table) {
    memcpy(table->cursors + table->cursor_count, table->cursors,
           table->cursor_count * sizeof *table->cursors);
    table->saved_number = table->record.number;
}

void etmax_rewind(etmax_table *table) {
    memcpy(table->cursors, table->cursors + table->cursor_count,
           table->cursor_count * sizeof *table->cursors);
    table->record.number = table->saved_number;
}
