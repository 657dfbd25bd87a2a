/* diagonal: refuting a stretch of a diagonal at once.
 *
 * The limits (E + k, T - k) give the same windows k sooner. That is as if all releases and ready
 * times were k later, so a relaxation that allows a range of such delays speaks for a range of k.
 * Where T buys E one for one, this saves a question for each unit of time.
 *
 * After a refutation, a thread tries ever longer stretches around it. This is its bookkeeping. */
#ifndef ETMAX_BNB_DIAGONAL_H
#define ETMAX_BNB_DIAGONAL_H

#include "bnb/plane.h"

typedef struct etmax_stretcher {
    int64_t reach; /* to either side */
    int32_t rest;  /* the refutations that it will let pass */
    int32_t pause; /* and after the next failure */
} etmax_stretcher;

etmax_stretcher etmax_stretcher_start(const etmax_plane *plane, int32_t rest);

/* Called after each refutation. */
bool etmax_stretcher_is_due(etmax_stretcher *stretcher);

/* Returns the stretch's length, and sets `first` to its end with the least earliness. */
int64_t etmax_next_stretch(const etmax_stretcher *stretcher, etmax_point refuted,
                           etmax_point *first);

/* Returns whether to try a longer stretch. */
bool etmax_stretcher_answer(etmax_stretcher *stretcher, const etmax_plane *plane, bool refuted,
                            bool whole);

#endif
