/* Raising the bound where a proof is out of reach.
 *
 * The questions that would close the gap then stay undecided, however they are ordered. So the walk
 * also asks for small quadrants at the cheapest point that is not refuted. Those are the easiest
 * questions that can raise the bound, and they have a budget of their own. */
#ifndef ETMAX_BNB_CLIMB_H
#define ETMAX_BNB_CLIMB_H

#include "bnb/plane.h"

typedef struct etmax_climb {
    bool asking;  /* one thread climbs at a time */
    int64_t step; /* the cost by which each limit passes that point */
    uint64_t budget;
    uint64_t grace;      /* the effort that the other questions may waste before it begins */
    uint64_t discounted; /* the effort of its questions, where those refuted count little */
} etmax_climb;

etmax_climb etmax_climb_start(const etmax_plane *plane, int32_t jobs);

/* Whether it is the climb's turn, when the other questions have wasted so much effort by staying
 * undecided. The least cost is known to be from `bound` to `best`, with bound < best. */
bool etmax_climb_is_due(const etmax_climb *climb, const etmax_plane *plane, uint64_t wasted,
                        int64_t bound, int64_t best);

/* With one criterion, one question closes the gap, and what it refutes on the way stays in the
 * tables for its next try. So the walk soon leaves all lower targets to the climb. */
bool etmax_climb_takes_over(const etmax_plane *plane, uint64_t wasted);

etmax_point etmax_climb_question(etmax_climb *climb, const etmax_plane *plane, int64_t bound,
                                 int64_t best);
void etmax_climb_answer(etmax_climb *climb, bool refuted, uint64_t effort, int64_t gap);

#endif
