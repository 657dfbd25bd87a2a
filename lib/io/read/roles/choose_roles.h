/* Deciding what each column is: as the caller says, and otherwise by its heading and its sample. */
#ifndef ETMAX_IO_READ_ROLES_CHOOSE_ROLES_H
#define ETMAX_IO_READ_ROLES_CHOOSE_ROLES_H

#include "io/read/roles/roles.h"

/* Needs etmax_roles_release(), also when it fails. */
etmax_code etmax_choose_roles(etmax_roles *roles, const etmax_table *table,
                              const etmax_sample *sample);

#endif
