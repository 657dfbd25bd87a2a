#include "bnb/climb.h"

#include "bnb/engine.h"

enum {
    GRACE = 1 << 23,
    FEW_JOBS = 24, /* whose proof is seldom out of reach */
    GRACE_OF_FEW_JOBS = 1 << 27,
    SHARE_OF_A_WIDE_GAP = 8,
    DISCOUNT = 8,
    STEPS_A_GAP = 32 /* at most */
};

etmax_climb etmax_climb_start(const etmax_plane *plane, int32_t jobs) {
    return (etmax_climb){.step = INT64_MAX,
                         .budget = plane->budget,
                         .grace = jobs > FEW_JOBS ? GRACE : GRACE_OF_FEW_JOBS};
}

static bool has_one_criterion(const etmax_plane *plane) {
    return plane->weight.earliness == 0 || plane->weight.tardiness == 0;
}

bool etmax_climb_is_due(const etmax_climb *climb, const etmax_plane *plane, uint64_t wasted,
                        int64_t bound, int64_t best) {
    uint64_t owed = has_one_criterion(plane) ? 4 * climb->discounted : climb->discounted;
    owed /= etmax_is_wide_gap(bound, best) ? SHARE_OF_A_WIDE_GAP : 1;
    return !climb->asking && climb->grace + owed < wasted;
}

bool etmax_climb_takes_over(const etmax_plane *plane, uint64_t wasted) {
    return has_one_criterion(plane) && wasted > GRACE / 2 && !plane->just_found;
}

static int64_t raised(const etmax_plane *plane, int64_t limit, int64_t cost, int64_t weight) {
    return weight > 0 ? etmax_min(limit + cost / weight, plane->edge) : plane->edge;
}

etmax_point etmax_climb_question(etmax_climb *climb, const etmax_plane *plane, int64_t bound,
                                 int64_t best) {
    etmax_point corner = etmax_plane_cheapest(plane);
    etmax_point weight = plane->weight;
    /* The bound may be higher than the quadrants tell. */
    int64_t lift = etmax_max(0, bound - etmax_plane_cost(plane, corner));
    climb->asking = true;
    climb->step = etmax_min(climb->step, (best - bound) / 3);
    return (etmax_point){raised(plane, corner.earliness, lift + climb->step, weight.earliness),
                         raised(plane, corner.tardiness,
                                (weight.earliness > 0 ? 0 : lift) + climb->step, weight.tardiness)};
}

void etmax_climb_answer(etmax_climb *climb, bool refuted, uint64_t effort, int64_t gap) {
    int64_t shortest = gap / STEPS_A_GAP;
    climb->asking = false;
    climb->discounted += refuted ? effort / DISCOUNT : effort;
    if (refuted) {
        climb->step += climb->step / 4 + 1;
    } else if (climb->step > shortest) {
        climb->step = etmax_max(climb->step / 3, shortest);
    } else if (climb->budget < UINT64_MAX / 8) {
        climb->budget += climb->budget / 2;
    }
}
