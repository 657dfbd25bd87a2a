/* Reading a table's rows into a builder. */
#ifndef ETMAX_IO_TABLE_JOBS_H
#define ETMAX_IO_TABLE_JOBS_H

#include "io/builder.h"
#include "io/table/roles.h"
#include "io/table/skipped.h"

/* Adds the rows that are no jobs to `skipped`. Gives the time unit that the table states, or NULL.
 */
etmax_code etmax_read_jobs(const etmax_roles *roles, etmax_builder *builder, etmax_skipped *skipped,
                           const char **unit);

#endif
