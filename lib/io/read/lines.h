/* Lines, whatever ends them. */
#ifndef ETMAX_IO_READ_LINES_H
#define ETMAX_IO_READ_LINES_H

#include "support/unicode.h"

/* Takes the line end that the text starts with, if any: LF, CR, CR LF or CR CR LF. */
void etmax_skip_line_end(etmax_text *text);

/* Takes a line with its end, and returns it without. */
etmax_text etmax_take_line(etmax_text *text);

#endif
