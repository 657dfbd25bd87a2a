#include "io/read/roles/machines.h"

#include <inttypes.h>
#include <string.h>

#include "io/read/table/places.h"
#include "io/text/words.h"
#include "support/alloc.h"
#include "support/sort.h"

enum { RISING_BY_DESIGN = 6 };

/* Whether a column is free, has this kind of heading, and could hold times. A few numbers are
 * enough: a cell that is none will then be refused, which is safer than dropping a machine. */
static bool is_candidate(const etmax_roles *roles, size_t column, etmax_heading_kind kind) {
    if (!etmax_is_free(roles, column) || roles->columns[column].kind != kind) {
        return false;
    }
    if (kind == ETMAX_HEADING_NUMBERED ||
        (roles->sample->rows == 0 && kind != ETMAX_HEADING_BLANK)) {
        return true;
    }
    const etmax_column_sample *sample = &roles->sample->columns[column];
    return sample->numbers > 0 && 4 * sample->numbers >= sample->texts;
}

/* ETMAX_NO_COLUMN if there is none. */
static size_t first_candidate(const etmax_roles *roles, etmax_heading_kind kind) {
    for (size_t i = 0; i < roles->table->width; i++) {
        if (is_candidate(roles, i, kind)) {
            return i;
        }
    }
    return ETMAX_NO_COLUMN;
}

static bool has_candidate(const etmax_roles *roles, etmax_heading_kind kind) {
    return first_candidate(roles, kind) != ETMAX_NO_COLUMN;
}

static void take_kinds(etmax_roles *roles, etmax_heading_kind first, etmax_heading_kind second) {
    for (size_t i = 0; i < roles->table->width; i++) {
        if (is_candidate(roles, i, first) || is_candidate(roles, i, second)) {
            etmax_give_role(roles, i, ETMAX_COLUMN_MACHINE);
        }
    }
}

static const etmax_column *machine_at(const etmax_roles *roles, size_t machine) {
    return &roles->table->columns[roles->machines[machine]];
}

static etmax_code refuse_doubtful(const etmax_table *table, size_t column, const char *why) {
    return etmax_refuse(table->reading, ETMAX_REMEDY_COLUMNS,
                        "%s: cannot tell whether this is a machine, as %s",
                        etmax_place_of_heading(table, column).text, why);
}

static etmax_code sort_by_number(etmax_roles *roles) {
    const etmax_table *table = roles->table;
    int32_t *order = etmax_alloc(roles->machine_count, sizeof *order);
    int64_t *key = etmax_alloc_zeroed(table->width, sizeof *key);
    for (size_t i = 0; order && key && i < roles->machine_count; i++) {
        order[i] = (int32_t)roles->machines[i];
        key[order[i]] = machine_at(roles, i)->heading.number;
    }
    bool sorted = order && key && etmax_sort(order, (int32_t)roles->machine_count, key);
    for (size_t i = 0; sorted && i < roles->machine_count; i++) {
        roles->machines[i] = (size_t)order[i];
    }
    free(order);
    free(key);
    if (!sorted) {
        return etmax_fail_memory(table->reading->error);
    }
    for (size_t i = 1; i < roles->machine_count; i++) {
        if (machine_at(roles, i)->heading.number == machine_at(roles, i - 1)->heading.number) {
            return etmax_refuse(table->reading, ETMAX_REMEDY_COLUMNS,
                                "%s: this and column %s are both machine %" PRId64,
                                etmax_place_of_heading(table, roles->machines[i]).text,
                                etmax_title_of(table, roles->machines[i - 1]).text,
                                machine_at(roles, i)->heading.number);
        }
    }
    return ETMAX_OK;
}

static void note_machines(const etmax_roles *roles, const char *lead) {
    etmax_phrase list = {""};
    for (size_t i = 0; i < roles->machine_count; i++) {
        etmax_list_column(&list, roles->table, roles->machines[i]);
    }
    etmax_note(roles->table->reading->reader, "%stook as machines, in this order: %s", lead,
               list.text);
}

/* A free column of numbers of no known meaning, from `first` up to `end`, or ETMAX_NO_COLUMN. */
static size_t first_unexplained(const etmax_roles *roles, size_t first, size_t end) {
    for (size_t i = first; i < end; i++) {
        etmax_heading_kind kind = roles->columns[i].kind;
        if (kind < ETMAX_HEADING_NUMBERED && is_candidate(roles, i, kind)) {
            return i;
        }
    }
    return ETMAX_NO_COLUMN;
}

static etmax_code take_numbered(etmax_roles *roles) {
    take_kinds(roles, ETMAX_HEADING_NUMBERED, ETMAX_HEADING_NUMBERED);
    size_t last = roles->machine_count - 1;
    size_t between = first_unexplained(roles, roles->machines[0], roles->machines[last]);
    size_t anywhere = first_unexplained(roles, 0, roles->table->width);
    etmax_code code = sort_by_number(roles);
    if (code) {
        return code;
    }
    int64_t lowest = machine_at(roles, 0)->heading.number;
    bool gaps = lowest > 1 || machine_at(roles, last)->heading.number - lowest > (int64_t)last;
    bool interrupted = between != ETMAX_NO_COLUMN;
    if (anywhere != ETMAX_NO_COLUMN && (last == 0 || (gaps && (interrupted || lowest == 2)))) {
        return refuse_doubtful(roles->table, interrupted ? between : anywhere,
                               "it holds numbers and the numbered machines seem incomplete");
    }
    if (gaps) {
        note_machines(roles, "the machines' numbers have gaps; ");
    }
    return ETMAX_OK;
}

/* "Oven 2" and "Oven 1", but not "Oven 2" and "Saw 1". */
static bool differ_only_in_number(const etmax_roles *roles) {
    etmax_text title = machine_at(roles, 0)->title;
    etmax_word stem;
    etmax_word word;
    bool alike = etmax_take_word(&title, &stem);
    for (size_t i = 0; alike && i < roles->machine_count; i++) {
        title = machine_at(roles, i)->title;
        alike = machine_at(roles, i)->heading.number >= 0 && etmax_take_word(&title, &word) &&
                strcmp(word.text, stem.text) == 0;
    }
    return alike;
}

/* Refuses a guess that could as well be the jobs' numbers, or that passes over a column. */
static etmax_code check_guess(const etmax_roles *roles) {
    const etmax_table *table = roles->table;
    size_t names = roles->column_of[ETMAX_COLUMN_JOB];
    for (size_t i = 0; i < roles->machine_count; i++) {
        size_t column = roles->machines[i];
        const etmax_column_sample *sample = &roles->sample->columns[column];
        bool leading = i == 0 && (names == ETMAX_NO_COLUMN || names > column);
        if (roles->columns[column].kind != ETMAX_HEADING_UNKNOWN) {
            continue;
        }
        if (table->columns[column].heading.job_rank > 0) {
            return refuse_doubtful(table, column, "its heading could also mean a job's number");
        }
        if (sample->numbers >= RISING_BY_DESIGN &&
            (leading ? sample->rising : sample->consecutive)) {
            return refuse_doubtful(table, column, "its numbers only rise, as job numbers do");
        }
    }
    size_t end = roles->machines[roles->machine_count - 1] + 1;
    end += end < table->width;
    for (size_t i = roles->machines[0]; i < end; i++) {
        if (is_candidate(roles, i, ETMAX_HEADING_BLANK)) {
            return refuse_doubtful(table, i, "it holds numbers but has no heading");
        }
    }
    return ETMAX_OK;
}

static etmax_code take_unnumbered(etmax_roles *roles) {
    const etmax_table *table = roles->table;
    size_t unknown = first_candidate(roles, ETMAX_HEADING_UNKNOWN);
    bool timed = has_candidate(roles, ETMAX_HEADING_TIMED);
    /* Beside "Duration", a column that follows the due dates is an extra; one before may not be. */
    bool rival = unknown < roles->column_of[ETMAX_COLUMN_DUE] &&
                 has_candidate(roles, ETMAX_HEADING_DURATION);
    if (unknown != ETMAX_NO_COLUMN && (rival || timed)) {
        return refuse_doubtful(table, unknown,
                               "other headings speak of time and this one does not");
    }
    take_kinds(roles, ETMAX_HEADING_DURATION, ETMAX_HEADING_TIMED);
    bool guessed = timed || roles->machine_count != 1;
    if (roles->machine_count == 0) {
        take_kinds(roles, ETMAX_HEADING_UNKNOWN, ETMAX_HEADING_UNKNOWN);
    }
    if (roles->machine_count == 0) {
        return etmax_refuse(table->reading, ETMAX_REMEDY_COLUMNS,
                            "line %zu: no column of processing times among %s; head them p1, p2 "
                            "and so on",
                            etmax_line_of_header(table), etmax_all_titles(table).text);
    }
    etmax_code code = check_guess(roles);
    if (!code && differ_only_in_number(roles)) {
        code = sort_by_number(roles);
    }
    if (!code && guessed) {
        note_machines(roles, "");
    }
    return code;
}

etmax_code etmax_choose_machines(etmax_roles *roles) {
    return has_candidate(roles, ETMAX_HEADING_NUMBERED) ? take_numbered(roles)
                                                        : take_unnumbered(roles);
}
