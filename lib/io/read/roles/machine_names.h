/* The machines' names, from the headings of their columns. */
#ifndef ETMAX_IO_READ_ROLES_MACHINE_NAMES_H
#define ETMAX_IO_READ_ROLES_MACHINE_NAMES_H

#include "io/read/roles/roles.h"
#include "model/names.h"

/* "Saw" for "Saw time (min)". Empty if the heading only speaks of time. */
etmax_text etmax_machine_in(etmax_text title);

/* Whether a name says no more than "M2" does for the second machine, which has the index 1. */
bool etmax_only_numbers_machine(etmax_text name, size_t machine);

/* Leaves the list empty if the headings only number the machines, or do not tell them apart. */
etmax_code etmax_name_machines(const etmax_roles *roles, etmax_names *names);

#endif
