/* A question to the general search: a window for each job. Every thread has its own. */
#ifndef ETMAX_SUBPROBLEM_GENERAL_QUESTION_H
#define ETMAX_SUBPROBLEM_GENERAL_QUESTION_H

#include "subproblem/general/shop.h"

typedef struct etmax_fm_question {
    const etmax_fm_shop *shop;
    etmax_point limits; /* that gave the windows */
    etmax_window *window;
} etmax_fm_question;

/* False when out of memory; close it in either case. */
bool etmax_fm_question_open(etmax_fm_question *question, const etmax_fm_shop *shop);
void etmax_fm_question_close(etmax_fm_question *question);

void etmax_fm_set_windows(etmax_fm_question *question, etmax_point limits);

#endif
