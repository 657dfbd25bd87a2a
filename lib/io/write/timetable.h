/* The part of the table for people that has a row for each job. */
#ifndef ETMAX_IO_WRITE_TIMETABLE_H
#define ETMAX_IO_WRITE_TIMETABLE_H

#include "io/write/report.h"

enum { ETMAX_WIDEST_NAME = 40 };

void etmax_put_timetable(etmax_sink *sink, const etmax_report *report);

#endif
