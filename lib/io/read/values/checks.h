/* Signs, in all the jobs together, that valid numbers are not what they were taken for. */
#ifndef ETMAX_IO_READ_VALUES_CHECKS_H
#define ETMAX_IO_READ_VALUES_CHECKS_H

#include "io/read/builder.h"

/* Looks for totals under a label that is not known, or in a table without names. */
etmax_code etmax_check_last_job(const etmax_reading *reading, const etmax_builder *builder,
                                size_t machines);

/* A date that lost its format is a valid number, but far beyond the end of any schedule. */
void etmax_note_serial_dates(const etmax_reading *reading, const etmax_builder *builder);

#endif
