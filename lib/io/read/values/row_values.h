/* One row's numbers and its family, into the builder. */
#ifndef ETMAX_IO_READ_VALUES_ROW_VALUES_H
#define ETMAX_IO_READ_VALUES_ROW_VALUES_H

#include "io/read/values/units.h"

typedef struct etmax_row_values {
    etmax_values cells;
    etmax_units units;
    etmax_number quantity; /* of the latest row */
    double written_time;   /* the sum of the machines' cells as they stand, for rows of totals */
} etmax_row_values;

/* Needs etmax_row_values_release(), also when it fails. It must not move. */
etmax_code etmax_row_values_init(etmax_row_values *row, const etmax_roles *roles,
                                 etmax_builder *builder);
void etmax_row_values_release(etmax_row_values *row);

/* Appends a time for each machine column, and a value for each other one. An operation may leave
 * those blank; one that `continues` the job above may leave its quantity blank too. */
etmax_code etmax_read_row_values(etmax_row_values *row, const etmax_record *record, bool continues);

#endif
