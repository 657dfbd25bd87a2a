/* Where a table of changeovers starts, and which of the two shapes it has. */
#ifndef ETMAX_IO_READ_CHANGEOVERS_SHAPE_H
#define ETMAX_IO_READ_CHANGEOVERS_SHAPE_H

#include "io/read/table/skipped.h"

/* What a column of a list of pairs holds. */
typedef enum etmax_field {
    ETMAX_FIELD_MACHINE,
    ETMAX_FIELD_FROM,
    ETMAX_FIELD_TO,
    ETMAX_FIELD_TIME,
    ETMAX_NO_FIELD
} etmax_field;

etmax_field etmax_field_of(etmax_text title);

/* The x that some squares have on their diagonal. */
static inline bool etmax_is_cross(etmax_text cell) {
    return etmax_text_length(cell) == 1 && (*cell.at == 'x' || *cell.at == 'X');
}

typedef struct etmax_shape {
    etmax_grid grid;
    bool square; /* or else a list of pairs */
} etmax_shape;

/* Counts the titles above the header as skipped. */
etmax_code etmax_find_shape(const etmax_reading *reading, etmax_shape *shape,
                            etmax_skipped *titles);

/* How to mend a table that has neither shape. */
#define ETMAX_SHAPES                                                                               \
    "changeovers need the header machine,from,to,time or from,to,time, or a square table with "    \
    "the families along both edges"

#endif
