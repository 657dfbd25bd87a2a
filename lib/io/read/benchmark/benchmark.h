/* Reading the layouts of published benchmarks. */
#ifndef ETMAX_IO_READ_BENCHMARK_BENCHMARK_H
#define ETMAX_IO_READ_BENCHMARK_BENCHMARK_H

#include "io/read/reader.h"

/* The benchmark layout that the text starts like, or ETMAX_LAYOUT_AUTO. */
etmax_layout etmax_detect_benchmark(const etmax_reading *reading);

/* Whether the text has instances between lines of plus signs, as OR-Library's files do. */
bool etmax_is_or_library(etmax_text text);

etmax_code etmax_read_benchmark(const etmax_reading *reading, etmax_layout layout,
                                etmax_instance **instance);

#endif
