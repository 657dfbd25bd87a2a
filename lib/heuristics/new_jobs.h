/* Inserting new jobs into a plan, under any of the rules. */
#ifndef ETMAX_HEURISTICS_NEW_JOBS_H
#define ETMAX_HEURISTICS_NEW_JOBS_H

#include "model/instance.h"
#include "support/meter.h"

/* The sequence holds all jobs: the prefix and the plan in its first `known` positions, and then the
 * new ones. Each of those goes where its due date ranks, and then to the best gap near there. The
 * plan keeps its order. False when out of memory. */
bool etmax_insert_new_jobs(const etmax_instance *instance, int32_t *sequence, int32_t known,
                           etmax_meter meter);

/* Moves a free job by up to `reach` positions, to where the sequence overruns least and then costs
 * least. It evaluates the whole sequence at each. `free_at` is scratch for one time a machine. */
void etmax_move_to_best_gap(const etmax_instance *instance, int32_t *sequence, int32_t job,
                            int64_t reach, int64_t *free_at);

#endif
