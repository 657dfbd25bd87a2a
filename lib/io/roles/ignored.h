/* The notes on the columns that got no role. */
#ifndef ETMAX_IO_ROLES_IGNORED_H
#define ETMAX_IO_ROLES_IGNORED_H

#include "io/roles/roles.h"

void etmax_note_ignored(const etmax_roles *roles);

#endif
