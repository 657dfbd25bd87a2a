/* Reading a table of jobs. */
#ifndef ETMAX_IO_TABLE_READ_TABLE_H
#define ETMAX_IO_TABLE_READ_TABLE_H

#include "io/reader.h"

etmax_code etmax_read_table(const etmax_reading *reading, etmax_instance **instance);

#endif
