#include "io/read/changeovers/pair_list.h"

#include "io/read/changeovers/find_machine.h"
#include "io/read/changeovers/shape.h"
#include "io/read/table/places.h"

typedef struct fields {
    size_t column[ETMAX_NO_FIELD]; /* of each, or ETMAX_NO_COLUMN */
} fields;

static bool is_spare(const fields *found, size_t column) {
    bool spare = true;
    for (size_t field = 0; field < ETMAX_NO_FIELD; field++) {
        spare &= found->column[field] != column;
    }
    return spare;
}

static etmax_code choose_by_heading(const etmax_table *table, fields *found) {
    for (size_t i = 0; i < table->width; i++) {
        etmax_field field = etmax_field_of(table->columns[i].title);
        if (field == ETMAX_NO_FIELD) {
            continue;
        }
        if (found->column[field] != ETMAX_NO_COLUMN) {
            return etmax_refuse(table->reading, ETMAX_REMEDY_NONE,
                                "%s: this and column %s could hold the same; " ETMAX_SHAPES,
                                etmax_place_of_heading(table, i).text,
                                etmax_title_of(table, found->column[field]).text);
        }
        found->column[field] = i;
    }
    /* A second row of headings may have replaced those that the list was recognised by. */
    if (found->column[ETMAX_FIELD_FROM] == ETMAX_NO_COLUMN ||
        found->column[ETMAX_FIELD_TO] == ETMAX_NO_COLUMN) {
        return etmax_refuse(table->reading, ETMAX_REMEDY_NONE,
                            "line %zu: 'from' or 'to' is missing among %s; " ETMAX_SHAPES,
                            etmax_line_of_header(table), etmax_all_titles(table).text);
    }
    return ETMAX_OK;
}

/* The times may have any heading, such as "Minutes", if no other column could hold them. */
static etmax_code guess_times(const etmax_roles *roles, fields *found) {
    const etmax_table *table = roles->table;
    size_t candidates = 0;
    size_t column = 0;
    for (size_t i = 0; i < table->width; i++) {
        if (is_spare(found, i) && etmax_is_numeric(&roles->sample->columns[i])) {
            candidates++;
            column = i;
        }
    }
    if (candidates != 1) {
        return etmax_refuse(table->reading, ETMAX_REMEDY_NONE,
                            "line %zu: no column is headed 'time' among %s; " ETMAX_SHAPES,
                            etmax_line_of_header(table), etmax_all_titles(table).text);
    }
    found->column[ETMAX_FIELD_TIME] = column;
    etmax_note(table->reading->reader, "took '%s' as the times",
               etmax_title_of(table, column).text);
    return ETMAX_OK;
}

static void note_spare(const etmax_roles *roles, const fields *found) {
    const etmax_table *table = roles->table;
    etmax_phrase list = {""};
    for (size_t i = 0; i < table->width; i++) {
        bool margin = etmax_text_is_empty(table->columns[i].title) &&
                      etmax_is_unfilled(&roles->sample->columns[i]);
        if (is_spare(found, i) && !margin) {
            etmax_list_column(&list, table, i);
        }
    }
    if (list.text[0]) {
        etmax_note(table->reading->reader, "ignored columns: %s%s", list.text,
                   found->column[ETMAX_FIELD_MACHINE] == ETMAX_NO_COLUMN
                       ? "; as none is headed 'machine', the times hold for all machines"
                       : "");
    }
}

static etmax_code read_row(etmax_draft *draft, const etmax_record *record, void *context) {
    const size_t *column = ((const fields *)context)->column;
    const etmax_table *table = draft->roles.table;
    etmax_pair pair = {.machine = ETMAX_ALL_MACHINES};
    etmax_code code = ETMAX_OK;
    if (column[ETMAX_FIELD_MACHINE] != ETMAX_NO_COLUMN) {
        code = etmax_find_machine(table, record, column[ETMAX_FIELD_MACHINE], draft->instance,
                                  &pair.machine);
    }
    code = code ? code : etmax_draft_family(draft, record, column[ETMAX_FIELD_FROM], &pair.from);
    code = code ? code : etmax_draft_family(draft, record, column[ETMAX_FIELD_TO], &pair.to);
    if (!code && etmax_text_is_empty(etmax_cell_at(record, column[ETMAX_FIELD_TIME]).text)) {
        return etmax_refuse(table->reading, ETMAX_REMEDY_NONE,
                            "%s: the cell is empty; write the time, or leave the row out",
                            etmax_place_of(table, record, column[ETMAX_FIELD_TIME]).text);
    }
    return code ? code : etmax_draft_time(draft, pair, record, column[ETMAX_FIELD_TIME]);
}

etmax_code etmax_read_pair_list(etmax_draft *draft) {
    etmax_roles *roles = &draft->roles;
    fields found = {{ETMAX_NO_COLUMN, ETMAX_NO_COLUMN, ETMAX_NO_COLUMN, ETMAX_NO_COLUMN}};
    etmax_code code = choose_by_heading(roles->table, &found);
    if (!code && found.column[ETMAX_FIELD_TIME] == ETMAX_NO_COLUMN) {
        code = guess_times(roles, &found);
    }
    if (code) {
        return code;
    }
    note_spare(roles, &found);
    etmax_give_role(roles, found.column[ETMAX_FIELD_TIME], ETMAX_COLUMN_MACHINE);
    return etmax_draft_rows(draft, read_row, &found);
}
