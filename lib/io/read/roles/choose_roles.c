#include "io/read/roles/choose_roles.h"

#include "io/read/roles/ignored.h"
#include "io/read/roles/machines.h"
#include "io/read/roles/named_columns.h"
#include "io/read/roles/stages.h"
#include "io/read/roles/value_columns.h"
#include "io/read/table/places.h"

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
        /* With "job" as the families, each job is its own. Products, though, repeat. */
        bool own_families =
            i == roles->column_of[ETMAX_COLUMN_FAMILY] && rank >= ETMAX_RANK_OF_ORDER;
        if ((etmax_is_free(roles, i) || own_families) && !empty &&
            roles->columns[i].kind == ETMAX_HEADING_JOB && rank > best_rank) {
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

static etmax_code check_setups(const etmax_roles *roles) {
    if (roles->setup_count == 0 || roles->setup_count == roles->machine_count) {
        return ETMAX_OK;
    }
    return etmax_refuse(
        roles->table->reading, ETMAX_REMEDY_SETUP_COLUMNS,
        "line %zu: each column of times needs one of setups, but there are %zu and %zu",
        etmax_line_of_header(roles->table), roles->machine_count, roles->setup_count);
}

etmax_code etmax_choose_roles(etmax_roles *roles, const etmax_table *table,
                              const etmax_sample *sample) {
    etmax_code code = etmax_roles_init(roles, table, sample);
    code = code ? code : etmax_apply_named_columns(roles);
    code = code ? code : etmax_choose_value_columns(roles);
    if (!code && roles->column_of[ETMAX_COLUMN_JOB] == ETMAX_NO_COLUMN) {
        choose_names(roles);
    }
    code = code ? code : etmax_choose_stages(roles);
    if (!code && roles->machine_count == 0) {
        code = etmax_choose_machines(roles);
    }
    code = code ? code : etmax_check_stages(roles);
    code = code ? code : check_setups(roles);
    if (!code) {
        etmax_note_ignored(roles);
    }
    return code;
}
