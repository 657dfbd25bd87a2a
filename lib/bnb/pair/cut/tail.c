/* The last jobs before a cut may come off machine 1 before their release. Only lag on machine 2 can
 * then hold them back, and that takes an earlier cut with nearly as much idle time. Looking for it
 * while most sides are still open refutes all the ways of fixing them at once. */
#include "bnb/pair/cut/cut.h"

enum { TAILS_TRIED = 6 };

typedef struct suspect {
    etmax_tail tail;
    int32_t job; /* the one released first */
    int64_t margin;
} suspect;

/* The sides are never ordered, so this only asks the same of the earlier cut in turn. */
static etmax_verdict judge_support(etmax_cut *cut) {
    return etmax_tail_is_supported(cut) ? ETMAX_ACCEPT : ETMAX_REJECT;
}

static bool earlier_cut_exists(const etmax_cut *outer, const suspect *needy) {
    etmax_terrain *terrain = outer->terrain;
    etmax_cut *cut = etmax_cut_at_depth(outer->search, terrain);
    if (!cut) {
        return true;
    }
    cut->outer = outer;
    cut->need = etmax_tail_need(outer, needy->tail, outer->state.high);
    cut->needy_job = needy->job;
    cut->judge = judge_support;
    cut->settle_tail = true;
    int64_t latest = outer->state.high - outer->critical.first - needy->tail.first +
                     outer->segment->pair->longest_first;
    for (int32_t period = outer->period; period >= 0; period--) {
        cut->verdicts = INT32_MAX;
        if (terrain->profile.most[period] >= cut->need && terrain->profile.from[period] <= latest &&
            (etmax_cut_search_period(cut, period) || terrain->deadline == 0)) {
            return true;
        }
    }
    return false;
}

/* The tails with the least margin, least first. Returns how many are worth a search. */
static int find_suspects(const etmax_cut *cut, suspect suspects[TAILS_TRIED]) {
    int count = 0;
    int64_t worst = cut->segment->pair->longest_first * 3 / 2;
    etmax_tail tail = ETMAX_EMPTY_TAIL;
    for (int32_t position = cut->released; position-- > 0;) {
        int32_t j = cut->segment->by_release[position];
        if (cut->side[j] != ETMAX_BEFORE) {
            continue;
        }
        tail = etmax_extend_tail(tail, cut->segment, j);
        int64_t margin = etmax_tail_margin(cut, tail, cut->state.high);
        if (margin < worst) {
            int place = count < TAILS_TRIED ? count++ : TAILS_TRIED - 1;
            for (; place > 0 && suspects[place - 1].margin > margin; place--) {
                suspects[place] = suspects[place - 1];
            }
            suspects[place] = (suspect){tail, j, margin};
            worst = count < TAILS_TRIED ? worst : suspects[TAILS_TRIED - 1].margin;
        }
    }
    return count;
}

bool etmax_tail_is_supported(etmax_cut *cut) {
    etmax_pair_search *search = cut->search;
    if (search->depth + 1 == ETMAX_CUT_DEPTH || cut->terrain->lag_free ||
        !etmax_rule_on(&search->worker->rules, ETMAX_RULE_PAIR_TAIL)) {
        return true;
    }
    suspect suspects[TAILS_TRIED];
    int count = find_suspects(cut, suspects);
    bool supported = true;
    search->depth++;
    for (int index = 0; supported && index < count; index++) {
        supported = earlier_cut_exists(cut, &suspects[index]);
    }
    search->depth--;
    return supported || !etmax_prune(search->worker, ETMAX_RULE_PAIR_TAIL);
}
