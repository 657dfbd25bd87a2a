/* What the knapsack overlooks before the cut: the jobs released last compete for the time left. */
#include "bnb/pair/cut/cut.h"

/* So many of them are fixed before the judge is asked, if they need lag. */
enum { SETTLED_JOBS = 32 };

/* A bound on the idle time that machine 2 has gathered by a time before the cut. It is short of the
 * need, as this cut is the first to reach that. */
static int64_t reach_by(const etmax_cut *cut, int64_t time) {
    const etmax_terrain *terrain = cut->terrain;
    int32_t period = cut->period;
    for (int32_t stride = 1; period >= 0 && terrain->profile.from[period] > time;) {
        bool leap = period - stride >= 0 && terrain->profile.from[period - stride + 1] > time;
        period -= leap ? stride : 1;
        stride = leap ? 2 * stride : 1;
    }
    return period < 0 ? 0 : etmax_min(terrain->reach[period], cut->need - 1);
}

/* The first job of a tail to run either comes off machine 1 late enough, or is held back by machine
 * 2. Then machine 2 had gathered its idle time before the tail went onto machine 1. */
int64_t etmax_tail_margin(const etmax_cut *cut, etmax_tail tail, int64_t start) {
    int64_t fed = start - cut->critical.first - tail.first;
    int64_t need = etmax_tail_need(cut, tail, start);
    if (need >= cut->need) {
        return -1;
    }
    if (fed >= tail.arrival || need <= 0) {
        return INT64_MAX;
    }
    return cut->terrain->lag_free ? -1 : reach_by(cut, fed) - need;
}

/* The least start from `low` on that leaves room for a tail, or high + 1. */
static int64_t earliest_start(const etmax_cut *cut, etmax_tail tail, int64_t low, int64_t high) {
    if (low > high || etmax_tail_margin(cut, tail, low) >= 0) {
        return low;
    }
    for (high++; high - low > 1;) {
        int64_t middle = low + (high - low) / 2;
        bool room = etmax_tail_margin(cut, tail, middle) >= 0;
        low = room ? low : middle;
        high = room ? middle : high;
    }
    return high;
}

void etmax_make_room_before(etmax_cut *cut, int32_t horizon) {
    etmax_cut_state *state = &cut->state;
    etmax_tail tail = ETMAX_EMPTY_TAIL;
    int64_t last = etmax_max(0, cut->released - horizon);
    for (int32_t position = cut->released; position-- > last && state->low <= state->high;) {
        int32_t j = cut->segment->by_release[position];
        if (cut->side[j] == ETMAX_BEFORE) {
            tail = etmax_extend_tail(tail, cut->segment, j);
            state->low = earliest_start(cut, tail, state->low, state->high);
        } else if ((cut->side[j] & ETMAX_OPEN) &&
                   etmax_tail_margin(cut, etmax_extend_tail(tail, cut->segment, j), state->high) <
                       0) {
            etmax_cut_fix(cut, j, ETMAX_AFTER);
        }
    }
}

int32_t etmax_crowding_before(const etmax_cut *cut, int64_t *low, int64_t high, int32_t horizon) {
    int32_t culprit = -1;
    etmax_tail tail = ETMAX_EMPTY_TAIL;
    int64_t last = etmax_max(0, cut->released - horizon);
    for (int32_t position = cut->released; position-- > last;) {
        int32_t j = cut->segment->by_release[position];
        if (!(cut->side[j] & ETMAX_BEFORE)) {
            continue;
        }
        culprit = etmax_better_culprit(cut, culprit, j);
        tail = etmax_extend_tail(tail, cut->segment, j);
        *low = earliest_start(cut, tail, *low, high);
        bool settle = cut->settle_tail && culprit >= 0 && cut->released - position <= SETTLED_JOBS;
        if (*low > high ||
            (settle && etmax_tail_margin(cut, tail, high) < cut->segment->pair->longest_first)) {
            return culprit;
        }
    }
    return -1;
}
