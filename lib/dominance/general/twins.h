/* twin_order: jobs with the same times, release and family go in the order of their windows.
 * Exchanging two of them changes no completion time. If one's window opens and closes no later than
 * the other's, giving it the sooner completion keeps both. */
#ifndef ETMAX_DOMINANCE_GENERAL_TWINS_H
#define ETMAX_DOMINANCE_GENERAL_TWINS_H

#include "subproblem/general/candidates.h"

typedef struct etmax_fm_twins {
    /* For each end, the next twin by due date that is nearer to it than the job, or ETMAX_NO_JOB.
     */
    int32_t *nearer[2];
    bool any;
} etmax_fm_twins;

/* False when out of memory or stopped; close them in either case. */
bool etmax_fm_twins_open(etmax_fm_twins *twins, const etmax_fm_shop *shop, etmax_meter meter);
void etmax_fm_twins_close(etmax_fm_twins *twins);

/* Whether a twin in the core keeps the job from that end. */
static inline bool etmax_twin_blocks(const etmax_fm_twins *twins, const etmax_core *core,
                                     etmax_side side, int32_t job) {
    int32_t twin = twins->nearer[side][job];
    if (twin == ETMAX_NO_JOB || !etmax_in_core(core, twin)) {
        return false;
    }
    etmax_window sooner = core->window[side == ETMAX_FIRST ? twin : job];
    etmax_window later = core->window[side == ETMAX_FIRST ? job : twin];
    return etmax_no_later(sooner, later);
}

#endif
