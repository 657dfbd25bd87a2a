/* Names in CSV: written so that nothing takes them for more than text, and read back the same.
 *
 * A control character, or a space at either end, becomes _xHHHH_, as in Office Open XML. An
 * apostrophe goes before such a name, and before one that would pass for a formula or a total. */
#ifndef ETMAX_IO_TEXT_CSV_NAME_H
#define ETMAX_IO_TEXT_CSV_NAME_H

#include "io/text/sink.h"
#include "model/names.h"

void etmax_put_csv_name(etmax_sink *sink, etmax_text name);

/* Whether a cell starts with the apostrophe that says "this is a name". */
bool etmax_is_guarded(etmax_text text);

/* Whether a cell is blank or a hyphen. A family of that name is written with an apostrophe. */
static inline bool etmax_is_no_family(etmax_text text) {
    return etmax_text_is_empty(text) || (etmax_text_length(text) == 1 && *text.at == '-');
}

/* Like etmax_names_add(), for the name in a cell that is not blank. */
int32_t etmax_add_csv_name(etmax_names *names, etmax_text text, bool quoted);

#endif
