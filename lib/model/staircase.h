/* Points of which none is within another, by rising tardiness and so by falling earliness.
 *
 * Each step stands for a quadrant. That is all the points within it if the steps are refuted
 * limits, and all that it is within if they are attained. Every operation takes logarithmic time.
 */
#ifndef ETMAX_MODEL_STAIRCASE_H
#define ETMAX_MODEL_STAIRCASE_H

#include "model/window.h"

typedef struct etmax_step {
    etmax_point point;
    uint64_t rules;    /* for its owner: those that have refuted it, */
    int32_t *sequence; /* or one that attains it, which is freed with the step */
    struct etmax_step *next;
    struct etmax_step *child[2]; /* in a treap */
} etmax_step;

/* Start with it zeroed, but for `attained`. */
typedef struct etmax_staircase {
    bool attained;
    etmax_step *root;
    size_t count;
    size_t sequences; /* the steps that have one */
} etmax_staircase;

void etmax_staircase_clear(etmax_staircase *staircase);

/* Two neighbours, either of which is NULL past an end. */
typedef struct etmax_steps {
    etmax_step *before;
    etmax_step *at;
} etmax_steps;

static inline etmax_steps etmax_next_steps(etmax_steps steps) {
    return (etmax_steps){steps.at, steps.at->next};
}

/* At the first step with at least this tardiness, or with at most this earliness. */
etmax_steps etmax_steps_from_tardiness(const etmax_staircase *staircase, int64_t least);
etmax_steps etmax_steps_from_earliness(const etmax_staircase *staircase, int64_t most);

static inline etmax_step *etmax_first_step(const etmax_staircase *staircase) {
    return etmax_steps_from_tardiness(staircase, INT64_MIN).at;
}

/* The first step whose quadrant holds the point, or NULL. */
const etmax_step *etmax_step_over(const etmax_staircase *staircase, etmax_point point);

/* Adds a step unless another's quadrant holds it, and removes those that its own holds. It takes
 * over the step's sequence in any case. False when out of memory. */
bool etmax_add_step(etmax_staircase *staircase, etmax_step step);

#endif
