/* The programme being written, and the terms of its rows. Jobs, positions, machines and families
 * count from 1 in the names, and no name holds a job's or a family's own. */
#ifndef ETMAX_IO_WRITE_LP_ROWS_H
#define ETMAX_IO_WRITE_LP_ROWS_H

#include "io/text/sink.h"
#include "model/instance.h"

typedef struct etmax_lp {
    etmax_sink *sink;
    const etmax_instance *instance;
    int terms; /* on the current row */
} etmax_lp;

/* Call it before each term of a long row: it breaks the line after every few. */
void etmax_lp_make_room(etmax_lp *lp);

/* Puts a term's sign and coefficient, for its variable to follow. */
void etmax_lp_put_coefficient(etmax_lp *lp, int64_t units, int decimals);

/* Adds a time, which may be negative, if the job is at the position. The job counts from 0. */
void etmax_lp_add_if_placed(etmax_lp *lp, int64_t time, int32_t job, int position);

/* Subtracts the time of the job at a position, where a job's is times[job * stride]. */
void etmax_lp_subtract_at(etmax_lp *lp, int position, const int64_t *times, size_t stride);

/* The right side is a time. */
void etmax_lp_end_row(etmax_lp *lp, const char *relation, int64_t right);

#endif
