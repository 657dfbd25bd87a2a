#include "io/read/roles/ignored.h"

#include "io/read/table/places.h"

static void note_columns(const etmax_roles *roles) {
    const etmax_table *table = roles->table;
    etmax_reader *reader = table->reading->reader;
    etmax_phrase plain = {""};
    etmax_phrase doubtful = {""};
    for (size_t i = 0; i < table->width; i++) {
        const etmax_column_sample *sample = &roles->sample->columns[i];
        etmax_heading_kind kind = roles->columns[i].kind;
        bool margin = kind == ETMAX_HEADING_BLANK && etmax_is_unfilled(sample);
        if (etmax_is_free(roles, i) && !margin) {
            bool may_be_machine = kind <= ETMAX_HEADING_NUMBERED && sample->numbers > 0 &&
                                  reader->columns[ETMAX_COLUMN_MACHINE].count == 0;
            etmax_list_column(may_be_machine ? &doubtful : &plain, table, i);
        }
    }
    const char *noun = table->grid.transposed ? "rows" : "columns";
    if (plain.text[0]) {
        etmax_note(reader, "ignored %s: %s", noun, plain.text);
    }
    if (doubtful.text[0]) {
        etmax_note(reader,
                   "ignored %s with numbers: %s; if one is a machine, name the machine columns",
                   noun, doubtful.text);
    }
}

static void note_hint(const etmax_roles *roles, etmax_hint hint, const char *lead,
                      etmax_remedy remedy) {
    const etmax_table *table = roles->table;
    etmax_phrase list = {""};
    for (size_t i = 0; i < table->width; i++) {
        if (etmax_is_free(roles, i) && table->columns[i].heading.hint == hint) {
            etmax_list_column(&list, table, i);
        }
    }
    if (list.text[0]) {
        etmax_note(table->reading->reader, "%s; to take them from %s, name the %s", lead, list.text,
                   table->grid.transposed ? "row" : "column");
        etmax_suggest(table->reading->reader, remedy);
    }
}

void etmax_note_ignored(const etmax_roles *roles) {
    const size_t *column_of = roles->column_of;
    note_columns(roles);
    if (column_of[ETMAX_COLUMN_WEIGHT] == ETMAX_NO_COLUMN &&
        column_of[ETMAX_COLUMN_EARLY_WEIGHT] == ETMAX_NO_COLUMN &&
        column_of[ETMAX_COLUMN_LATE_WEIGHT] == ETMAX_NO_COLUMN) {
        note_hint(roles, ETMAX_HINT_WEIGHT, "the jobs have no weights", ETMAX_REMEDY_WEIGHT_COLUMN);
    }
    if (column_of[ETMAX_COLUMN_DEADLINE] == ETMAX_NO_COLUMN &&
        column_of[ETMAX_COLUMN_DUE] != ETMAX_NO_COLUMN &&
        roles->columns[column_of[ETMAX_COLUMN_DUE]].named) {
        note_hint(roles, ETMAX_HINT_DEADLINE, "the jobs have no hard deadlines",
                  ETMAX_REMEDY_DEADLINE_COLUMN);
    }
    if (column_of[ETMAX_COLUMN_FAMILY] == ETMAX_NO_COLUMN) {
        note_hint(roles, ETMAX_HINT_FAMILY, "the jobs have no families for changeovers",
                  ETMAX_REMEDY_FAMILY_COLUMN);
    }
    if (column_of[ETMAX_COLUMN_QUANTITY] == ETMAX_NO_COLUMN) {
        note_hint(roles, ETMAX_HINT_QUANTITY, "the times are for whole jobs, without quantities",
                  ETMAX_REMEDY_QUANTITY_COLUMN);
    }
    if (roles->setup_count == 0) {
        note_hint(roles, ETMAX_HINT_SETUP, "no setup times are added", ETMAX_REMEDY_SETUP_COLUMNS);
    }
}
