/* A copy of the incumbent that is changed from front to back, and then proposed.
 *
 * Only the jobs before the frontier are timed again after a change. Those from there on keep their
 * times from the start of the sweep, which say how far they may drift and about what that costs. */
#ifndef ETMAX_HEURISTICS_POLISH_SWEEP_H
#define ETMAX_HEURISTICS_POLISH_SWEEP_H

#include "heuristics/polish/idle.h"

/* Of the jobs from a position on, at the start of the sweep. */
typedef struct etmax_outlook {
    etmax_window drift; /* by how much all of them may move */
    int64_t slope;      /* the cost of delaying all by one unit */
} etmax_outlook;

typedef enum etmax_scoring {
    ETMAX_SCORE_DRIFT,  /* a change may move the jobs past the frontier, at an estimated cost */
    ETMAX_SCORE_LOCAL,  /* it may not */
    ETMAX_SCORE_RETIMED /* with waiting: each order gets its best timing */
} etmax_scoring;

typedef struct etmax_sweep {
    etmax_incumbent *best;
    etmax_idler idler; /* only with waiting */
    etmax_scoring scoring;
    etmax_point limits;
    bool changed;

    int32_t *sequence;
    int32_t *trial;   /* the order to try, at the same positions */
    int64_t *free_at; /* the machines before each position, and after the last */
    int64_t *end;
    int64_t *hold; /* when the last machine stops waiting before a position; only with waiting */
    etmax_outlook *outlook;

    int32_t first;      /* changes begin here */
    etmax_point before; /* maxima that are allowed, and that the jobs before `first` meet */
    int32_t frontier;
    int64_t *origin; /* the machines at the frontier when the sweep began */
    int64_t *scratch;
} etmax_sweep;

/* False when out of memory. Close it either way. */
bool etmax_sweep_open(etmax_sweep *sweep, etmax_incumbent *best);
void etmax_sweep_close(etmax_sweep *sweep);

void etmax_sweep_begin(etmax_sweep *sweep, etmax_scoring scoring);

/* Goes on to changes that begin at `first` and end by `stop`. `first` may only rise. */
void etmax_sweep_advance(etmax_sweep *sweep, int32_t first, int32_t stop);

/* Adopts the trial's jobs from `first` to before `stop` if that is allowed and lowers the sum.
 * Returns whether it did. */
bool etmax_sweep_try(etmax_sweep *sweep, int32_t stop);

/* Proposes the result. Returns whether it replaced the incumbent. */
bool etmax_sweep_finish(etmax_sweep *sweep);

#endif
