/* idle_to_go: the idle profile read backwards from its tightest need. It tells how long a partial
 * sequence's path must be on some machine for the turns to come to meet that need. */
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

/* For partial sequences that leave the last machine at this time or later; NULL if any will do. */
static inline const int64_t *etmax_to_go_from(const etmax_to_go *to_go, int64_t time) {
    int32_t period = to_go->periods > 0 ? etmax_fm_period_at(&to_go->profile->periods, time) : 0;
    return period < to_go->periods ? to_go->least + etmax_row(to_go->profile->shop, period) : NULL;
}

#endif
