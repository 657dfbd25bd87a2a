/* A table with a row for each operation. Its rows are read as if each were a job on one machine,
 * and then gathered into jobs. */
#ifndef ETMAX_IO_READ_VALUES_OPERATIONS_H
#define ETMAX_IO_READ_VALUES_OPERATIONS_H

#include "io/read/builder.h"
#include "io/read/roles/roles.h"

/* Start it zeroed. Each series has a value for each row. */
typedef struct etmax_operation_rows {
    etmax_series job;    /* an index into the builder's names */
    etmax_series stage;  /* an index into `stages` */
    etmax_series step;   /* none without a column of steps */
    etmax_series offset; /* of the row in the text */
    etmax_names stages;
} etmax_operation_rows;

void etmax_operation_rows_release(etmax_operation_rows *rows);

/* Notes a row's job, stage and step. `*continues` tells whether the row above has the same job. */
etmax_code etmax_read_operation(etmax_operation_rows *rows, const etmax_roles *roles,
                                const etmax_record *record, etmax_builder *builder,
                                bool *continues);

/* Leaves the builder with a row for each job, and with the machines' names. Refuses a job shop. */
etmax_code etmax_gather_jobs(const etmax_operation_rows *rows, const etmax_roles *roles,
                             etmax_builder *builder, size_t *machines);

#endif
