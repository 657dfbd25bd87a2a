/* What is known about the plane of limits (E, T), and which question to ask next.
 *
 * Pure bookkeeping for the walk: it knows nothing of jobs or threads. */
#ifndef ETMAX_BNB_PLANE_H
#define ETMAX_BNB_PLANE_H

#include "model/staircase.h"
#include "support/heap.h"

typedef struct etmax_plane {
    etmax_point weight;
    int64_t edge;  /* no limit beyond this matters */
    int64_t grain; /* limits closer than this are about equally hard to decide */
    bool out_of_memory;

    etmax_staircase refuted;
    etmax_staircase attained;

    /* The cost and tardiness of each least point that is not refuted, among some that are by now.
     */
    etmax_heap corners;
    size_t corner_capacity;

    uint64_t budget;      /* for each question of this round */
    etmax_point *pending; /* asked at this budget for this target, and not decided */
    size_t pending_count;
    size_t pending_capacity;
    bool just_found; /* the latest answer was a sequence */

    /* The sum is minimised by sweeping the diagonal of one target cost after another. */
    int64_t target;   /* negative for none */
    int64_t best;     /* the incumbent's cost when it was chosen */
    int64_t open_low; /* the range of tardiness outside which its diagonal is refuted */
    int64_t open_high;
    uint64_t asked;     /* questions on the last diagonal since the latest detour, */
    uint64_t patience;  /* and how many it may have */
    int64_t stride;     /* the most by which a target may pass the bound */
    int64_t stuck_low;  /* the range of targets that this budget cannot settle; */
    int64_t stuck_high; /* empty when high < low */

    int64_t front_from; /* the front is complete up to the attained points below this tardiness */
} etmax_plane;

etmax_plane etmax_plane_start(etmax_point weight, int64_t edge, int64_t grain);
void etmax_plane_clear(etmax_plane *plane);

void etmax_plane_refute(etmax_plane *plane, etmax_point limits);

/* Whether all the points that are not refuted, and whose sum is at most that of the limits, lie on
 * the stretch (E + k, T - k) for k from 0 to `length`. */
bool etmax_plane_is_closed_by(const etmax_plane *plane, etmax_point limits, int64_t length);

void etmax_plane_attain(etmax_plane *plane, etmax_point point);
void etmax_plane_add_pending(etmax_plane *plane, etmax_point limits);

/* Adds so many quarters to the budget. */
void etmax_plane_raise_budget(etmax_plane *plane, unsigned quarters);

bool etmax_plane_refutes(const etmax_plane *plane, etmax_point limits);

/* The attained point with the least tardiness that is within the limits, or NULL. */
const etmax_point *etmax_plane_witness(const etmax_plane *plane, etmax_point limits);

/* Whether a pending question lies within the limits. */
bool etmax_plane_is_pending(const etmax_plane *plane, etmax_point limits);

/* The least point between two refuted steps that neither refutes. One that is past the edge is no
 * point at all. */
static inline etmax_point etmax_corner(etmax_steps refuted) {
    return (etmax_point){refuted.at ? refuted.at->point.earliness + 1 : 0,
                         refuted.before ? refuted.before->point.tardiness + 1 : 0};
}

/* INT64_MAX past the edge. */
int64_t etmax_plane_cost(const etmax_plane *plane, etmax_point point);

/* The cheapest point that is not refuted, and its cost. */
etmax_point etmax_plane_cheapest(const etmax_plane *plane);
int64_t etmax_plane_bound(const etmax_plane *plane);

/* The next question towards the least cost, which is known to be from `bound` to `best`, with
 * bound < best. */
etmax_point etmax_question_for_sum(etmax_plane *plane, int64_t bound, int64_t best);

/* The next question towards the whole front. False if it is complete. */
bool etmax_question_for_front(etmax_plane *plane, etmax_point *question);

#endif
