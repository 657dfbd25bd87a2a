#include "io/read/roles/value_columns.h"

#include "io/read/table/places.h"

/* Whether a column has dates that can be read. */
static bool has_dates(const etmax_roles *roles, size_t column) {
    return roles->table->reading->reader->calendar && roles->sample->columns[column].dates > 0;
}

/* Plain numbers are best, as a spreadsheet often computes the hours until due beside the date. */
static int merit_of(const etmax_roles *roles, size_t column) {
    if (etmax_is_numeric(&roles->sample->columns[column])) {
        return roles->table->columns[column].heading.clock ? 1 : 3;
    }
    return has_dates(roles, column) ? 2 : 0;
}

/* Finds the one column of a kind with the most merit. */
static etmax_code find_kind(const etmax_roles *roles, etmax_heading_kind kind, const char *contents,
                            size_t *found) {
    const etmax_table *table = roles->table;
    size_t rival = ETMAX_NO_COLUMN;
    int most = -1;
    for (size_t i = 0; i < table->width; i++) {
        int merit =
            etmax_is_free(roles, i) && roles->columns[i].kind == kind ? merit_of(roles, i) : -1;
        if (merit > most) {
            *found = i;
            most = merit;
            rival = ETMAX_NO_COLUMN;
        } else if (merit == most && merit > 0 && rival == ETMAX_NO_COLUMN) {
            rival = i;
        }
    }
    if (rival != ETMAX_NO_COLUMN) {
        table->reading->reader->found_table = true;
        return etmax_refuse(table->reading, ETMAX_REMEDY_COLUMNS,
                            "%s: this and column %s could both hold the %s",
                            etmax_place_of_heading(table, rival).text,
                            etmax_title_of(table, *found).text, contents);
    }
    return ETMAX_OK;
}

static etmax_code choose_by_heading(etmax_roles *roles, etmax_column_role role) {
    const etmax_role_traits *traits = &etmax_traits[role];
    size_t column = ETMAX_NO_COLUMN;
    etmax_code code = find_kind(roles, traits->heading, traits->contents, &column);
    if (column != ETMAX_NO_COLUMN) {
        etmax_give_role(roles, column, role);
    }
    return code;
}

static void note_choice(const etmax_roles *roles, size_t column) {
    etmax_note(roles->table->reading->reader, "took '%s' as the %s",
               etmax_title_of(roles->table, column).text, etmax_traits_at(roles, column)->contents);
}

static etmax_code choose_by_fallback(etmax_roles *roles, etmax_column_role role) {
    const etmax_role_traits *traits = &etmax_traits[role];
    size_t column = ETMAX_NO_COLUMN;
    etmax_code code = find_kind(roles, traits->fallback, traits->contents, &column);
    if (column != ETMAX_NO_COLUMN &&
        (!traits->fallback_needs_numbers || roles->sample->columns[column].numbers > 0 ||
         has_dates(roles, column))) {
        etmax_give_role(roles, column, role);
        note_choice(roles, column);
    }
    return code;
}

/* Weights that the caller named for both sides go before any headings. */
static bool is_sought(const etmax_roles *roles, etmax_column_role role) {
    const etmax_role_traits *traits = &etmax_traits[role];
    return roles->column_of[role] == ETMAX_NO_COLUMN && traits->heading != ETMAX_HEADING_BLANK &&
           !(traits->factor && roles->column_of[ETMAX_COLUMN_WEIGHT] != ETMAX_NO_COLUMN);
}

static etmax_code choose_value_column(etmax_roles *roles, etmax_column_role role) {
    etmax_heading_kind fallback = etmax_traits[role].fallback;
    etmax_code code = ETMAX_OK;
    if (is_sought(roles, role)) {
        code = choose_by_heading(roles, role);
    }
    if (code || fallback == ETMAX_HEADING_BLANK) {
        return code;
    }
    if (roles->column_of[role] == ETMAX_NO_COLUMN) {
        code = choose_by_fallback(roles, role);
    }
    /* A "Delivery" that was not needed as the due dates may be a machine. */
    for (size_t i = 0; i < roles->table->width; i++) {
        if (i != roles->column_of[role] && roles->columns[i].kind == fallback) {
            roles->columns[i].kind = ETMAX_HEADING_UNKNOWN;
        }
    }
    return code;
}

static void leave_out(etmax_roles *roles, size_t column) {
    if (column != ETMAX_NO_COLUMN) {
        roles->columns[column].role = ETMAX_COLUMN_IGNORED;
        roles->columns[column].kind = ETMAX_HEADING_DUE;
    }
}

/* A table's only dates are its due dates, even under "hard_deadline" or "due_from". */
static void take_only_dates_as_due(etmax_roles *roles) {
    size_t *due_from = &roles->column_of[ETMAX_COLUMN_DUE_FROM];
    size_t *deadline = &roles->column_of[ETMAX_COLUMN_DEADLINE];
    size_t *only = *due_from == ETMAX_NO_COLUMN ? deadline : due_from;
    bool alone = (*due_from == ETMAX_NO_COLUMN) != (*deadline == ETMAX_NO_COLUMN);
    if (alone && !roles->columns[*only].named) {
        etmax_give_role(roles, *only, ETMAX_COLUMN_DUE);
        note_choice(roles, *only);
        *only = ETMAX_NO_COLUMN;
    }
}

/* A table needs due dates, unless the caller sets its own. Then their column is left out, and
 * so is that of the windows. */
static etmax_code require_or_skip_due(etmax_roles *roles) {
    const etmax_table *table = roles->table;
    bool skip = table->reading->reader->skip_due;
    if (roles->column_of[ETMAX_COLUMN_DUE] == ETMAX_NO_COLUMN && !skip) {
        take_only_dates_as_due(roles);
    }
    size_t due = roles->column_of[ETMAX_COLUMN_DUE];
    if (due == ETMAX_NO_COLUMN && !skip) {
        return etmax_refuse(table->reading, ETMAX_REMEDY_SKIP_DUE,
                            "line %zu: no due date column among %s; add one headed 'due'",
                            etmax_line_of_header(table), etmax_all_titles(table).text);
    }
    table->reading->reader->found_table = true;
    if (skip) {
        leave_out(roles, due);
        leave_out(roles, roles->column_of[ETMAX_COLUMN_DUE_FROM]);
    }
    return ETMAX_OK;
}

static bool is_free_due(const etmax_roles *roles, size_t column, etmax_hint hint) {
    return etmax_is_free(roles, column) && roles->columns[column].kind == ETMAX_HEADING_DUE &&
           roles->table->columns[column].heading.hint == hint;
}

/* Whether some column's heading says due dates, and can mean nothing else. */
static bool has_plain_due(const etmax_roles *roles) {
    const etmax_sample *sample = roles->sample;
    bool found = false;
    for (size_t i = 0; !found && i < roles->table->width; i++) {
        found =
            is_free_due(roles, i, ETMAX_HINT_NONE) && (sample->rows == 0 || merit_of(roles, i) > 0);
    }
    return found;
}

static bool has_free_kind(const etmax_roles *roles, etmax_heading_kind kind) {
    bool found = false;
    for (size_t i = 0; !found && i < roles->table->width; i++) {
        found = etmax_is_free(roles, i) && roles->columns[i].kind == kind;
    }
    return found;
}

/* Beside a due date, "Deadline" stands for "hard_deadline" and "Earliest due" for "due_from". A
 * column of text only, such as dates without a calendar, stays ignored. So does one that the caller
 * has passed over by naming the due dates. */
static void read_beside_due(etmax_roles *roles, etmax_column_role role) {
    const etmax_role_traits *traits = &etmax_traits[role];
    if (roles->column_of[ETMAX_COLUMN_DUE] != ETMAX_NO_COLUMN || !is_sought(roles, role) ||
        has_free_kind(roles, traits->heading) || !has_plain_due(roles)) {
        return;
    }
    for (size_t i = 0; i < roles->table->width; i++) {
        const etmax_column_sample *sample = &roles->sample->columns[i];
        if (is_free_due(roles, i, traits->beside_due) &&
            (sample->numbers > 0 || sample->texts == 0 || has_dates(roles, i))) {
            roles->columns[i].kind = traits->heading;
        }
    }
}

static void note_beside_due(const etmax_roles *roles, etmax_column_role role) {
    size_t column = roles->column_of[role];
    if (column != ETMAX_NO_COLUMN && !roles->columns[column].named &&
        roles->columns[column].role == role &&
        roles->table->columns[column].heading.kind == ETMAX_HEADING_DUE) {
        note_choice(roles, column);
    }
}

etmax_code etmax_choose_value_columns(etmax_roles *roles) {
    read_beside_due(roles, ETMAX_COLUMN_DUE_FROM);
    read_beside_due(roles, ETMAX_COLUMN_DEADLINE);
    etmax_code code = ETMAX_OK;
    for (int role = 0; !code && role < ETMAX_ROLES; role++) {
        if (etmax_traits[role].contents) {
            code = choose_value_column(roles, (etmax_column_role)role);
        }
    }
    code = code ? code : require_or_skip_due(roles);
    if (!code) {
        note_beside_due(roles, ETMAX_COLUMN_DUE_FROM);
        note_beside_due(roles, ETMAX_COLUMN_DEADLINE);
    }
    return code;
}
