/* The notes on the columns that got no role. */
#ifndef ETMAX_IO_TABLE_IGNORED_H
#define ETMAX_IO_TABLE_IGNORED_H

#include "io/table/roles.h"

void etmax_note_ignored(const etmax_roles *roles);

#endif
