/* Which jobs of a segment may still go first, and which last. */
#ifndef ETMAX_SUBPROBLEM_TWO_MACHINE_CANDIDATES_H
#define ETMAX_SUBPROBLEM_TWO_MACHINE_CANDIDATES_H

#include "subproblem/two_machine/segment.h"

typedef struct etmax_f2_candidates {
    uint8_t *ends;    /* for each job, the etmax_end bits that are still possible */
    int64_t *scratch; /* a value for each job */
    int64_t need;     /* the idle time that the releases demand of machine 2, once it is known */
} etmax_f2_candidates;

/* Starts with the ends at which each job keeps its own window. */
void etmax_list_f2_candidates(const etmax_segment *segment, etmax_f2_candidates *candidates);

/* Takes the array by value: a store to it could alias any struct that held it. */
static inline void etmax_strike_if(bool impossible, uint8_t *ends, int32_t job, etmax_end end) {
    ends[job] &= (uint8_t) ~(impossible ? end : 0);
}

#endif
