/* How much idle time can be had by when. The knapsack's own bound overlooks the crowding near a
 * cut, which costs about one job's time. So the periods are searched in time order, each for more
 * than the ones before have reached, without ordering the sides. What earlier periods cannot reach
 * limits the lag at later cuts, and that tightens those in turn. */
#include "bnb/pair/cut.h"

/* Steps lower than the longest time divided by this are not worth a search. */
enum { RESOLUTION = 32 };

/* Records that this much idle time may be within reach, and goes on to look for more. */
static etmax_verdict judge_reach(etmax_cut *cut) {
    int64_t goal = *(const int64_t *)cut->context;
    etmax_reach *reach = &cut->terrain->reach;
    int64_t from = cut->terrain->profile.from[cut->period];
    if (reach->from[reach->steps - 1] < from && reach->steps < ETMAX_REACH_STEPS) {
        reach->from[reach->steps++] = from;
    }
    int64_t rounded =
        etmax_min(cut->idle + cut->segment->pair->longest_first / RESOLUTION, goal - 1);
    reach->idle[reach->steps - 1] = rounded;
    cut->need = rounded + 1;
    return cut->idle >= goal ? ETMAX_ACCEPT : ETMAX_RETRY;
}

/* True if the goal may be within reach. A period that takes too long counts at its bound. */
static bool scout_period(etmax_cut *cut, int32_t period, uint64_t effort) {
    etmax_terrain *terrain = cut->terrain;
    terrain->deadline = cut->search->effort + effort;
    if (!terrain->priced[period]) {
        etmax_cut_price_period(cut, period);
    }
    cut->verdicts = INT32_MAX;
    if (terrain->profile.most[period] < cut->need) {
        return false;
    }
    if (etmax_cut_search_period(cut, period)) {
        return true;
    }
    cut->period = period;
    cut->idle = terrain->profile.most[period];
    return terrain->deadline == 0 && cut->idle >= cut->need && judge_reach(cut) == ETMAX_ACCEPT;
}

void etmax_scout_reach(etmax_cut *cut, const etmax_demand *demand, uint64_t effort) {
    etmax_terrain *terrain = cut->terrain;
    etmax_worker *worker = cut->search->worker;
    int64_t goal = demand->need;
    int64_t floor = goal - 1;
    if (etmax_rule_on(worker, ETMAX_RULE_PAIR_REACH)) {
        floor = etmax_max(0, goal - etmax_max(cut->segment->pair->longest_first, 1));
    }
    terrain->reach = (etmax_reach){1, {ETMAX_LONG_AGO}, {floor}};
    cut->need = floor + 1;
    cut->judge = judge_reach;
    cut->context = &goal;
    cut->settle_tail = false;
    uint64_t deadline = cut->search->effort + effort;
    int64_t *most = terrain->profile.most;
    bool reached = false;
    for (int32_t period = 0; !reached && period < demand->periods; period++) {
        if (most[period] < cut->need) {
            continue;
        }
        if (cut->search->effort >= deadline || etmax_stopped(worker)) {
            cut->period = period; /* from here on, anything may be within reach */
            cut->idle = goal;
            reached = judge_reach(cut) == ETMAX_ACCEPT;
        } else {
            reached = scout_period(cut, period, effort / 8 + 8 * etmax_node_effort(cut->segment));
        }
        if (!reached && most[period] >= cut->need) {
            most[period] = cut->need - 1;
            worker->prunings[ETMAX_RULE_PAIR_REACH] += floor < goal - 1;
        }
    }
    cut->context = NULL;
}
