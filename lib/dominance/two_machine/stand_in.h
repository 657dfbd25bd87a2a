/* pair_stand_in: one made-up critical job that is as good as each of several real ones.
 *
 * A job is far if the inferences from the jobs near the cut never look at it. A stand-in with the
 * greatest share and the shortest times of some far jobs adds no less to the knapsack, and crowds
 * the near jobs no more. If those refute it, they refute them all.
 *
 * The far jobs stay open meanwhile, and may be fixed as twins of near ones. That loses nothing: a
 * twin on either side of the real critical job drags only the twins farther out, so the branch that
 * agrees with a real cut never fixes that cut's critical job. */
#ifndef ETMAX_DOMINANCE_TWO_MACHINE_STAND_IN_H
#define ETMAX_DOMINANCE_TWO_MACHINE_STAND_IN_H

#include "subproblem/two_machine/cut.h"

/* How many jobs on either side of the cut count as near. */
typedef struct etmax_horizon {
    int32_t crowding;
    int32_t cover; /* no fewer: the price of crowding shows only over a longer stretch */
} etmax_horizon;

/* For the job at a position of the release list. */
bool etmax_is_far(const etmax_cut *cut, etmax_horizon near, int32_t position);

typedef struct etmax_stand_in {
    int32_t count; /* of the jobs that it stands for */
    int64_t first;
    int64_t second;
    int64_t share;
} etmax_stand_in;

#define ETMAX_EMPTY_STAND_IN ((etmax_stand_in){0, INT64_MAX, INT64_MAX, 0})

void etmax_stand_in_add(etmax_stand_in *stand_in, const etmax_f2_job *job, int64_t share);

/* Makes it the critical job, until the cut's state is restored. The price must not change. */
void etmax_choose_stand_in(etmax_cut *cut, const etmax_stand_in *stand_in);

#endif
