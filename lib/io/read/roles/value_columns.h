/* Finding the columns that have one value for each job: its dates, weights and family. */
#ifndef ETMAX_IO_READ_ROLES_VALUE_COLUMNS_H
#define ETMAX_IO_READ_ROLES_VALUE_COLUMNS_H

#include "io/read/roles/roles.h"

/* Chooses among the columns that are still free, and fails if the due dates are missing. */
etmax_code etmax_choose_value_columns(etmax_roles *roles);

#endif
