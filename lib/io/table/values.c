/* A cell's number, with its decimal mark and its unit; or why it is none. */
#include <string.h>

#include "io/sink.h"
#include "io/table/table.h"
#include "io/table/words.h"

static bool holds(etmax_text text, char byte) {
    return memchr(text.at, byte, etmax_text_length(text)) != NULL;
}

/* Cuts the unit off "12 min", and returns its name; NULL if there is none. */
static const char *cut_unit(etmax_text *text) {
    etmax_text suffix = {text->end, text->end};
    while (suffix.at > text->at && (suffix.at[-1] | 0x20) >= 'a' && (suffix.at[-1] | 0x20) <= 'z') {
        suffix.at--;
    }
    etmax_text number = etmax_trim((etmax_text){text->at, suffix.at});
    etmax_word word;
    bool found =
        suffix.at < suffix.end && etmax_take_word(&suffix, &word) && suffix.at == suffix.end;
    const char *unit = found && etmax_is_number(number) ? etmax_unit_of(&word, true) : NULL;
    *text = unit ? number : *text;
    return unit;
}

etmax_code etmax_adopt_unit(etmax_table *table, const etmax_column *column, const char *unit) {
    if (unit && table->unit && unit != table->unit) {
        bool heading = unit == column->heading.unit;
        etmax_phrase place = heading ? etmax_place_of_heading(table, column)
                                     : etmax_place_of(table, (size_t)(column - table->columns));
        return etmax_refuse(table->reading, ETMAX_REMEDY_NONE,
                            "%s: this is in %s, but column %s has %s; give all times in one unit",
                            place.text, unit, etmax_title_of(table, table->unit_source).text,
                            table->unit);
    }
    if (unit && !table->unit) {
        table->unit = unit;
        table->unit_source = column;
    }
    return ETMAX_OK;
}

static etmax_code fail_cell(const etmax_table *table, size_t column, etmax_code code,
                            const char *why) {
    return etmax_fail(table->reading->error, code, "%s: '%s' %s",
                      etmax_place_of(table, column).text,
                      etmax_excerpt_of(etmax_cell_at(table, column).text).text, why);
}

static bool is_calendar_date(etmax_text text) {
    size_t numbers = 0;
    size_t separators = 0;
    bool month = false;
    for (const char *at = text.at + 1; at < text.end && *at != ':'; at++) {
        separators += *at == '-' || *at == '/' || *at == '.';
    }
    for (etmax_word word; etmax_take_word(&text, &word);) {
        numbers += word.number >= 0;
        month |= etmax_is_month(&word);
    }
    return (month && numbers >= 1) || (separators >= 2 && numbers >= 2);
}

static const char *why_no_number(etmax_text text) {
    if (*text.at == '=') {
        return "is a formula; export the values instead";
    }
    if (*text.at == '#') {
        return "is a spreadsheet's error, or its sign for a column that is too narrow";
    }
    if (is_calendar_date(text)) {
        return "is a calendar date; times count from the schedule's start, so give the working "
               "time until then, in the unit of the processing times";
    }
    if (etmax_starts_numeric(text) && holds(text, ':')) {
        return "is a clock time or a duration with a colon; give a plain number, such as minutes "
               "from the schedule's start";
    }
    return "is not a number";
}

static bool is_read(const etmax_column *column) {
    return column->role != ETMAX_COLUMN_IGNORED && column->role != ETMAX_COLUMN_JOB;
}

/* The mark of the first number in the table that can be read in only one way, such as 0.5 or
 * 1,234.5; or 0. Also says whether some number has no mark. */
static char find_decisive_mark(etmax_table *table, bool *unmarked) {
    char mark = 0;
    etmax_rewind(table);
    while (!mark && etmax_next_record(table)) {
        const etmax_record *record = &table->record;
        if (record->filled == 0 ||
            (etmax_starts_comment(record->label) && !table->hashes_in_names)) {
            continue;
        }
        for (size_t i = 0; !mark && i < etmax_kept_cells(table); i++) {
            etmax_text text = record->cells[i].text;
            if (!is_read(&table->columns[i]) || !etmax_starts_numeric(text)) {
                continue;
            }
            (void)cut_unit(&text);
            if (!holds(text, '.') && !holds(text, ',')) {
                *unmarked = true;
            } else {
                mark = etmax_decisive_mark(text);
            }
        }
    }
    return mark;
}

/* A column that was pasted in from elsewhere may write thousands with the others' decimal mark. */
static void note_borrowed_mark(const etmax_table *table) {
    bool certain = table->delimiter == ',' && table->mark == '.';
    for (size_t i = 0; !certain && i < table->width; i++) {
        const etmax_column *column = &table->columns[i];
        if (is_read(column) && !column->one_way && column->two_way.at &&
            holds(column->two_way, table->mark)) {
            etmax_note(table->reading->reader,
                       "took the '%c' in '%s' as the decimal mark, as in other columns",
                       table->mark, etmax_excerpt_of(column->two_way).text);
            return;
        }
    }
}

/* Called at the first number with a point or a comma. If all such are like 1,234, the mark follows
 * from the delimiter where that is safe: commas between cells rule out decimal commas, and a table
 * in which every number had thousands would be a rare one. */
static etmax_code settle_mark(etmax_table *table, size_t column, etmax_text text) {
    size_t number = table->record.number;
    bool unmarked = false;
    table->mark = find_decisive_mark(table, &unmarked);
    etmax_rewind(table);
    while (table->record.number < number) {
        (void)etmax_next_record(table);
    }
    if (table->mark) {
        note_borrowed_mark(table);
        return ETMAX_OK;
    }
    char usual = table->delimiter == ';' ? ',' : '.';
    bool as_usual = holds(text, usual);
    table->mark = usual;
    if (table->delimiter == ',' || !etmax_is_number(text) ||
        (as_usual && etmax_is_aligned(table->delimiter))) {
        return ETMAX_OK;
    }
    if (as_usual && !unmarked) {
        etmax_note(table->reading->reader, "took the '%c' in '%s' as the decimal mark", usual,
                   etmax_excerpt_of(text).text);
        return ETMAX_OK;
    }
    table->reading->reader->remedy = ETMAX_REMEDY_DECIMAL_MARK;
    return fail_cell(table, column, ETMAX_ERROR_FORMAT,
                     "could have three decimals or a thousands separator, and no other number "
                     "shows which");
}

static etmax_code check_unit(etmax_table *table, size_t index, const char *unit) {
    etmax_column *column = &table->columns[index];
    column->suffixed |= unit != NULL;
    column->bare |= unit == NULL;
    if (column->suffixed && column->bare && !column->heading.unit) {
        return fail_cell(table, index, ETMAX_ERROR_FORMAT,
                         "is in a column where only some numbers have a unit; give all times in "
                         "one unit");
    }
    return etmax_adopt_unit(table, column, unit);
}

static etmax_code refuse_number(const etmax_table *table, size_t column, etmax_text text) {
    const char *why = why_no_number(text);
    if (etmax_is_number(text)) {
        why = table->mark == ','
                  ? "has a decimal point, but this table's decimal mark is the comma"
                  : "has a decimal comma, but this table's decimal mark is the point";
    }
    return fail_cell(table, column, ETMAX_ERROR_FORMAT, why);
}

static etmax_code parse_cell(etmax_table *table, size_t column, etmax_number *number) {
    etmax_text text = etmax_cell_at(table, column).text;
    const char *unit = cut_unit(&text);
    bool marked = holds(text, '.') || holds(text, ',');
    etmax_code code = marked && !table->mark ? settle_mark(table, column, text) : ETMAX_OK;
    if (code) {
        return code;
    }
    etmax_number_status status = etmax_parse_number(text, table->mark == ',' ? ',' : '.', number);
    if (status == ETMAX_NUMBER_INVALID) {
        return refuse_number(table, column, text);
    }
    if (status == ETMAX_NUMBER_TOO_LARGE) {
        return fail_cell(table, column, ETMAX_ERROR_OVERFLOW,
                         etmax_too_large(&table->builder, *number));
    }
    if (status == ETMAX_NUMBER_ROUNDED) {
        etmax_builder_count_rounding(&table->builder, text);
    }
    if (marked && !table->grouping_noted && !holds(text, table->mark)) {
        table->grouping_noted = true;
        etmax_note(table->reading->reader, "%s: read '%s' as %s, and others like it the same way",
                   etmax_place_of(table, column).text, etmax_excerpt_of(text).text,
                   etmax_numeral_of(number->digits, number->places).text);
    }
    return number->digits == 0 && !unit ? ETMAX_OK : check_unit(table, column, unit);
}

etmax_code etmax_read_value(etmax_table *table, size_t column, etmax_series *series) {
    etmax_text text = etmax_cell_at(table, column).text;
    etmax_number number = {0};
    etmax_code code = ETMAX_OK;
    if (!table->columns[column].suffixed && etmax_parse_simple(text, table->mark, &number)) {
        table->columns[column].bare |= number.digits != 0;
    } else if (!etmax_text_is_empty(text)) {
        code = parse_cell(table, column, &number);
    } else if (column != table->release) {
        return etmax_refuse(table->reading, ETMAX_REMEDY_NONE, "%s: the cell is empty; %s",
                            etmax_place_of(table, column).text,
                            column == table->due ? "every job needs a due date"
                                                 : "write 0 if the job takes no time there");
    }
    if (!code && number.digits < 0 && column != table->due) {
        return fail_cell(table, column, ETMAX_ERROR_FORMAT,
                         "is a negative time; only due dates may be negative");
    }
    if (code) {
        return code;
    }
    code = etmax_builder_add(&table->builder, series, number);
    if (code == ETMAX_ERROR_OVERFLOW) {
        return fail_cell(table, column, code, etmax_too_large(&table->builder, number));
    }
    return code ? etmax_fail_memory(table->reading->error) : ETMAX_OK;
}
