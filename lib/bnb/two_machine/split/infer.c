#include "bnb/two_machine/split/infer.h"

#include "bounds/two_machine/after_cut.h"

/* Machine 1 must also do the jobs between this cut and the outer one. */
static void leave_room_for_outer_cut(etmax_cut *cut) {
    const etmax_cut *outer = cut->goal.outer;
    bool counted =
        cut->critical_job != ETMAX_NO_JOB && outer->side[cut->critical_job] == ETMAX_BEFORE;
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

static bool apply_cover(const etmax_inference *with, const etmax_cut *cut, int32_t horizon) {
    if (etmax_rule_on(with->rules, ETMAX_RULE_PAIR_COVER) &&
        !etmax_can_pay_for_room(cut, horizon)) {
        etmax_count_pruning(with->rules, ETMAX_RULE_PAIR_COVER);
        return false;
    }
    return true;
}

static bool apply_crowding(const etmax_inference *with, etmax_cut *cut, etmax_horizon horizon) {
    if (etmax_rule_on(with->rules, ETMAX_RULE_PAIR_CROWDING)) {
        etmax_make_room_before(cut, &with->reach, horizon.crowding);
        etmax_make_room_after(cut, 0, horizon.crowding);
        etmax_make_room_after(cut, 1, horizon.crowding);
        if (cut->state.low > cut->state.high) {
            etmax_count_pruning(with->rules, ETMAX_RULE_PAIR_CROWDING);
            return false;
        }
    }
    return apply_knapsack(with, cut) && apply_cover(with, cut, horizon.cover);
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
    if (!apply_crowding(with, cut, (etmax_horizon){INT32_MAX, INT32_MAX})) {
        return false;
    }
    bool same = before.fixed == cut->state.fixed && before.low == cut->state.low &&
                before.high == cut->state.high;
    return same || (etmax_solve_knapsack(cut, solution) && apply_knapsack(with, cut));
}

/* Jobs that the deadlines force before the cut take machine 1's time from others, so a lower price
 * for that time can give the better bound. */
bool etmax_try_lower_prices(const etmax_inference *with, etmax_cut *cut) {
    etmax_cut_state state = cut->state;
    bool paid = true;
    for (int64_t discount = state.price.first / 16;
         paid && 0 < discount && discount < state.price.first / 3; discount *= 2) {
        etmax_set_price(cut, (etmax_price){state.price.first - discount, state.price.shift});
        paid = apply_cover(with, cut, INT32_MAX);
    }
    etmax_cut_restore(cut, state);
    return paid;
}
