/* twin_order: jobs with the same times and release go in due-date order. Exchanging two of them
 * changes no completion time, and giving the sooner one to the earlier due date keeps both in their
 * windows. That needs windows of equal width. */
#ifndef ETMAX_DOMINANCE_GENERAL_TWINS_H
#define ETMAX_DOMINANCE_GENERAL_TWINS_H

#include "subproblem/general/candidates.h"

typedef struct etmax_fm_twins {
    /* For each end, the next twin that must be nearer to it than the job, or ETMAX_NO_JOB. */
    int32_t *nearer[2];
} etmax_fm_twins;

/* False when out of memory or stopped; close them in either case. */
bool etmax_fm_twins_open(etmax_fm_twins *twins, const etmax_fm_shop *shop, etmax_meter meter);
void etmax_fm_twins_close(etmax_fm_twins *twins);

/* Whether a twin in the core keeps the job from that end. */
static inline bool etmax_twin_blocks(const etmax_fm_twins *twins, const etmax_core *core,
                                     etmax_side side, int32_t job) {
    int32_t twin = twins->nearer[side][job];
    return twin != ETMAX_NO_JOB && core->open[twin];
}

#endif
