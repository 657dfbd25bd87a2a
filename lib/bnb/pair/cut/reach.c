/* How much idle time can be had by when. The knapsack's own bound overlooks the crowding near a
 * cut, which costs about one job's time. So the periods are searched in time order, each for more
 * than the ones before have reached, without ordering the sides. What earlier periods cannot reach
 * limits the lag at later cuts, and that tightens those in turn. */
#include "bnb/pair/cut/cut.h"

/* Steps lower than the longest time divided by this are not worth a search. */
enum { RESOLUTION = 32 };

/* Takes this much idle time to be within reach, and goes on to look for more. */
static etmax_verdict judge_reach(etmax_cut *cut) {
    int64_t goal = *(const int64_t *)cut->context;
    cut->need = etmax_min(cut->idle + cut->segment->pair->longest_first / RESOLUTION + 1, goal);
    return cut->idle >= goal ? ETMAX_ACCEPT : ETMAX_RETRY;
}

/* True if the goal may be within reach. A period that takes too long counts at its bound. */
static bool scout_period(etmax_cut *cut, int32_t period, uint64_t effort) {
    etmax_terrain *terrain = cut->terrain;
    terrain->deadline = cut->search->effort + effort;
    if (!terrain->priced[period]) {
        etmax_cut_price_period(cut, period);
    }
    int64_t *most = &terrain->profile.most[period];
    cut->verdicts = INT32_MAX;
    if (*most < cut->need || etmax_cut_search_period(cut, period)) {
        return *most >= cut->need;
    }
    if (terrain->deadline == 0) {
        cut->idle = etmax_max(*most, cut->need - 1);
        return judge_reach(cut) == ETMAX_ACCEPT;
    }
    if (*most >= cut->need) {
        etmax_prune(cut->search->worker, ETMAX_RULE_PAIR_REACH);
        *most = cut->need - 1;
    }
    return false;
}

void etmax_scout_reach(etmax_cut *cut, const etmax_demand *demand, uint64_t effort) {
    etmax_terrain *terrain = cut->terrain;
    etmax_worker *worker = cut->search->worker;
    int64_t goal = demand->need;
    cut->need = etmax_max(0, goal - etmax_max(cut->segment->pair->longest_first, 1)) + 1;
    cut->judge = judge_reach;
    cut->context = &goal;
    cut->settle_tail = false;
    uint64_t deadline = cut->search->effort + effort;
    bool scouting = etmax_rule_on(&worker->rules, ETMAX_RULE_PAIR_REACH);
    int64_t reach = 0;
    for (int32_t period = 0; period < demand->periods; period++) {
        scouting = scouting && cut->search->effort < deadline;
        if (scouting && terrain->profile.most[period] >= cut->need) {
            terrain->reach[period] = goal;
            scouting =
                !scout_period(cut, period, effort / 8 + 8 * etmax_node_effort(cut->segment)) &&
                !etmax_stopped(worker);
        }
        terrain->reach[period] = reach = etmax_max(reach, terrain->profile.most[period]);
    }
    cut->context = NULL;
}
