#include "io/read/values/job_names.h"

#include <string.h>

#include "io/read/table/places.h"
#include "io/text/csv_name.h"

/* The line of a cell or, with jobs in columns, its column. */
static size_t position_of(const etmax_table *table, const etmax_record *record, size_t column) {
    return table->grid.transposed
               ? record->number
               : etmax_line_of(table->reading, etmax_cell_at(record, column).text.at);
}

static bool are_equal(etmax_text a, etmax_text b) {
    return etmax_text_length(a) == etmax_text_length(b) &&
           memcmp(a.at, b.at, etmax_text_length(a)) == 0;
}

/* Finds where a name first stands by going through the rows again. */
static etmax_code find_first(const etmax_table *table, size_t column, etmax_text name,
                             size_t *position) {
    etmax_records rows;
    etmax_code code = etmax_start_rows(table, &rows);
    while (!code && etmax_take_record(&rows)) {
        if (are_equal(etmax_cell_at(&rows.current, column).text, name)) {
            *position = position_of(table, &rows.current, column);
            break;
        }
    }
    etmax_records_release(&rows);
    return code;
}

static etmax_code refuse_repeated(const etmax_table *table, const etmax_record *record,
                                  size_t column) {
    etmax_text name = etmax_cell_at(record, column).text;
    size_t earlier = 0;
    etmax_code code = find_first(table, column, name, &earlier);
    if (code) {
        return code;
    }
    size_t later = position_of(table, record, column);
    bool transposed = table->grid.transposed;
    return etmax_refuse(table->reading, ETMAX_REMEDY_COLUMNS,
                        "a job name is repeated: %s %s %zu and %zu; each job needs its own "
                        "name, and one %s with its times on all machines. Rows for single "
                        "operations need a column headed 'machine' or 'step'",
                        etmax_excerpt_of(name).text, transposed ? "in columns" : "on lines",
                        earlier, later, transposed ? "column" : "row");
}

etmax_code etmax_read_job_name(const etmax_table *table, const etmax_record *record, size_t column,
                               etmax_names *names) {
    etmax_cell cell = etmax_cell_at(record, column);
    if (etmax_text_is_empty(cell.text)) {
        return etmax_refuse(table->reading, ETMAX_REMEDY_COLUMNS,
                            "%s: the cell is empty; name every job, or leave the column out",
                            etmax_place_of(table, record, column).text);
    }
    int32_t next = names->count;
    int32_t index = etmax_add_csv_name(names, cell.text, cell.quoted);
    if (index == ETMAX_NO_NAME) {
        return etmax_fail_memory(table->reading->error);
    }
    return index == next ? ETMAX_OK : refuse_repeated(table, record, column);
}
