/* Deciding a segment that needs idle time by splitting it at the job that brings it. Once the jobs
 * before that one are chosen, its start is known, and the two sides are independent segments. */
#include <string.h>

#include "bnb/pair/cut/cut.h"
#include "support/alloc.h"

enum { LEAST_SIDE_NODES = 32 };

typedef struct etmax_split {
    etmax_terrain terrain;
    uint8_t *group; /* each job's side, once the cut is whole */
    int32_t *room;  /* for the lists of one side */
    etmax_demand demand;
    uint64_t effort;
    uint64_t side_effort;
    int32_t *order;
} split;

void etmax_split_free(split *self) {
    if (self) {
        etmax_terrain_close(&self->terrain);
        free(self->group);
        free(self->room);
        free(self);
    }
}

static split *create(int32_t jobs) {
    split *self = etmax_alloc_zeroed(1, sizeof *self);
    if (!self) {
        return NULL;
    }
    self->group = etmax_alloc((size_t)jobs, sizeof *self->group);
    self->room = etmax_alloc(3 * (size_t)jobs + 1, sizeof *self->room);
    if (!etmax_terrain_open(&self->terrain, jobs) || !self->group || !self->room) {
        etmax_split_free(self);
        return NULL;
    }
    return self;
}

static etmax_answer decide_side(const etmax_cut *cut, uint8_t side) {
    split *self = cut->context;
    etmax_segment part = etmax_segment_subset(cut->segment, self->group, side, self->room);
    int32_t *order = self->order;
    if (side == ETMAX_BEFORE) {
        part.least_end = ETMAX_LONG_AGO;
        part.most_end = cut->start;
        order[part.count] = cut->critical_job;
    } else {
        part.first_free = cut->start;
        part.second_free = cut->start + cut->critical.second;
        order += cut->segment->count - part.count;
    }
    cut->search->depth++;
    etmax_answer answer = etmax_decide_part(cut->search, &part, self->side_effort, order);
    cut->search->depth--;
    return answer;
}

static etmax_verdict judge_sides(etmax_cut *cut) {
    split *self = cut->context;
    if (!etmax_tail_is_supported(cut)) {
        return ETMAX_REJECT;
    }
    for (int32_t position = 0; position < cut->segment->count; position++) {
        int32_t j = cut->segment->by_release[position];
        self->group[j] = cut->side[j] & (uint8_t)~ETMAX_OPEN;
    }
    etmax_answer after = decide_side(cut, ETMAX_AFTER);
    etmax_answer before = after == ETMAX_REFUTED ? after : decide_side(cut, ETMAX_BEFORE);
    if (before == ETMAX_FOUND && after == ETMAX_FOUND) {
        return ETMAX_ACCEPT;
    }
    self->terrain.gave_up |= before != ETMAX_REFUTED;
    return ETMAX_REFINE;
}

/* The most promising period that has not been tried, or -1. */
static int32_t best_period(const split *self) {
    const etmax_terrain *terrain = &self->terrain;
    int32_t best = -1;
    int64_t least = self->demand.need;
    for (int32_t period = 0; period < self->demand.periods; period++) {
        if (terrain->profile.most[period] >= least && !terrain->tried[period]) {
            best = period;
            least = terrain->profile.most[period] + 1;
        }
    }
    return best;
}

/* One pass over the periods, which tries to order the sides of so many cuts in each. */
static etmax_answer search_periods(split *self, etmax_cut *cut, int32_t verdicts, uint64_t effort,
                                   uint64_t side_effort) {
    etmax_terrain *terrain = &self->terrain;
    terrain->deadline = cut->search->effort + effort;
    self->side_effort = side_effort + LEAST_SIDE_NODES * etmax_node_effort(cut->segment);
    if (self->side_effort > self->effort / 4 * 3) { /* or cuts within cuts would never run out */
        self->side_effort = self->effort / 4 * 3;
    }
    cut->need = self->demand.need;
    cut->judge = judge_sides;
    cut->context = self;
    cut->settle_tail = true;
    memset(terrain->tried, false, (size_t)self->demand.periods);
    bool complete = true;
    for (int32_t period = best_period(self); period >= 0; period = best_period(self)) {
        if (terrain->deadline == 0) {
            return ETMAX_UNDECIDED;
        }
        if (!terrain->priced[period]) {
            etmax_cut_price_period(cut, period);
            continue;
        }
        cut->verdicts = verdicts;
        terrain->gave_up = terrain->lag_free;
        if (etmax_cut_search_period(cut, period)) {
            return ETMAX_FOUND;
        }
        terrain->tried[period] = true;
        complete = complete && !terrain->gave_up;
        if (!terrain->gave_up) {
            terrain->profile.most[period] = cut->need - 1;
        }
    }
    return complete ? ETMAX_REFUTED : ETMAX_UNDECIDED;
}

etmax_answer etmax_split_segment(etmax_pair_search *search, const etmax_segment *segment,
                                 uint64_t effort, int32_t *order) {
    split **slot = &search->splits[search->depth];
    split *self = *slot = *slot ? *slot : create(search->pair->count);
    etmax_cut *cut = self && etmax_terrain_enter(&self->terrain, segment, search->survey.scratch)
                         ? etmax_cut_at_depth(search, &self->terrain)
                         : NULL;
    if (!cut) {
        etmax_give_up(search->worker);
        return ETMAX_UNDECIDED;
    }
    self->demand = etmax_find_demand(cut);
    if (self->demand.need == 0) {
        return ETMAX_UNDECIDED;
    }
    if (self->demand.margin < 0) {
        search->worker->rules.prunings[ETMAX_RULE_PAIR_IDLE] +=
            etmax_rule_on(&search->worker->rules, ETMAX_RULE_PAIR_IDLE);
        return ETMAX_REFUTED;
    }
    self->order = order;
    self->effort = effort;
    cut->needy_job = self->demand.job;
    uint64_t deadline = search->effort + effort;

    /* The cuts whose last jobs need no lag are the easiest to order. */
    self->terrain.lag_free = true;
    etmax_answer answer = ETMAX_UNDECIDED;
    if (!search->worker->rules.eager) {
        answer = search_periods(self, cut, 1, effort / 4, effort / 16);
    }
    if (answer == ETMAX_UNDECIDED) {
        self->terrain.lag_free = false;
        etmax_scout_reach(cut, &self->demand, effort / 2);
        answer = search_periods(self, cut, 4, effort / 2, effort / 32);
    }
    if (answer == ETMAX_UNDECIDED && search->effort < deadline) {
        answer = search_periods(self, cut, INT32_MAX, deadline - search->effort, effort / 2);
    }
    return answer;
}
