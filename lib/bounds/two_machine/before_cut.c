#include "bounds/two_machine/before_cut.h"

/* With `fix_tails`, up to this many of the last jobs are branched on if they need backlog. */
enum { LONGEST_FIXED_TAIL = 32 };

/* A bound on the idle time that machine 2 has gathered by a time before the cut. */
static int64_t reach_by(const etmax_reach *reach, int64_t time) {
    const int64_t *from = reach->profile->from;
    int32_t period = reach->period;
    for (int32_t stride = 1; period >= 0 && from[period] > time;) {
        bool leap = period - stride >= 0 && from[period - stride + 1] > time;
        period -= leap ? stride : 1;
        stride = leap ? 2 * stride : 1;
    }
    return period < 0 ? 0 : reach->by_period[period];
}

/* The first job of a tail to run either comes off machine 1 late enough, or is held back by machine
 * 2. Then machine 2 had gathered its idle time before the tail went onto machine 1. */
static inline int64_t margin_of(const etmax_cut *cut, const etmax_reach *reach, etmax_cut_tail tail,
                                int64_t start) {
    int64_t begin = etmax_tail_begin(cut, tail, start);
    int64_t need = etmax_tail_need(cut, tail, start);
    /* The tail fills all the time from its release to the start, or more. But machine 2 waits for
     * the critical job, so some of that time is idle. This holds whatever the cut's need is. */
    if (need >= cut->goal.need) {
        return -1;
    }
    if (begin >= tail.arrival || need <= 0) {
        return INT64_MAX;
    }
    /* The cap cannot turn the margin negative. It only marks the tails that are worth a search. */
    return reach->by_period ? etmax_min(reach_by(reach, begin), cut->goal.need - 1) - need : -1;
}

int64_t etmax_tail_margin(const etmax_cut *cut, const etmax_reach *reach, etmax_cut_tail tail,
                          int64_t start) {
    return margin_of(cut, reach, tail, start);
}

/* The least start from `low` on that leaves room for a tail, or high + 1. */
static inline int64_t earliest_start(const etmax_cut *cut, const etmax_reach *reach,
                                     etmax_cut_tail tail, int64_t low, int64_t high) {
    if (low > high || margin_of(cut, reach, tail, low) >= 0) {
        return low;
    }
    for (high++; high - low > 1;) {
        int64_t middle = low + (high - low) / 2;
        bool room = margin_of(cut, reach, tail, middle) >= 0;
        low = room ? low : middle;
        high = room ? middle : high;
    }
    return high;
}

void etmax_make_room_before(etmax_cut *cut, const etmax_reach *reach, int32_t horizon) {
    const etmax_segment *segment = cut->goal.segment;
    etmax_cut_state *state = &cut->state;
    etmax_cut_tail tail = ETMAX_EMPTY_TAIL;
    int64_t last = etmax_max(0, cut->released - horizon);
    for (int32_t position = cut->released; position-- > last && state->low <= state->high;) {
        int32_t j = segment->by_release[position];
        const etmax_f2_job *job = &segment->shop->job[j];
        if (cut->side[j] == ETMAX_BEFORE) {
            tail = etmax_extend_tail(tail, job);
            state->low = earliest_start(cut, reach, tail, state->low, state->high);
        } else if ((cut->side[j] & ETMAX_OPEN) &&
                   margin_of(cut, reach, etmax_extend_tail(tail, job), state->high) < 0) {
            etmax_cut_fix(cut, j, ETMAX_AFTER);
        }
    }
}

int32_t etmax_find_conflict_before(const etmax_cut *cut, const etmax_reach *reach, int64_t *low,
                                   int64_t high, int32_t horizon, bool fix_tails) {
    const etmax_segment *segment = cut->goal.segment;
    int32_t cheapest = ETMAX_NO_JOB;
    etmax_cut_tail tail = ETMAX_EMPTY_TAIL;
    int64_t last = etmax_max(0, cut->released - horizon);
    for (int32_t position = cut->released; position-- > last;) {
        int32_t j = segment->by_release[position];
        if (!(cut->side[j] & ETMAX_BEFORE)) {
            continue;
        }
        cheapest = etmax_cheaper_to_move(cut, cheapest, j);
        tail = etmax_extend_tail(tail, &segment->shop->job[j]);
        *low = earliest_start(cut, reach, tail, *low, high);
        bool fix =
            fix_tails && cheapest != ETMAX_NO_JOB && cut->released - position <= LONGEST_FIXED_TAIL;
        if (*low > high ||
            (fix && margin_of(cut, reach, tail, high) < segment->shop->longest_first)) {
            return cheapest;
        }
    }
    return ETMAX_NO_JOB;
}
