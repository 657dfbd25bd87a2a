/* For a few families: the least changeover time in which a machine can pass through a set of them.
 *
 * A tour may pass through any other family on its way, so it takes shortest paths. That keeps it a
 * bound where the triangle inequality fails. */
#ifndef ETMAX_BOUNDS_GENERAL_TOURS_H
#define ETMAX_BOUNDS_GENERAL_TOURS_H

#include "subproblem/general/families.h"

enum { ETMAX_MOST_TOUR_FAMILIES = 8 };

typedef struct etmax_tours {
    int32_t anywhere; /* the number of families, which as an end of a tour stands for any of them */
    int64_t *length;  /* NULL if there are too many families or machines */
} etmax_tours;

/* False when out of memory or stopped; close them in either case. */
bool etmax_tours_open(etmax_tours *tours, const etmax_fm_shop *shop, const etmax_families *families,
                      int32_t most_families, etmax_meter meter);
void etmax_tours_close(etmax_tours *tours);

static inline size_t etmax_tour_index(const etmax_tours *tours, int32_t machine, unsigned set,
                                      int32_t from, int32_t to) {
    size_t ends = (size_t)tours->anywhere + 1;
    return ((((size_t)machine << tours->anywhere) + set) * ends + (size_t)from) * ends + (size_t)to;
}

/* Through the families whose indices are the bits of `set`. Its ends need not be among them. */
static inline int64_t etmax_tour(const etmax_tours *tours, int32_t machine, unsigned set,
                                 int32_t from, int32_t to) {
    return tours->length[etmax_tour_index(tours, machine, set, from, to)];
}

#endif
