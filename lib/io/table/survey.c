/* The headings, and a sample of what stands below them. */
#include "io/table/table.h"
#include "io/table/words.h"

enum { SAMPLE_ROWS = 1000, SAMPLE_CELLS = 100000 };

static bool next_filled_record(etmax_table *table) {
    while (etmax_next_record(table)) {
        if (table->record.filled > 0 && !etmax_is_ruling(table->record.label.text)) {
            return true;
        }
    }
    return false;
}

/* The unit that a cell holds and nothing else, or NULL. */
static const char *lone_unit(etmax_text text) {
    etmax_word word;
    if (etmax_text_length(text) == 1 && etmax_take_word(&text, &word)) {
        return etmax_unit_of(&word, true);
    }
    etmax_heading heading = etmax_classify_heading(text);
    return heading.only_unit ? heading.unit : NULL;
}

/* Whether the current record goes on with the header: it gives units, or the headings below merged
 * cells, which leave the first column blank. */
static bool continues_header(const etmax_table *table) {
    size_t units = 0;
    const etmax_column *first = NULL;
    for (size_t i = 0; i < table->width; i++) {
        etmax_text text = etmax_cell_at(table, i).text;
        if (etmax_starts_numeric(text)) {
            return false;
        }
        units += lone_unit(text) != NULL;
        first = first || etmax_text_is_empty(table->columns[i].title) ? first : &table->columns[i];
    }
    const etmax_record *record = &table->record;
    bool indented =
        first && etmax_text_is_empty(etmax_cell_at(table, (size_t)(first - table->columns)).text);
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

static void read_header(etmax_table *table) {
    bool found = !table->headless && next_filled_record(table);
    for (size_t i = 0; i < table->width; i++) {
        etmax_column *column = &table->columns[i];
        const char *start = table->record.source.at;
        column->title = found ? etmax_cell_at(table, i).text : (etmax_text){start, start};
        column->heading = etmax_classify_heading(column->title);
        column->role = ETMAX_COLUMN_IGNORED;
        column->rising = column->consecutive = true;
    }
    etmax_mark_first_job(table);
    if (found && next_filled_record(table) && !etmax_starts_comment(table->record.label) &&
        continues_header(table)) {
        for (size_t i = 0; i < table->width; i++) {
            merge_heading(&table->columns[i], etmax_cell_at(table, i).text);
        }
        etmax_mark_first_job(table);
    }
    etmax_rewind(table);
}

/* "12 min" and "1:30" count, so that a column of them is read or refused, never passed over. A code
 * such as "12A" or a date does not. */
static bool is_quantity(etmax_text text) {
    if (!etmax_starts_numeric(text)) {
        return false;
    }
    if (etmax_is_number(text)) {
        return true;
    }
    for (const char *at = text.at + 1; at < text.end; at++) {
        if (*at == '-' || *at == '/') {
            return false;
        }
    }
    etmax_word word;
    while (etmax_take_word(&text, &word)) {
        if (word.number < 0 && !etmax_unit_of(&word, true)) {
            return false;
        }
    }
    return true;
}

static void sample_cell(etmax_column *column, etmax_text text) {
    if (etmax_text_is_empty(text)) {
        return;
    }
    int64_t value = 0;
    bool whole = etmax_parse_digits(text, &value);
    bool first = column->numbers == 0;
    column->rising &= whole && (first || value > column->latest);
    column->consecutive &= whole && (first || value == column->latest + 1);
    column->latest = value;
    if (!whole && etmax_decisive_mark(text)) {
        column->one_way = true;
    } else if (!whole && etmax_is_number(text)) {
        column->two_way = text;
    }
    if (whole || is_quantity(text)) {
        column->numbers++;
    } else {
        column->texts++;
    }
}

static bool has_quantity(const etmax_table *table) {
    for (size_t i = 0; i < etmax_kept_cells(table); i++) {
        if (etmax_starts_numeric(table->record.cells[i].text)) {
            return true;
        }
    }
    return false;
}

void etmax_survey(etmax_table *table) {
    read_header(table);
    size_t hashes = 0;
    for (size_t rows = 0, cells = 0;
         rows < SAMPLE_ROWS && cells < SAMPLE_CELLS && next_filled_record(table); rows++) {
        const etmax_record *record = &table->record;
        bool marked = etmax_starts_comment(record->label);
        cells += record->count;
        if (!has_quantity(table) || etmax_summary_of(record->label.text) >= ETMAX_SUMMARY_TOTAL ||
            (marked && record->count != table->width)) {
            continue;
        }
        table->sampled++;
        hashes += marked;
        for (size_t i = 0; i < etmax_kept_cells(table); i++) {
            sample_cell(&table->columns[i], record->cells[i].text);
        }
    }
    table->hashes_in_names = hashes > 0 && hashes == table->sampled;
    etmax_rewind(table);
}
