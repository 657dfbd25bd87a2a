#include "io/table/choose_roles.h"

#include "io/table/machines.h"
#include "io/table/named_columns.h"
#include "io/table/places.h"

/* Finds the one column of a kind. Of several, one with numbers beats those without, as a
 * spreadsheet often computes the hours until due beside the calendar date. */
static etmax_code find_kind(const etmax_roles *roles, etmax_heading_kind kind, const char *contents,
                            size_t *found) {
    const etmax_table *table = roles->table;
    const etmax_column_sample *samples = roles->sample->columns;
    size_t best = ETMAX_NO_COLUMN;
    for (size_t i = 0; i < table->width; i++) {
        if (!etmax_is_free(roles, i) || roles->columns[i].kind != kind) {
            continue;
        }
        bool numeric = etmax_is_numeric(&samples[i]);
        if (best != ETMAX_NO_COLUMN && numeric && etmax_is_numeric(&samples[best])) {
            return etmax_refuse(table->reading, ETMAX_REMEDY_COLUMNS,
                                "%s: this and column %s could both hold the %s",
                                etmax_place_of_heading(table, i).text,
                                etmax_title_of(table, best).text, contents);
        }
        best = best == ETMAX_NO_COLUMN || numeric ? i : best;
    }
    *found = best;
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

static etmax_code choose_by_fallback(etmax_roles *roles, etmax_column_role role) {
    const etmax_role_traits *traits = &etmax_traits[role];
    size_t column = ETMAX_NO_COLUMN;
    etmax_code code = find_kind(roles, traits->fallback, traits->contents, &column);
    if (column != ETMAX_NO_COLUMN &&
        (!traits->fallback_needs_numbers || roles->sample->columns[column].numbers > 0)) {
        etmax_give_role(roles, column, role);
        etmax_note(roles->table->reading->reader, "took '%s' as the %s",
                   etmax_title_of(roles->table, column).text, traits->contents);
    }
    return code;
}

static etmax_code choose_value_column(etmax_roles *roles, etmax_column_role role) {
    etmax_heading_kind fallback = etmax_traits[role].fallback;
    etmax_code code = ETMAX_OK;
    if (roles->column_of[role] == ETMAX_NO_COLUMN) {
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

/* A table needs due dates, unless the caller sets its own. Then their column is left out. */
static etmax_code require_or_skip_due(etmax_roles *roles) {
    const etmax_table *table = roles->table;
    size_t due = roles->column_of[ETMAX_COLUMN_DUE];
    bool skip = table->reading->reader->skip_due;
    if (due == ETMAX_NO_COLUMN && !skip) {
        return etmax_refuse(table->reading, ETMAX_REMEDY_SKIP_DUE,
                            "line %zu: no due date column among %s; add one headed 'due'",
                            etmax_line_of_header(table), etmax_all_titles(table).text);
    }
    if (due != ETMAX_NO_COLUMN && skip) {
        roles->columns[due].role = ETMAX_COLUMN_IGNORED;
        roles->columns[due].kind = ETMAX_HEADING_DUE;
    }
    return ETMAX_OK;
}

static etmax_code choose_value_columns(etmax_roles *roles) {
    etmax_code code = ETMAX_OK;
    for (int role = 0; !code && role < ETMAX_ROLES; role++) {
        if (etmax_traits[role].contents) {
            code = choose_value_column(roles, (etmax_column_role)role);
        }
        if (!code && role == ETMAX_COLUMN_DUE) {
            code = require_or_skip_due(roles);
        }
    }
    return code;
}

/* Whether the first filled column, which has no heading for names, holds text or counts the rows.
 */
static bool looks_like_names(const etmax_roles *roles, size_t column) {
    const etmax_column_sample *sample = &roles->sample->columns[column];
    etmax_heading_kind kind = roles->columns[column].kind;
    bool meaningless = kind == ETMAX_HEADING_BLANK || kind == ETMAX_HEADING_UNKNOWN;
    if (sample->texts > sample->numbers) {
        return meaningless || roles->table->grid.transposed;
    }
    size_t enough = kind == ETMAX_HEADING_BLANK ? 1 : 4;
    return meaningless && sample->consecutive && sample->numbers >= enough;
}

static void guess_names(etmax_roles *roles) {
    const etmax_table *table = roles->table;
    size_t first = 0;
    while (first < table->width && etmax_is_unfilled(&roles->sample->columns[first])) {
        first++;
    }
    if (first < table->width && etmax_is_free(roles, first) && looks_like_names(roles, first)) {
        etmax_give_role(roles, first, ETMAX_COLUMN_JOB);
        etmax_note(table->reading->reader, "took %s %s as the jobs' names",
                   table->grid.transposed ? "row" : "column", etmax_title_of(table, first).text);
    }
}

static void choose_names(etmax_roles *roles) {
    size_t best = ETMAX_NO_COLUMN;
    int best_rank = 0;
    for (size_t i = 0; i < roles->table->width; i++) {
        int rank = roles->table->columns[i].heading.job_rank;
        bool empty = etmax_is_unfilled(&roles->sample->columns[i]) && roles->sample->rows > 0;
        if (etmax_is_free(roles, i) && !empty && roles->columns[i].kind == ETMAX_HEADING_JOB &&
            rank > best_rank) {
            best = i;
            best_rank = rank;
        }
    }
    if (best != ETMAX_NO_COLUMN) {
        etmax_give_role(roles, best, ETMAX_COLUMN_JOB);
    } else {
        guess_names(roles);
    }
}

static void note_ignored(const etmax_roles *roles) {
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

etmax_code etmax_choose_roles(etmax_roles *roles, const etmax_table *table,
                              const etmax_sample *sample) {
    etmax_code code = etmax_roles_init(roles, table, sample);
    code = code ? code : etmax_apply_named_columns(roles);
    code = code ? code : choose_value_columns(roles);
    if (!code && roles->column_of[ETMAX_COLUMN_JOB] == ETMAX_NO_COLUMN) {
        choose_names(roles);
    }
    if (!code && roles->machine_count == 0) {
        code = etmax_choose_machines(roles);
    }
    if (!code) {
        note_ignored(roles);
    }
    return code;
}
