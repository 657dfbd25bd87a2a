/* The inferences at a node of the search for a cut, in order of cost. */
#include "bnb/pair/cut/cut.h"

static bool can_pay(const etmax_cut *cut, int32_t horizon) {
    etmax_worker *worker = cut->search->worker;
    return !etmax_rule_on(&worker->rules, ETMAX_RULE_PAIR_COVER) ||
           etmax_can_pay_for_room(cut, horizon) || !etmax_prune(worker, ETMAX_RULE_PAIR_COVER);
}

static bool make_room(etmax_cut *cut, int32_t horizon) {
    etmax_worker *worker = cut->search->worker;
    if (etmax_rule_on(&worker->rules, ETMAX_RULE_PAIR_CROWDING)) {
        etmax_make_room_before(cut, horizon);
        etmax_make_room_after(cut, 0, horizon);
        etmax_make_room_after(cut, 1, horizon);
        if (cut->state.low > cut->state.high) {
            return !etmax_prune(worker, ETMAX_RULE_PAIR_CROWDING);
        }
    }
    return etmax_cut_affordable(cut) &&
           can_pay(cut, horizon > cut->priced_jobs ? horizon : cut->priced_jobs);
}

bool etmax_infer_from_near_jobs(etmax_cut *cut) {
    return etmax_cut_affordable(cut) && make_room(cut, cut->near_jobs);
}

bool etmax_infer_from_all_jobs(etmax_cut *cut) {
    if (!etmax_cut_relax(cut) || !etmax_cut_affordable(cut)) {
        return false;
    }
    etmax_cut_state before = cut->state;
    etmax_cut_fix_by_price(cut);
    if (!make_room(cut, INT32_MAX)) {
        return false;
    }
    bool same = before.fixed == cut->state.fixed && before.low == cut->state.low &&
                before.high == cut->state.high;
    return same || (etmax_cut_relax(cut) && etmax_cut_affordable(cut));
}

/* Jobs that the deadlines force before the cut take machine 1's time from others, so a lower price
 * for that time can give the better bound. */
bool etmax_can_pay_at_lower_prices(etmax_cut *cut) {
    etmax_cut_state state = cut->state;
    bool paid = true;
    for (int64_t cut_by = state.price.first / 16;
         paid && 0 < cut_by && cut_by < state.price.first / 3; cut_by *= 2) {
        etmax_cut_set_price(cut, (etmax_price){state.price.first - cut_by, state.price.shift});
        paid = can_pay(cut, INT32_MAX);
    }
    cut->state = state;
    return paid;
}

int32_t etmax_better_culprit(const etmax_cut *cut, int32_t best, int32_t job) {
    const etmax_pair_job *jobs = cut->segment->pair->job;
    if (!(cut->side[job] & ETMAX_OPEN)) {
        return best;
    }
    if (best < 0) {
        return job;
    }
    int64_t cost = etmax_magnitude(etmax_profit(cut->state.price, &jobs[job]));
    int64_t best_cost = etmax_magnitude(etmax_profit(cut->state.price, &jobs[best]));
    return cost < best_cost ? job : best;
}
