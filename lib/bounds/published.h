/* Theorems 5 to 9 of Moslehi and Mirzaee: what the remaining jobs of a two-machine shop must incur,
 * in any order. Each takes linear time on a list that is sorted already, and is at least 0. The
 * earliness bounds need a shop without waiting and release times. */
#ifndef ETMAX_BOUNDS_PUBLISHED_H
#define ETMAX_BOUNDS_PUBLISHED_H

#include "model/two_machines.h"

typedef struct etmax_remaining {
    const etmax_instance *instance;
    const int32_t *jobs;
    int32_t count;
    int32_t except; /* a listed job to pass over, so that children can use their parent's list */
    int64_t free_at[2];
} etmax_remaining;

/* Theorem 5, on the MST2 order. */
int64_t etmax_mst2_tardiness(const etmax_remaining *rest);

/* Theorem 6, on the EDD order. */
int64_t etmax_edd_tardiness(const etmax_remaining *rest);

/* Theorems 7 and 8, both on Johnson's order. */
int64_t etmax_johnson_tardiness(const etmax_remaining *rest);
int64_t etmax_johnson_earliness(const etmax_remaining *rest);

/* The least makespan, on Johnson's order. */
int64_t etmax_johnson_makespan(const etmax_remaining *rest);

/* Theorem 9, on the MST order. */
int64_t etmax_mst_earliness(const etmax_remaining *rest);

#endif
