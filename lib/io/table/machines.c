/* Which columns are machines, and in what order. Numbered headings go first. Without them, the
 * columns of numbers that have no other meaning are taken from left to right, and a note says so.
 */
#include <inttypes.h>
#include <string.h>

#include "io/table/table.h"
#include "io/table/words.h"
#include "support/alloc.h"
#include "support/sort.h"

enum { RISING_BY_DESIGN = 6 };

static bool is_free(const etmax_column *column) {
    return !column->named && column->role == ETMAX_COLUMN_IGNORED;
}

/* Whether a column is free, has this kind of heading, and could hold times. A few numbers are
 * enough: a cell that is none will then be refused, which is safer than dropping a machine. */
static bool is_candidate(const etmax_table *table, const etmax_column *column,
                         etmax_heading_kind kind) {
    if (!is_free(column) || column->heading.kind != kind) {
        return false;
    }
    if (kind == ETMAX_HEADING_NUMBERED || (table->sampled == 0 && kind != ETMAX_HEADING_BLANK)) {
        return true;
    }
    return column->numbers > 0 && 4 * column->numbers >= column->texts;
}

static const etmax_column *first_candidate(const etmax_table *table, etmax_heading_kind kind) {
    for (size_t i = 0; i < table->width; i++) {
        if (is_candidate(table, &table->columns[i], kind)) {
            return &table->columns[i];
        }
    }
    return NULL;
}

static void take_kinds(etmax_table *table, etmax_heading_kind first, etmax_heading_kind second) {
    for (size_t i = 0; i < table->width; i++) {
        etmax_column *column = &table->columns[i];
        if (is_candidate(table, column, first) || is_candidate(table, column, second)) {
            column->role = ETMAX_COLUMN_MACHINE;
            table->machines[table->machine_count++] = i;
        }
    }
}

static const etmax_column *machine_at(const etmax_table *table, size_t machine) {
    return &table->columns[table->machines[machine]];
}

static etmax_code refuse_doubtful(const etmax_table *table, const etmax_column *column,
                                  const char *why) {
    return etmax_refuse(table->reading, ETMAX_REMEDY_COLUMNS,
                        "%s: cannot tell whether this is a machine, as %s",
                        etmax_place_of_heading(table, column).text, why);
}

static etmax_code sort_by_number(etmax_table *table) {
    int32_t *order = etmax_alloc(table->machine_count, sizeof *order);
    int64_t *key = etmax_alloc_zeroed(table->width, sizeof *key);
    for (size_t i = 0; order && key && i < table->machine_count; i++) {
        order[i] = (int32_t)table->machines[i];
        key[order[i]] = machine_at(table, i)->heading.number;
    }
    bool sorted = order && key && etmax_sort(order, (int32_t)table->machine_count, key);
    for (size_t i = 0; sorted && i < table->machine_count; i++) {
        table->machines[i] = (size_t)order[i];
    }
    free(order);
    free(key);
    if (!sorted) {
        return etmax_fail_memory(table->reading->error);
    }
    for (size_t i = 1; i < table->machine_count; i++) {
        if (machine_at(table, i)->heading.number == machine_at(table, i - 1)->heading.number) {
            return etmax_refuse(table->reading, ETMAX_REMEDY_COLUMNS,
                                "%s: this and column %s are both machine %" PRId64,
                                etmax_place_of_heading(table, machine_at(table, i)).text,
                                etmax_title_of(table, machine_at(table, i - 1)).text,
                                machine_at(table, i)->heading.number);
        }
    }
    return ETMAX_OK;
}

static void note_machines(const etmax_table *table, const char *lead) {
    etmax_phrase list = {""};
    for (size_t i = 0; i < table->machine_count; i++) {
        etmax_list_column(&list, table, machine_at(table, i));
    }
    etmax_note(table->reading->reader, "%stook as machines, in this order: %s", lead, list.text);
}

/* A free column of numbers without a known meaning, from `first` up to `end`, or NULL. */
static const etmax_column *stranger_within(const etmax_table *table, size_t first, size_t end) {
    for (const etmax_column *column = table->columns + first; column < table->columns + end;
         column++) {
        if (column->heading.kind < ETMAX_HEADING_NUMBERED &&
            is_candidate(table, column, column->heading.kind)) {
            return column;
        }
    }
    return NULL;
}

static etmax_code take_numbered(etmax_table *table) {
    take_kinds(table, ETMAX_HEADING_NUMBERED, ETMAX_HEADING_NUMBERED);
    size_t last = table->machine_count - 1;
    const etmax_column *between = stranger_within(table, table->machines[0], table->machines[last]);
    const etmax_column *anywhere = stranger_within(table, 0, table->width);
    etmax_code code = sort_by_number(table);
    int64_t lowest = machine_at(table, 0)->heading.number;
    bool gaps = lowest > 1 || machine_at(table, last)->heading.number - lowest > (int64_t)last;
    if (code) {
        return code;
    }
    if (anywhere && (last == 0 || (gaps && (between || lowest == 2)))) {
        return refuse_doubtful(table, between ? between : anywhere,
                               "it holds numbers and the numbered machines seem incomplete");
    }
    if (gaps) {
        note_machines(table, "the machines' numbers have gaps; ");
    }
    return ETMAX_OK;
}

/* "Oven 2" and "Oven 1", but not "Oven 2" and "Saw 1". */
static bool differ_only_in_number(const etmax_table *table) {
    etmax_text title = machine_at(table, 0)->title;
    etmax_word stem;
    etmax_word word;
    bool alike = etmax_take_word(&title, &stem);
    for (size_t i = 0; alike && i < table->machine_count; i++) {
        title = machine_at(table, i)->title;
        alike = machine_at(table, i)->heading.number >= 0 && etmax_take_word(&title, &word) &&
                strcmp(word.text, stem.text) == 0;
    }
    return alike;
}

/* Refuses a guess that could as well be the jobs' numbers, or that passes over a column. */
static etmax_code check_guess(const etmax_table *table) {
    for (size_t i = 0; i < table->machine_count; i++) {
        const etmax_column *column = machine_at(table, i);
        bool leading = i == 0 && (table->job == ETMAX_NO_COLUMN || table->job > table->machines[0]);
        if (column->heading.kind != ETMAX_HEADING_UNKNOWN) {
            continue;
        }
        if (column->heading.job_rank > 0) {
            return refuse_doubtful(table, column, "its heading could also mean a job's number");
        }
        if (column->numbers >= RISING_BY_DESIGN &&
            (leading ? column->rising : column->consecutive)) {
            return refuse_doubtful(table, column, "its numbers only rise, as job numbers do");
        }
    }
    size_t end = table->machines[table->machine_count - 1] + 1;
    end += end < table->width;
    for (size_t i = table->machines[0]; i < end; i++) {
        if (is_candidate(table, &table->columns[i], ETMAX_HEADING_BLANK)) {
            return refuse_doubtful(table, &table->columns[i],
                                   "it holds numbers but has no heading");
        }
    }
    return ETMAX_OK;
}

etmax_code etmax_choose_machines(etmax_table *table) {
    if (first_candidate(table, ETMAX_HEADING_NUMBERED)) {
        return take_numbered(table);
    }
    const etmax_column *unknown = first_candidate(table, ETMAX_HEADING_UNKNOWN);
    bool timed = first_candidate(table, ETMAX_HEADING_TIMED) != NULL;
    /* Beside "Duration", a column that follows the due dates is an extra; one before may not be. */
    bool rival = unknown && (size_t)(unknown - table->columns) < table->due &&
                 first_candidate(table, ETMAX_HEADING_DURATION);
    if (rival || (unknown && timed)) {
        return refuse_doubtful(table, unknown,
                               "other headings speak of time and this one does not");
    }
    take_kinds(table, ETMAX_HEADING_DURATION, ETMAX_HEADING_TIMED);
    bool guessed = timed || table->machine_count != 1;
    if (table->machine_count == 0) {
        take_kinds(table, ETMAX_HEADING_UNKNOWN, ETMAX_HEADING_UNKNOWN);
    }
    if (table->machine_count == 0) {
        return ETMAX_OK;
    }
    etmax_code code = check_guess(table);
    if (!code && differ_only_in_number(table)) {
        code = sort_by_number(table);
    }
    if (!code && guessed) {
        note_machines(table, "");
    }
    return code;
}
