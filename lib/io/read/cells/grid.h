/* Where a table stands in a text, and how it divides into cells. */
#ifndef ETMAX_IO_READ_CELLS_GRID_H
#define ETMAX_IO_READ_CELLS_GRID_H

#include "support/unicode.h"

typedef struct etmax_grid {
    etmax_text body; /* from the header on */
    char delimiter;
    bool transposed; /* the headings stand in the first column */
    bool headless;   /* there are no headings: the caller numbered the columns */
    bool cornerless; /* the header lacks a cell for the first column */
} etmax_grid;

#endif
