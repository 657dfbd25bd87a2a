/* The least cost of relieving a machine whose jobs overrun a series of deadlines, when jobs may be
 * moved away in fractions. The deadlines come in order, and each concerns all jobs offered before
 * it. Moving the cheapest work first is then optimal, so the cost bounds that of whole jobs. */
#ifndef ETMAX_BOUNDS_GENERAL_COVER_H
#define ETMAX_BOUNDS_GENERAL_COVER_H

#include <stdbool.h>
#include <stdint.h>

enum { ETMAX_COVER_JOBS = 48 };

typedef struct etmax_cover {
    int64_t budget; /* what is left to spend */
    int64_t moved;  /* the work moved away so far */
    int count;
    struct etmax_cover_job {
        int64_t rate; /* the cost of a unit of its work, rounded down */
        int64_t work;
    } job[ETMAX_COVER_JOBS]; /* by falling rate */
} etmax_cover;

static inline void etmax_cover_start(etmax_cover *cover, int64_t budget) {
    cover->budget = budget;
    cover->moved = cover->count = 0;
}

/* Offers a job to move. To make room, the two dearest merge at the lower rate. */
void etmax_cover_offer(etmax_cover *cover, int64_t work, int64_t cost);

/* Moves work until this much has been moved in all. False if the budget or the jobs run out. */
bool etmax_cover_reach(etmax_cover *cover, int64_t overrun);

#endif
