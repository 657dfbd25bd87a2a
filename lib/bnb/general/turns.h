/* A bound on earliness that knows a path passes the machines in order. The gains of
 * bounds/longest_path.h let every job take its best machine; here a job has a choice only if it is
 * due near a turn of the path. That is the better bound with few machines or narrow windows. */
#ifndef ETMAX_BNB_GENERAL_TURNS_H
#define ETMAX_BNB_GENERAL_TURNS_H

#include "bnb/general/core.h"

/* Whether either bound shows that some job of the core must be too early, when the core starts from
 * `free_at` or sooner. Counts the pruning. */
bool etmax_must_be_early(const etmax_core *core, const int64_t *free_at);

#endif
