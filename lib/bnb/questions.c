/* Choosing the next question from what is known of the plane.
 *
 * One idea keeps the number of questions independent of the time unit: after a sequence turns up,
 * bisect, since many more may lie behind it; after a refutation, ask for everything that is left.
 */
#include "bnb/plane.h"

/* An undecided diagonal is asked again in this many parts before the budget moves on. */
enum { PARTS_OF_A_DIAGONAL = 2 };

static int64_t midpoint(int64_t low, int64_t high) {
    return low + (high - low) / 2;
}

static void next_round(etmax_plane *plane) {
    etmax_plane_raise_budget(plane, 2);
    plane->pending_count = 0;
    plane->stuck_low = INT64_MAX;
    plane->stuck_high = -1;
}

/* The most that one criterion can be at the target cost, when the other has `spent` already. */
static int64_t reach(const etmax_plane *plane, int64_t weight, int64_t spent) {
    return weight ? etmax_min(plane->edge, (plane->target - spent) / weight) : plane->edge;
}

static bool is_below_target(const etmax_plane *plane, etmax_point corner) {
    return etmax_plane_cost(plane, corner) <= plane->target;
}

/* The greatest tardiness at which the target's diagonal passes over a corner. */
static int64_t open_until(const etmax_plane *plane, etmax_point corner) {
    return is_below_target(plane, corner)
               ? reach(plane, plane->weight.tardiness, plane->weight.earliness * corner.earliness)
               : -1;
}

/* Narrows [low, high] to the range of tardiness in which the diagonal is not refuted. Each end
 * moves inwards from corner to corner. */
static bool open_range(const etmax_plane *plane, int64_t *low, int64_t *high) {
    etmax_steps steps = etmax_steps_from_tardiness(&plane->refuted, *low);
    while (*low <= *high && open_until(plane, etmax_corner(steps)) < *low) {
        *low = steps.at ? steps.at->point.tardiness + 1 : INT64_MAX;
        steps = steps.at ? etmax_next_steps(steps) : steps;
    }
    while (*low <= *high) {
        etmax_point corner = etmax_corner(etmax_steps_from_tardiness(&plane->refuted, *high));
        if (is_below_target(plane, corner)) {
            *high = etmax_min(*high, open_until(plane, corner));
            break;
        }
        *high = corner.tardiness - 1;
    }
    return *low <= *high;
}

static void set_target(etmax_plane *plane, int64_t target) {
    plane->target = target;
    plane->open_low = 0;
    plane->open_high = plane->edge;
}

/* A quadrant that covers a stretch of the target's diagonal, and has no known answer. */
static bool question_on_diagonal(etmax_plane *plane, etmax_point *question) {
    open_range(plane, &plane->open_low, &plane->open_high);
    int64_t low = plane->open_low;
    int64_t high = plane->open_high;
    int64_t narrow = etmax_max(plane->grain, (high - low) / PARTS_OF_A_DIAGONAL);
    if (plane->weight.earliness == 0 || plane->weight.tardiness == 0) {
        narrow = INT64_MAX; /* the diagonal is parallel to an axis, so one quadrant covers it */
    }
    while (open_range(plane, &low, &high)) {
        int64_t spent = plane->weight.tardiness * low;
        *question = (etmax_point){reach(plane, plane->weight.earliness, spent), high};
        const etmax_point *witness = etmax_plane_witness(plane, *question);
        if (witness) { /* it costs more than the target, so its tardiness is above `low` */
            high = witness->tardiness - 1;
            high = plane->just_found ? low + (high - low) / 4 : high;
        } else if (!etmax_plane_is_pending(plane, *question)) {
            return true;
        } else if (high - low > narrow) {
            high = midpoint(low, high);
        } else {
            low = high + 1;
            high = plane->open_high;
        }
    }
    return false;
}

/* A cost from bound to best - 1 that this round's budget may settle, or -1. */
static int64_t pick_target(etmax_plane *plane, int64_t bound, int64_t best) {
    int64_t low = etmax_max(plane->stuck_low, bound);
    int64_t high = etmax_min(plane->stuck_high, best - 1);
    int64_t unit = plane->grain * etmax_max(plane->weight.earliness, plane->weight.tardiness);
    if (low > high) {
        int64_t half = (best - 1 - bound) / 2;
        if (half > plane->stride) {
            half = plane->stride;
            plane->stride += plane->stride < INT64_MAX / 8 ? 4 * plane->stride : 0;
        }
        bool close = best - bound <= 2 * unit;
        return close && !plane->just_found ? best - 1 : bound + half;
    }
    int64_t worthwhile = etmax_max((high - low) / 2, unit / 4);
    if (best - 1 - high > worthwhile) {
        return midpoint(high + 1, best);
    }
    return low - bound > worthwhile ? midpoint(bound, low - 1) : -1;
}

etmax_point etmax_question_for_sum(etmax_plane *plane, int64_t bound, int64_t best) {
    /* Where many schedules are nearly as good as the incumbent, the last diagonal takes a question
     * for each. A lower one takes fewer, and raises the bound meanwhile. */
    if (plane->target == best - 1 && ++plane->asked > plane->patience) {
        plane->asked = 0;
        plane->patience += plane->patience / 2;
        set_target(plane, midpoint(bound, best - 1));
    }
    etmax_point question;
    for (;;) {
        /* A target that the incumbent has come close to is no longer worth the detail. */
        if (plane->target < bound || best - plane->target <= (plane->best - plane->target) / 2) {
            plane->best = best;
            set_target(plane, pick_target(plane, bound, best));
            plane->pending_count = 0;
        }
        if (plane->target < 0) {
            next_round(plane);
        } else if (question_on_diagonal(plane, &question)) {
            return question;
        } else {
            plane->stuck_low = etmax_min(plane->stuck_low, plane->target);
            plane->stuck_high = etmax_max(plane->stuck_high, plane->target);
            plane->target = -1;
        }
    }
}

/* The greatest limits that two attained steps leave open between them. */
static etmax_point notch(const etmax_plane *plane, etmax_steps attained) {
    return (etmax_point){attained.before ? attained.before->point.earliness - 1 : plane->edge,
                         attained.at ? attained.at->point.tardiness - 1 : plane->edge};
}

/* Halfway from open limits to the refuted staircase, along the longer way there. */
static etmax_point halfway_down(const etmax_plane *plane, etmax_point limits) {
    etmax_point least = {
        etmax_corner(etmax_steps_from_tardiness(&plane->refuted, limits.tardiness)).earliness,
        etmax_corner(etmax_steps_from_earliness(&plane->refuted, limits.earliness - 1)).tardiness};
    if (limits.earliness - least.earliness > limits.tardiness - least.tardiness) {
        limits.earliness = midpoint(least.earliness, limits.earliness);
    } else {
        limits.tardiness = midpoint(least.tardiness, limits.tardiness);
    }
    return limits;
}

/* The first notch that is neither refuted nor pending, if any. Sets `open` if one is not refuted.
 */
static bool find_notch(etmax_plane *plane, bool *open, etmax_point *question) {
    for (etmax_steps steps = etmax_steps_from_tardiness(&plane->attained, plane->front_from);;
         steps = etmax_next_steps(steps)) {
        *question = notch(plane, steps);
        if (question->earliness >= 0 && question->tardiness >= 0 &&
            !etmax_plane_refutes(plane, *question)) {
            *open = true;
            if (!etmax_plane_is_pending(plane, *question)) {
                return true;
            }
        }
        if (!steps.at) {
            return false;
        }
        plane->front_from = *open ? plane->front_from : steps.at->point.tardiness + 1;
    }
}

bool etmax_question_for_front(etmax_plane *plane, etmax_point *question) {
    for (bool open = false; !find_notch(plane, &open, question); open = false) {
        if (!open) {
            return false;
        }
        next_round(plane);
    }
    *question = plane->just_found ? halfway_down(plane, *question) : *question;
    return true;
}
