/* The free jobs of a flow shop with any number of machines (Fm), laid out for the general search.
 * All threads read one copy.
 *
 * Here a job is its rank by due date. A table has a row of one value a machine for each job. */
#ifndef ETMAX_SUBPROBLEM_GENERAL_SHOP_H
#define ETMAX_SUBPROBLEM_GENERAL_SHOP_H

#include <string.h>

#include "model/timing.h"
#include "model/window.h"
#include "subproblem/general/lanes/kernels.h"
#include "support/meter.h"

/* Later than every time that the search computes, even when all the work is taken from it. */
#define ETMAX_NEVER (6 * ETMAX_MAX_TIME)

typedef struct etmax_fm_shop {
    const etmax_instance *instance;
    int32_t jobs;
    int32_t machines;
    bool released;     /* whether release times can bind */
    int64_t mean_time; /* of an operation, plus 1 */
    int32_t *original; /* each job's index in the instance */
    int64_t *time;     /* table */
    int64_t *head;     /* table: the job's release and its times on the earlier machines */
    int64_t *tail;     /* table: its times on the later machines */
    int64_t *load;     /* of each machine */

    const etmax_kernels *kernels;
    etmax_lane_table time_in_lanes;

    /* For each machine, the jobs by head; only with release times. */
    int32_t *by_head;

    const etmax_changeovers *changeovers; /* NULL if there are none */
    int32_t *family;                      /* of each job; all the same without changeovers */
} etmax_fm_shop;

/* `by_due` lists the free jobs by due date. False when out of memory or stopped; close the shop in
 * either case. */
bool etmax_fm_open(etmax_fm_shop *shop, const etmax_instance *instance, const int32_t *by_due,
                   etmax_instructions allowed, etmax_meter meter);
void etmax_fm_close(etmax_fm_shop *shop);

/* Lists all jobs by rising key[job]. False when out of memory or stopped. */
bool etmax_fm_sort(const etmax_fm_shop *shop, const int64_t *key, etmax_meter meter,
                   int32_t *order);

/* Where a row begins in a table. */
static inline size_t etmax_row(const etmax_fm_shop *shop, int32_t index) {
    return (size_t)index * (size_t)shop->machines;
}

static inline int64_t etmax_time_on(const etmax_fm_shop *shop, int32_t job, int32_t machine) {
    return shop->time[etmax_row(shop, job) + (size_t)machine];
}

static inline int64_t etmax_head_on(const etmax_fm_shop *shop, int32_t job, int32_t machine) {
    return shop->head[etmax_row(shop, job) + (size_t)machine];
}

/* One machine's part of by_deadline or by_head. */
static inline int32_t *etmax_order_on(const etmax_fm_shop *shop, int32_t *orders, int32_t machine) {
    return orders + (size_t)machine * (size_t)shop->jobs;
}

static inline void etmax_copy_rows(const etmax_fm_shop *shop, int64_t *to, const int64_t *from,
                                   int32_t rows) {
    memcpy(to, from, etmax_row(shop, rows) * sizeof *to);
}

/* A job with the changeovers between these two families, one of which is its own. */
static inline etmax_operations etmax_fm_operations(const etmax_fm_shop *shop, int32_t job,
                                                   int32_t from, int32_t to) {
    size_t row = etmax_row(shop, job);
    etmax_changeover changeover = {NULL, NULL};
    if (shop->changeovers) {
        changeover = etmax_changeover_of(shop->changeovers, from, to);
    }
    return (etmax_operations){shop->time + row, shop->machines, shop->head[row], changeover};
}

static inline etmax_operations etmax_fm_after(const etmax_fm_shop *shop, int32_t family,
                                              int32_t job) {
    return etmax_fm_operations(shop, job, family, shop->family[job]);
}

static inline etmax_operations etmax_fm_before(const etmax_fm_shop *shop, int32_t job,
                                               int32_t family) {
    return etmax_fm_operations(shop, job, shop->family[job], family);
}

#endif
