/* The free jobs of an instance, laid out for the general search. All threads read one copy.
 *
 * Here a job is its rank by due date. A table has a row of one value a machine for each job. */
#ifndef ETMAX_BNB_GENERAL_PLANT_H
#define ETMAX_BNB_GENERAL_PLANT_H

#include <string.h>

#include "bnb/engine.h"

/* Later than every time that the search computes, even when all the work is taken from it. */
#define ETMAX_NEVER (6 * ETMAX_MAX_TIME)

enum { ETMAX_MOST_PAIRS = 3 };

/* Two machines, and the jobs in the order that is best for them alone. */
typedef struct etmax_machine_pair {
    int32_t first;
    int32_t second;
    int32_t *order;
} etmax_machine_pair;

typedef struct etmax_plant {
    int32_t jobs;
    int32_t machines;
    bool released;     /* whether the instance has release times */
    int64_t mean_time; /* of an operation, plus 1 */
    int32_t *original; /* each job's index in the instance */
    int64_t *due;
    int64_t *time;
    int64_t *load;    /* of each machine */
    int64_t *longest; /* the longest time on each machine */

    int64_t *due_end;     /* table: the latest end that lets the job meet its due date */
    int64_t *first_start; /* table: the earliest start that its release allows */
    int32_t *by_due_end;  /* for each machine, the jobs in that order */
    int32_t *by_first_start;
    int32_t *by_due_start; /* the jobs by due date less the time on the last machine */

    int32_t pair_count;
    etmax_machine_pair pairs[ETMAX_MOST_PAIRS];

    int64_t *toll;     /* see bounds/longest_path.h */
    int64_t *gain;     /* table */
    int64_t *top_gain; /* table: the greatest gain of this job and the later ones */

    /* The neighbours by due date among jobs with the same times and release, or ETMAX_NO_JOB. */
    int32_t *twin_before;
    int32_t *twin_after;
} etmax_plant;

/* False when out of memory or stopped; close it in either case. */
bool etmax_plant_open(etmax_plant *plant, etmax_worker *worker);
void etmax_plant_close(etmax_plant *plant);

/* Where a row begins in a table. */
static inline size_t etmax_row(const etmax_plant *plant, int32_t index) {
    return (size_t)index * (size_t)plant->machines;
}

/* One machine's part of by_due_end or by_first_start. */
static inline int32_t *etmax_order_on(const etmax_plant *plant, int32_t *orders, int32_t machine) {
    return orders + (size_t)machine * (size_t)plant->jobs;
}

static inline void etmax_copy_rows(const etmax_plant *plant, int64_t *to, const int64_t *from,
                                   int32_t rows) {
    memcpy(to, from, etmax_row(plant, rows) * sizeof *to);
}

#endif
