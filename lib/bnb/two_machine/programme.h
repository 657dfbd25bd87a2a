/* pair_programme: a dynamic programme for narrow windows, from the front. It reaches each set of
 * first jobs once, with all its idle times together, where a depth-first search would come back for
 * each.
 *
 * Idle time never falls: a job raises it to what machine 2 takes to wait for the job, or leaves it.
 * If its range is too wide for a set, a bit stands for several values. Every test then passes if
 * one of them would, so a refutation holds; a solution must be checked. */
#ifndef ETMAX_BNB_TWO_MACHINE_PROGRAMME_H
#define ETMAX_BNB_TWO_MACHINE_PROGRAMME_H

#include "bnb/two_machine/context.h"
#include "bnb/two_machine/layers.h"

/* For a segment without waiting. */
etmax_answer etmax_run_programme(etmax_f2_context *context, etmax_layers *layers,
                                 const etmax_segment *segment, uint64_t effort, int32_t *order);

#endif
