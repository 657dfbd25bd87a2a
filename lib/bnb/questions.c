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
    plane->pending.count = 0;
    plane->stuck_low = INT64_MAX;
    plane->stuck_high = -1;
}

/* The most that one criterion can be at the target cost, when the other has `spent` already. */
static int64_t reach(const etmax_plane *plane, int64_t weight, int64_t spent) {
    return weight ? etmax_min(plane->edge, (plane->target - spent) / weight) : plane->edge;
}

/* The range of tardiness, within [low, high], in which the diagonal is not refuted. */
static bool open_range(const etmax_plane *plane, int64_t *low, int64_t *high) {
    int64_t first = INT64_MAX;
    int64_t last = -1;
    for (size_t index = 0; index <= plane->refuted.count; index++) {
        etmax_point corner = etmax_plane_corner(plane, index);
        if (etmax_plane_cost(plane, corner) <= plane->target) {
            int64_t spent = plane->weight.earliness * corner.earliness;
            int64_t from = etmax_max(*low, corner.tardiness);
            int64_t to = etmax_min(*high, reach(plane, plane->weight.tardiness, spent));
            first = from <= to ? etmax_min(first, from) : first;
            last = from <= to ? etmax_max(last, to) : last;
        }
    }
    *low = first;
    *high = last;
    return first <= last;
}

/* A quadrant that covers a stretch of the target's diagonal, and has no known answer. */
static bool question_on_diagonal(const etmax_plane *plane, etmax_point *question) {
    int64_t low = 0;
    int64_t high = plane->edge;
    open_range(plane, &low, &high);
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
            high = plane->edge;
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
        plane->target = midpoint(bound, best - 1);
    }
    etmax_point question;
    for (;;) {
        /* A target that the incumbent has come close to is no longer worth the detail. */
        if (plane->target < bound || best - plane->target <= (plane->best - plane->target) / 2) {
            plane->best = best;
            plane->target = pick_target(plane, bound, best);
            plane->pending.count = 0;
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

/* The greatest limits that the attained points leave open, for an index from 0 to their count. */
static etmax_point notch(const etmax_plane *plane, size_t index) {
    const etmax_points *attained = &plane->attained;
    return (etmax_point){index > 0 ? attained->at[index - 1].earliness - 1 : plane->edge,
                         index < attained->count ? attained->at[index].tardiness - 1 : plane->edge};
}

/* Halfway from open limits to the refuted staircase, along the longer way there. */
static etmax_point halfway_down(const etmax_plane *plane, etmax_point limits) {
    etmax_point least = limits;
    for (size_t index = 0; index <= plane->refuted.count; index++) {
        etmax_point corner = etmax_plane_corner(plane, index);
        if (etmax_within(corner, limits)) {
            least.earliness = etmax_min(least.earliness, corner.earliness);
            least.tardiness = etmax_min(least.tardiness, corner.tardiness);
        }
    }
    if (limits.earliness - least.earliness > limits.tardiness - least.tardiness) {
        limits.earliness = midpoint(least.earliness, limits.earliness);
    } else {
        limits.tardiness = midpoint(least.tardiness, limits.tardiness);
    }
    return limits;
}

bool etmax_question_for_front(etmax_plane *plane, etmax_point *question) {
    for (;; next_round(plane)) {
        bool open = false;
        for (size_t index = 0; index <= plane->attained.count; index++) {
            *question = notch(plane, index);
            if (question->earliness < 0 || question->tardiness < 0 ||
                etmax_plane_refutes(plane, *question)) {
                continue;
            }
            open = true;
            if (!etmax_plane_is_pending(plane, *question)) {
                *question = plane->just_found ? halfway_down(plane, *question) : *question;
                return true;
            }
        }
        if (!open) {
            return false;
        }
    }
}
