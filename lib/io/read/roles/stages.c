#include "io/read/roles/stages.h"

#include "io/read/table/places.h"
#include "model/names.h"

static const char resources[] =
    " machine machines mc mach station workstation ws resource workcenter workcentre center centre "
    "wc equipment maschine arbeitsplatz máquina maquina macchina ماشین станок 机器 ";
static const char stages[] =
    " stage operation op process activity arbeitsgang vorgang étape opération etapa operación ";
static const char steps[] = " step sequence seq position pos schritt ";
/* These may stand beside any of those. */
static const char companions[] =
    " work id no nr num number name code index order routing route assigned ";

/* Whether a free column's heading has a word of the list, and no words but those of this file. */
static bool is_headed(const etmax_roles *roles, size_t column, const char *list) {
    etmax_text title = roles->table->columns[column].title;
    bool found = false;
    for (etmax_word word; etmax_take_word(&title, &word);) {
        found |= etmax_is_listed(&word, list);
        if (!etmax_is_listed(&word, resources) && !etmax_is_listed(&word, stages) &&
            !etmax_is_listed(&word, steps) && !etmax_is_listed(&word, companions)) {
            return false;
        }
    }
    return found && etmax_is_free(roles, column) &&
           !etmax_is_unfilled(&roles->sample->columns[column]);
}

typedef enum contents { ANYTHING, NUMBERS } contents;

static size_t find_headed(const etmax_roles *roles, const char *list, contents wanted) {
    for (size_t i = 0; i < roles->table->width; i++) {
        if (is_headed(roles, i, list) &&
            (wanted == ANYTHING ||
             (etmax_is_numeric(&roles->sample->columns[i]) && !is_headed(roles, i, resources)))) {
            return i;
        }
    }
    return ETMAX_NO_COLUMN;
}

/* Whether some row has the name of another, or none and so belongs to the job above. Only rows
 * that fill the column `filled` count. */
static etmax_code find_repeat(const etmax_roles *roles, size_t filled, bool *repeats) {
    etmax_records rows;
    etmax_names seen = {0};
    etmax_code code = etmax_start_rows(roles->table, &rows);
    while (!code && !*repeats && etmax_take_filled_record(&rows)) {
        etmax_text name = etmax_cell_at(&rows.current, roles->column_of[ETMAX_COLUMN_JOB]).text;
        int32_t next = seen.count;
        if (!etmax_text_is_empty(etmax_cell_at(&rows.current, filled).text)) {
            int32_t index = etmax_text_is_empty(name)
                                ? 0
                                : etmax_names_add(&seen, name.at, etmax_text_length(name));
            code = index == ETMAX_NO_NAME ? etmax_fail_memory(roles->table->reading->error) : code;
            *repeats = index < next;
        }
    }
    etmax_names_clear(&seen);
    etmax_records_release(&rows);
    return code;
}

static size_t either(size_t first, size_t second) {
    return first != ETMAX_NO_COLUMN ? first : second;
}

static void give_if_lacking(etmax_roles *roles, size_t column, etmax_column_role role) {
    if (roles->column_of[role] == ETMAX_NO_COLUMN && column != ETMAX_NO_COLUMN) {
        etmax_give_role(roles, column, role);
    }
}

static size_t find_stages(const etmax_roles *roles) {
    return either(
        find_headed(roles, resources, ANYTHING),
        either(find_headed(roles, stages, ANYTHING), find_headed(roles, " step ", ANYTHING)));
}

/* A column of steps such as "Op 20". */
static size_t find_numbered_steps(const etmax_roles *roles) {
    size_t column = find_headed(roles, " step ", ANYTHING);
    bool numbered =
        column != ETMAX_NO_COLUMN &&
        etmax_classify_heading(roles->sample->columns[column].first).kind == ETMAX_HEADING_NUMBERED;
    return numbered ? column : ETMAX_NO_COLUMN;
}

etmax_code etmax_choose_stages(etmax_roles *roles) {
    size_t step =
        either(find_headed(roles, " step schritt ", NUMBERS),
               either(find_headed(roles, stages, NUMBERS), find_headed(roles, steps, NUMBERS)));
    step = either(step, find_numbered_steps(roles));
    bool operations = etmax_has_operation_rows(roles);
    etmax_code code = ETMAX_OK;
    if (!operations && find_stages(roles) != ETMAX_NO_COLUMN && !roles->table->grid.transposed &&
        roles->column_of[ETMAX_COLUMN_JOB] != ETMAX_NO_COLUMN) {
        code = find_repeat(roles, find_stages(roles), &operations);
    }
    if (operations) {
        give_if_lacking(roles, step, ETMAX_COLUMN_STEP);
        give_if_lacking(roles, find_stages(roles), ETMAX_COLUMN_STAGE);
    }
    return code;
}

/* Finds a cell that differs from the first one in its column; `*other` stays empty if none does. */
static etmax_code find_two_values(const etmax_roles *roles, size_t column, etmax_text *first,
                                  etmax_text *other) {
    etmax_records rows;
    etmax_code code = etmax_start_rows(roles->table, &rows);
    while (!code && !other->at && etmax_take_filled_record(&rows)) {
        etmax_text text = etmax_cell_at(&rows.current, column).text;
        if (!etmax_is_void(text) &&
            etmax_starts_numeric(etmax_cell_at(&rows.current, roles->machines[0]).text)) {
            *first = first->at ? *first : text;
            *other = etmax_equal_ignoring_case(*first, text) ? *other : text;
        }
    }
    etmax_records_release(&rows);
    return code;
}

static etmax_code refuse_parallel_machines(const etmax_roles *roles) {
    size_t column = find_headed(roles, resources, ANYTHING);
    etmax_text first = {0};
    etmax_text other = {0};
    etmax_code code =
        column == ETMAX_NO_COLUMN ? ETMAX_OK : find_two_values(roles, column, &first, &other);
    if (code || !other.at) {
        return code;
    }
    return etmax_refuse(
        roles->table->reading, ETMAX_REMEDY_COLUMNS,
        "%s: this gives each job to one machine, such as '%s' or '%s'. Parallel machines are not "
        "modelled: solve each one's jobs alone, or leave the column out if all jobs share the "
        "machines",
        etmax_place_of_heading(roles->table, column).text, etmax_excerpt_of(first).text,
        etmax_excerpt_of(other).text);
}

/* Takes a guess back. Returns false if the caller named the column. */
static bool take_back(etmax_roles *roles, etmax_column_role role) {
    size_t column = roles->column_of[role];
    if (column != ETMAX_NO_COLUMN && !roles->columns[column].named) {
        roles->columns[column].role = ETMAX_COLUMN_IGNORED;
        roles->column_of[role] = ETMAX_NO_COLUMN;
    }
    return roles->column_of[role] == ETMAX_NO_COLUMN;
}

etmax_code etmax_check_stages(etmax_roles *roles) {
    const etmax_table *table = roles->table;
    bool numbered = table->columns[roles->machines[0]].heading.kind == ETMAX_HEADING_NUMBERED;
    if (etmax_has_operation_rows(roles) && roles->machine_count > 1 && numbered &&
        take_back(roles, ETMAX_COLUMN_STAGE) && take_back(roles, ETMAX_COLUMN_STEP)) {
        return ETMAX_OK; /* a row is a job after all, and the repeated name will be refused */
    }
    if (!etmax_has_operation_rows(roles)) {
        return refuse_parallel_machines(roles);
    }
    if (roles->machine_count > 1 || roles->column_of[ETMAX_COLUMN_JOB] == ETMAX_NO_COLUMN) {
        return etmax_refuse(table->reading, ETMAX_REMEDY_COLUMNS,
                            "line %zu: a row for each operation needs a column of job names and "
                            "just one of times, among %s",
                            etmax_line_of_header(table), etmax_all_titles(table).text);
    }
    return ETMAX_OK;
}
