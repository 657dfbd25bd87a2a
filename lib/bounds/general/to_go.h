/* idle_to_go: the idle profile read backwards from its tightest need. It tells how long a partial
 * sequence's path must be on some machine for the transfers to come to meet that need. */
#ifndef ETMAX_BOUNDS_GENERAL_TO_GO_H
#define ETMAX_BOUNDS_GENERAL_TO_GO_H

#include "bounds/general/profile.h"

typedef struct etmax_to_go {
    etmax_profile *profile;
    int32_t periods;         /* that have a row; 0 if nothing is known */
    int64_t *least;          /* a row for each: the length less the credits, on each machine */
    int64_t most_first_work; /* a later release may still do, after so much on the first machine */
} etmax_to_go;

/* False when out of memory; close it in either case. */
bool etmax_to_go_open(etmax_to_go *to_go, etmax_profile *profile);
void etmax_to_go_close(etmax_to_go *to_go);

/* After a whole pass of the profile, with the credits that it used. Returns the effort. */
int64_t etmax_find_to_go(etmax_to_go *to_go);

/* For partial sequences that leave the last machine at this time or later; NULL if any will do.
 *
 * One that is surely past the need's time has met the need already, and its "path less credits" may
 * have fallen since, as credits overstate changeovers. So the bound says nothing of it, although it
 * may still be in the need's period. */
static inline const int64_t *etmax_to_go_from(const etmax_to_go *to_go, int64_t time) {
    const etmax_profile *profile = to_go->profile;
    if (to_go->periods == 0 || time > profile->periods.needed_by[to_go->periods - 1]) {
        return NULL;
    }
    return to_go->least + etmax_row(profile->shop, etmax_fm_period_at(&profile->periods, time));
}

#endif
