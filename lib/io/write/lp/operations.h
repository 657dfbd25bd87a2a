/* The rows that say when each operation runs. */
#ifndef ETMAX_IO_WRITE_LP_OPERATIONS_H
#define ETMAX_IO_WRITE_LP_OPERATIONS_H

#include "io/write/lp/families.h"

/* Whether a machine's operations have the binary y, which keeps them from starting late. */
bool etmax_lp_forbids_delay(const etmax_instance *instance, int machine);

void etmax_lp_put_operations(etmax_lp *lp, const etmax_lp_families *families);

#endif
