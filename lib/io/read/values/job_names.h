/* Reading the jobs' names, which must be there and differ. */
#ifndef ETMAX_IO_READ_VALUES_JOB_NAMES_H
#define ETMAX_IO_READ_VALUES_JOB_NAMES_H

#include "io/read/table/table.h"
#include "model/names.h"

/* Appends the name in a cell to those of the jobs above. */
etmax_code etmax_read_job_name(const etmax_table *table, const etmax_record *record, size_t column,
                               etmax_names *names);

#endif
