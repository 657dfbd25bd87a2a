/* Job names in CSV: written so that nothing takes them for more than text, and read back the same.
 *
 * A control character, or a space at either end, becomes _xHHHH_, as in Office Open XML. An
 * apostrophe goes before such a name, and before one that would pass for a formula or a total. */
#ifndef ETMAX_IO_TABLE_NAME_H
#define ETMAX_IO_TABLE_NAME_H

#include "io/sink.h"
#include "io/table/cell.h"

void etmax_put_csv_name(etmax_sink *sink, etmax_text name);

/* Whether a cell starts with the apostrophe that says "this is a name". */
bool etmax_is_guarded(etmax_text text);

/* Whether a cell's text is its name as it stands. */
bool etmax_is_plain_name(etmax_cell cell);

/* Writes a cell's name, which is no longer than its text, and returns the length. */
size_t etmax_unescape_name(etmax_cell cell, char *name);

#endif
