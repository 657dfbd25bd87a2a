#include "bnb/two_machine/split/infer.h"

#include "bounds/two_machine/after_cut.h"

/* Machine 1 must also do the jobs between this cut and the outer one. */
static void leave_room_for_outer_cut(etmax_cut *cut) {
    const etmax_cut *outer = cut->goal.outer;
    bool counted = outer->side[cut->critical_job] == ETMAX_BEFORE;
    int64_t between = cut->state.first_between - (counted ? cut->critical.first : 0);
    cut->state.high =
        etmax_min(cut->state.high, outer->state.high - outer->critical.first - between);
}

static bool apply_knapsack(const etmax_inference *with, etmax_cut *cut) {
    if (cut->goal.outer) {
        leave_room_for_outer_cut(cut);
    }
    if (cut->state.low > cut->state.high) {
        return false;
    }
    if (etmax_rule_on(with->rules, ETMAX_RULE_PAIR_KNAPSACK) && !etmax_narrow_by_surplus(cut)) {
        etmax_count_pruning(with->rules, ETMAX_RULE_PAIR_KNAPSACK);
        return false;
    }
    return true;
}

static bool apply_crowding(const etmax_inference *with, etmax_cut *cut, int32_t horizon) {
    if (etmax_rule_on(with->rules, ETMAX_RULE_PAIR_CROWDING)) {
        etmax_make_room_before(cut, &with->reach, horizon);
        etmax_make_room_after(cut, 0, horizon);
        etmax_make_room_after(cut, 1, horizon);
        if (cut->state.low > cut->state.high) {
            etmax_count_pruning(with->rules, ETMAX_RULE_PAIR_CROWDING);
            return false;
        }
    }
    return apply_knapsack(with, cut);
}

bool etmax_infer_from_near_jobs(const etmax_inference *with, etmax_cut *cut) {
    return apply_knapsack(with, cut) && apply_crowding(with, cut, with->near);
}

bool etmax_infer_from_all_jobs(const etmax_inference *with, etmax_cut *cut,
                               etmax_relaxation *solution) {
    if (!etmax_solve_knapsack(cut, solution) || !apply_knapsack(with, cut)) {
        return false;
    }
    etmax_cut_state before = cut->state;
    if (etmax_rule_on(with->rules, ETMAX_RULE_PAIR_FIXING)) {
        etmax_count_prunings(with->rules, ETMAX_RULE_PAIR_FIXING, etmax_fix_by_reduced_cost(cut));
    }
    if (!apply_crowding(with, cut, INT32_MAX)) {
        return false;
    }
    bool same = before.fixed == cut->state.fixed && before.low == cut->state.low &&
                before.high == cut->state.high;
    return same || (etmax_solve_knapsack(cut, solution) && apply_knapsack(with, cut));
}
