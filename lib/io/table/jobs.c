#include "io/table/jobs.h"

#include "io/table/job_names.h"
#include "io/table/rows.h"
#include "io/table/values.h"

static bool has_value_column(const etmax_roles *roles, size_t role) {
    size_t column = roles->column_of[role];
    return etmax_traits[role].contents && column != ETMAX_NO_COLUMN &&
           roles->columns[column].role == role;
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

etmax_code etmax_read_jobs(const etmax_roles *roles, etmax_builder *builder,
                           etmax_skipped *skipped) {
    etmax_records rows = {0};
    etmax_row_filter filter = {.roles = roles, .skipped = skipped};
    etmax_values values = {0};
    etmax_code code = etmax_check_size(0, roles->machine_count, roles->table->reading->error);
    code = code ? code : etmax_values_init(&values, roles, builder);
    code = code ? code : etmax_start_rows(roles->table, &rows);
    code = code ? code : read_rows(&rows, &filter, &values);
    etmax_records_release(&rows);
    etmax_values_release(&values);
    return code;
}
