/* Bringing a table's times to one unit. As long as all agree, they stand as they were written. */
#ifndef ETMAX_IO_READ_VALUES_UNITS_H
#define ETMAX_IO_READ_VALUES_UNITS_H

#include "io/read/values/values.h"

typedef struct etmax_units {
    const etmax_values *values;
    etmax_table_units seen;
    bool has_days;
    size_t source;       /* the column of the first unit */
    size_t plain_source; /* that of the first plain number without one, or ETMAX_NO_COLUMN */
} etmax_units;

/* Takes in the units of the headings. */
etmax_code etmax_units_init(etmax_units *units, const etmax_values *values);

/* Turns a cell's amount into a number of the builder's unit. */
etmax_code etmax_apply_unit(etmax_units *units, const etmax_record *record, size_t column,
                            etmax_amount *amount);

/* After the last row: gives the builder a unit if the caller has asked for one, or for a calendar.
 */
etmax_code etmax_units_finish(etmax_units *units);

#endif
