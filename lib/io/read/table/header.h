/* Finding the header. The first lines are split with each delimiter, and each line, and the column
 * of their labels, is scored by the headings it has and by whether numbers follow. */
#ifndef ETMAX_IO_READ_TABLE_HEADER_H
#define ETMAX_IO_READ_TABLE_HEADER_H

#include "io/read/cells/grid.h"
#include "io/read/table/skipped.h"

/* Finds the grid of a table of jobs, and counts the titles above it as skipped. */
etmax_code etmax_find_header(const etmax_reading *reading, etmax_grid *grid, etmax_skipped *titles);

#endif
