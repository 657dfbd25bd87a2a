/* slide: one question for a whole stretch of a diagonal, with waiting.
 *
 * Along a diagonal of equal cost, more earliness opens the windows sooner and less tardiness closes
 * them sooner. Delay each schedule by as much as a job of one early weight gains: that job's
 * window, and those of the jobs whose late weight matches, then stand still. Every other window
 * gets the union of its places. If no schedule fits these, none lies on or below the stretch. */
#ifndef ETMAX_BOUNDS_SLIDE_H
#define ETMAX_BOUNDS_SLIDE_H

#include "model/window.h"

typedef struct etmax_slide {
    int64_t cost; /* of the diagonal; both weights of the objective are above 0 */
    int64_t low;  /* the range of earliness, which costs no more than that */
    int64_t high;
    int64_t weight; /* whose windows stand still; with 0, nothing is delayed */
} etmax_slide;

/* Whether a job of this early weight and one of this late weight trade at equal cost. */
static inline bool etmax_weights_match(const etmax_instance *instance, int64_t early,
                                       int64_t late) {
    return instance->earliness_weight * early == instance->tardiness_weight * late;
}

/* The window may be empty; if not, it lies from 0 to the span. For a range of one earliness and no
 * delay it is the job's own, as far as that matters. */
etmax_window etmax_sliding_window(const etmax_instance *instance, int32_t job, etmax_slide slide);

#endif
