/* Changeovers in the programme. x_k_f_g is 1 if position k - 1 holds family f and position k holds
 * family g. It need not be declared whole: its sums over f and over g leave it no other value. */
#ifndef ETMAX_IO_WRITE_LP_FAMILIES_H
#define ETMAX_IO_WRITE_LP_FAMILIES_H

#include "io/write/lp/rows.h"

/* The families that have jobs. The jobs without a family count as one more. */
typedef struct etmax_lp_families {
    int count;          /* 0 without changeovers */
    int32_t *first_job; /* of each, rising; for free() */
} etmax_lp_families;

/* False when out of memory. */
bool etmax_lp_find_families(const etmax_instance *instance, etmax_lp_families *families);

/* The rows that tie x to the jobs' positions. */
void etmax_lp_put_successions(etmax_lp *lp, const etmax_lp_families *families);

/* Subtracts the changeover that a machine needs before a position. */
void etmax_lp_subtract_changeover(etmax_lp *lp, const etmax_lp_families *families, int position,
                                  int machine);

#endif
