#include "io/table/jobs.h"

#include "io/table/job_names.h"
#include "io/table/name.h"
#include "io/table/places.h"
#include "io/table/rows.h"
#include "io/table/values.h"

static bool has_value_column(const etmax_roles *roles, size_t role) {
    size_t column = roles->column_of[role];
    return etmax_traits[role].numeric && column != ETMAX_NO_COLUMN &&
           roles->columns[column].role == role;
}

static etmax_code check_window(const etmax_values *values, const etmax_record *record) {
    const etmax_roles *roles = values->roles;
    const etmax_series *from = &values->builder->per_job[ETMAX_COLUMN_DUE_FROM];
    const etmax_series *due = &values->builder->per_job[ETMAX_COLUMN_DUE];
    if (from->count == 0 || from->values[from->count - 1] <= due->values[due->count - 1]) {
        return ETMAX_OK;
    }
    return etmax_fail_cell(roles->table, record, roles->column_of[ETMAX_COLUMN_DUE_FROM],
                           ETMAX_ERROR_FORMAT,
                           "is after the job's due date, so its window would end before it starts");
}

static etmax_code read_family(const etmax_values *values, const etmax_record *record) {
    etmax_builder *builder = values->builder;
    etmax_cell cell = etmax_cell_at(record, values->roles->column_of[ETMAX_COLUMN_FAMILY]);
    int64_t family =
        etmax_is_no_family(cell.text) ? ETMAX_BLANK : etmax_add_cell_name(&builder->families, cell);
    if (family == ETMAX_NO_NAME || !etmax_append(&builder->per_job[ETMAX_COLUMN_FAMILY], family)) {
        return etmax_fail_memory(values->roles->table->reading->error);
    }
    return ETMAX_OK;
}

static etmax_code read_job(etmax_values *values, const etmax_record *record) {
    const etmax_roles *roles = values->roles;
    etmax_builder *builder = values->builder;
    etmax_code code = ETMAX_OK;
    for (size_t machine = 0; !code && machine < roles->machine_count; machine++) {
        code = etmax_read_value(values, record, roles->machines[machine], &builder->time);
    }
    for (size_t role = 0; !code && role < ETMAX_ROLES; role++) {
        if (has_value_column(roles, role)) {
            code =
                etmax_read_value(values, record, roles->column_of[role], &builder->per_job[role]);
        }
    }
    code = code ? code : check_window(values, record);
    if (!code && roles->column_of[ETMAX_COLUMN_FAMILY] != ETMAX_NO_COLUMN) {
        code = read_family(values, record);
    }
    size_t names = roles->column_of[ETMAX_COLUMN_JOB];
    if (!code && names != ETMAX_NO_COLUMN) {
        code = etmax_read_job_name(roles->table, record, names, &builder->names);
    }
    return code;
}

static etmax_code read_rows(etmax_records *rows, etmax_row_filter *filter, etmax_values *values) {
    const etmax_roles *roles = values->roles;
    const etmax_builder *builder = values->builder;
    const etmax_record *record = &rows->current;
    etmax_code code = ETMAX_OK;
    for (size_t jobs = 0; !code && etmax_take_record(rows);) {
        etmax_text name = etmax_cell_at(record, roles->column_of[ETMAX_COLUMN_JOB]).text;
        etmax_names_prefetch(&builder->names, name.at, etmax_text_length(name));
        etmax_jobs_above above = {jobs, {builder->total_time, builder->decimals}, values->mark};
        bool is_job = false;
        code = etmax_filter_row(filter, record, &above, &is_job);
        if (!code && is_job) {
            jobs++;
            code = etmax_check_size(jobs, roles->machine_count, roles->table->reading->error);
            code = code ? code : read_job(values, record);
        }
    }
    return code;
}

etmax_code etmax_read_jobs(const etmax_roles *roles, etmax_builder *builder, etmax_skipped *skipped,
                           const char **unit) {
    etmax_records rows = {0};
    etmax_row_filter filter = {.roles = roles, .skipped = skipped};
    etmax_values values = {0};
    etmax_code code = etmax_check_size(0, roles->machine_count, roles->table->reading->error);
    code = code ? code : etmax_values_init(&values, roles, builder);
    code = code ? code : etmax_start_rows(roles->table, &rows);
    code = code ? code : read_rows(&rows, &filter, &values);
    *unit = values.units.unit;
    etmax_records_release(&rows);
    etmax_values_release(&values);
    return code;
}
