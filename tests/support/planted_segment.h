/* A planted schedule as the two-machine search sees it, asked about at exactly its limits. */
#ifndef TESTS_SUPPORT_PLANTED_SEGMENT_H
#define TESTS_SUPPORT_PLANTED_SEGMENT_H

#include "bnb/two_machine/decide.h"
#include "support/planted.h"
#include "support/rig.h"

typedef struct planted_segment {
    planted plant;
    engine_rig rig;
    etmax_f2_table table;
    etmax_decider decider;
    etmax_segment whole;
    int32_t *order;    /* the planted one, in the search's numbers, with twins in their order */
    int32_t *position; /* of each job in it */
    int32_t *found;    /* room for another */
    uint64_t draws;
} planted_segment;

/* Every other seed searches deeply. */
planted_segment *open_planted_segment(uint64_t seed, int32_t most, unsigned options);
void close_planted_segment(planted_segment *self, uint64_t prunings[ETMAX_RULE_COUNT]);

#endif
