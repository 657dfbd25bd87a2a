#include "io/table/values.h"

#include "io/sink.h"
#include "io/table/decimal_mark.h"
#include "io/table/places.h"
#include "io/table/words.h"

etmax_code etmax_values_init(etmax_values *values, const etmax_roles *roles,
                             etmax_builder *builder) {
    *values = (etmax_values){
        .roles = roles, .builder = builder, .mark = roles->table->reading->reader->decimal_mark};
    return etmax_units_init(&values->units, roles);
}

void etmax_values_release(etmax_values *values) {
    etmax_units_release(&values->units);
}

static bool is_calendar_date(etmax_text text) {
    size_t numbers = 0;
    size_t separators = 0;
    bool month = false;
    for (const char *at = text.at + 1; at < text.end && *at != ':'; at++) {
        separators += *at == '-' || *at == '/' || *at == '.';
    }
    for (etmax_word word; etmax_take_word(&text, &word);) {
        numbers += word.number >= 0;
        month |= etmax_is_month(&word);
    }
    return (month && numbers >= 1) || (separators >= 2 && numbers >= 2);
}

static const char *why_no_number(etmax_text text, char mark) {
    if (etmax_is_number(text)) {
        return mark == ',' ? "has a decimal point, but this table's decimal mark is the comma"
                           : "has a decimal comma, but this table's decimal mark is the point";
    }
    if (*text.at == '=') {
        return "is a formula; export the values instead";
    }
    if (*text.at == '#') {
        return "is a spreadsheet's error, or its sign for a column that is too narrow";
    }
    if (is_calendar_date(text)) {
        return "is a calendar date; times count from the schedule's start, so give the working "
               "time until then, in the unit of the processing times";
    }
    if (etmax_starts_numeric(text) && etmax_contains(text, ':')) {
        return "is a clock time or a duration with a colon; give a plain number, such as minutes "
               "from the schedule's start";
    }
    return "is not a number";
}

static etmax_code refuse_too_large(const etmax_values *values, const etmax_record *record,
                                   size_t column, etmax_number number) {
    return etmax_fail_cell(values->roles->table, record, column, ETMAX_ERROR_OVERFLOW,
                           etmax_traits_at(values->roles, column)->weight
                               ? "takes the weights past 10^18 units of their last decimal place; "
                                 "use smaller weights or fewer decimals"
                               : etmax_too_large(values->builder, number));
}

static etmax_code parse_cell(etmax_values *values, const etmax_record *record, size_t column,
                             etmax_number *number) {
    const etmax_table *table = values->roles->table;
    etmax_text text = etmax_cell_at(record, column).text;
    const char *unit = etmax_take_unit(&text);
    bool weight = etmax_traits_at(values->roles, column)->weight;
    if (weight && (unit || !etmax_is_number(text))) {
        return etmax_fail_cell(
            table, record, column, ETMAX_ERROR_FORMAT,
            "is no weight; give a plain number, greater for a job that counts more");
    }
    bool marked = etmax_has_mark(text);
    etmax_code code = ETMAX_OK;
    if (marked && !values->mark) {
        code = etmax_choose_decimal_mark(values->roles, record, column, text, &values->mark);
    }
    if (code) {
        return code;
    }
    etmax_number_status status = etmax_parse_number(text, values->mark == ',' ? ',' : '.', number);
    if (status == ETMAX_NUMBER_INVALID) {
        return etmax_fail_cell(table, record, column, ETMAX_ERROR_FORMAT,
                               why_no_number(text, values->mark));
    }
    if (status == ETMAX_NUMBER_TOO_LARGE) {
        return refuse_too_large(values, record, column, *number);
    }
    if (status == ETMAX_NUMBER_ROUNDED) {
        etmax_builder_count_rounding(values->builder, text);
    }
    if (marked && !values->grouping_noted && !etmax_contains(text, values->mark)) {
        values->grouping_noted = true;
        etmax_note(table->reading->reader, "%s: read '%s' as %s, and others like it the same way",
                   etmax_place_of(table, record, column).text, etmax_excerpt_of(text).text,
                   etmax_numeral_of(number->digits, number->places).text);
    }
    return number->digits == 0 && !unit ? ETMAX_OK
                                        : etmax_add_cell_unit(&values->units, record, column, unit);
}

etmax_code etmax_parse_value(etmax_values *values, const etmax_record *record, size_t column,
                             etmax_number *number) {
    const etmax_roles *roles = values->roles;
    const etmax_role_traits *traits = etmax_traits_at(roles, column);
    etmax_text text = etmax_cell_at(record, column).text;
    *number = (etmax_number){0};
    if (!values->units.columns[column].suffixed && etmax_parse_simple(text, values->mark, number)) {
        if (number->digits != 0) {
            etmax_add_bare_number(&values->units, column);
        }
        return ETMAX_OK;
    }
    if (etmax_text_is_empty(text)) {
        return traits->if_blank ? etmax_refuse(roles->table->reading, ETMAX_REMEDY_NONE,
                                               "%s: the cell is empty; %s",
                                               etmax_place_of(roles->table, record, column).text,
                                               traits->if_blank)
                                : ETMAX_OK;
    }
    etmax_code code = parse_cell(values, record, column, number);
    if (!code && number->digits < 0 && !traits->may_be_negative) {
        return etmax_fail_cell(
            roles->table, record, column, ETMAX_ERROR_FORMAT,
            traits->weight ? "is a negative weight; the least is 0"
                           : "is a negative time; only due dates and deadlines may be negative");
    }
    return code;
}

etmax_code etmax_read_value(etmax_values *values, const etmax_record *record, size_t column,
                            etmax_series *series) {
    const etmax_role_traits *traits = etmax_traits_at(values->roles, column);
    etmax_error *error = values->roles->table->reading->error;
    if (traits->optional && etmax_is_void(etmax_cell_at(record, column).text)) {
        return etmax_append(series, ETMAX_BLANK) ? ETMAX_OK : etmax_fail_memory(error);
    }
    etmax_number number;
    etmax_code code = etmax_parse_value(values, record, column, &number);
    if (code) {
        return code;
    }
    code = traits->weight ? etmax_builder_add_weight(values->builder, series, number)
                          : etmax_builder_add(values->builder, series, number);
    if (code == ETMAX_ERROR_OVERFLOW) {
        return refuse_too_large(values, record, column, number);
    }
    return code ? etmax_fail_memory(error) : ETMAX_OK;
}
