/* The delimiters that a table may have. */
#ifndef ETMAX_IO_READ_CELLS_DELIMITERS_H
#define ETMAX_IO_READ_CELLS_DELIMITERS_H

#include "support/unicode.h"

typedef struct etmax_delimiters {
    char list[8]; /* the likeliest first, closed by a zero byte */
} etmax_delimiters;

/* Takes Excel's line "sep=;", if the text starts with it, and then gives only that delimiter. */
etmax_delimiters etmax_take_delimiters(etmax_text *text);

#endif
