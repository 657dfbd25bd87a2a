#include "io/read/values/operations.h"

#include "io/read/table/places.h"
#include "io/text/csv_name.h"
#include "support/alloc.h"

void etmax_operation_rows_release(etmax_operation_rows *rows) {
    free(rows->job.values);
    free(rows->stage.values);
    free(rows->step.values);
    free(rows->offset.values);
    etmax_names_clear(&rows->stages);
}

static etmax_code refuse_empty(const etmax_table *table, const etmax_record *record, size_t column,
                               const char *what) {
    return etmax_refuse(table->reading, ETMAX_REMEDY_NONE,
                        "%s: the cell is empty; each operation needs its %s",
                        etmax_place_of(table, record, column).text, what);
}

static etmax_code append_name(const etmax_table *table, etmax_cell cell, etmax_names *names,
                              etmax_series *series) {
    int32_t index = etmax_add_csv_name(names, cell.text, cell.quoted);
    return index != ETMAX_NO_NAME && etmax_append(series, index)
               ? ETMAX_OK
               : etmax_fail_memory(table->reading->error);
}

/* The one number in "20", "20.0" or "Op 20"; or -1. */
static int64_t step_in(etmax_text text) {
    etmax_number whole;
    if (etmax_parse_simple(text, '.', &whole)) {
        return whole.places == 0 ? whole.digits : -1;
    }
    int64_t step = -1;
    size_t numbers = 0;
    bool negative = *text.at == '-';
    for (etmax_word word; etmax_take_word(&text, &word);) {
        numbers += word.number >= 0;
        step = etmax_max(step, word.number);
    }
    return numbers == 1 && !negative ? step : -1;
}

static etmax_code read_step(etmax_operation_rows *rows, const etmax_table *table,
                            const etmax_record *record, size_t column) {
    etmax_text text = etmax_cell_at(record, column).text;
    if (etmax_text_is_empty(text)) {
        return refuse_empty(table, record, column, "step");
    }
    int64_t step = step_in(text);
    if (step < 0) {
        return etmax_refuse_cell(table, record, column, ETMAX_REMEDY_STEP_COLUMN,
                                 "is no step, such as 2 or Op 20");
    }
    return etmax_append(&rows->step, step) ? ETMAX_OK : etmax_fail_memory(table->reading->error);
}

etmax_code etmax_read_operation(etmax_operation_rows *rows, const etmax_roles *roles,
                                const etmax_record *record, etmax_builder *builder,
                                bool *continues) {
    const etmax_table *table = roles->table;
    etmax_cell name = etmax_cell_at(record, roles->column_of[ETMAX_COLUMN_JOB]);
    etmax_cell stage = etmax_cell_at(record, etmax_stage_column(roles));
    int64_t above = rows->job.count > 0 ? rows->job.values[rows->job.count - 1] : -1;
    if (etmax_text_is_empty(name.text) && above < 0) {
        return refuse_empty(table, record, roles->column_of[ETMAX_COLUMN_JOB], "job");
    }
    if (etmax_text_is_empty(stage.text)) {
        return refuse_empty(table, record, etmax_stage_column(roles), "machine");
    }
    bool unnamed = etmax_text_is_empty(name.text);
    if (!etmax_append(&rows->offset, stage.text.at - table->reading->text.at) ||
        (unnamed && !etmax_append(&rows->job, above))) {
        return etmax_fail_memory(table->reading->error);
    }
    etmax_code code = unnamed ? ETMAX_OK : append_name(table, name, &builder->names, &rows->job);
    *continues = !code && rows->job.values[rows->job.count - 1] == above;
    code = code ? code : append_name(table, stage, &rows->stages, &rows->stage);
    size_t steps = roles->column_of[ETMAX_COLUMN_STEP];
    return code || steps == ETMAX_NO_COLUMN ? code : read_step(rows, table, record, steps);
}
