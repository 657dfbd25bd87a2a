/* Telling jobs from the other rows. A row that could be a job with a slip in it is never passed
 * over in silence: it is refused, or counted for a note. */
#include "io/lines.h"
#include "io/table/name.h"
#include "io/table/table.h"
#include "io/table/words.h"

etmax_code etmax_refuse_row(const etmax_table *table, etmax_text text, const char *why) {
    return etmax_refuse(table->reading, ETMAX_REMEDY_NONE, "line %zu: '%s' %s",
                        etmax_line_of(table->reading, text.at), etmax_excerpt_of(text).text, why);
}

void etmax_skip_row(etmax_table *table) {
    if (table->skipped++ == 0) {
        table->first_skipped = table->record.label.text;
    }
}

static bool holds_time(const etmax_column *column) {
    return column->role == ETMAX_COLUMN_MACHINE || column->role == ETMAX_COLUMN_DUE;
}

static bool has_times(const etmax_table *table) {
    for (size_t i = 0; i < etmax_kept_cells(table); i++) {
        if (holds_time(&table->columns[i]) && etmax_starts_numeric(table->record.cells[i].text)) {
            return true;
        }
    }
    return false;
}

static bool repeats_header(const etmax_table *table) {
    for (size_t i = 0; i < table->width; i++) {
        if (!etmax_equal_ignoring_case(etmax_cell_at(table, i).text, table->columns[i].title)) {
            return false;
        }
    }
    return true;
}

static bool names_due_dates(const etmax_table *table) {
    for (size_t i = 0; i < etmax_kept_cells(table); i++) {
        if (etmax_classify_heading(table->record.cells[i].text).kind == ETMAX_HEADING_DUE) {
            return true;
        }
    }
    return false;
}

/* For a row without times: a section's title or a footnote, rather than a job left unfilled. */
static bool is_remark(const etmax_table *table) {
    const etmax_record *record = &table->record;
    etmax_text label = record->label.text;
    bool prose = table->after_gap || label.end[-1] == ':' || *label.at == '(' || *label.at == '*';
    etmax_word word;
    for (size_t words = 1; !prose && etmax_take_word(&label, &word); words += word.number < 0) {
        prose = words >= 3 && word.number < 0;
    }
    size_t in_use = 0;
    for (size_t i = 0; i < etmax_kept_cells(table); i++) {
        in_use += table->columns[i].role != ETMAX_COLUMN_IGNORED &&
                  !etmax_text_is_empty(record->cells[i].text);
    }
    if (table->transposed &&
        etmax_classify_heading(record->label.text).kind == ETMAX_HEADING_OTHER) {
        return true; /* a column of notes */
    }
    /* Spaces split a sentence into cells; but a second header may order its columns differently. */
    bool split = etmax_is_aligned(table->delimiter) && !names_due_dates(table);
    return in_use == 0 || (prose && (in_use == 1 || split));
}

/* Two stray quotes, such as ditto marks, would make one cell of the rows between them. */
static bool swallows_a_row(const etmax_table *table, etmax_cell cell) {
    for (etmax_text rest = cell.text; rest.at < rest.end;) {
        etmax_cursor cursor = {etmax_take_line(&rest), table->delimiter, false};
        size_t numbers = 0;
        size_t cells = 0;
        for (; !cursor.line_ended; cells++) {
            numbers += etmax_is_number(etmax_take_cell(&cursor).text);
        }
        if (cells >= table->width && numbers >= table->machine_count) {
            return true;
        }
    }
    return false;
}

/* Whether the row is shorter or longer than the header in a way that may have shifted its cells. */
static bool is_ragged(const etmax_table *table) {
    const etmax_record *record = &table->record;
    if (record->count == table->width) {
        return false;
    }
    if (etmax_is_aligned(table->delimiter) || record->excess.text.at) {
        return true;
    }
    const etmax_column *last = &table->columns[table->width - 1];
    if (record->count > table->width) {
        while (last > table->columns && etmax_text_is_empty(last[-1].title) &&
               etmax_text_is_empty(last->title)) {
            last--;
        }
        return last->role == ETMAX_COLUMN_IGNORED && 2 * last->numbers <= table->sampled &&
               etmax_is_number(record->cells[last - table->columns].text);
    }
    const etmax_column *missing = &table->columns[record->count];
    return holds_time(missing) || 2 * missing->numbers >= table->sampled;
}

static etmax_code check_shape(const etmax_table *table) {
    const etmax_record *record = &table->record;
    if (table->transposed) {
        return ETMAX_OK;
    }
    etmax_text later_lines = {record->source.end, record->source.end};
    if (record->quoted) {
        later_lines = record->source;
        (void)etmax_take_line(&later_lines);
    }
    for (size_t i = 0; !etmax_text_is_empty(later_lines) && i < etmax_kept_cells(table); i++) {
        if (record->cells[i].quoted && swallows_a_row(table, record->cells[i])) {
            return etmax_refuse_row(
                table, record->cells[i].text,
                "is inside quotes that span lines, but looks like a row of its own; "
                "look for a stray quote");
        }
    }
    if (!is_ragged(table)) {
        return ETMAX_OK;
    }
    size_t line = etmax_line_of(table->reading, record->source.at);
    if (record->count < table->width) {
        return etmax_refuse(table->reading, ETMAX_REMEDY_NONE,
                            "line %zu, column %s: the row ends here, with %zu of the header's %zu "
                            "cells; a value or a delimiter is missing",
                            line, etmax_title_of(table, &table->columns[record->count]).text,
                            record->count, table->width);
    }
    return etmax_refuse(table->reading, ETMAX_REMEDY_NONE,
                        "line %zu, column %zu: the row has %zu cells and the header %zu; add a "
                        "heading, or put quotes around a name or a number that holds the delimiter",
                        line, table->width + 1, record->count, table->width);
}

static etmax_code screen(etmax_table *table, bool *is_job) {
    const etmax_record *record = &table->record;
    if (record->filled == 0) {
        return ETMAX_OK;
    }
    etmax_text label = record->label.text;
    bool comment = etmax_starts_comment(record->label) && !table->transposed;
    if (!has_times(table)) {
        if (comment || etmax_is_ruling(label)) {
            return ETMAX_OK;
        }
        if (is_remark(table) || repeats_header(table) ||
            (etmax_summary_of(label) >= ETMAX_SUMMARY_TOTAL && !etmax_is_guarded(label))) {
            etmax_skip_row(table);
            return ETMAX_OK;
        }
    } else if (comment && !table->hashes_in_names) {
        if (*label.at == '#' && etmax_text_length(label) > 1 && label.at[1] != ' ') {
            return etmax_refuse_row(
                table, label,
                "could start a comment or be a job's cell; put a space after the # "
                "to leave the line out, or quotes around the name to keep it");
        }
        etmax_skip_row(table);
        return ETMAX_OK;
    }
    *is_job = true;
    etmax_code code = etmax_screen_summary(table, is_job);
    return code || !*is_job ? code : check_shape(table);
}

etmax_code etmax_screen_row(etmax_table *table, bool *is_job) {
    *is_job = false;
    etmax_code code = screen(table, is_job);
    table->after_gap = !*is_job;
    table->after_summary &= !*is_job;
    return code;
}
