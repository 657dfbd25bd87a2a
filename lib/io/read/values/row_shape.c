#include "io/read/values/row_shape.h"

#include "io/read/lines.h"
#include "io/read/table/places.h"

/* Two stray quotes, such as ditto marks, would make one cell of the rows between them. */
static bool swallows_a_row(const etmax_roles *roles, etmax_cell cell) {
    for (etmax_text rest = cell.text; rest.at < rest.end;) {
        etmax_cursor cursor = {etmax_take_line(&rest), roles->table->grid.delimiter, false};
        size_t numbers = 0;
        size_t cells = 0;
        for (; !cursor.line_ended; cells++) {
            numbers += etmax_is_number(etmax_take_cell(&cursor).text);
        }
        if (cells >= roles->table->width && numbers >= roles->machine_count) {
            return true;
        }
    }
    return false;
}

/* Whether the row is shorter or longer than the header in a way that may have shifted its cells. */
static bool is_ragged(const etmax_roles *roles, const etmax_record *record) {
    const etmax_table *table = roles->table;
    const etmax_sample *sample = roles->sample;
    if (record->count == table->width) {
        return false;
    }
    if (etmax_is_aligned(table->grid.delimiter) || record->overfull) {
        return true;
    }
    if (record->count < table->width) {
        size_t missing = record->count;
        return etmax_is_required(roles, missing) ||
               2 * sample->columns[missing].numbers >= sample->rows;
    }
    size_t last = table->width - 1;
    while (last > 0 && etmax_text_is_empty(table->columns[last - 1].title) &&
           etmax_text_is_empty(table->columns[last].title)) {
        last--;
    }
    return roles->columns[last].role == ETMAX_COLUMN_IGNORED &&
           2 * sample->columns[last].numbers <= sample->rows &&
           etmax_is_number(record->cells[last].text);
}

etmax_code etmax_check_row_shape(const etmax_roles *roles, const etmax_record *record) {
    const etmax_table *table = roles->table;
    if (table->grid.transposed) {
        return ETMAX_OK;
    }
    etmax_text later_lines = {record->source.end, record->source.end};
    if (record->quoted) {
        later_lines = record->source;
        (void)etmax_take_line(&later_lines);
    }
    for (size_t i = 0; !etmax_text_is_empty(later_lines) && i < etmax_kept_cells(record); i++) {
        if (record->cells[i].quoted && swallows_a_row(roles, record->cells[i])) {
            return etmax_refuse_row(
                table, record->cells[i].text,
                "is inside quotes that span lines, but looks like a row of its own; "
                "look for a stray quote");
        }
    }
    if (!is_ragged(roles, record)) {
        return ETMAX_OK;
    }
    size_t line = etmax_line_of(table->reading, record->source.at);
    if (record->count < table->width) {
        return etmax_refuse(table->reading, ETMAX_REMEDY_NONE,
                            "line %zu, column %s: the row ends here, with %zu of the header's %zu "
                            "cells; a value or a delimiter is missing",
                            line, etmax_title_of(table, record->count).text, record->count,
                            table->width);
    }
    return etmax_refuse(table->reading, ETMAX_REMEDY_NONE,
                        "line %zu, column %zu: the row has %zu cells and the header %zu; add a "
                        "heading, or put quotes around a name or a number that holds the delimiter",
                        line, table->width + 1, record->count, table->width);
}
