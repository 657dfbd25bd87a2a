/* Ruiz's sequence-dependent setups: `SSD`, then for each machine a label such as `M0` and a square
 * with a line for each job before and a value for each job after. */
#ifndef ETMAX_IO_READ_BENCHMARK_SETUPS_H
#define ETMAX_IO_READ_BENCHMARK_SETUPS_H

#include "io/read/benchmark/parser.h"

/* Takes the whole section, from its line `SSD` on. */
etmax_code etmax_take_setups(etmax_parser *file);

#endif
