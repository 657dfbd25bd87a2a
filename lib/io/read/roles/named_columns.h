/* The columns to which the caller gave a role, by heading or by number. */
#ifndef ETMAX_IO_READ_ROLES_NAMED_COLUMNS_H
#define ETMAX_IO_READ_ROLES_NAMED_COLUMNS_H

#include "io/read/roles/roles.h"

etmax_code etmax_apply_named_columns(etmax_roles *roles);

#endif
