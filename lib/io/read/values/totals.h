/* Rows that sum up other rows. Their labels suggest it, and their numbers confirm it. */
#ifndef ETMAX_IO_READ_VALUES_TOTALS_H
#define ETMAX_IO_READ_VALUES_TOTALS_H

#include "io/read/roles/roles.h"
#include "io/text/number.h"

/* What has been read of the rows above the one in question. */
typedef struct etmax_jobs_above {
    size_t count;
    double total_time; /* of their cells as they stand */
    char decimal_mark; /* 0 if no number has needed one */
} etmax_jobs_above;

/* Start it zeroed. */
typedef struct etmax_totals {
    double subtotalled;     /* the time that rows of subtotals have covered */
    size_t jobs_at_summary; /* how many jobs stand above the latest summary */
    bool summary_seen;
    bool doubt_noted;
    etmax_text ordinary_stem; /* of a numbered label that is no summary */
} etmax_totals;

/* Finds out whether a row that looks like a job is a total or an average, or refuses it. */
etmax_code etmax_detect_summary(etmax_totals *totals, const etmax_roles *roles,
                                const etmax_record *record, const etmax_jobs_above *above,
                                bool *is_summary);

#endif
