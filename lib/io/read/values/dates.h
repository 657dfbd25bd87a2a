/* A cell's date as working time. */
#ifndef ETMAX_IO_READ_VALUES_DATES_H
#define ETMAX_IO_READ_VALUES_DATES_H

#include "io/dates/date.h"
#include "io/read/roles/roles.h"

/* `*order` is the table's order of day and month. If that is not known and this date needs it, it
 * is found from the other dates. */
etmax_code etmax_read_date(const etmax_roles *roles, const etmax_record *record, size_t column,
                           const etmax_written_date *date, etmax_date_order *order,
                           etmax_amount *amount);

/* With a calendar, refuses a column of dates that have lost their format, and notes due dates that
 * are all at midnight. */
etmax_code etmax_check_date_columns(const etmax_roles *roles);

#endif
