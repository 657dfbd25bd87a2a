/* Columns that say which machine a row is about. If the jobs' names repeat, a row is an operation.
 * If they do not, each job has been given to one of several parallel machines. */
#ifndef ETMAX_IO_READ_ROLES_STAGES_H
#define ETMAX_IO_READ_ROLES_STAGES_H

#include "io/read/roles/roles.h"

/* After the names are chosen: finds the stages and the steps of a table of operations. */
etmax_code etmax_choose_stages(etmax_roles *roles);

/* After the machines are chosen: refuses parallel machines, and operations that lack a column. */
etmax_code etmax_check_stages(etmax_roles *roles);

#endif
