/* A cut divides a segment at a critical job, the first at whose start machine 2 has idled for a
 * given time. Every other job goes before it or after it. This is a partial cut: a range for that
 * start, and the jobs whose side is fixed so far. Only cut.c changes the fixed sides. */
#ifndef ETMAX_SUBPROBLEM_TWO_MACHINE_CUT_H
#define ETMAX_SUBPROBLEM_TWO_MACHINE_CUT_H

#include "subproblem/two_machine/price.h"

/* An open job has the OPEN bit, and the side that the knapsack leans to. */
enum { ETMAX_BEFORE = 1, ETMAX_AFTER = 2, ETMAX_CRITICAL = 4, ETMAX_OPEN = 8 };

/* What is asked for. */
typedef struct etmax_cut_goal {
    const etmax_segment *segment;
    int64_t need; /* the idle time to reach */
    /* It and the jobs after it in the release list wait for that, so none is before the cut. May be
     * ETMAX_NO_JOB. */
    int32_t needy_job;
    const struct etmax_cut *outer; /* a later cut whose fixed sides hold here too, or NULL */
    const int32_t *chain;          /* labels of jobs that keep their order, or NULL */
} etmax_cut_goal;

/* The part of a cut that is saved and restored as a whole. */
typedef struct etmax_cut_state {
    int64_t low; /* the range of the critical job's start on machine 2 */
    int64_t high;
    int64_t first_before; /* the times of the jobs fixed before it */
    int64_t second_before;
    int64_t first_between; /* of the jobs fixed after it, but before the outer cut */
    etmax_price price;
    int64_t open_profit; /* of the open jobs that have one at this price */
    int32_t fixed;       /* the length of the trail */
} etmax_cut_state;

typedef struct etmax_cut {
    etmax_cut_goal goal;
    etmax_cut_state state;
    int32_t critical_job; /* ETMAX_NO_JOB until it is chosen */
    etmax_f2_job critical;
    uint8_t *side;  /* of each job */
    int32_t *trail; /* the jobs fixed since the start */

    /* What the range at the start decides. */
    int32_t *optional; /* the jobs that it leaves open, by ratio */
    int32_t optional_count;
    int32_t *place;     /* each optional job's position in that list */
    int32_t released;   /* how many of the release list may be before the cut */
    int32_t settled;    /* how many at its start are known to be */
    int32_t overdue[2]; /* how many must be, of the lists by latest start and by deadline */
} etmax_cut;

/* False when out of memory; close it in either case. */
bool etmax_cut_open(etmax_cut *cut, int32_t jobs);
void etmax_cut_close(etmax_cut *cut);

/* Starts afresh, with the sides that the windows decide for a start from `low` to `high`, and a
 * critical job of the longest first time. `by_ratio` lists the jobs by rising second / first, with
 * each chain together and in order. */
void etmax_cut_start(etmax_cut *cut, int64_t low, int64_t high, const int32_t *by_ratio);

/* Makes a job the critical one. Returns the side that it had, for etmax_cut_unchoose(). */
uint8_t etmax_cut_choose(etmax_cut *cut, int32_t job);
void etmax_cut_unchoose(etmax_cut *cut, etmax_cut_state before, uint8_t side);

/* Fixes an open job alone, or with the jobs of its chain that this decides. */
void etmax_cut_fix_alone(etmax_cut *cut, int32_t job, uint8_t side);
void etmax_cut_fix(etmax_cut *cut, int32_t job, uint8_t side);

void etmax_cut_restore(etmax_cut *cut, etmax_cut_state state);

/* Whether the outer cut, if any, has ruled out that the job is before it. */
static inline bool etmax_is_past_outer_cut(const etmax_cut *cut, int32_t job) {
    return cut->goal.outer && !(cut->goal.outer->side[job] & (ETMAX_BEFORE | ETMAX_OPEN));
}

/* Of the two, the open job that is cheaper to move across the cut. `best` may be ETMAX_NO_JOB. */
static inline int32_t etmax_cheaper_to_move(const etmax_cut *cut, int32_t best, int32_t job) {
    const etmax_f2_job *jobs = cut->goal.segment->shop->job;
    if (!(cut->side[job] & ETMAX_OPEN)) {
        return best;
    }
    if (best == ETMAX_NO_JOB) {
        return job;
    }
    int64_t cost = etmax_magnitude(etmax_profit(cut->state.price, &jobs[job]));
    int64_t best_cost = etmax_magnitude(etmax_profit(cut->state.price, &jobs[best]));
    return cost < best_cost ? job : best;
}

#endif
