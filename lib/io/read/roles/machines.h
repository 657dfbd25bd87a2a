/* Which columns are machines, and in what order. Numbered headings go first. Without them, the
 * columns of numbers that have no other meaning are taken from left to right, and a note says so.
 */
#ifndef ETMAX_IO_READ_ROLES_MACHINES_H
#define ETMAX_IO_READ_ROLES_MACHINES_H

#include "io/read/roles/roles.h"

/* Chooses among the columns that are still free, and fails if none will do. */
etmax_code etmax_choose_machines(etmax_roles *roles);

#endif
