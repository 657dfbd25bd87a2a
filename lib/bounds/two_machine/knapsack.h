/* pair_knapsack and pair_fixing: the bound of idle.h for one partial cut. Each open job goes to the
 * side that its profit prefers, so the bound holds at any price from 0 up. */
#ifndef ETMAX_BOUNDS_TWO_MACHINE_KNAPSACK_H
#define ETMAX_BOUNDS_TWO_MACHINE_KNAPSACK_H

#include "subproblem/two_machine/cut.h"

/* By how much the priced bound on the idle time passes the need, but for the critical job's own
 * time on machine 1; and with it. Both take constant time. */
static inline int64_t etmax_surplus_of_sides(const etmax_cut *cut) {
    const etmax_cut_state *state = &cut->state;
    return etmax_priced_start(state->price, cut->goal.segment, state->low, state->high) +
           etmax_priced(state->price, state->first_before, state->second_before + cut->goal.need) +
           state->open_profit;
}

static inline int64_t etmax_surplus(const etmax_cut *cut) {
    return etmax_surplus_of_sides(cut) + etmax_priced(cut->state.price, cut->critical.first, 0);
}

/* What a job adds to the surplus of the sides by being the critical one. */
static inline int64_t etmax_critical_share(const etmax_cut *cut, int32_t j) {
    const etmax_f2_job *job = &cut->goal.segment->shop->job[j];
    int64_t profit = cut->side[j] & ETMAX_OPEN ? etmax_profit(cut->state.price, job) : 0;
    return etmax_priced(cut->state.price, job->first, 0) - etmax_max(profit, 0);
}

/* The cut with every open job on the side that it leans to. */
typedef struct etmax_relaxation {
    int64_t start;
    int64_t idle;
    int32_t fractional; /* the open job that the knapsack would take a part of, or ETMAX_NO_JOB */
} etmax_relaxation;

/* Solves the knapsack with fractions allowed, and takes its price. False if no choice of sides
 * gives a start in the range. */
bool etmax_solve_knapsack(etmax_cut *cut, etmax_relaxation *solution);

/* Narrows the range of starts by the surplus. False if the cut cannot reach the need. */
bool etmax_narrow_by_surplus(etmax_cut *cut);

/* Fixes the open jobs whose other side costs more than the surplus. Returns how many. */
int32_t etmax_fix_by_reduced_cost(etmax_cut *cut);

#endif
