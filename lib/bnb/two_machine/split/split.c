#include "bnb/two_machine/split/split.h"

#include <string.h>

#include "bnb/two_machine/split/demand.h"
#include "bnb/two_machine/split/reach.h"
#include "bnb/two_machine/split/tail.h"
#include "support/alloc.h"

enum { LEAST_SIDE_NODES = 32 };

/* The split of one segment. */
typedef struct etmax_split {
    etmax_part_solver parts;
    etmax_periods periods;
    etmax_split_budget budget;
    etmax_demand demand;
    etmax_cut_task task;
    uint64_t effort;
    uint64_t side_effort;
    int32_t *order;

    int64_t *reach; /* for each period */
    bool *tried;    /* and whether the present pass has been there */
    uint8_t *group; /* each job's side at a leaf */
    int32_t *lists; /* of one side */
} split;

static void free_split(split *self) {
    if (self) {
        etmax_periods_close(&self->periods);
        free(self->reach);
        free(self->tried);
        free(self->group);
        free(self->lists);
        free(self);
    }
}

static split *create_split(const etmax_f2_shop *shop) {
    split *self = etmax_alloc_zeroed(1, sizeof *self);
    if (!self) {
        return NULL;
    }
    self->reach = etmax_alloc(etmax_most_periods(shop->count), sizeof *self->reach);
    self->tried = etmax_alloc(etmax_most_periods(shop->count), sizeof *self->tried);
    self->group = etmax_alloc((size_t)shop->count, sizeof *self->group);
    self->lists = etmax_alloc_lists(shop);
    if (!self->reach || !self->tried || !self->group || !self->lists ||
        !etmax_periods_open(&self->periods, shop->count)) {
        free_split(self);
        return NULL;
    }
    return self;
}

void etmax_splitter_close(etmax_splitter *splitter) {
    etmax_cut_stack_close(&splitter->stack);
    for (int depth = 0; depth < ETMAX_CUT_DEPTH; depth++) {
        free_split(splitter->splits[depth]);
    }
}

etmax_demand etmax_outermost_demand(const etmax_splitter *splitter) {
    return splitter->splits[0]->demand;
}

static etmax_answer decide_side(split *self, const etmax_leaf *leaf, uint8_t side) {
    const etmax_segment *segment = self->periods.segment;
    etmax_segment part = etmax_segment_subset(segment, self->group, side, self->lists);
    int32_t *order = self->order;
    if (side == ETMAX_BEFORE) {
        part.least_end = ETMAX_LONG_AGO;
        part.most_end = leaf->start;
        order[part.count] = leaf->cut->critical_job;
    } else {
        part.first_free = leaf->start;
        part.second_free = leaf->start + leaf->cut->critical.second;
        order += segment->count - part.count;
    }
    self->task.stack->depth++;
    etmax_answer answer = self->parts.decide(self->parts.state, &part, self->side_effort, order);
    self->task.stack->depth--;
    return answer;
}

static etmax_leaf_result order_sides(void *state, const etmax_leaf *leaf) {
    split *self = state;
    const etmax_segment *segment = self->periods.segment;
    if (!etmax_find_earlier_cuts(&self->task, leaf)) {
        return (etmax_leaf_result){.action = ETMAX_REJECT};
    }
    for (int32_t position = 0; position < segment->count; position++) {
        int32_t j = segment->by_release[position];
        self->group[j] = leaf->cut->side[j] & (uint8_t)~ETMAX_OPEN;
    }
    etmax_answer after = decide_side(self, leaf, ETMAX_AFTER);
    etmax_answer before = after == ETMAX_REFUTED ? after : decide_side(self, leaf, ETMAX_BEFORE);
    if (before == ETMAX_FOUND && after == ETMAX_FOUND) {
        return (etmax_leaf_result){.action = ETMAX_ACCEPT};
    }
    self->budget.incomplete |= before != ETMAX_REFUTED;
    return (etmax_leaf_result){.action = ETMAX_REFINE};
}

/* The most promising period that has not been tried, or -1. */
static int32_t best_period(const split *self) {
    const int64_t *most = self->periods.profile.most;
    int32_t best = -1;
    int64_t least = self->demand.need;
    for (int32_t period = 0; period < self->demand.periods; period++) {
        if (most[period] >= least && !self->tried[period]) {
            best = period;
            least = most[period] + 1;
        }
    }
    return best;
}

/* One pass over the periods, which tries to order the sides of so many cuts in each. */
static etmax_answer search_periods(split *self, int32_t leaves, uint64_t effort,
                                   uint64_t side_effort) {
    etmax_periods *periods = &self->periods;
    etmax_split_budget *budget = &self->budget;
    etmax_renew_budget(budget, effort);
    self->side_effort = side_effort + LEAST_SIDE_NODES * etmax_node_effort(periods->segment);
    if (self->side_effort > self->effort / 4 * 3) { /* or cuts within cuts would never run out */
        self->side_effort = self->effort / 4 * 3;
    }
    self->task.test = (etmax_leaf_test){order_sides, self, true, leaves};
    memset(self->tried, false, (size_t)self->demand.periods);
    bool complete = true;
    for (int32_t period = best_period(self); period >= 0; period = best_period(self)) {
        if (budget->spent) {
            return ETMAX_UNDECIDED;
        }
        if (!periods->priced[period]) {
            etmax_price_period(periods, period, etmax_best_price(&self->task, period), budget);
            continue;
        }
        budget->incomplete = !self->task.reach;
        if (etmax_search_period(&self->task, period)) {
            return ETMAX_FOUND;
        }
        self->tried[period] = true;
        complete = complete && !budget->incomplete;
        if (!budget->incomplete) {
            etmax_refute_period(periods, period, self->demand.need);
        }
    }
    return complete ? ETMAX_REFUTED : ETMAX_UNDECIDED;
}

/* Three passes: for the cuts whose last jobs need no backlog, which are the easiest to order; for a
 * few cuts in each period; and for all. */
static etmax_answer search_cuts(split *self) {
    const etmax_f2_context *context = self->budget.context;
    uint64_t effort = self->effort;
    uint64_t deadline = context->effort + effort;
    self->task.goal.need = self->demand.need;
    self->task.goal.needy_job = self->demand.job;
    etmax_answer answer = ETMAX_UNDECIDED;
    if (etmax_uses(context->worker, ETMAX_RULE_SHORT_TRIES)) {
        answer = search_periods(self, 1, effort / 4, effort / 16);
    }
    if (answer == ETMAX_UNDECIDED) {
        etmax_find_reach(&self->periods, self->demand.periods, &self->task, effort / 2,
                         self->reach);
        self->task.reach = self->reach;
        answer = search_periods(self, 4, effort / 2, effort / 32);
    }
    if (answer == ETMAX_UNDECIDED && context->effort < deadline) {
        answer = search_periods(self, INT32_MAX, deadline - context->effort, effort / 2);
    }
    return answer;
}

/* The split for the present depth, turned to a segment. NULL when out of memory. */
static split *start_split(etmax_splitter *splitter, const etmax_segment *segment) {
    split **slot = &splitter->splits[splitter->stack.depth];
    split *self = *slot = *slot ? *slot : create_split(segment->shop);
    if (!self || !etmax_cut_stack_reserve(&splitter->stack, segment->shop->count)) {
        return NULL;
    }
    bool twins = etmax_uses(splitter->context->worker, ETMAX_RULE_PAIR_TWINS);
    self->parts = splitter->parts;
    self->budget = (etmax_split_budget){.context = splitter->context, .deadline = UINT64_MAX};
    self->task = (etmax_cut_task){
        .goal = {.segment = segment,
                 .needy_job = ETMAX_NO_JOB,
                 .chain = twins ? splitter->context->twin_chain : NULL},
        .periods = &self->periods,
        .budget = &self->budget,
        .stack = &splitter->stack,
    };
    return etmax_periods_start(&self->periods, segment, &self->budget) ? self : NULL;
}

etmax_answer etmax_split_segment(etmax_splitter *splitter, const etmax_segment *segment,
                                 uint64_t effort, int32_t *order) {
    etmax_worker *worker = splitter->context->worker;
    if (splitter->stack.depth == ETMAX_CUT_DEPTH) {
        return ETMAX_UNDECIDED;
    }
    split *self = start_split(splitter, segment);
    if (!self) {
        etmax_give_up(worker);
        return ETMAX_UNDECIDED;
    }
    self->demand = etmax_choose_demand(&self->periods, &self->task, self->tried);
    if (self->demand.need == 0) {
        return ETMAX_UNDECIDED;
    }
    if (self->demand.margin < 0) {
        etmax_count_prunings(&worker->rules, ETMAX_RULE_PAIR_IDLE,
                             etmax_uses(worker, ETMAX_RULE_PAIR_IDLE));
        return ETMAX_REFUTED;
    }
    self->order = order;
    self->effort = effort;
    return search_cuts(self);
}
