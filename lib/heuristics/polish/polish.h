/* Lowers the sum of all jobs' weighted earliness and tardiness. docs/polish.md has the method. */
#ifndef ETMAX_HEURISTICS_POLISH_POLISH_H
#define ETMAX_HEURISTICS_POLISH_POLISH_H

#include "model/instance.h"
#include "support/meter.h"

/* Improves a sequence of all jobs and its completions, position by position, in place. No job may
 * be held past the start of its due window, and none is afterwards. The objective does not rise,
 * nor, with `keep_point`, do E and T. False when out of memory. */
bool etmax_polish_sequence(const etmax_instance *instance, bool keep_point, etmax_meter meter,
                           int32_t *sequence, int64_t *end);

#endif
