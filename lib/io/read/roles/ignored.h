/* The notes on the columns that got no role. */
#ifndef ETMAX_IO_READ_ROLES_IGNORED_H
#define ETMAX_IO_READ_ROLES_IGNORED_H

#include "io/read/roles/roles.h"

void etmax_note_ignored(const etmax_roles *roles);

#endif
