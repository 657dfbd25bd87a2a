/* A cell's number, with its decimal mark and its unit; or why it is none. */
#ifndef ETMAX_IO_READ_VALUES_VALUES_H
#define ETMAX_IO_READ_VALUES_VALUES_H

#include "io/read/builder.h"
#include "io/read/roles/roles.h"

/* Which numbers a column has had so far, plain zeros aside. */
typedef struct etmax_column_forms {
    bool plain;
    bool other; /* one with a unit or a colon, or a date */
} etmax_column_forms;

typedef struct etmax_values {
    const etmax_roles *roles;
    etmax_builder *builder;      /* counts what is rounded */
    char mark;                   /* the decimal mark, or 0 until a number needs it */
    etmax_date_order date_order; /* likewise */
    bool grouping_noted;
    bool clock_noted;
    etmax_column_forms *forms;
} etmax_values;

/* Needs etmax_values_release(), also when it fails. */
etmax_code etmax_values_init(etmax_values *values, const etmax_roles *roles,
                             etmax_builder *builder);

void etmax_values_release(etmax_values *values);

/* A cell's number, as the role of its column allows, with the unit of the cell or else of its
 * heading. A blank cell is refused, or 0. */
etmax_code etmax_parse_value(etmax_values *values, const etmax_record *record, size_t column,
                             etmax_amount *amount);

etmax_code etmax_refuse_too_large(const etmax_values *values, const etmax_record *record,
                                  size_t column, etmax_number number);

#endif
