#include "io/read/values/values.h"

#include "io/read/table/places.h"
#include "io/read/values/dates.h"
#include "io/read/values/decimal_mark.h"
#include "io/text/sink.h"
#include "support/alloc.h"

etmax_code etmax_values_init(etmax_values *values, const etmax_roles *roles,
                             etmax_builder *builder) {
    const etmax_reading *reading = roles->table->reading;
    *values = (etmax_values){
        .roles = roles,
        .builder = builder,
        .mark = reading->reader->decimal_mark,
        .date_order = reading->reader->date_order,
        .forms = etmax_alloc_zeroed(roles->table->width, sizeof *values->forms),
    };
    return values->forms ? etmax_check_date_columns(roles) : etmax_fail_memory(reading->error);
}

void etmax_values_release(etmax_values *values) {
    free(values->forms);
}

static const char *why_no_number(etmax_text text, char mark) {
    if (etmax_is_number(text)) {
        return mark == ',' ? "has a decimal point, but this table's decimal mark is the comma"
                           : "has a decimal comma, but this table's decimal mark is the point";
    }
    if (*text.at == '=') {
        return "is a formula; export the values instead";
    }
    if (etmax_lacks_result(text)) {
        return ETMAX_WITHOUT_RESULT;
    }
    if (*text.at == '#') {
        return "is a spreadsheet's error, or its sign for a column that is too narrow";
    }
    if (etmax_starts_numeric(text) && etmax_contains(text, ':')) {
        return "is no duration such as 1:30, and no date such as 2027-03-05 08:00";
    }
    return "is not a number";
}

etmax_code etmax_refuse_too_large(const etmax_values *values, const etmax_record *record,
                                  size_t column, etmax_number number) {
    bool weight = etmax_traits_at(values->roles, column)->factor &&
                  etmax_traits_at(values->roles, column)->optional;
    return etmax_fail_cell(values->roles->table, record, column, ETMAX_ERROR_OVERFLOW,
                           weight
                               ? "takes the weights past 10^18 units of their last decimal place; "
                                 "use smaller weights or fewer decimals"
                               : etmax_too_large(values->builder, number));
}

/* `text` is the cell's, without any unit. */
static etmax_code parse_number(etmax_values *values, const etmax_record *record, size_t column,
                               etmax_text text, etmax_number *number) {
    const etmax_table *table = values->roles->table;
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
        return etmax_refuse_too_large(values, record, column, *number);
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
    return ETMAX_OK;
}

/* "1:30" may be 90 minutes, 90 seconds or half past one. */
static etmax_code check_clock(etmax_values *values, const etmax_record *record, size_t column) {
    const etmax_table *table = values->roles->table;
    const etmax_column *above = &table->columns[column];
    etmax_text text = etmax_cell_at(record, column).text;
    etmax_time_word unit = etmax_unit_above(above);
    if (etmax_clock_parts(text) == 2 && !above->heading.clock && unit && unit != ETMAX_HOURS) {
        return etmax_refuse_cell(table, record, column, ETMAX_REMEDY_NONE,
                                 "could be hours and minutes, or minutes and seconds; put (h:mm) "
                                 "or (mm:ss) in the heading");
    }
    if (etmax_clock_parts(text) == 0 || !etmax_traits_at(values->roles, column)->dated ||
        values->roles->sample->columns[column].past_a_day) {
        return ETMAX_OK;
    }
    if (table->reading->reader->calendar) {
        return etmax_refuse_cell(table, record, column, ETMAX_REMEDY_NONE, ETMAX_TIME_OF_DAY);
    }
    if (!values->clock_noted) {
        values->clock_noted = true;
        etmax_note(table->reading->reader,
                   "%s: took '%s' as the time since the schedule's start, not as a time of day",
                   etmax_place_of(table, record, column).text, etmax_excerpt_of(text).text);
    }
    return ETMAX_OK;
}

static etmax_code parse_cell(etmax_values *values, const etmax_record *record, size_t column,
                             etmax_amount *amount) {
    const etmax_roles *roles = values->roles;
    const char *factor = etmax_traits_at(roles, column)->factor;
    etmax_text text = etmax_cell_at(record, column).text;
    amount->unit = etmax_take_unit(&text);
    bool number = etmax_is_number(text);
    if (factor && (amount->unit || !number) && !etmax_lacks_result(text)) {
        char why[96];
        (void)snprintf(
            why, sizeof why, "is no %s; give a plain number%s", factor,
            etmax_traits_at(roles, column)->optional ? ", greater for a job that counts more" : "");
        return etmax_fail_cell(roles->table, record, column, ETMAX_ERROR_FORMAT, why);
    }
    etmax_written_date date;
    if (!number && etmax_scan_date(text, &date)) {
        return etmax_read_date(roles, record, column, &date, &values->date_order, amount);
    }
    etmax_time_word clock = roles->table->columns[column].heading.clock;
    if (!number && etmax_parse_duration(text, clock ? clock : ETMAX_HOURS, amount)) {
        return check_clock(values, record, column);
    }
    return parse_number(values, record, column, text, &amount->number);
}

/* A plain number among others that have units may have been meant in any. */
static etmax_code apply_heading(etmax_values *values, const etmax_record *record, size_t column,
                                etmax_amount *amount) {
    const etmax_table *table = values->roles->table;
    const etmax_column *above = &table->columns[column];
    etmax_column_forms *seen = &values->forms[column];
    seen->other |= amount->unit != ETMAX_NO_TIME_WORD;
    seen->plain |= !amount->unit && amount->number.digits != 0;
    amount->unit = amount->unit ? amount->unit : etmax_unit_above(above);
    if (seen->plain && (seen->other || above->heading.clock) && !etmax_unit_above(above)) {
        return etmax_fail_cell(table, record, column, ETMAX_ERROR_FORMAT,
                               "is in a column where only some numbers have a unit; write them all "
                               "alike, or put the unit of the plain ones in the heading");
    }
    return ETMAX_OK;
}

etmax_code etmax_parse_value(etmax_values *values, const etmax_record *record, size_t column,
                             etmax_amount *amount) {
    const etmax_roles *roles = values->roles;
    const etmax_role_traits *traits = etmax_traits_at(roles, column);
    etmax_text text = etmax_cell_at(record, column).text;
    *amount = (etmax_amount){.clocked = false};
    if (etmax_text_is_empty(text)) {
        return traits->if_blank ? etmax_refuse(roles->table->reading, ETMAX_REMEDY_NONE,
                                               "%s: the cell is empty; %s",
                                               etmax_place_of(roles->table, record, column).text,
                                               traits->if_blank)
                                : ETMAX_OK;
    }
    etmax_code code = etmax_parse_simple(text, values->mark, &amount->number)
                          ? ETMAX_OK
                          : parse_cell(values, record, column, amount);
    if (!code && amount->number.digits < 0 && !traits->may_be_negative) {
        char why[96] = "is a negative time; only due dates and deadlines may be negative";
        if (traits->factor) {
            (void)snprintf(why, sizeof why, "is a negative %s; the least is 0", traits->factor);
        }
        return etmax_fail_cell(roles->table, record, column, ETMAX_ERROR_FORMAT, why);
    }
    return code || traits->factor ? code : apply_heading(values, record, column, amount);
}
