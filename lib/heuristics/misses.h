/* By how much the jobs of a sequence miss their windows, in total, and what a move does to that.
 * It holds under all rules, since it times the jobs again as far as the machines' times change. */
#ifndef ETMAX_HEURISTICS_MISSES_H
#define ETMAX_HEURISTICS_MISSES_H

#include "model/evaluate.h"
#include "support/meter.h"

/* A job's window, and the cost of each unit of time outside it. */
typedef struct etmax_penalty {
    etmax_window window;
    double early;
    double late;
} etmax_penalty;

typedef struct etmax_misses {
    const etmax_instance *instance;
    int32_t *sequence;      /* of all jobs */
    etmax_penalty *penalty; /* of each job */
    int64_t *free_at;       /* a row before each position, and one after the last */
    double *from;           /* the cost of the jobs from each position on */
    int64_t *row;           /* scratch */
    int64_t effort;         /* the steps taken and not yet charged */
    int64_t charged;
} etmax_misses;

/* False when out of memory; close them in either case. */
bool etmax_misses_open(etmax_misses *misses, const etmax_instance *instance);
void etmax_misses_close(etmax_misses *misses);

/* Charges the steps taken. False if the meter says stop. */
static inline bool etmax_settle_effort(etmax_misses *misses, etmax_meter meter) {
    int64_t effort = misses->effort;
    misses->charged += effort;
    misses->effort = 0;
    return etmax_charge(meter, effort);
}

/* Times the whole sequence, after it or the penalties have changed. False if the meter says stop;
 * it must then be timed again before any other use. */
bool etmax_retime_misses(etmax_misses *misses, etmax_meter meter);

/* When the job at a position ends, or with -1 when the last machine is ready. */
static inline int64_t etmax_end_at(const etmax_misses *misses, int32_t position) {
    return misses->free_at[(size_t)(position + 2) * (size_t)misses->instance->machines - 1];
}

/* Exchanges the jobs from `first` to before `second` with those from `third` to before `end`. The
 * jobs between them stay between them. */
typedef struct etmax_exchange {
    int32_t first;
    int32_t second;
    int32_t third;
    int32_t end;
} etmax_exchange;

/* Makes the move if that adds at most `allowed` to the total, and says whether it has. `room` is
 * scratch for each job. */
bool etmax_try_exchange(etmax_misses *misses, etmax_exchange move, double allowed, int32_t *room);

#endif
