/* Reading a table of jobs, in passes. Each has a folder and its own state, and only reads the
 * results of earlier ones.
 *
 *   cells/    splits lines into cells, and yields them record by record
 *   table/    finds the header and the delimiter, reads the headings, and samples the rows
 *   roles/    decides which column is what
 *   values/   picks the rows that are jobs or operations, and reads their numbers and dates */
#ifndef ETMAX_IO_READ_READ_TABLE_H
#define ETMAX_IO_READ_READ_TABLE_H

#include "io/read/reader.h"

etmax_code etmax_read_table(const etmax_reading *reading, etmax_instance **instance);

#endif
