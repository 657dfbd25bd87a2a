#include "io/dates/date.h"

#include "support/error.h"

static etmax_civil_date in_order(const etmax_written_date *written, etmax_date_order order) {
    etmax_civil_date date = written->date;
    bool swaps = written->unordered && order == ETMAX_DATE_ORDER_MDY;
    return swaps ? (etmax_civil_date){date.year, date.day, date.month} : date;
}

static bool is_real(const etmax_written_date *written, etmax_date_order order) {
    return etmax_is_valid_date(in_order(written, order));
}

etmax_date_order etmax_decisive_order(const etmax_written_date *written) {
    bool day_first = is_real(written, ETMAX_DATE_ORDER_DMY);
    if (day_first == is_real(written, ETMAX_DATE_ORDER_MDY)) {
        return ETMAX_DATE_ORDER_AUTO;
    }
    return day_first ? ETMAX_DATE_ORDER_DMY : ETMAX_DATE_ORDER_MDY;
}

bool etmax_needs_order(const etmax_written_date *written) {
    return written->unordered && written->date.day != written->date.month &&
           (is_real(written, ETMAX_DATE_ORDER_DMY) || is_real(written, ETMAX_DATE_ORDER_MDY));
}

/* In 2027, "27-03-08" is hardly in 2008. */
static bool may_begin_with_year(const etmax_written_date *written, int64_t near) {
    int year = etmax_date_of_day(etmax_day_of(near)).year;
    return written->short_year && etmax_magnitude(written->date.year - year) > 1 &&
           etmax_magnitude(2000 + written->date.day - year) <= 1;
}

const char *etmax_moment_of(const etmax_written_date *written, etmax_date_order order,
                            etmax_edge edge, int64_t near, int64_t *moment) {
    if (written->date.year == 0) {
        return "is a date without a year; write it in full, such as 2027-03-05";
    }
    if (written->zoned) {
        return "has a time zone; give the local time without it";
    }
    if (may_begin_with_year(written, near)) {
        return "may have its year first; write the year with four digits";
    }
    if (!is_real(written, order)) {
        if (etmax_decisive_order(written) == ETMAX_DATE_ORDER_AUTO) {
            return "is no day of the years 1900 to 9999";
        }
        return order == ETMAX_DATE_ORDER_MDY
                   ? "has the day first, but the dates are read with the month first"
                   : "has the month first, but the dates are read with the day first";
    }
    int64_t whole_day = edge == ETMAX_EDGE_END ? ETMAX_DAY : 0;
    *moment = etmax_day_of_date(in_order(written, order)) * ETMAX_DAY +
              (written->timed ? written->seconds : whole_day);
    return NULL;
}

etmax_code etmax_parse_moment(etmax_text text, const char *subject, int64_t *moment,
                              etmax_error *error) {
    etmax_written_date written;
    text = etmax_trim(text);
    const char *fault = "is no date such as 2027-03-05 or 2027-03-05 08:00";
    if (etmax_scan_date(text, &written) && !written.unordered && !written.short_year) {
        fault = etmax_moment_of(&written, ETMAX_DATE_ORDER_AUTO, ETMAX_EDGE_START, 0, moment);
    }
    return fault ? etmax_fail(error, ETMAX_ERROR_FORMAT, "%s'%s' %s", subject,
                              etmax_excerpt_of(text).text, fault)
                 : ETMAX_OK;
}

etmax_code etmax_moment_from_text(const char *text, int64_t *moment, etmax_error *error) {
    if (!text || !moment) {
        return etmax_fail_null(error, text ? "moment" : "text");
    }
    return etmax_parse_moment(etmax_text_of(text), "", moment, error);
}
