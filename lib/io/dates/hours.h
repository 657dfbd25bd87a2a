/* Weekly hours, such as "Mon-Fri 08:00-12:00,13:00-17:00; Sat 08:00-12:00". */
#ifndef ETMAX_IO_DATES_HOURS_H
#define ETMAX_IO_DATES_HOURS_H

#include "model/calendar.h"
#include "support/unicode.h"

/* Fills the seven days from Monday on. */
etmax_code etmax_parse_hours(etmax_text text, etmax_workday *week, etmax_error *error);

#endif
