/* A cell's number, with its decimal mark and its unit; or why it is none. */
#ifndef ETMAX_IO_TABLE_VALUES_H
#define ETMAX_IO_TABLE_VALUES_H

#include "io/builder.h"
#include "io/table/units.h"

typedef struct etmax_values {
    const etmax_roles *roles;
    etmax_builder *builder;
    char mark; /* the decimal mark, or 0 until a number needs it */
    bool grouping_noted;
    etmax_units units;
} etmax_values;

/* Needs etmax_values_release(), also when it fails. */
etmax_code etmax_values_init(etmax_values *values, const etmax_roles *roles,
                             etmax_builder *builder);

void etmax_values_release(etmax_values *values);

/* A cell's number, as the role of its column allows. A blank cell is refused, or 0. */
etmax_code etmax_parse_value(etmax_values *values, const etmax_record *record, size_t column,
                             etmax_number *number);

/* Appends a cell's number to one of the builder's series, or ETMAX_BLANK. */
etmax_code etmax_read_value(etmax_values *values, const etmax_record *record, size_t column,
                            etmax_series *series);

#endif
