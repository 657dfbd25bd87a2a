#include "io/read/roles/named_columns.h"

#include "io/read/table/places.h"
#include "io/text/number.h"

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
                        etmax_line_of_header(table),
                        matches ? "give a column number, as there are several" : "no column is",
                        etmax_excerpt_of(wanted).text, etmax_all_titles(table).text);
}

static etmax_code apply_name(etmax_roles *roles, const char *name, etmax_column_role role) {
    const etmax_table *table = roles->table;
    size_t column = 0;
    etmax_code code = find_named(table, name, &column);
    if (code) {
        return code;
    }
    bool own_families = role == ETMAX_COLUMN_FAMILY && column == roles->column_of[ETMAX_COLUMN_JOB];
    bool own_steps = role == ETMAX_COLUMN_STEP && column == roles->column_of[ETMAX_COLUMN_STAGE];
    if (roles->columns[column].named && !own_families && !own_steps) {
        return etmax_fail(table->reading->error, ETMAX_ERROR_ARGUMENT, "column %s is named twice",
                          etmax_title_of(table, column).text);
    }
    roles->columns[column].named = true;
    etmax_give_role(roles, column, role);
    return ETMAX_OK;
}

etmax_code etmax_apply_named_columns(etmax_roles *roles) {
    etmax_code code = ETMAX_OK;
    for (int role = 0; role < ETMAX_ROLES; role++) {
        const etmax_column_names *given = &roles->table->reading->reader->columns[role];
        for (size_t i = 0; !code && i < given->count; i++) {
            code = apply_name(roles, given->names[i], (etmax_column_role)role);
        }
    }
    return code;
}
