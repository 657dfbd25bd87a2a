/* The error for a text in which no header was found. */
#ifndef ETMAX_IO_READ_TABLE_NO_HEADER_H
#define ETMAX_IO_READ_TABLE_NO_HEADER_H

#include "io/read/table/outline.h"

/* Fails, and shows the header that would fit the first line of numbers, if there is one. */
etmax_code etmax_refuse_headless(const etmax_reading *reading, const etmax_outline *data);

#endif
