/* What the parts of the general search share: among all threads, and on one. */
#ifndef ETMAX_BNB_GENERAL_CONTEXT_H
#define ETMAX_BNB_GENERAL_CONTEXT_H

#include "bnb/walk.h"
#include "bounds/general/bounds.h"
#include "bounds/general/tours.h"
#include "dominance/general/table.h"
#include "dominance/general/twins.h"

typedef struct etmax_fm_shared {
    etmax_fm_shop shop;
    etmax_families families; /* with changeovers */
    etmax_tours tours;       /* likewise */
    etmax_fm_twins twins;
    etmax_fm_table table; /* the one part that changes */
} etmax_fm_shared;

/* `by_due` lists the free jobs by due date, and the table takes at most `bytes`. False when out of
 * memory or stopped; close it in either case. */
bool etmax_fm_shared_open(etmax_fm_shared *shared, etmax_worker *worker, const int32_t *by_due,
                          size_t bytes);
void etmax_fm_shared_close(etmax_fm_shared *shared);

typedef struct etmax_fm_context {
    etmax_worker *worker;
    etmax_fm_table *table;
    const etmax_fm_twins *twins;
    etmax_fm_question question;
    etmax_bounder bounder;
} etmax_fm_context;

/* False when out of memory; close it in either case. */
bool etmax_fm_context_open(etmax_fm_context *context, etmax_fm_shared *shared,
                           etmax_worker *worker);
void etmax_fm_context_close(etmax_fm_context *context);

/* Turns to a question. False if the engine stops, as it does when out of memory. */
bool etmax_fm_pose(etmax_fm_context *context, etmax_point limits);

#endif
