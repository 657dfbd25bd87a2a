#include "bounds/two_machine/knapsack.h"

/* Takes the open jobs in order of ratio: those that add idle time while the start allows, and the
 * others only while it is too early. Returns the ratio at which it stops. */
static double fill_greedily(etmax_cut *cut, etmax_relaxation *solution) {
    const etmax_segment *segment = cut->goal.segment;
    const etmax_cut_state state = cut->state;
    int64_t start = segment->first_free + state.first_before + cut->critical.first;
    int64_t busy = segment->second_free + state.second_before;
    int32_t fractional = ETMAX_NO_JOB;
    double ratio = 1;
    for (int32_t place = 0; place < cut->optional_count; place++) {
        int32_t j = cut->optional[place];
        if (!(cut->side[j] & ETMAX_OPEN)) {
            continue;
        }
        const etmax_f2_job *job = &segment->shop->job[j];
        bool gains = job->first > job->second;
        bool taken = fractional == ETMAX_NO_JOB && (gains || start < state.low);
        if (taken) {
            fractional = start + job->first > (gains ? state.high : state.low) ? j : ETMAX_NO_JOB;
            taken = start + job->first <= state.high;
            if (fractional != ETMAX_NO_JOB || !gains) {
                ratio = (double)job->second / (double)etmax_max(job->first, 1);
            }
        }
        start += taken ? job->first : 0;
        busy += taken ? job->second : 0;
        cut->side[j] = ETMAX_OPEN | (taken ? ETMAX_BEFORE : ETMAX_AFTER);
    }
    *solution = (etmax_relaxation){start, start - busy, fractional};
    return ratio;
}

static void set_price(etmax_cut *cut, etmax_price price) {
    const etmax_f2_job *jobs = cut->goal.segment->shop->job;
    int64_t profit = 0;
    for (int32_t place = 0; place < cut->optional_count; place++) {
        int32_t j = cut->optional[place];
        profit += cut->side[j] & ETMAX_OPEN ? etmax_max(etmax_profit(price, &jobs[j]), 0) : 0;
    }
    cut->state.price = price;
    cut->state.open_profit = profit;
}

bool etmax_solve_knapsack(etmax_cut *cut, etmax_relaxation *solution) {
    set_price(cut, etmax_price_near(cut->goal.segment->shop, fill_greedily(cut, solution)));
    return solution->start <= cut->state.high &&
           (solution->fractional != ETMAX_NO_JOB || solution->start >= cut->state.low);
}

/* Each unit that the start moves from its best end costs the difference of the two prices. */
bool etmax_narrow_by_surplus(etmax_cut *cut) {
    etmax_cut_state *state = &cut->state;
    int64_t surplus = etmax_surplus(cut);
    if (surplus < 0) {
        return false;
    }
    int64_t slope = etmax_priced(state->price, 1, 1);
    if (slope < 0) {
        state->low = etmax_max(state->low, state->high + surplus / slope);
    } else if (slope > 0) {
        state->high = etmax_min(state->high, state->low + surplus / slope);
    }
    return true;
}

/* The priced bound falls by a job's whole profit or loss if it takes the other side. */
int32_t etmax_fix_by_reduced_cost(etmax_cut *cut) {
    int64_t surplus = etmax_surplus(cut);
    int32_t before = cut->state.fixed;
    for (int32_t place = 0; surplus >= 0 && place < cut->optional_count; place++) {
        int32_t j = cut->optional[place];
        int64_t profit = etmax_profit(cut->state.price, &cut->goal.segment->shop->job[j]);
        if ((cut->side[j] & ETMAX_OPEN) && etmax_magnitude(profit) > surplus) {
            etmax_cut_fix_alone(cut, j, profit > 0 ? ETMAX_BEFORE : ETMAX_AFTER);
        }
    }
    return cut->state.fixed - before;
}
