/* The machine that a cell names: by its heading in the table of jobs, or else by its number from 1.
 */
#ifndef ETMAX_IO_CHANGEOVERS_FIND_MACHINE_H
#define ETMAX_IO_CHANGEOVERS_FIND_MACHINE_H

#include "io/table/table.h"

etmax_code etmax_find_machine(const etmax_table *table, const etmax_record *record, size_t column,
                              size_t machines, size_t *machine);

#endif
