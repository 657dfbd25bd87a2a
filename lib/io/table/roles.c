/* Which columns hold the names, the due dates and the release times. */
#include "io/table/table.h"

static size_t index_of(const etmax_table *table, const etmax_column *column) {
    return (size_t)(column - table->columns);
}

static etmax_phrase all_titles(const etmax_table *table) {
    etmax_phrase list = {""};
    for (size_t i = 0; i < table->width; i++) {
        if (table->headless || !etmax_text_is_empty(table->columns[i].title)) {
            etmax_list_column(&list, table, &table->columns[i]);
        }
    }
    return list;
}

/* A heading goes before a column number. */
static etmax_code find_named(const etmax_table *table, const char *name, size_t *found) {
    etmax_text wanted = etmax_trim(etmax_text_of(name));
    size_t matches = 0;
    for (size_t i = 0; i < table->width; i++) {
        if (etmax_equal_ignoring_case(table->columns[i].title, wanted)) {
            *found = i;
            matches++;
        }
    }
    int64_t number = 0;
    if (matches == 0 && etmax_parse_digits(wanted, &number) && number >= 1 &&
        (uint64_t)number <= table->width) {
        *found = (size_t)number - 1;
        matches = 1;
    }
    if (matches == 1) {
        return ETMAX_OK;
    }
    return etmax_refuse(table->reading, ETMAX_REMEDY_NONE, "line %zu: %s named '%s' among %s",
                        etmax_line_of(table->reading, table->columns[0].title.at),
                        matches ? "give a column number, as there are several" : "no column is",
                        etmax_excerpt_of(wanted).text, all_titles(table).text);
}

static etmax_code apply_names(etmax_table *table, etmax_column_role role, size_t *chosen) {
    const etmax_column_names *given = &table->reading->reader->columns[role];
    for (size_t i = 0; i < given->count; i++) {
        size_t found = 0;
        etmax_code code = find_named(table, given->names[i], &found);
        if (code) {
            return code;
        }
        etmax_column *column = &table->columns[found];
        if (column->named) {
            return etmax_fail(table->reading->error, ETMAX_ERROR_ARGUMENT,
                              "column %s is named twice", etmax_title_of(table, column).text);
        }
        column->named = true;
        column->role = role;
        if (chosen) {
            chosen[i] = found;
        }
    }
    return ETMAX_OK;
}

/* Headings whose meaning depends on their neighbours. */
static void settle_headings(etmax_table *table) {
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

/* Chooses the one column of a kind. Of several, one with numbers beats those without, as a
 * spreadsheet often computes the hours until due beside the calendar date. */
static etmax_code choose_kind(etmax_table *table, etmax_heading_kind kind, const char *what,
                              size_t *chosen) {
    const etmax_column *best = NULL;
    for (etmax_column *column = table->columns; column < table->columns + table->width; column++) {
        if (column->named || column->heading.kind != kind) {
            continue;
        }
        if (best && etmax_is_numeric(best) && etmax_is_numeric(column)) {
            return etmax_refuse(table->reading, ETMAX_REMEDY_COLUMNS,
                                "%s: this and column %s could both hold the %s",
                                etmax_place_of_heading(table, column).text,
                                etmax_title_of(table, best).text, what);
        }
        best = !best || etmax_is_numeric(column) ? column : best;
    }
    *chosen = best ? index_of(table, best) : ETMAX_NO_COLUMN;
    return ETMAX_OK;
}

/* `sure` is followed, in etmax_heading_kind, by its "perhaps". */
static etmax_code choose_dates(etmax_table *table, etmax_heading_kind sure, etmax_column_role role,
                               size_t *chosen) {
    const char *what = role == ETMAX_COLUMN_DUE ? "due dates" : "release times";
    etmax_heading_kind perhaps = (etmax_heading_kind)(sure + 1);
    etmax_code code = ETMAX_OK;
    if (*chosen == ETMAX_NO_COLUMN) {
        code = choose_kind(table, sure, what, chosen);
    }
    if (!code && *chosen == ETMAX_NO_COLUMN) {
        code = choose_kind(table, perhaps, what, chosen);
        bool guessed = *chosen != ETMAX_NO_COLUMN;
        if (guessed && role == ETMAX_COLUMN_RELEASE && table->columns[*chosen].numbers == 0) {
            *chosen = ETMAX_NO_COLUMN; /* "Ready" with yes and no */
        } else if (guessed) {
            etmax_note(table->reading->reader, "took '%s' as the %s",
                       etmax_title_of(table, &table->columns[*chosen]).text, what);
        }
    }
    for (size_t i = 0; i < table->width; i++) {
        etmax_column *column = &table->columns[i];
        if (i == *chosen) {
            column->role = role;
        } else if (column->heading.kind == perhaps) {
            column->heading.kind = ETMAX_HEADING_UNKNOWN;
        }
    }
    return code;
}

static bool counts_rows(const etmax_column *column) {
    size_t enough = column->heading.kind == ETMAX_HEADING_BLANK ? 1 : 4;
    return column->consecutive && column->numbers >= enough;
}

/* Without a heading for it, the first column names the jobs if it holds text or counts them. */
static void guess_names(etmax_table *table) {
    for (etmax_column *column = table->columns; column < table->columns + table->width; column++) {
        etmax_heading_kind kind = column->heading.kind;
        if (column->numbers + column->texts == 0) {
            continue;
        }
        bool open = kind == ETMAX_HEADING_BLANK || kind == ETMAX_HEADING_UNKNOWN;
        bool text = column->texts > column->numbers;
        if (!column->named && column->role == ETMAX_COLUMN_IGNORED &&
            (text ? open || table->transposed : open && counts_rows(column))) {
            table->job = index_of(table, column);
            etmax_note(table->reading->reader, "took %s %s as the jobs' names",
                       table->transposed ? "row" : "column", etmax_title_of(table, column).text);
        }
        return;
    }
}

static void choose_names(etmax_table *table) {
    int best = table->job == ETMAX_NO_COLUMN ? 0 : INT32_MAX;
    for (size_t i = 0; i < table->width; i++) {
        const etmax_column *column = &table->columns[i];
        bool empty = column->numbers + column->texts == 0 && table->sampled > 0;
        if (!column->named && !empty && column->heading.kind == ETMAX_HEADING_JOB &&
            column->heading.job_rank > best) {
            best = column->heading.job_rank;
            table->job = i;
        }
    }
    if (table->job == ETMAX_NO_COLUMN) {
        guess_names(table);
    }
    if (table->job != ETMAX_NO_COLUMN) {
        table->columns[table->job].role = ETMAX_COLUMN_JOB;
    }
}

static void note_ignored(const etmax_table *table) {
    etmax_phrase lists[2] = {{""}, {""}};
    for (const etmax_column *column = table->columns; column < table->columns + table->width;
         column++) {
        etmax_heading_kind kind = column->heading.kind;
        bool margin = kind == ETMAX_HEADING_BLANK && column->numbers + column->texts == 0;
        if (column->role == ETMAX_COLUMN_IGNORED && !column->named && !margin) {
            bool doubtful = kind <= ETMAX_HEADING_NUMBERED && column->numbers > 0 &&
                            table->reading->reader->columns[ETMAX_COLUMN_MACHINE].count == 0;
            etmax_list_column(&lists[doubtful], table, column);
        }
    }
    const char *noun = table->transposed ? "rows" : "columns";
    if (lists[0].text[0]) {
        etmax_note(table->reading->reader, "ignored %s: %s", noun, lists[0].text);
    }
    if (lists[1].text[0]) {
        etmax_note(table->reading->reader,
                   "ignored %s with numbers: %s; if one is a machine, name the machine columns",
                   noun, lists[1].text);
    }
}

etmax_code etmax_assign_roles(etmax_table *table) {
    const etmax_reader *reader = table->reading->reader;
    table->job = table->due = table->release = ETMAX_NO_COLUMN;
    size_t *chosen[ETMAX_ROLES] = {&table->job, table->machines, &table->due, &table->release};
    etmax_code code = ETMAX_OK;
    for (int role = 0; !code && role < ETMAX_ROLES; role++) {
        code = apply_names(table, (etmax_column_role)role, chosen[role]);
    }
    settle_headings(table);
    code = code ? code : choose_dates(table, ETMAX_HEADING_DUE, ETMAX_COLUMN_DUE, &table->due);
    if (!code && table->due == ETMAX_NO_COLUMN && !reader->skip_due) {
        return etmax_refuse(table->reading, ETMAX_REMEDY_SKIP_DUE,
                            "line %zu: no due date column among %s; add one headed 'due'",
                            etmax_line_of(table->reading, table->columns[0].title.at),
                            all_titles(table).text);
    }
    code = code ? code
                : choose_dates(table, ETMAX_HEADING_RELEASE, ETMAX_COLUMN_RELEASE, &table->release);
    if (code) {
        return code;
    }
    if (reader->skip_due && table->due != ETMAX_NO_COLUMN) {
        table->columns[table->due].role = ETMAX_COLUMN_IGNORED;
        table->columns[table->due].heading.kind = ETMAX_HEADING_DUE;
    }
    choose_names(table);
    table->machine_count = reader->columns[ETMAX_COLUMN_MACHINE].count;
    code = table->machine_count > 0 ? ETMAX_OK : etmax_choose_machines(table);
    if (!code && table->machine_count == 0) {
        return etmax_refuse(table->reading, ETMAX_REMEDY_COLUMNS,
                            "line %zu: no column of processing times among %s; head them p1, p2 "
                            "and so on",
                            etmax_line_of(table->reading, table->columns[0].title.at),
                            all_titles(table).text);
    }
    if (!code) {
        note_ignored(table);
    }
    return code;
}
