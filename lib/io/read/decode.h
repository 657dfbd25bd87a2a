/* From the bytes of a file to UTF-8. */
#ifndef ETMAX_IO_READ_DECODE_H
#define ETMAX_IO_READ_DECODE_H

#include "io/read/reader.h"

/* Refuses what starts like a workbook or another kind of file that is no table. */
etmax_code etmax_check_signature(etmax_text bytes, etmax_error *error);

/* Turns the reading's text from bytes into valid UTF-8, without a byte-order mark or a zero byte.
 * If that takes a copy, `*copy` is set to it, for free(), also when the call fails. */
etmax_code etmax_decode(etmax_reading *reading, char **copy);

#endif
