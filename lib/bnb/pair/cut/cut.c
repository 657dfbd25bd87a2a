/* The sides of a cut, and the knapsack over its open jobs. */
#include "bnb/pair/cut/cut.h"

#include "support/alloc.h"

enum { NEAR_JOBS = 16, PRICED_JOBS = 48 };

void etmax_cut_free(etmax_cut *cut) {
    if (cut) {
        free(cut->side);
        free(cut->optional);
        free(cut->place);
        free(cut->trail);
        free(cut->choices);
        free(cut->share);
        free(cut);
    }
}

static etmax_cut *create(size_t jobs) {
    etmax_cut *cut = etmax_alloc_zeroed(1, sizeof *cut);
    if (!cut) {
        return NULL;
    }
    cut->side = etmax_alloc(jobs, sizeof *cut->side);
    cut->optional = etmax_alloc(jobs, sizeof *cut->optional);
    cut->place = etmax_alloc(jobs, sizeof *cut->place);
    cut->trail = etmax_alloc(jobs, sizeof *cut->trail);
    cut->share = etmax_alloc(jobs, sizeof *cut->share);
    if (!cut->side || !cut->optional || !cut->place || !cut->trail || !cut->share) {
        etmax_cut_free(cut);
        return NULL;
    }
    return cut;
}

etmax_cut *etmax_cut_at_depth(etmax_pair_search *search, etmax_terrain *terrain) {
    etmax_cut **slot = &search->cuts[search->depth];
    etmax_cut *cut = *slot = *slot ? *slot : create((size_t)search->pair->count);
    if (!cut) {
        etmax_give_up(search->worker);
        return NULL;
    }
    cut->search = search;
    cut->terrain = terrain;
    cut->segment = terrain->segment;
    cut->near_jobs = search->worker->rules.eager ? 1 : NEAR_JOBS;
    cut->priced_jobs = search->worker->rules.eager ? 1 : PRICED_JOBS;
    cut->outer = NULL;
    cut->need = 0;
    cut->needy_job = INT32_MAX;
    return cut;
}

static void add_to_side(etmax_cut *cut, int32_t j, uint8_t side) {
    const etmax_pair_job *job = &cut->segment->pair->job[j];
    cut->side[j] = side;
    if (side == ETMAX_BEFORE) {
        cut->state.first_before += job->first;
        cut->state.second_before += job->second;
    } else if (cut->outer && cut->outer->side[j] == ETMAX_BEFORE) {
        cut->state.first_between += job->first;
    }
}

/* How many jobs at the start of a list have a due date, less `share` times their second time,
 * below the limit. */
static int32_t count_below(const etmax_segment *segment, const int32_t *list, int64_t share,
                           int64_t limit) {
    int32_t low = 0;
    for (int32_t high = segment->count; low < high;) {
        int32_t middle = low + (high - low) / 2;
        const etmax_pair_job *job = &segment->pair->job[list[middle]];
        if (job->due - share * job->second < limit) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

void etmax_cut_open_period(etmax_cut *cut, int32_t period) {
    const etmax_segment segment = *cut->segment;
    int64_t low = cut->terrain->profile.from[period];
    int64_t high = cut->terrain->profile.from[period + 1] - 1;
    cut->period = period;
    cut->state = (etmax_cut_state){.low = low, .high = high};
    cut->released = count_below(&segment, segment.by_release, 1, high + segment.earliness + 1);
    cut->overdue[0] = count_below(&segment, segment.by_release, 1, low - segment.tardiness);
    cut->overdue[1] = count_below(&segment, segment.by_due, 0, low - segment.tardiness);
    int32_t count = 0;
    for (int32_t position = 0; position < segment.count; position++) {
        int32_t j = cut->terrain->by_ratio[position];
        const etmax_pair_job *job = &segment.pair->job[j];
        if (etmax_deadline(&segment, job) - job->second < low) {
            add_to_side(cut, j, ETMAX_BEFORE);
        } else if (j >= cut->needy_job || job->due - segment.earliness > high ||
                   (cut->outer && !(cut->outer->side[j] & (ETMAX_BEFORE | ETMAX_OPEN)))) {
            add_to_side(cut, j, ETMAX_AFTER);
        } else {
            cut->side[j] = ETMAX_OPEN;
            cut->place[j] = count;
            cut->optional[count++] = j;
        }
    }
    cut->optional_count = count;
    cut->critical = (etmax_pair_job){segment.pair->longest_first, 0, 0};
    etmax_cut_relax(cut);
}

static void fix_one(etmax_cut *cut, int32_t j, uint8_t side) {
    const etmax_pair_job *job = &cut->segment->pair->job[j];
    cut->state.open_profit -= etmax_max(etmax_profit(cut->state.price, job), 0);
    cut->trail[cut->state.fixed++] = j;
    add_to_side(cut, j, side);
}

/* Jobs of one kind may be taken to run by due date, and stand together in that order. */
static void fix_twins(etmax_cut *cut, int32_t job, uint8_t side) {
    const int32_t *kind = cut->segment->pair->kind;
    int32_t step = side == ETMAX_BEFORE ? -1 : 1;
    for (int32_t place = cut->place[job] + step; place >= 0 && place < cut->optional_count;
         place += step) {
        int32_t twin = cut->optional[place];
        if (kind[twin] != kind[job] || !(cut->side[twin] & ETMAX_OPEN)) {
            break;
        }
        fix_one(cut, twin, side);
    }
}

void etmax_cut_fix(etmax_cut *cut, int32_t job, uint8_t side) {
    fix_one(cut, job, side);
    if (etmax_rule_on(&cut->search->worker->rules, ETMAX_RULE_PAIR_TWINS)) {
        if (side != ETMAX_AFTER) {
            fix_twins(cut, job, ETMAX_BEFORE);
        }
        if (side != ETMAX_BEFORE) {
            fix_twins(cut, job, ETMAX_AFTER);
        }
    }
}

void etmax_cut_restore(etmax_cut *cut, etmax_cut_state state) {
    while (cut->state.fixed > state.fixed) {
        int32_t j = cut->trail[--cut->state.fixed];
        bool gains = etmax_profit(state.price, &cut->segment->pair->job[j]) > 0;
        cut->side[j] = ETMAX_OPEN | (gains ? ETMAX_BEFORE : ETMAX_AFTER);
    }
    cut->state = state;
}

int64_t etmax_cut_surplus(const etmax_cut *cut) {
    const etmax_cut_state *state = &cut->state;
    return etmax_priced_start(state->price, cut->segment, state->low, state->high) +
           etmax_priced(state->price, state->first_before + cut->critical.first,
                        state->second_before + cut->need) +
           state->open_profit;
}

/* Takes the open jobs in order of ratio: those that add idle time while the start allows, and the
 * others only while it is too early. Returns the ratio at which it stops. */
static double fill_greedily(etmax_cut *cut) {
    const etmax_segment *segment = cut->segment;
    const etmax_cut_state state = cut->state;
    int64_t start = segment->first_free + state.first_before + cut->critical.first;
    int64_t busy = segment->second_free + state.second_before;
    int32_t fractional = -1;
    double ratio = 1;
    for (int32_t place = 0; place < cut->optional_count; place++) {
        int32_t j = cut->optional[place];
        if (!(cut->side[j] & ETMAX_OPEN)) {
            continue;
        }
        const etmax_pair_job *job = &segment->pair->job[j];
        bool gains = job->first > job->second;
        bool taken = fractional < 0 && (gains || start < state.low);
        if (taken) {
            fractional = start + job->first > (gains ? state.high : state.low) ? j : -1;
            taken = start + job->first <= state.high;
            if (fractional >= 0 || !gains) {
                ratio = (double)job->second / (double)etmax_max(job->first, 1);
            }
        }
        start += taken ? job->first : 0;
        busy += taken ? job->second : 0;
        cut->side[j] = ETMAX_OPEN | (taken ? ETMAX_BEFORE : ETMAX_AFTER);
    }
    cut->start = start;
    cut->idle = start - busy;
    cut->fractional = fractional;
    return ratio;
}

void etmax_cut_set_price(etmax_cut *cut, etmax_price price) {
    const etmax_pair_job *jobs = cut->segment->pair->job;
    int64_t profit = 0;
    for (int32_t place = 0; place < cut->optional_count; place++) {
        int32_t j = cut->optional[place];
        profit += cut->side[j] & ETMAX_OPEN ? etmax_max(etmax_profit(price, &jobs[j]), 0) : 0;
    }
    cut->state.price = price;
    cut->state.open_profit = profit;
}

bool etmax_cut_relax(etmax_cut *cut) {
    etmax_cut_set_price(cut, etmax_price_near(cut->segment->pair, fill_greedily(cut)));
    return cut->start <= cut->state.high && (cut->fractional >= 0 || cut->start >= cut->state.low);
}

/* Each unit that the start moves from its best end costs the difference of the two prices. */
bool etmax_cut_affordable(etmax_cut *cut) {
    etmax_worker *worker = cut->search->worker;
    etmax_cut_state *state = &cut->state;
    if (cut->outer) { /* machine 1 must also do the jobs between the cuts */
        bool counted = cut->critical_job != ETMAX_STAND_IN &&
                       cut->outer->side[cut->critical_job] == ETMAX_BEFORE;
        int64_t own = counted ? cut->critical.first : 0;
        state->high = etmax_min(state->high, cut->outer->state.high - cut->outer->critical.first -
                                                 state->first_between + own);
    }
    if (state->low > state->high || !etmax_rule_on(&worker->rules, ETMAX_RULE_PAIR_KNAPSACK)) {
        return state->low <= state->high;
    }
    int64_t surplus = etmax_cut_surplus(cut);
    if (surplus < 0) {
        return !etmax_prune(worker, ETMAX_RULE_PAIR_KNAPSACK);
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
void etmax_cut_fix_by_price(etmax_cut *cut) {
    etmax_worker *worker = cut->search->worker;
    int64_t surplus = etmax_cut_surplus(cut);
    if (surplus < 0 || !etmax_rule_on(&worker->rules, ETMAX_RULE_PAIR_FIXING)) {
        return;
    }
    for (int32_t place = 0; place < cut->optional_count; place++) {
        int32_t j = cut->optional[place];
        int64_t profit = etmax_profit(cut->state.price, &cut->segment->pair->job[j]);
        if ((cut->side[j] & ETMAX_OPEN) && etmax_magnitude(profit) > surplus) {
            fix_one(cut, j, profit > 0 ? ETMAX_BEFORE : ETMAX_AFTER);
            etmax_prune(worker, ETMAX_RULE_PAIR_FIXING);
        }
    }
}
