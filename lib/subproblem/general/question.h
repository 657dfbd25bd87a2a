/* A question to the general search: a window for each job. Every thread has its own. */
#ifndef ETMAX_SUBPROBLEM_GENERAL_QUESTION_H
#define ETMAX_SUBPROBLEM_GENERAL_QUESTION_H

#include "subproblem/general/shop.h"

typedef struct etmax_fm_question {
    const etmax_fm_shop *shop;
    etmax_point limits; /* that gave the windows */
    /* All releases and ready times may be later by one amount, up to this. Only the idle profile
     * and the lattice take such a question. */
    int64_t delay;
    etmax_window *window;
    etmax_lane_table in_lanes; /* the releases and the windows */

    /* Equal windows keep these orders from one question to the next. */
    bool sorted;
    int32_t *by_opening;
    int32_t *by_deadline;     /* for each machine, by the window's end less the tail */
    int32_t *by_last_release; /* by the window's start less the time on the last machine */
    int64_t *key;             /* scratch */
} etmax_fm_question;

/* False when out of memory; close it in either case. */
bool etmax_fm_question_open(etmax_fm_question *question, const etmax_fm_shop *shop);
void etmax_fm_question_close(etmax_fm_question *question);

/* When a job must leave a machine. */
static inline int64_t etmax_fm_deadline(const etmax_fm_question *question, int32_t job,
                                        int32_t machine) {
    const etmax_fm_shop *shop = question->shop;
    return question->window[job].closes - shop->tail[etmax_row(shop, job) + (size_t)machine];
}

/* False when out of memory or stopped. */
bool etmax_fm_set_windows(etmax_fm_question *question, etmax_point limits, etmax_meter meter);

#endif
