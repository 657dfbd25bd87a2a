#include "io/table/table.h"

#include "io/table/words.h"
#include "support/alloc.h"

/* The unit that a cell holds and nothing else, or NULL. */
static const char *lone_unit(etmax_text text) {
    etmax_word word;
    if (etmax_text_length(text) == 1 && etmax_take_word(&text, &word)) {
        return etmax_unit_of(&word, true);
    }
    etmax_heading heading = etmax_classify_heading(text);
    return heading.only_unit ? heading.unit : NULL;
}

/* Whether a record goes on with the header: it gives units, or the headings below merged cells,
 * which leave the first column blank. */
static bool continues_header(const etmax_table *table, const etmax_record *record) {
    size_t units = 0;
    for (size_t i = 0; i < table->width; i++) {
        etmax_text text = etmax_cell_at(record, i).text;
        if (etmax_starts_numeric(text)) {
            return false;
        }
        units += lone_unit(text) != NULL;
    }
    size_t first = 0;
    while (first < table->width && etmax_text_is_empty(table->columns[first].title)) {
        first++;
    }
    bool indented = first < table->width && etmax_text_is_empty(etmax_cell_at(record, first).text);
    return (units > 0 && units + 1 >= record->filled) || (indented && record->filled > 1);
}

static void merge_heading(etmax_column *column, etmax_text lower) {
    const char *unit = lone_unit(lower);
    etmax_heading_kind kind = column->heading.kind;
    if (unit) {
        column->heading.unit = unit;
        column->heading.kind = kind == ETMAX_HEADING_UNKNOWN ? ETMAX_HEADING_TIMED : kind;
    } else if (!etmax_text_is_empty(lower) && kind < ETMAX_HEADING_NUMBERED) {
        unit = column->heading.unit;
        column->title = lower;
        column->heading = etmax_classify_heading(lower);
        column->heading.unit = column->heading.unit ? column->heading.unit : unit;
    }
}

static etmax_code read_second_row(etmax_table *table) {
    etmax_records ahead;
    const etmax_record *record = &ahead.current;
    etmax_code code = etmax_start_rows(table, &ahead);
    if (!code && etmax_take_filled_record(&ahead) && !etmax_starts_comment(record->label) &&
        continues_header(table, record)) {
        for (size_t i = 0; i < table->width; i++) {
            merge_heading(&table->columns[i], etmax_cell_at(record, i).text);
        }
        (void)etmax_take_filled_record(&table->below_header);
    }
    etmax_records_release(&ahead);
    return code;
}

static etmax_code read_headings(etmax_table *table) {
    bool found = !table->grid.headless && etmax_take_filled_record(&table->below_header);
    for (size_t i = 0; i < table->width; i++) {
        etmax_column *column = &table->columns[i];
        size_t shift = table->grid.cornerless;
        etmax_cell cell = etmax_cell_at(&table->below_header.current,
                                        found && i >= shift ? i - shift : ETMAX_NO_COLUMN);
        column->title = cell.text;
        column->quoted = cell.quoted;
        column->heading = etmax_classify_heading(column->title);
    }
    return found ? read_second_row(table) : ETMAX_OK;
}

/* Headings whose meaning depends on their neighbours. */
static void read_in_context(etmax_table *table) {
    bool start = false;
    bool letter_c = false;
    for (size_t i = 0; i < table->width; i++) {
        start |= table->columns[i].heading.kind == ETMAX_HEADING_START;
        letter_c |= etmax_equal_ignoring_case(table->columns[i].title, etmax_text_of("c"));
    }
    for (etmax_column *column = table->columns; column < table->columns + table->width; column++) {
        etmax_heading *heading = &column->heading;
        if (heading->kind == ETMAX_HEADING_END) {
            etmax_heading_kind machine =
                heading->unit ? ETMAX_HEADING_TIMED : ETMAX_HEADING_UNKNOWN;
            heading->kind = start ? ETMAX_HEADING_OTHER : machine;
        }
        /* Machines named A, B, C, D and so on. */
        if (letter_c && etmax_text_length(column->title) == 1 &&
            !etmax_is_digit(*column->title.at)) {
            *heading = (etmax_heading){.kind = ETMAX_HEADING_UNKNOWN, .number = -1};
        }
    }
}

etmax_code etmax_open_table(etmax_table *table, const etmax_reading *reading,
                            const etmax_grid *grid) {
    *table = (etmax_table){.reading = reading, .grid = *grid};
    etmax_code code = etmax_records_open(&table->below_header, reading, grid);
    if (code) {
        return code;
    }
    table->width = table->below_header.current.width;
    table->columns = etmax_alloc_zeroed(table->width, sizeof *table->columns);
    code = table->columns ? read_headings(table) : etmax_fail_memory(reading->error);
    if (!code) {
        read_in_context(table);
    }
    return code;
}

void etmax_close_table(etmax_table *table) {
    etmax_records_release(&table->below_header);
    free(table->columns);
}

etmax_code etmax_start_rows(const etmax_table *table, etmax_records *rows) {
    return etmax_records_copy(rows, &table->below_header, table->reading->error);
}

bool etmax_repeats_header(const etmax_table *table, const etmax_record *record) {
    for (size_t i = 0; i < table->width; i++) {
        if (!etmax_equal_ignoring_case(etmax_cell_at(record, i).text, table->columns[i].title)) {
            return false;
        }
    }
    return true;
}
