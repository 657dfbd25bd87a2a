/* Reading a table's rows into a builder. */
#ifndef ETMAX_IO_READ_VALUES_JOBS_H
#define ETMAX_IO_READ_VALUES_JOBS_H

#include "io/read/builder.h"
#include "io/read/roles/roles.h"
#include "io/read/table/skipped.h"

typedef struct etmax_table_summary {
    size_t machines;
    etmax_table_units units;
} etmax_table_summary;

/* Adds the rows that are no jobs to `skipped`. */
etmax_code etmax_read_jobs(const etmax_roles *roles, etmax_builder *builder, etmax_skipped *skipped,
                           etmax_table_summary *summary);

#endif
