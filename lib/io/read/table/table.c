#include "io/read/table/table.h"

#include "io/text/words.h"
#include "support/alloc.h"

/* What a cell says if it holds a unit and nothing else. */
static etmax_heading lone_unit(etmax_text text) {
    etmax_word word;
    if (etmax_text_length(text) == 1 && etmax_take_word(&text, &word)) {
        etmax_time_word unit = etmax_unit_of(&word, true);
        return (etmax_heading){.unit = unit, .only_unit = unit != ETMAX_NO_TIME_WORD};
    }
    return etmax_classify_heading(text);
}

/* "-", "[-]" or "%". */
static bool is_only_signs(etmax_text text) {
    etmax_word word;
    return !etmax_text_is_empty(text) && !etmax_take_word(&text, &word);
}

/* A cell that is merged with the one above may be blank, or repeat it. */
static bool adds_nothing(const etmax_column *column, etmax_text lower) {
    return etmax_text_is_empty(lower) || etmax_equal_ignoring_case(lower, column->title);
}

/* Whether a record goes on with the header: it gives units, or the headings below merged cells,
 * which add nothing in the first column. */
static bool continues_header(const etmax_table *table, const etmax_record *record) {
    size_t units = 0;
    size_t signs = 0;
    for (size_t i = 0; i < table->width; i++) {
        etmax_text text = etmax_cell_at(record, i).text;
        if (etmax_starts_numeric(text)) {
            return false;
        }
        units += lone_unit(text).only_unit;
        signs += is_only_signs(text);
    }
    size_t first = 0;
    while (first < table->width && etmax_text_is_empty(table->columns[first].title)) {
        first++;
    }
    bool indented = first < table->width &&
                    adds_nothing(&table->columns[first], etmax_cell_at(record, first).text) &&
                    !etmax_repeats_header(table, record);
    /* A job with dashes for its times has a name, where a row of units has at most a word for them.
     */
    bool labelled =
        units > 0 || etmax_has_word(record->label.text, " unit units einheit unité unidad ");
    return units + signs + labelled >= record->filled || (indented && record->filled > 1);
}

static void merge_heading(etmax_column *column, etmax_text lower) {
    etmax_heading *heading = &column->heading;
    etmax_heading below = lone_unit(lower);
    if (below.only_unit) {
        heading->unit = below.unit;
        heading->clock = below.clock;
        heading->kind =
            heading->kind == ETMAX_HEADING_UNKNOWN ? ETMAX_HEADING_TIMED : heading->kind;
    } else if (is_only_signs(lower)) {
        heading->kind = etmax_contains(lower, '%') ? ETMAX_HEADING_OTHER : heading->kind;
    } else if (!adds_nothing(column, lower) && heading->kind < ETMAX_HEADING_NUMBERED) {
        etmax_heading above = *heading;
        column->title = lower;
        *heading = etmax_classify_heading(lower);
        heading->unit = heading->unit ? heading->unit : above.unit;
        heading->clock = heading->clock ? heading->clock : above.clock;
    }
}

/* "Time (min)", merged over "Saw" and "Paint", gives both their unit. */
static void spread_units(etmax_table *table, const etmax_record *lower) {
    for (size_t i = 1; i < table->width; i++) {
        etmax_column *column = &table->columns[i];
        if (etmax_text_is_empty(column->title) &&
            !etmax_text_is_empty(etmax_cell_at(lower, i).text)) {
            column->merged_unit =
                column[-1].heading.unit ? column[-1].heading.unit : column[-1].merged_unit;
        }
    }
}

static etmax_code read_second_row(etmax_table *table) {
    etmax_records ahead;
    const etmax_record *record = &ahead.current;
    etmax_code code = etmax_start_rows(table, &ahead);
    if (!code && etmax_take_filled_record(&ahead) && !etmax_starts_comment(record->label) &&
        continues_header(table, record)) {
        spread_units(table, record);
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
                heading->unit || heading->clock ? ETMAX_HEADING_TIMED : ETMAX_HEADING_UNKNOWN;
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
