/* longest_path: the priced paths of bounds/longest_path.h, against the starts of the windows. */
#ifndef ETMAX_BOUNDS_GENERAL_PATH_GAINS_H
#define ETMAX_BOUNDS_GENERAL_PATH_GAINS_H

#include "bounds/general/bounds.h"
#include "subproblem/general/families.h"

typedef struct etmax_path_gains {
    int64_t *price_to; /* each machine */
    int64_t *gain;     /* table */
} etmax_path_gains;

/* False when out of memory or stopped; close them in either case. */
bool etmax_path_gains_open(etmax_path_gains *gains, const etmax_fm_shop *shop,
                           const etmax_families *families, etmax_meter meter);
void etmax_path_gains_close(etmax_path_gains *gains);

/* Fills a table with the greatest gain of each job and those whose windows start later. */
void etmax_find_top_gains(const etmax_path_gains *gains, const etmax_fm_question *question,
                          int64_t *top_gain);

/* By this bound, the most by which some job must end before its window starts. */
int64_t etmax_find_shortfall(const etmax_bounder *with, const etmax_core *core,
                             const int64_t *free_at);

#endif
