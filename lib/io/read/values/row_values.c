#include "io/read/values/row_values.h"

#include "io/read/table/places.h"
#include "io/text/csv_name.h"

etmax_code etmax_row_values_init(etmax_row_values *row, const etmax_roles *roles,
                                 etmax_builder *builder) {
    *row = (etmax_row_values){.quantity = {1, 0}};
    etmax_code code = etmax_values_init(&row->cells, roles, builder);
    return code ? code : etmax_units_init(&row->units, &row->cells);
}

void etmax_row_values_release(etmax_row_values *row) {
    etmax_values_release(&row->cells);
}

/* Gives a message to a failure of the builder. */
static etmax_code explain(const etmax_row_values *row, const etmax_record *record, size_t column,
                          etmax_number number, etmax_code code) {
    if (code == ETMAX_ERROR_OVERFLOW) {
        return etmax_refuse_too_large(&row->cells, record, column, number);
    }
    return code ? etmax_fail_memory(row->cells.roles->table->reading->error) : ETMAX_OK;
}

/* A time for each piece may have been rounded already, so its product may be rounded again. */
static etmax_code multiply(etmax_row_values *row, const etmax_record *record, size_t column,
                           etmax_number *time) {
    if (!etmax_multiply(time, row->quantity)) {
        return etmax_refuse_too_large(&row->cells, record, column, *time);
    }
    if (time->places > ETMAX_MAX_DECIMALS) {
        int64_t divisor = etmax_power_of_ten(time->places - ETMAX_MAX_DECIMALS);
        *time = etmax_shortest(
            (etmax_number){(time->digits + divisor / 2) / divisor, ETMAX_MAX_DECIMALS});
        etmax_builder_count_rounding(row->cells.builder, etmax_cell_at(record, column).text);
    }
    return ETMAX_OK;
}

static etmax_code read_setup(etmax_row_values *row, const etmax_record *record, size_t column) {
    if (etmax_is_void(etmax_cell_at(record, column).text)) {
        return ETMAX_OK;
    }
    etmax_amount setup;
    etmax_code code = etmax_parse_value(&row->cells, record, column, &setup);
    code = code ? code : etmax_apply_unit(&row->units, record, column, &setup);
    return code ? code
                : explain(row, record, column, setup.number,
                          etmax_builder_add_to_last(row->cells.builder, setup.number));
}

static etmax_code read_time(etmax_row_values *row, const etmax_record *record, size_t machine) {
    const etmax_roles *roles = row->cells.roles;
    etmax_builder *builder = row->cells.builder;
    size_t column = roles->machines[machine];
    etmax_amount time;
    etmax_code code = etmax_parse_value(&row->cells, record, column, &time);
    row->written_time += etmax_value_of(time.number);
    if (!code && roles->column_of[ETMAX_COLUMN_QUANTITY] != ETMAX_NO_COLUMN) {
        code = multiply(row, record, column, &time.number);
    }
    code = code ? code : etmax_apply_unit(&row->units, record, column, &time);
    code = code ? code
                : explain(row, record, column, time.number,
                          etmax_builder_add(builder, &builder->time, time.number));
    return code || roles->setup_count == 0 ? code : read_setup(row, record, roles->setups[machine]);
}

static etmax_code read_quantity(etmax_row_values *row, const etmax_record *record, bool continues) {
    size_t column = row->cells.roles->column_of[ETMAX_COLUMN_QUANTITY];
    if (column == ETMAX_NO_COLUMN ||
        (continues && etmax_text_is_empty(etmax_cell_at(record, column).text))) {
        return ETMAX_OK;
    }
    etmax_amount quantity;
    etmax_code code = etmax_parse_value(&row->cells, record, column, &quantity);
    row->quantity = quantity.number;
    return code;
}

static etmax_code read_value(etmax_row_values *row, const etmax_record *record,
                             etmax_column_role role) {
    const etmax_roles *roles = row->cells.roles;
    const etmax_role_traits *traits = &etmax_traits[role];
    etmax_builder *builder = row->cells.builder;
    etmax_series *series = &builder->per_job[role];
    size_t column = roles->column_of[role];
    if ((traits->optional || etmax_has_operation_rows(roles)) &&
        etmax_is_void(etmax_cell_at(record, column).text)) {
        return etmax_append(series, ETMAX_BLANK) ? ETMAX_OK
                                                 : etmax_fail_memory(roles->table->reading->error);
    }
    etmax_amount value;
    etmax_code code = etmax_parse_value(&row->cells, record, column, &value);
    code = code || traits->factor ? code : etmax_apply_unit(&row->units, record, column, &value);
    if (code) {
        return code;
    }
    code = traits->factor ? etmax_builder_add_weight(builder, series, value.number)
                          : etmax_builder_add(builder, series, value.number);
    return explain(row, record, column, value.number, code);
}

static bool has_value_column(const etmax_roles *roles, size_t role) {
    size_t column = roles->column_of[role];
    return column != ETMAX_NO_COLUMN && etmax_traits[role].numeric && etmax_traits[role].contents &&
           roles->columns[column].role == role;
}

static etmax_code check_window(const etmax_values *values, const etmax_record *record) {
    const etmax_roles *roles = values->roles;
    const etmax_series *from = &values->builder->per_job[ETMAX_COLUMN_DUE_FROM];
    const etmax_series *due = &values->builder->per_job[ETMAX_COLUMN_DUE];
    if (from->count == 0 || due->values[due->count - 1] == ETMAX_BLANK ||
        from->values[from->count - 1] <= due->values[due->count - 1]) {
        return ETMAX_OK;
    }
    return etmax_fail_cell(roles->table, record, roles->column_of[ETMAX_COLUMN_DUE_FROM],
                           ETMAX_ERROR_FORMAT,
                           "is after the job's due date, so its window would end before it starts");
}

static etmax_code read_family(const etmax_values *values, const etmax_record *record) {
    etmax_builder *builder = values->builder;
    size_t column = values->roles->column_of[ETMAX_COLUMN_FAMILY];
    etmax_cell cell = etmax_cell_at(record, column);
    if (etmax_lacks_result(cell.text)) {
        return etmax_fail_cell(values->roles->table, record, column, ETMAX_ERROR_FORMAT,
                               ETMAX_WITHOUT_RESULT);
    }
    int64_t family = etmax_is_no_family(cell.text)
                         ? ETMAX_BLANK
                         : etmax_add_csv_name(&builder->families, cell.text, cell.quoted);
    if (family == ETMAX_NO_NAME || !etmax_append(&builder->per_job[ETMAX_COLUMN_FAMILY], family)) {
        return etmax_fail_memory(values->roles->table->reading->error);
    }
    return ETMAX_OK;
}

etmax_code etmax_read_row_values(etmax_row_values *row, const etmax_record *record,
                                 bool continues) {
    const etmax_roles *roles = row->cells.roles;
    etmax_code code = read_quantity(row, record, continues);
    for (size_t machine = 0; !code && machine < roles->machine_count; machine++) {
        code = read_time(row, record, machine);
    }
    for (size_t role = 0; !code && role < ETMAX_ROLES; role++) {
        code = has_value_column(roles, role) ? read_value(row, record, (etmax_column_role)role)
                                             : ETMAX_OK;
    }
    code = code ? code : check_window(&row->cells, record);
    return code || roles->column_of[ETMAX_COLUMN_FAMILY] == ETMAX_NO_COLUMN
               ? code
               : read_family(&row->cells, record);
}
