/* Reading a table of changeovers, through the stages of a table of jobs.
 *
 *   cells    shape.c finds the header, and tells a list of pairs from a square
 *   roles    pair_list.c and square.c each choose their columns, and go through their rows
 *   values   draft.c sets each time in a copy of the instance, which replaces it at the end */
#ifndef ETMAX_IO_READ_CHANGEOVERS_READ_CHANGEOVERS_H
#define ETMAX_IO_READ_CHANGEOVERS_READ_CHANGEOVERS_H

#include "io/read/reader.h"

etmax_code etmax_read_changeovers(const etmax_reading *reading, etmax_instance *instance);

#endif
