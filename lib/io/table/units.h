/* The units of time in headings and cells, which must all agree. */
#ifndef ETMAX_IO_TABLE_UNITS_H
#define ETMAX_IO_TABLE_UNITS_H

#include "io/table/roles.h"

/* Which numbers a column has had so far, zeros without a unit aside. */
typedef struct etmax_column_units {
    bool bare;     /* one without a unit */
    bool suffixed; /* one with a unit */
} etmax_column_units;

typedef struct etmax_units {
    const etmax_table *table;
    const char *unit; /* the first that was seen, or NULL */
    size_t source;    /* its column */
    etmax_column_units *columns;
} etmax_units;

/* Checks the headings of the columns of numbers. Needs etmax_units_release(), also when it fails.
 */
etmax_code etmax_units_init(etmax_units *units, const etmax_roles *roles);

void etmax_units_release(etmax_units *units);

/* Records the unit of a cell, NULL for none, and fails if it disagrees with those before. */
etmax_code etmax_add_cell_unit(etmax_units *units, const etmax_record *record, size_t column,
                               const char *unit);

/* Likewise for a number without a unit, quickly, in a column that has had none with one. */
static inline void etmax_add_bare_number(etmax_units *units, size_t column) {
    units->columns[column].bare = true;
}

/* Takes the unit off "12 min", and returns its name; NULL if there is none. */
const char *etmax_take_unit(etmax_text *text);

#endif
