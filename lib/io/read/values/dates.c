#include "io/read/values/dates.h"

#include "io/read/table/places.h"
#include "model/calendar.h"

/* A code such as 10-11-12 in another column may be no date, so there only full years tell. */
static etmax_date_order order_in(const etmax_roles *roles, const etmax_record *record) {
    etmax_date_order order = ETMAX_DATE_ORDER_AUTO;
    for (size_t i = 0; !order && i < etmax_kept_cells(record); i++) {
        etmax_written_date date;
        if ((etmax_traits_at(roles, i)->dated || roles->sample->columns[i].dates > 0) &&
            etmax_scan_date(record->cells[i].text, &date) &&
            (etmax_traits_at(roles, i)->dated || !date.short_year)) {
            order = etmax_decisive_order(&date);
        }
    }
    return order;
}

static etmax_code find_order(const etmax_roles *roles, etmax_date_order *order) {
    etmax_records rows;
    etmax_code code = etmax_start_rows(roles->table, &rows);
    while (!code && !*order && etmax_take_record(&rows)) {
        *order = order_in(roles, &rows.current);
    }
    etmax_records_release(&rows);
    return code;
}

/* Nobody who writes dates with points puts the month first. */
static etmax_code choose_order(const etmax_roles *roles, const etmax_record *record, size_t column,
                               bool dotted, etmax_date_order *order) {
    etmax_code code = find_order(roles, order);
    if (code || *order) {
        return code;
    }
    if (!dotted) {
        return etmax_refuse_cell(
            roles->table, record, column, ETMAX_REMEDY_DATE_ORDER,
            "could have the day or the month first, and no other date shows which");
    }
    *order = ETMAX_DATE_ORDER_DMY;
    etmax_note(roles->table->reading->reader,
               "read '%s' with the day first, and others like it the same way",
               etmax_excerpt_of(etmax_cell_at(record, column).text).text);
    etmax_suggest(roles->table->reading->reader, ETMAX_REMEDY_DATE_ORDER);
    return ETMAX_OK;
}

etmax_code etmax_read_date(const etmax_roles *roles, const etmax_record *record, size_t column,
                           const etmax_written_date *date, etmax_date_order *order,
                           etmax_amount *amount) {
    const etmax_table *table = roles->table;
    const etmax_role_traits *traits = etmax_traits_at(roles, column);
    const etmax_calendar *calendar = table->reading->reader->calendar;
    if (!traits->dated) {
        return etmax_refuse_cell(table, record, column, ETMAX_REMEDY_NONE,
                                 "is a calendar date, where a duration is needed");
    }
    if (!calendar) {
        return etmax_refuse_cell(table, record, column, ETMAX_REMEDY_CALENDAR,
                                 "is a calendar date, so the schedule needs a start");
    }
    etmax_code code = !*order && etmax_needs_order(date)
                          ? choose_order(roles, record, column, date->dotted, order)
                          : ETMAX_OK;
    if (code) {
        return code;
    }
    int64_t moment = 0;
    const char *fault = etmax_moment_of(date, *order, traits->edge, calendar->start, &moment);
    if (fault) {
        return etmax_refuse_cell(table, record, column, ETMAX_REMEDY_NONE, fault);
    }
    int64_t seconds = etmax_calendar_working_time(calendar, moment);
    /* A job that was released before the start is just there. */
    seconds = traits->may_be_negative ? seconds : etmax_max(seconds, 0);
    *amount = (etmax_amount){{seconds, 0}, ETMAX_SECONDS, true};
    return ETMAX_OK;
}

etmax_code etmax_check_date_columns(const etmax_roles *roles) {
    const etmax_table *table = roles->table;
    for (size_t i = 0; table->reading->reader->calendar && i < table->width; i++) {
        const etmax_column_sample *sample = &roles->sample->columns[i];
        if (etmax_traits_at(roles, i)->dated && !table->columns[i].heading.unit &&
            sample->numbers > 0 && sample->day_numbers == sample->numbers) {
            return etmax_refuse(
                table->reading, ETMAX_REMEDY_NONE,
                "%s: these numbers look like dates that have lost their format; write them as "
                "dates or, if they are times from the start, put their unit in the heading",
                etmax_place_of_heading(table, i).text);
        }
    }
    size_t due = roles->column_of[ETMAX_COLUMN_DUE];
    if (table->reading->reader->calendar && due != ETMAX_NO_COLUMN &&
        roles->sample->columns[due].dates > 0 &&
        roles->sample->columns[due].midnights == roles->sample->columns[due].dates) {
        etmax_note(table->reading->reader,
                   "the due dates have the time 00:00, so each is the beginning of its day; "
                   "without a time it would be the end");
    }
    return ETMAX_OK;
}
