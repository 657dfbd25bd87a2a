/* A reader with the settings of the command line, and what it has to say. */
#ifndef EXAMPLES_SOLVE_READER_H
#define EXAMPLES_SOLVE_READER_H

#include "options.h"

etmax_reader *make_reader(const cli_option *options);

/* That of --decimal-mark, or 0. */
char decimal_mark(const cli_option *options);

/* The options that stand for a remedy, in brackets after a space; or "". */
const char *advice(etmax_remedy remedy);

/* Shows the notes of a read, and fails if that did. */
void report_read(const etmax_reader *reader, const char *source, const etmax_error *error);

#endif
