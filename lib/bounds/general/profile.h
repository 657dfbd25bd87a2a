/* idle_profile: how much idle time each machine can have gathered by each period.
 *
 * A completion time is the length of a critical path, which passes the machines in order. Where it
 * transfers to the next machine, only the jobs with open windows can choose their side, so each
 * transfer is a small knapsack. A dynamic programme chains the transfers. docs/idle-profile.md has
 * the argument.
 *
 * A job whose window holds two transfers could cheat by being before the first and after the
 * second. To take away the gain, a job's time on a machine is replaced by a credit that is no
 * smaller. */
#ifndef ETMAX_BOUNDS_GENERAL_PROFILE_H
#define ETMAX_BOUNDS_GENERAL_PROFILE_H

#include "bounds/general/release_idle.h"
#include "bounds/general/transfer.h"
#include "subproblem/general/families.h"

enum { ETMAX_SWEEP_ROWS = 3 };

/* For one machine and one period. */
typedef struct etmax_profile_cell {
    int64_t idle; /* the length of any path, less its jobs' credits here, at most */
    etmax_transfer_bound
        transfer;   /* the same for a path that gets here in this period; names a job */
    int32_t source; /* the period of the transfer that has brought the most, or -1 */
} etmax_profile_cell;

typedef struct etmax_profile {
    const etmax_fm_shop *shop;
    const etmax_families *families; /* with changeovers */
    etmax_fm_periods periods;
    int32_t most_periods;
    int precision;               /* of prices */
    int64_t *credit;             /* table */
    etmax_profile_cell *cells;   /* a row for each period */
    etmax_release_idle releases; /* only with release times */
    int32_t passes;              /* for this question */

    bool refutes;     /* some need cannot be met */
    int32_t tightest; /* the period with the least margin, or -1 if none has a need */

    /* The jobs that may be critical in the period at hand, and for each machine their entries. */
    int32_t *near;
    etmax_transfer_job *entries;
    int64_t *rows;
} etmax_profile;

/* Whether the times leave room for prices. */
bool etmax_profile_applies(const etmax_fm_shop *shop);

/* False when out of memory or stopped; close it in either case. */
bool etmax_profile_open(etmax_profile *profile, const etmax_fm_question *question,
                        const etmax_families *families, int32_t most_periods, etmax_meter meter);
void etmax_profile_close(etmax_profile *profile);

/* Turns to the question's windows, with periods for a pass of about `effort` steps. False when out
 * of memory or stopped. */
bool etmax_profile_pose(etmax_profile *profile, const int64_t *free_at, int64_t effort,
                        etmax_meter meter);

/* One pass with the present credits, in sweep.c. False if the meter says stop. */
bool etmax_profile_compute(etmax_profile *profile, etmax_meter meter);

/* About how much shorter the paths could be, and still meet the period's need. That is more than
 * the idle time to spare where the deadlines, and not the paths, limit the idle time. */
double etmax_profile_margin(const etmax_profile *profile, int32_t period);

/* The relaxation's path to the tightest need, in order. `cuts` has room for one a machine. Returns
 * their number. */
int32_t etmax_profile_cuts(const etmax_profile *profile, etmax_fm_cut *cuts);

/* A job's time, and the longest changeover into it. */
static inline int64_t etmax_least_credit(const etmax_profile *profile, int32_t job,
                                         int32_t machine) {
    const etmax_fm_shop *shop = profile->shop;
    const etmax_families *families = profile->families;
    return etmax_time_on(shop, job, machine) +
           (shop->changeovers
                ? families->longest_entry[etmax_row(shop, families->index[job]) + (size_t)machine]
                : 0);
}

static inline etmax_profile_cell *etmax_profile_row(const etmax_profile *profile, int32_t period) {
    return profile->cells + etmax_row(profile->shop, period);
}

#endif
