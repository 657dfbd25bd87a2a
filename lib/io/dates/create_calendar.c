/* A calendar from its start, its hours and its holidays as text. */
#include <string.h>

#include "io/dates/date.h"
#include "io/dates/hours.h"
#include "support/alloc.h"
#include "support/error.h"

typedef struct days {
    int32_t *at; /* NULL to count them only */
    int32_t count;
} days;

static etmax_code parse_day(etmax_text text, int64_t *day, etmax_error *error) {
    int64_t moment = 0;
    etmax_code code = etmax_parse_moment(text, "holidays: ", &moment, error);
    *day = etmax_day_of(moment);
    if (!code && moment % ETMAX_DAY != 0) {
        return etmax_fail(error, ETMAX_ERROR_FORMAT,
                          "holidays: '%s' has a time; a holiday is a whole day",
                          etmax_excerpt_of(text).text);
    }
    return code;
}

/* One day, or two with ".." between them. */
static etmax_code add_item(etmax_text item, days *list, etmax_error *error) {
    const char *dots = item.at;
    while (dots < item.end && (dots[0] != '.' || dots[1] != '.')) {
        dots++;
    }
    int64_t first = 0;
    int64_t last = 0;
    etmax_code code = parse_day((etmax_text){item.at, dots}, &first, error);
    code = code
               ? code
               : parse_day(dots < item.end ? (etmax_text){dots + 2, item.end} : item, &last, error);
    if (!code && (last < first || last - first >= ETMAX_MOST_HOLIDAYS - list->count)) {
        return etmax_fail(
            error, ETMAX_ERROR_FORMAT, "holidays: '%s' %s", etmax_excerpt_of(item).text,
            last < first ? "ends before it begins" : "makes them more than 100,000 days");
    }
    for (int64_t day = first; !code && day <= last; day++, list->count++) {
        if (list->at) {
            list->at[list->count] = (int32_t)day;
        }
    }
    return code;
}

static etmax_code list_holidays(const char *text, days *list, etmax_error *error) {
    etmax_code code = ETMAX_OK;
    list->count = 0;
    for (const char *at = text; !code && *at; at += *at != '\0') {
        etmax_text item = {at, at + strcspn(at, ",;\r\n")};
        at = item.end;
        item = etmax_trim(item);
        code = etmax_text_is_empty(item) ? ETMAX_OK : add_item(item, list, error);
    }
    return code;
}

static int compare_days(const void *one, const void *other) {
    return *(const int32_t *)one - *(const int32_t *)other;
}

/* In rising order, and each once. `list->at` is for free(), also when the call fails. */
static etmax_code parse_holidays(const char *text, days *list, etmax_error *error) {
    etmax_code code = list_holidays(text, list, error);
    if (code) {
        return code;
    }
    list->at = etmax_alloc((size_t)list->count, sizeof *list->at);
    if (!list->at) {
        return etmax_fail_memory(error);
    }
    code = list_holidays(text, list, error);
    qsort(list->at, (size_t)list->count, sizeof *list->at, compare_days);
    int32_t kept = 0;
    for (int32_t i = 0; i < list->count; i++) {
        list->at[kept] = list->at[i];
        kept += kept == 0 || list->at[kept] != list->at[kept - 1];
    }
    list->count = kept;
    return code;
}

etmax_code etmax_calendar_create(const char *start, const char *hours, const char *holidays,
                                 etmax_calendar **calendar, etmax_error *error) {
    if (!calendar) {
        return etmax_fail_null(error, "calendar");
    }
    *calendar = NULL;
    if (!start) {
        return etmax_fail_null(error, "start");
    }
    int64_t moment = 0;
    etmax_workday week[ETMAX_WEEKDAYS];
    days closed = {NULL, 0};
    etmax_code code = etmax_parse_moment(etmax_text_of(start), "start: ", &moment, error);
    code =
        code ? code : etmax_parse_hours(etmax_text_of(hours ? hours : "00:00-24:00"), week, error);
    code = code ? code : parse_holidays(holidays ? holidays : "", &closed, error);
    if (!code) {
        *calendar = etmax_calendar_make(moment, week, closed.at, closed.count);
        code = *calendar ? ETMAX_OK : etmax_fail_memory(error);
    }
    free(closed.at);
    return code;
}
