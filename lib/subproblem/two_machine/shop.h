/* The free jobs of a two-machine flow shop (F2), renumbered and sorted for the search, each with
 * its window in the question at hand. Every thread has its own, and all number the jobs alike. */
#ifndef ETMAX_SUBPROBLEM_TWO_MACHINE_SHOP_H
#define ETMAX_SUBPROBLEM_TWO_MACHINE_SHOP_H

#include "model/window.h"

typedef struct etmax_f2_job {
    int64_t first;  /* time on machine 1 */
    int64_t second; /* time on machine 2 */
    int64_t opens;  /* the window for its completion */
    int64_t closes;
} etmax_f2_job;

/* The earliest and the latest start on machine 2 that the job's window allows. */
static inline int64_t etmax_release(const etmax_f2_job *job) {
    return job->opens - job->second;
}

static inline int64_t etmax_latest_start(const etmax_f2_job *job) {
    return job->closes - job->second;
}

static inline int64_t etmax_opening(const etmax_f2_job *job) {
    return job->opens;
}

static inline int64_t etmax_closing(const etmax_f2_job *job) {
    return job->closes;
}

typedef struct etmax_f2_shop {
    const etmax_instance *instance;
    int32_t count;
    int64_t unit;      /* every time here is the instance's, divided by this */
    etmax_f2_job *job; /* numbered in MST2 order: by rising due date less second time */
    int32_t *original; /* each job's number in the instance */
    int32_t *kind;     /* jobs with the same two times share a kind, from 0 up in Johnson's order */
    int64_t longest_first;
    int64_t longest_second;
    int64_t span; /* etmax_span(), in units */

    etmax_point limits; /* that gave the windows, in the instance's time */

    /* Ties go by number. With equal windows the first list is by number, the last two are the first
     * two, and none changes from one question to the next. */
    bool equal_windows;
    int32_t *by_release;
    int32_t *by_deadline;
    int32_t *by_johnson;
    int32_t *by_latest_start;
    int32_t *by_opening;
} etmax_f2_shop;

/* Starts with limits of 0. False when out of memory; close the shop in either case. */
bool etmax_f2_open(etmax_f2_shop *shop, const etmax_instance *instance);
void etmax_f2_close(etmax_f2_shop *shop);

/* Turns to another question, which the segment of all jobs then sees too. `key` is scratch for each
 * job. False when out of memory. */
bool etmax_f2_set_windows(etmax_f2_shop *shop, etmax_point limits, int64_t *key);

/* Whether one job comes before another in the list that is sorted by this key. */
static inline bool etmax_f2_precedes(const etmax_f2_shop *shop,
                                     int64_t (*key)(const etmax_f2_job *), int32_t one,
                                     int32_t other) {
    int64_t lead = key(&shop->job[other]) - key(&shop->job[one]);
    return lead > 0 || (lead == 0 && one < other);
}

#endif
