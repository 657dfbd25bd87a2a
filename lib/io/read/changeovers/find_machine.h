/* The machine that a cell means, by its name or its number. */
#ifndef ETMAX_IO_READ_CHANGEOVERS_FIND_MACHINE_H
#define ETMAX_IO_READ_CHANGEOVERS_FIND_MACHINE_H

#include "io/read/table/table.h"
#include "model/instance.h"

etmax_code etmax_find_machine(const etmax_table *table, const etmax_record *record, size_t column,
                              const etmax_instance *instance, size_t *machine);

#endif
