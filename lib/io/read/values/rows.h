/* Telling jobs from the other rows. A row that could be a job with a slip in it is never passed
 * over in silence: it is refused, or counted for a note. */
#ifndef ETMAX_IO_READ_VALUES_ROWS_H
#define ETMAX_IO_READ_VALUES_ROWS_H

#include "io/read/table/skipped.h"
#include "io/read/values/totals.h"

/* Set the first two, and zero the rest. */
typedef struct etmax_row_filter {
    const etmax_roles *roles;
    etmax_skipped *skipped;
    bool after_gap; /* the previous row was no job */
    etmax_totals totals;
} etmax_row_filter;

/* Finds out whether a row is a job, or refuses it. Takes every row, in order. */
etmax_code etmax_filter_row(etmax_row_filter *filter, const etmax_record *record,
                            const etmax_jobs_above *above, bool *is_job);

#endif
