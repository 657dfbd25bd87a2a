/* One transfer of a critical path, from a machine to the next, as a knapsack.
 *
 * The path's length at the transfer is limited twice: by the paths on the machine that it leaves,
 * and by the time of the period. A price weighs the two, and then each job chooses its side alone.
 */
#ifndef ETMAX_BOUNDS_GENERAL_TRANSFER_H
#define ETMAX_BOUNDS_GENERAL_TRANSFER_H

#include "subproblem/general/shop.h"

/* A job that may be the critical one, at which the path transfers. */
typedef struct etmax_transfer_job {
    int64_t before;  /* its credit on the machine that the path leaves */
    int64_t after;   /* and on the next */
    int64_t own;     /* its time on the next, less that credit */
    int64_t transit; /* its times between the first of the two and the last machine */
} etmax_transfer_job;

typedef struct etmax_transfer {
    const etmax_transfer_job *jobs;
    int32_t count;
    int32_t open;        /* the first so many may also be before the critical job */
    int64_t length;      /* of the paths over the jobs that must be before it, at most */
    int64_t after;       /* the credits of those jobs on the next machine */
    etmax_window period; /* in which the critical job starts on the last machine */
    bool is_last;        /* the path then ends within the period, and not just by its end */
    int precision;       /* a price of 1 is 1 << precision */
} etmax_transfer;

enum { ETMAX_DEAREST_TRANSFER = 4 /* the greatest price */ };

typedef struct etmax_transfer_bound {
    int64_t idle; /* the length after the transfer, less the credits on the next machine */
    int32_t price;
    int32_t critical; /* an index into the jobs */
} etmax_transfer_bound;

/* Searches the price from `price` on, until the bound is `enough` or less, or within `tolerance` of
 * the least. There is at least one job. Adds its steps to `effort`. */
etmax_transfer_bound etmax_bound_transfer(const etmax_transfer *transfer, int32_t price,
                                          int64_t enough, int64_t tolerance, int64_t *effort);

#endif
