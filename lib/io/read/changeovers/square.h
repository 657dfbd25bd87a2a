/* Changeovers as a square for all machines: a row for each earlier family, a column for each later.
 */
#ifndef ETMAX_IO_READ_CHANGEOVERS_SQUARE_H
#define ETMAX_IO_READ_CHANGEOVERS_SQUARE_H

#include "io/read/changeovers/draft.h"

/* `table` is the draft's. Its headings are families, so they lose any meaning that they had. */
etmax_code etmax_read_square(etmax_draft *draft, etmax_table *table);

#endif
