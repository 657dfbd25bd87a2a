#include "io/read/added_time.h"

#include "io/dates/date.h"
#include "model/rescale.h"

static etmax_code refuse_large(etmax_error *error) {
    return etmax_fail(error, ETMAX_ERROR_OVERFLOW,
                      "past the limit on total time, 10^18 units of the last decimal place");
}

/* In seconds: `*from` is the amount's unit and `*own` the instance's. Both stay 0 if the amount
 * needs no conversion. */
static etmax_code find_units(etmax_reader *reader, etmax_amount amount,
                             const etmax_instance *instance, int64_t *from, int64_t *own,
                             etmax_error *error) {
    const etmax_reading reading = {.reader = reader, .error = error};
    etmax_table_units jobs = reader->jobs_units;
    etmax_time_word unit = amount.unit ? amount.unit : (etmax_time_word)reader->unit;
    if (!unit && !etmax_covers_plain_numbers(jobs)) {
        return etmax_refuse(
            &reading, ETMAX_REMEDY_UNIT,
            "a plain number needs a unit, as the jobs' times have %s; write it like 15 min",
            jobs.mixed ? "several" : "colons");
    }
    unit = unit ? unit : jobs.stated;
    etmax_time_word theirs = instance->unit ? (etmax_time_word)instance->unit : jobs.stated;
    if (!theirs && amount.unit) {
        return etmax_refuse(&reading, ETMAX_REMEDY_UNIT,
                            "the jobs' times have no unit to convert this to");
    }
    if (!theirs || !unit || (unit == theirs && !amount.clocked)) {
        return ETMAX_OK;
    }
    *from = etmax_seconds_of(unit, instance->calendar);
    *own = etmax_seconds_of(theirs, instance->calendar);
    if (*from == 0 || *own == 0) {
        return etmax_refuse(
            &reading, ETMAX_REMEDY_NONE,
            "this is in %s, but the jobs are in %s; give all times in hours, minutes or seconds",
            etmax_unit_name(unit), etmax_unit_name(theirs));
    }
    return ETMAX_OK;
}

etmax_code etmax_fit_time(etmax_reader *reader, etmax_amount amount, etmax_instance *instance,
                          int64_t *time, etmax_error *error) {
    int64_t from = 0;
    int64_t own = 0;
    etmax_number number = amount.number;
    etmax_code code =
        number.digits == 0 ? ETMAX_OK : find_units(reader, amount, instance, &from, &own, error);
    if (code) {
        return code;
    }
    int64_t unit = own;
    if (own && !etmax_convert(&number, from, &unit)) {
        return refuse_large(error);
    }
    int decimals = (int)etmax_max(instance->decimals, number.places);
    if (!etmax_scale_up(&number.digits, decimals - number.places)) {
        return refuse_large(error);
    }
    int64_t factor = etmax_power_of_ten(decimals - instance->decimals) * (own ? own / unit : 1);
    code = factor > 1 ? etmax_scale_times(instance, factor, error) : ETMAX_OK;
    if (!code) {
        instance->decimals = decimals;
        instance->unit = own ? etmax_unit_within(unit) : instance->unit;
        *time = number.digits;
    }
    return code;
}

static etmax_code parse_date(const etmax_reading *reading, const etmax_written_date *date,
                             etmax_column_role role, const etmax_calendar *calendar,
                             etmax_amount *amount) {
    etmax_excerpt text = etmax_excerpt_of(reading->text);
    etmax_date_order order =
        reading->reader->date_order ? reading->reader->date_order : etmax_decisive_order(date);
    if (role == ETMAX_COLUMN_MACHINE) {
        return etmax_refuse(reading, ETMAX_REMEDY_NONE,
                            "'%s' is a calendar date, where a duration is needed", text.text);
    }
    if (!calendar) {
        return etmax_refuse(reading, ETMAX_REMEDY_CALENDAR,
                            "'%s' is a calendar date, so the schedule needs a start", text.text);
    }
    if (!order && etmax_needs_order(date)) {
        return etmax_refuse(reading, ETMAX_REMEDY_DATE_ORDER,
                            "'%s' could have the day or the month first", text.text);
    }
    int64_t moment = 0;
    const char *fault =
        etmax_moment_of(date, order, role == ETMAX_COLUMN_DUE ? ETMAX_EDGE_END : ETMAX_EDGE_START,
                        calendar->start, &moment);
    if (fault) {
        return etmax_refuse(reading, ETMAX_REMEDY_NONE, "'%s' %s", text.text, fault);
    }
    int64_t seconds = etmax_calendar_working_time(calendar, moment);
    *amount = (etmax_amount){
        {role == ETMAX_COLUMN_DUE ? seconds : etmax_max(seconds, 0), 0}, ETMAX_SECONDS, true};
    return ETMAX_OK;
}

static etmax_code parse(const etmax_reading *reading, etmax_column_role role,
                        const etmax_calendar *calendar, etmax_amount *amount) {
    etmax_text text = reading->text;
    etmax_written_date date;
    if (etmax_scan_date(text, &date)) {
        return parse_date(reading, &date, role, calendar, amount);
    }
    if (etmax_parse_duration(text, ETMAX_HOURS, amount)) {
        bool doubtful = calendar && role != ETMAX_COLUMN_MACHINE && etmax_clock_parts(text) > 0 &&
                        etmax_value_of(amount->number) <= ETMAX_DAY;
        return doubtful ? etmax_refuse(reading, ETMAX_REMEDY_NONE, "'%s' " ETMAX_TIME_OF_DAY,
                                       etmax_excerpt_of(text).text)
                        : ETMAX_OK;
    }
    *amount = (etmax_amount){.unit = etmax_take_unit(&text)};
    return etmax_parse_exactly(text, &amount->number, reading->error);
}

etmax_code etmax_read_time(etmax_reader *reader, const char *text, etmax_column_role role,
                           etmax_instance *instance, int64_t *time, etmax_error *error) {
    if (!reader || !text) {
        return etmax_fail_null(error, reader ? "text" : "reader");
    }
    if (!instance || !time) {
        return etmax_fail_null(error, instance ? "time" : "instance");
    }
    if (role != ETMAX_COLUMN_MACHINE && role != ETMAX_COLUMN_DUE && role != ETMAX_COLUMN_RELEASE) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT,
                          "the role must be that of a machine, a due date or a release");
    }
    const etmax_reading reading = {reader, etmax_trim(etmax_text_of(text)), error};
    etmax_amount amount;
    reader->remedy = ETMAX_REMEDY_NONE;
    etmax_code code = parse(&reading, role, instance->calendar, &amount);
    if (!code && amount.number.digits < 0 && role != ETMAX_COLUMN_DUE) {
        return etmax_refuse(&reading, ETMAX_REMEDY_NONE, "'%s' is a negative time",
                            etmax_excerpt_of(reading.text).text);
    }
    return code ? code : etmax_fit_time(reader, amount, instance, time, error);
}
