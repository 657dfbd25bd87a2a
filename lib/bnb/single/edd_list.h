/* The one machine that decides a shop. docs/one-machine.md has the proofs.
 *
 * The free jobs are ranked by due date. It is enough to consider sequences made of blocks: a block
 * takes the next few ranks, and runs the highest of them, its leader, before the others. This
 * needs windows of equal width. */
#ifndef ETMAX_BNB_SINGLE_EDD_LIST_H
#define ETMAX_BNB_SINGLE_EDD_LIST_H

#include "model/evaluate.h"

typedef struct etmax_edd_job {
    int64_t time;
    int64_t due;
    int64_t work_before; /* the times of all lower ranks */
    int64_t approach;    /* how long it takes to reach the machine, if it goes first */
    int32_t job;
} etmax_edd_job;

typedef struct etmax_edd_list {
    int32_t count;
    etmax_edd_job *ranked; /* for free(); NULL when out of memory */
    int32_t machine;       /* which of the shop's machines it is */
} etmax_edd_list;

/* For one machine or a proportional shop, with at least one free job. */
etmax_edd_list etmax_edd_build(const etmax_instance *instance);

/* The list with time running backwards from the end of all work, which starts at 0. A job is as
 * early there as it is late here, and the other way round. */
etmax_edd_list etmax_edd_mirror(const etmax_edd_list *list);

/* When the machine starts if this job goes first, given the shop's times after the prefix. */
static inline int64_t etmax_edd_start(const etmax_edd_list *list, const etmax_edd_job *job,
                                      const int64_t free_at[2]) {
    return etmax_max(free_at[list->machine], free_at[0] + job->approach);
}

/* The job's lateness if all ranks run in turn from time 0. */
static inline int64_t etmax_edd_lateness(const etmax_edd_job *job) {
    return job->work_before + job->time - job->due;
}

/* Writes out the free jobs. `block_start` gives, by a leader's rank, its block's lowest rank. */
void etmax_edd_lay_out(const etmax_edd_list *list, const int32_t *block_start, int32_t *jobs);

#endif
