#include "io/read/values/decimal_mark.h"

#include "io/read/table/places.h"

typedef struct evidence {
    char mark;     /* of the first number that can be read in only one way, such as 0.5; or 0 */
    bool unmarked; /* some number before it has neither a point nor a comma */
} evidence;

static void examine_row(const etmax_roles *roles, const etmax_record *record, evidence *found) {
    if (record->filled == 0 ||
        (etmax_starts_comment(record->label) && !roles->sample->hashes_in_names)) {
        return;
    }
    for (size_t i = 0; !found->mark && i < etmax_kept_cells(record); i++) {
        etmax_text text = record->cells[i].text;
        if (!etmax_traits_at(roles, i)->numeric || !etmax_starts_numeric(text)) {
            continue;
        }
        (void)etmax_take_unit(&text);
        if (etmax_has_mark(text)) {
            found->mark = etmax_decisive_mark(text);
        } else {
            found->unmarked = true;
        }
    }
}

static etmax_code examine_table(const etmax_roles *roles, evidence *found) {
    etmax_records rows;
    etmax_code code = etmax_start_rows(roles->table, &rows);
    while (!code && !found->mark && etmax_take_record(&rows)) {
        examine_row(roles, &rows.current, found);
    }
    etmax_records_release(&rows);
    return code;
}

/* A column that was pasted in from elsewhere may write thousands with the others' decimal mark. */
static void note_borrowed_mark(const etmax_roles *roles, char mark) {
    const etmax_table *table = roles->table;
    bool certain = table->grid.delimiter == ',' && mark == '.';
    for (size_t i = 0; !certain && i < table->width; i++) {
        const etmax_column_sample *column = &roles->sample->columns[i];
        if (etmax_traits_at(roles, i)->numeric && !column->shows_mark && column->ambiguous.at &&
            etmax_contains(column->ambiguous, mark)) {
            etmax_note(table->reading->reader,
                       "took the '%c' in '%s' as the decimal mark, as in other columns", mark,
                       etmax_excerpt_of(column->ambiguous).text);
            return;
        }
    }
}

/* If all numbers with a mark are like 1,234, it follows from the delimiter where that is safe:
 * commas between cells rule out decimal commas, and a table in which every number had thousands
 * would be a rare one. */
etmax_code etmax_choose_decimal_mark(const etmax_roles *roles, const etmax_record *record,
                                     size_t column, etmax_text text, char *mark) {
    const etmax_table *table = roles->table;
    evidence found = {0};
    etmax_code code = examine_table(roles, &found);
    if (code) {
        return code;
    }
    if (found.mark) {
        *mark = found.mark;
        note_borrowed_mark(roles, found.mark);
        return ETMAX_OK;
    }
    char usual = table->grid.delimiter == ';' ? ',' : '.';
    bool as_usual = etmax_contains(text, usual);
    *mark = usual;
    if (table->grid.delimiter == ',' || !etmax_is_number(text) ||
        (as_usual && etmax_is_aligned(table->grid.delimiter))) {
        return ETMAX_OK;
    }
    if (as_usual && !found.unmarked) {
        etmax_note(table->reading->reader, "took the '%c' in '%s' as the decimal mark", usual,
                   etmax_excerpt_of(text).text);
        return ETMAX_OK;
    }
    return etmax_refuse_cell(
        table, record, column, ETMAX_REMEDY_DECIMAL_MARK,
        "could have three decimals or a thousands separator, and no other number "
        "shows which");
}
