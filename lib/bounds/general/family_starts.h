/* How soon each family can begin at one end of a core. */
#ifndef ETMAX_BOUNDS_GENERAL_FAMILY_STARTS_H
#define ETMAX_BOUNDS_GENERAL_FAMILY_STARTS_H

#include "bounds/general/tours.h"
#include "subproblem/general/candidates.h"

/* For each family, the least start of its candidates on a machine, or ETMAX_NEVER if it has none.
 */
static inline void etmax_find_family_starts(const etmax_fm_shop *shop,
                                            const etmax_families *families,
                                            const etmax_candidate_list *list, int32_t machine,
                                            int64_t starts[ETMAX_MOST_TOUR_FAMILIES]) {
    for (int32_t family = 0; family < ETMAX_MOST_TOUR_FAMILIES; family++) {
        starts[family] = ETMAX_NEVER;
    }
    for (int32_t i = 0; i < list->count; i++) {
        int32_t job = list->jobs[i];
        int64_t *least = &starts[families->index[job]];
        *least = etmax_min(*least, list->start[etmax_row(shop, job) + (size_t)machine]);
    }
}

/* The least start plus the tour from there through a set to `to`. At the last end time runs
 * backwards, and so does the tour. */
static inline int64_t etmax_start_and_tour(const etmax_tours *tours, int32_t machine,
                                           etmax_side side, const int64_t *starts, unsigned set,
                                           int32_t to) {
    int64_t least = ETMAX_NEVER;
    for (int32_t from = 0; from < tours->anywhere; from++) {
        int64_t tour = side == ETMAX_FIRST ? etmax_tour(tours, machine, set, from, to)
                                           : etmax_tour(tours, machine, set, to, from);
        least = etmax_min(least, starts[from] + tour);
    }
    return least;
}

#endif
