/* A time from outside the table of jobs, for an instance that has been read. */
#ifndef ETMAX_IO_READ_ADDED_TIME_H
#define ETMAX_IO_READ_ADDED_TIME_H

#include "io/read/reader.h"

/* Gives the amount in the instance's unit, and makes that finer if need be. A failure changes
 * nothing, and its message has no place. */
etmax_code etmax_fit_time(etmax_reader *reader, etmax_amount amount, etmax_instance *instance,
                          int64_t *time, etmax_error *error);

#endif
