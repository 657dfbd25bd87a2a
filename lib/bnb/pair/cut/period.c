/* The search for a cut within one period: the choice of its critical job. */
#include "bnb/pair/cut/cut.h"

enum { LEAST_TO_STAND_IN_FOR = 3 };

static bool search_critical_job(etmax_cut *cut, int32_t j) {
    const etmax_pair_job *job = &cut->segment->pair->job[j];
    etmax_cut_state state = cut->state;
    uint8_t side = cut->side[j];
    cut->critical_job = j;
    cut->critical = *job;
    cut->state.low = etmax_max(state.low, etmax_release(cut->segment, job));
    cut->state.high = etmax_min(state.high, etmax_deadline(cut->segment, job) - job->second);
    if (side & ETMAX_OPEN) {
        etmax_cut_fix(cut, j, ETMAX_CRITICAL);
    }
    cut->side[j] = ETMAX_CRITICAL;
    bool accepted = etmax_cut_search_sides(cut);
    etmax_cut_restore(cut, state);
    cut->side[j] = side;
    return accepted;
}

/* What a job adds to the priced bound as the critical one, or INT64_MIN if it cannot be that. */
static int64_t share_of(const etmax_cut *cut, int32_t j) {
    const etmax_pair_job *job = &cut->segment->pair->job[j];
    if (cut->side[j] == ETMAX_BEFORE ||
        (cut->outer && !(cut->outer->side[j] & (ETMAX_BEFORE | ETMAX_OPEN)))) {
        return INT64_MIN;
    }
    int64_t profit = cut->side[j] & ETMAX_OPEN ? etmax_profit(cut->state.price, job) : 0;
    return etmax_priced(cut->state.price, job->first, 0) - etmax_max(profit, 0);
}

void etmax_cut_sweep(etmax_cut *cut, etmax_price price) {
    etmax_cut_charge(cut, (int64_t)cut->segment->count * ETMAX_EFFORT_PER_JOB * 3);
    if (etmax_rule_on(&cut->search->worker->rules, ETMAX_RULE_PAIR_IDLE)) {
        etmax_idle_sweep(&cut->terrain->profile, cut->segment, price);
    }
}

void etmax_cut_price_period(etmax_cut *cut, int32_t period) {
    etmax_cut_open_period(cut, period);
    etmax_cut_sweep(cut, cut->state.price);
    cut->terrain->priced[period] = true;
}

/* The critical jobs whose share is from `floor` to below `above`. */
typedef struct share_class {
    int64_t floor;
    int64_t above;
} share_class;

static bool is_candidate(etmax_cut *cut, share_class shares, int32_t position) {
    int64_t share = cut->share[position];
    cut->critical.first = 0;
    return shares.floor <= share && share < shares.above &&
           (!etmax_rule_on(&cut->search->worker->rules, ETMAX_RULE_PAIR_KNAPSACK) ||
            etmax_cut_surplus(cut) + share >= 0);
}

/* Whether the inferences from near jobs never look at this one. */
static bool is_far(const etmax_cut *cut, int32_t position) {
    const etmax_segment *segment = cut->segment;
    int32_t j = segment->by_release[position];
    int32_t last_seen = (int32_t)etmax_min(segment->count - 1, cut->overdue[1] + cut->priced_jobs);
    return (cut->side[j] & ETMAX_OPEN) && position < cut->released - cut->near_jobs &&
           position >= cut->overdue[0] + cut->near_jobs &&
           segment->pair->job[j].due > segment->pair->job[segment->by_due[last_seen]].due;
}

/* A stand-in with the greatest share and the shortest times of a class's far jobs crowds the near
 * ones no more than any of them. If those refute it, they refute them all. */
static bool far_jobs_are_refuted(etmax_cut *cut, share_class shares) {
    etmax_worker *worker = cut->search->worker;
    etmax_pair_job stand_in = {INT64_MAX, INT64_MAX, 0};
    int64_t share = 0;
    int32_t count = 0;
    for (int32_t position = cut->overdue[0]; position < cut->released; position++) {
        if (is_candidate(cut, shares, position) && is_far(cut, position)) {
            const etmax_pair_job *job =
                &cut->segment->pair->job[cut->segment->by_release[position]];
            stand_in.first = etmax_min(stand_in.first, job->first);
            stand_in.second = etmax_min(stand_in.second, job->second);
            share = etmax_max(share, cut->share[position]);
            count++;
        }
    }
    if (count < (worker->rules.eager ? 1 : LEAST_TO_STAND_IN_FOR) ||
        !etmax_rule_on(&worker->rules, ETMAX_RULE_PAIR_STAND_IN)) {
        return false;
    }
    etmax_cut_state state = cut->state;
    cut->critical_job = ETMAX_STAND_IN;
    cut->critical = stand_in;
    cut->state.open_profit += share - etmax_priced(state.price, stand_in.first, 0);
    bool refuted = !etmax_cut_search_sides(cut);
    etmax_cut_restore(cut, state);
    return refuted && etmax_prune(worker, ETMAX_RULE_PAIR_STAND_IN);
}

static bool search_class(etmax_cut *cut, share_class shares) {
    bool skip_far = far_jobs_are_refuted(cut, shares);
    for (int32_t position = cut->overdue[0];
         position < cut->released && cut->terrain->deadline != 0 && cut->verdicts >= 0;
         position++) {
        if (is_candidate(cut, shares, position) && !(skip_far && is_far(cut, position)) &&
            search_critical_job(cut, cut->segment->by_release[position])) {
            return true;
        }
    }
    return false;
}

bool etmax_cut_search_period(etmax_cut *cut, int32_t period) {
    if (!etmax_cut_charge(cut, (int64_t)cut->segment->count * ETMAX_EFFORT_PER_JOB)) {
        return false;
    }
    etmax_cut_open_period(cut, period);
    int64_t best = 0;
    for (int32_t position = cut->overdue[0]; position < cut->released; position++) {
        cut->share[position] = share_of(cut, cut->segment->by_release[position]);
        best = etmax_max(best, cut->share[position]);
    }
    /* The greatest shares go first, in classes that widen. */
    share_class shares = {best + 1, 0};
    for (int64_t width = 1 + best / 32; shares.floor > 0; width += 1 + best / 32) {
        shares = (share_class){etmax_max(0, shares.floor - width), shares.floor};
        cut->critical.first = 0;
        if (etmax_rule_on(&cut->search->worker->rules, ETMAX_RULE_PAIR_KNAPSACK) &&
            etmax_cut_surplus(cut) + shares.above <= 0) {
            break;
        }
        if (search_class(cut, shares)) {
            return true;
        }
    }
    return false;
}
