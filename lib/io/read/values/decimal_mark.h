/* Whether the point or the comma marks a table's decimals. */
#ifndef ETMAX_IO_READ_VALUES_DECIMAL_MARK_H
#define ETMAX_IO_READ_VALUES_DECIMAL_MARK_H

#include "io/read/roles/roles.h"

/* For the first cell with a point or a comma; `text` is that cell without its unit. */
etmax_code etmax_choose_decimal_mark(const etmax_roles *roles, const etmax_record *record,
                                     size_t column, etmax_text text, char *mark);

#endif
