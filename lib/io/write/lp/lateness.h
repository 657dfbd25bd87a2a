/* The rows that hold the completion times against due dates, windows and deadlines. */
#ifndef ETMAX_IO_WRITE_LP_LATENESS_H
#define ETMAX_IO_WRITE_LP_LATENESS_H

#include "io/write/lp/rows.h"

/* Whether any job weight is not worth 1. With decimals, the integer 1 is a fraction. */
static inline bool etmax_lp_is_weighted(const etmax_instance *instance) {
    return instance->users.weights > 0 || instance->weight_decimals > 0;
}

/* Whether the completions need the whole numbers units_k. With job weights, a wait of part of a
 * unit could beat every whole one. Without them each row bounds a difference of two times, and then
 * some optimum is whole. */
static inline bool etmax_lp_counts_units(const etmax_instance *instance) {
    return instance->waiting && etmax_lp_is_weighted(instance);
}

void etmax_lp_put_lateness(etmax_lp *lp);

#endif
