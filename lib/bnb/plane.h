/* What is known about the plane of limits (E, T), and which question to ask next.
 *
 * Pure bookkeeping for the walk: it knows nothing of jobs or threads. */
#ifndef ETMAX_BNB_PLANE_H
#define ETMAX_BNB_PLANE_H

#include "model/evaluate.h"

typedef struct etmax_points {
    etmax_point *at;
    size_t count;
    size_t capacity;
} etmax_points;

typedef struct etmax_plane {
    etmax_point weight;
    int64_t edge;  /* no limit beyond this matters */
    int64_t grain; /* limits closer than this are about equally hard to decide */
    bool out_of_memory;

    /* Two staircases, by rising tardiness and falling earliness. */
    etmax_points refuted;
    etmax_points attained;

    uint64_t budget;      /* for each question of this round */
    etmax_points pending; /* asked at this budget for this target, and not decided */
    bool just_found;      /* the latest answer was a sequence */

    /* The sum is minimised by sweeping the diagonal of one target cost after another. */
    int64_t target;     /* negative for none */
    int64_t best;       /* the incumbent's cost when it was chosen */
    uint64_t asked;     /* questions on the last diagonal since the latest detour, */
    uint64_t patience;  /* and how many it may have */
    int64_t stride;     /* the most by which a target may pass the bound */
    int64_t stuck_low;  /* the range of targets that this budget cannot settle; */
    int64_t stuck_high; /* empty when high < low */
} etmax_plane;

etmax_plane etmax_plane_start(etmax_point weight, int64_t edge, int64_t grain);
void etmax_plane_clear(etmax_plane *plane);

void etmax_plane_refute(etmax_plane *plane, etmax_point limits);
/* Refutes (E + k, T - k) for each k from 0 to `shift`; of a very long stretch only a sample.
 * Returns whether that leaves no point with so low a sum, even between the samples. */
bool etmax_plane_refute_shifts(etmax_plane *plane, etmax_point limits, int64_t shift);

void etmax_plane_attain(etmax_plane *plane, etmax_point point);
void etmax_plane_add_pending(etmax_plane *plane, etmax_point limits);

/* Adds so many quarters to the budget. */
void etmax_plane_raise_budget(etmax_plane *plane, unsigned quarters);

bool etmax_plane_refutes(const etmax_plane *plane, etmax_point limits);

/* The attained point with the least tardiness that is within the limits, or NULL. */
const etmax_point *etmax_plane_witness(const etmax_plane *plane, etmax_point limits);

/* Whether a pending question lies within the limits. */
bool etmax_plane_is_pending(const etmax_plane *plane, etmax_point limits);

/* The least points that are not refuted, for an index from 0 to refuted.count. One that is past
 * the edge is no point at all. */
etmax_point etmax_plane_corner(const etmax_plane *plane, size_t index);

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
