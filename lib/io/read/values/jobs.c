#include "io/read/values/jobs.h"

#include "io/read/roles/machine_names.h"
#include "io/read/values/job_names.h"
#include "io/read/values/operations.h"
#include "io/read/values/row_values.h"
#include "io/read/values/rows.h"

typedef struct pass {
    const etmax_roles *roles;
    etmax_builder *builder;
    etmax_records rows;
    etmax_row_filter filter;
    etmax_row_values values;
    etmax_operation_rows operations;
} pass;

static etmax_code read_row(pass *self, const etmax_record *record) {
    const etmax_roles *roles = self->roles;
    if (etmax_has_operation_rows(roles)) {
        bool continues = false;
        etmax_code code =
            etmax_read_operation(&self->operations, roles, record, self->builder, &continues);
        return code ? code : etmax_read_row_values(&self->values, record, continues);
    }
    size_t names = roles->column_of[ETMAX_COLUMN_JOB];
    etmax_code code = etmax_read_row_values(&self->values, record, false);
    return code || names == ETMAX_NO_COLUMN
               ? code
               : etmax_read_job_name(roles->table, record, names, &self->builder->names);
}

static etmax_code read_rows(pass *self) {
    const etmax_roles *roles = self->roles;
    const etmax_record *record = &self->rows.current;
    etmax_code code = ETMAX_OK;
    for (size_t count = 0; !code && etmax_take_record(&self->rows);) {
        etmax_text name = etmax_cell_at(record, roles->column_of[ETMAX_COLUMN_JOB]).text;
        etmax_names_prefetch(&self->builder->names, name.at, etmax_text_length(name));
        etmax_jobs_above above = {count, self->values.written_time, self->values.cells.mark};
        bool is_job = false;
        code = etmax_filter_row(&self->filter, record, &above, &is_job);
        if (!code && is_job) {
            code = etmax_check_size(++count, roles->machine_count, roles->table->reading->error);
            code = code ? code : read_row(self, record);
        }
    }
    return code;
}

etmax_code etmax_read_jobs(const etmax_roles *roles, etmax_builder *builder, etmax_skipped *skipped,
                           etmax_table_summary *summary) {
    pass self = {
        .roles = roles, .builder = builder, .filter = {.roles = roles, .skipped = skipped}};
    summary->machines = roles->machine_count;
    etmax_code code = etmax_check_size(0, roles->machine_count, roles->table->reading->error);
    code = code ? code : etmax_row_values_init(&self.values, roles, builder);
    code = code ? code : etmax_start_rows(roles->table, &self.rows);
    code = code ? code : read_rows(&self);
    code = code ? code : etmax_units_finish(&self.values.units);
    if (!code) {
        code = etmax_has_operation_rows(roles)
                   ? etmax_gather_jobs(&self.operations, roles, builder, &summary->machines)
                   : etmax_name_machines(roles, &builder->machine_names);
    }
    summary->units = self.values.units.seen;
    etmax_operation_rows_release(&self.operations);
    etmax_records_release(&self.rows);
    etmax_row_values_release(&self.values);
    return code;
}
