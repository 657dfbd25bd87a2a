/* The free jobs of a two-machine instance, renumbered and presorted for the two-machine search. */
#ifndef ETMAX_MODEL_PAIR_H
#define ETMAX_MODEL_PAIR_H

#include "model/instance.h"

typedef struct etmax_pair_job {
    int64_t first;  /* time on machine 1 */
    int64_t second; /* time on machine 2 */
    int64_t due;
} etmax_pair_job;

typedef struct etmax_pair {
    int32_t count;
    int64_t unit;        /* every time here is the instance's, divided by this */
    etmax_pair_job *job; /* numbered in MST2 order: by rising due - second */
    int32_t *original;   /* each job's number in the instance */
    int32_t *by_due;
    int32_t *by_johnson;
    int32_t *kind; /* jobs with the same two times share a kind, from 0 up in Johnson's order */
    int64_t longest_first;
    int64_t longest_second;
    int64_t span; /* etmax_span(), in units */
} etmax_pair;

/* False when out of memory; clear the pair in either case. */
bool etmax_pair_build(etmax_pair *pair, const etmax_instance *instance);
void etmax_pair_clear(etmax_pair *pair);

#endif
