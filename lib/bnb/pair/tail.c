/* The last jobs before a cut may come off machine 1 before their release. Only lag on machine 2 can
 * then hold them back, and that takes an earlier cut with nearly as much idle time. Looking for it
 * while most sides are still open refutes all the ways of fixing them at once. */
#include "bnb/pair/cut.h"

enum { TAIL_HORIZON = 32 };

/* The sides are never ordered, so this only asks the same of the earlier cut in turn. */
static etmax_verdict judge_support(etmax_cut *cut) {
    return etmax_tail_is_supported(cut) ? ETMAX_ACCEPT : ETMAX_REJECT;
}

static bool earlier_cut_exists(const etmax_cut *outer, int32_t needy_job, etmax_tail tail,
                               int64_t need) {
    etmax_terrain *terrain = outer->terrain;
    etmax_cut *cut = etmax_cut_at_depth(outer->search, terrain);
    if (!cut) {
        return true;
    }
    cut->outer = outer;
    cut->need = need;
    cut->needy_job = needy_job;
    cut->judge = judge_support;
    cut->settle_tail = true;
    int64_t latest = outer->state.high - outer->critical.first - tail.first +
                     outer->segment->pair->longest_first;
    for (int32_t period = outer->period; period >= 0; period--) {
        cut->verdicts = INT32_MAX;
        if (terrain->profile.most[period] >= need && terrain->profile.from[period] <= latest &&
            (etmax_cut_search_period(cut, period) || terrain->deadline == 0)) {
            return true;
        }
    }
    return false;
}

bool etmax_tail_is_supported(etmax_cut *cut) {
    etmax_pair_search *search = cut->search;
    if (search->depth + 1 == ETMAX_CUT_DEPTH ||
        !etmax_rule_on(search->worker, ETMAX_RULE_PAIR_TAIL)) {
        return true;
    }
    bool supported = true;
    etmax_tail tail = ETMAX_EMPTY_TAIL;
    search->depth++;
    for (int32_t position = cut->released, seen = 0;
         supported && position-- > 0 && seen < TAIL_HORIZON; seen++) {
        int32_t j = cut->segment->by_release[position];
        if (cut->side[j] == ETMAX_BEFORE) {
            tail = etmax_extend_tail(tail, cut->segment, j);
            int64_t need = etmax_tail_need(cut, tail, cut->state.high);
            supported = need == 0 || earlier_cut_exists(cut, j, tail, need);
        }
    }
    search->depth--;
    return supported || !etmax_prune(search->worker, ETMAX_RULE_PAIR_TAIL);
}
