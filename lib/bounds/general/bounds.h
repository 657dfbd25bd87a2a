/* The bounds that the general search applies at every node, declared from rules.def. */
#ifndef ETMAX_BOUNDS_GENERAL_BOUNDS_H
#define ETMAX_BOUNDS_GENERAL_BOUNDS_H

#include "subproblem/general/candidates.h"
#include "support/rules.h"

/* What a bound may use. Every thread has its own. */
typedef struct etmax_bounder {
    etmax_rules *rules;
    etmax_meter meter;

    /* Made once for a solve. */
    const struct etmax_families *families;
    const struct etmax_tours *tours;

    /* Scratch: a row, a list of jobs, and a time for each. */
    int64_t *rows;
    int32_t *list;
    int64_t *room;
} etmax_bounder;

/* Takes candidates from either end, counts them, and calls etmax_settle_candidates(). False if an
 * end has none left, or the meter says stop. */
typedef bool etmax_core_bound(const etmax_bounder *with, const etmax_core *core,
                              etmax_fm_candidates *candidates);

#define CORE_BOUND(identifier, name, function, file, covered) etmax_core_bound function;
#include "rules.def"

#endif
