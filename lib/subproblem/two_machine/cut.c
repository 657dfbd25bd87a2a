#include "subproblem/two_machine/cut.h"

#include "support/alloc.h"

bool etmax_cut_open(etmax_cut *cut, int32_t jobs) {
    *cut = (etmax_cut){
        .side = etmax_alloc((size_t)jobs, sizeof(uint8_t)),
        .trail = etmax_alloc((size_t)jobs, sizeof(int32_t)),
        .optional = etmax_alloc((size_t)jobs, sizeof(int32_t)),
        .place = etmax_alloc((size_t)jobs, sizeof(int32_t)),
    };
    return cut->side && cut->trail && cut->optional && cut->place;
}

void etmax_cut_close(etmax_cut *cut) {
    free(cut->side);
    free(cut->trail);
    free(cut->optional);
    free(cut->place);
}

static void add_to_side(etmax_cut *cut, int32_t j, uint8_t side) {
    const etmax_f2_job *job = &cut->goal.segment->shop->job[j];
    cut->side[j] = side;
    if (side == ETMAX_BEFORE) {
        cut->state.first_before += job->first;
        cut->state.second_before += job->second;
    } else if (cut->goal.outer && cut->goal.outer->side[j] == ETMAX_BEFORE) {
        cut->state.first_between += job->first;
    }
}

/* How many jobs have a key below the limit, in a list that is sorted by it. */
static inline int32_t count_below(const etmax_segment *segment, const int32_t *list,
                                  int64_t (*key)(const etmax_f2_job *), int64_t limit) {
    int32_t low = 0;
    for (int32_t high = segment->count; low < high;) {
        int32_t middle = low + (high - low) / 2;
        if (key(&segment->shop->job[list[middle]]) < limit) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

void etmax_cut_start(etmax_cut *cut, int64_t low, int64_t high, const int32_t *by_ratio) {
    const etmax_segment segment = *cut->goal.segment;
    cut->state = (etmax_cut_state){.low = low, .high = high};
    cut->released = count_below(&segment, segment.by_release, etmax_release, high + 1);
    cut->overdue[0] = count_below(&segment, segment.by_latest_start, etmax_latest_start, low);
    cut->overdue[1] = count_below(&segment, segment.by_deadline, etmax_closing, low);
    int32_t needy = cut->goal.needy_job;
    int32_t count = 0;
    for (int32_t position = 0; position < segment.count; position++) {
        int32_t j = by_ratio[position];
        const etmax_f2_job *job = &segment.shop->job[j];
        if (etmax_deadline(&segment, job) - job->second < low) {
            add_to_side(cut, j, ETMAX_BEFORE);
        } else if ((needy != ETMAX_NO_JOB &&
                    !etmax_f2_precedes(segment.shop, etmax_release, j, needy)) ||
                   job->opens > high || etmax_is_past_outer_cut(cut, j)) {
            add_to_side(cut, j, ETMAX_AFTER);
        } else {
            cut->side[j] = ETMAX_OPEN;
            cut->place[j] = count;
            cut->optional[count++] = j;
        }
    }
    cut->optional_count = count;
    cut->settled = segment.shop->equal_windows ? cut->overdue[0] : 0;
    cut->critical_job = ETMAX_NO_JOB;
    cut->critical = (etmax_f2_job){.first = segment.shop->longest_first};
}

void etmax_cut_fix_alone(etmax_cut *cut, int32_t job, uint8_t side) {
    const etmax_f2_job *times = &cut->goal.segment->shop->job[job];
    cut->state.open_profit -= etmax_max(etmax_profit(cut->state.price, times), 0);
    cut->trail[cut->state.fixed++] = job;
    add_to_side(cut, job, side);
}

/* Fixes the jobs of the chain that run before this one, or those that run after it. */
static void fix_chain(etmax_cut *cut, int32_t job, uint8_t side) {
    const int32_t *chain = cut->goal.chain;
    int32_t step = side == ETMAX_BEFORE ? -1 : 1;
    for (int32_t place = cut->place[job] + step; place >= 0 && place < cut->optional_count;
         place += step) {
        int32_t next = cut->optional[place];
        if (chain[next] != chain[job] || !(cut->side[next] & ETMAX_OPEN)) {
            break;
        }
        etmax_cut_fix_alone(cut, next, side);
    }
}

void etmax_cut_fix(etmax_cut *cut, int32_t job, uint8_t side) {
    etmax_cut_fix_alone(cut, job, side);
    if (cut->goal.chain && side != ETMAX_AFTER) {
        fix_chain(cut, job, ETMAX_BEFORE);
    }
    if (cut->goal.chain && side != ETMAX_BEFORE) {
        fix_chain(cut, job, ETMAX_AFTER);
    }
}

void etmax_cut_restore(etmax_cut *cut, etmax_cut_state state) {
    while (cut->state.fixed > state.fixed) {
        int32_t j = cut->trail[--cut->state.fixed];
        bool gains = etmax_profit(state.price, &cut->goal.segment->shop->job[j]) > 0;
        cut->side[j] = ETMAX_OPEN | (gains ? ETMAX_BEFORE : ETMAX_AFTER);
    }
    cut->state = state;
}

uint8_t etmax_cut_choose(etmax_cut *cut, int32_t job) {
    const etmax_segment *segment = cut->goal.segment;
    const etmax_f2_job *times = &segment->shop->job[job];
    uint8_t side = cut->side[job];
    cut->critical_job = job;
    cut->critical = *times;
    cut->state.low = etmax_max(cut->state.low, etmax_release(times));
    cut->state.high = etmax_min(cut->state.high, etmax_deadline(segment, times) - times->second);
    if (side & ETMAX_OPEN) {
        etmax_cut_fix(cut, job, ETMAX_CRITICAL);
    }
    cut->side[job] = ETMAX_CRITICAL;
    return side;
}

void etmax_cut_unchoose(etmax_cut *cut, etmax_cut_state before, uint8_t side) {
    etmax_cut_restore(cut, before);
    cut->side[cut->critical_job] = side;
    cut->critical_job = ETMAX_NO_JOB;
}
