/* The two-machine search as an oracle for the walk: each question is one segment of all free jobs.
 */
#include "bnb/methods.h"
#include "bnb/two_machine/decide.h"
#include "bnb/two_machine/second_opinion.h"
#include "bnb/two_machine/spread.h"
#include "bounds/two_machine/bounds.h"
#include "bounds/two_machine/delays.h"
#include "model/sequence.h"
#include "support/alloc.h"

typedef struct oracle_state {
    etmax_decider decider;
    etmax_second_opinion opinion;
    etmax_spread *spread;
    etmax_segment whole;
    int32_t *order;    /* of the free jobs, in the shop's numbers */
    int32_t *sequence; /* of all jobs, in the instance's */
} oracle_state;

typedef struct shared {
    etmax_f2_table table;
    etmax_spread spread;
    oracle_state *first; /* the first worker's, which is made before the walk */
} shared;

static void close_state(void *state) {
    oracle_state *self = state;
    etmax_decider_close(&self->decider);
    etmax_second_opinion_close(&self->opinion);
    free(self->order);
    free(self->sequence);
    free(self);
}

static oracle_state *create_state(shared *all, etmax_worker *worker) {
    oracle_state *self = etmax_alloc(1, sizeof *self);
    if (!self) {
        return NULL;
    }
    *self = (oracle_state){
        .spread = &all->spread,
        .order = etmax_alloc((size_t)worker->instance->jobs, sizeof(int32_t)),
        .sequence = etmax_sequence_with_prefix(worker->instance, NULL),
    };
    if (!self->order || !self->sequence ||
        !etmax_decider_open(&self->decider, worker, &all->table)) {
        close_state(self);
        return NULL;
    }
    self->whole = etmax_whole_segment(&self->decider.context.shop);
    return self;
}

static void *open_state(void *context, etmax_worker *worker) {
    shared *all = context;
    if (worker->index > 0) {
        return create_state(all, worker);
    }
    oracle_state *first = all->first;
    all->first = NULL;
    return first;
}

static void offer(oracle_state *self, const int32_t *order, etmax_point limits) {
    const etmax_f2_shop *shop = self->whole.shop;
    int32_t *free_jobs = self->sequence + shop->instance->prefix_length;
    for (int32_t position = 0; position < shop->count; position++) {
        free_jobs[position] = shop->original[order[position]];
    }
    etmax_offer_within(self->decider.context.worker, self->sequence, limits);
}

static void start_at(oracle_state *self, const int64_t free_at[2]) {
    self->whole.first_free = free_at[0] / self->whole.shop->unit;
    self->whole.second_free = free_at[1] / self->whole.shop->unit;
}

/* Starts the free jobs after a prefix that does not wait. Returns what that incurs. */
static etmax_point run_prefix(oracle_state *self) {
    const etmax_instance *instance = self->whole.shop->instance;
    int64_t free_at[2];
    etmax_point incurred = etmax_run_prefix(instance, etmax_no_limit(instance), free_at);
    start_at(self, free_at);
    return incurred;
}

static bool has_empty_window(const etmax_f2_shop *shop) {
    bool empty = false;
    for (int32_t j = 0; shop->instance->users.deadlines && j < shop->count; j++) {
        empty |= shop->job[j].opens > shop->job[j].closes;
    }
    return empty;
}

static etmax_answer decide(oracle_state *self, etmax_point limits, uint64_t budget) {
    etmax_f2_context *context = &self->decider.context;
    int64_t free_at[2];
    if (!etmax_fit_prefix(context->shop.instance, limits, free_at) ||
        (limits.earliness + limits.tardiness) / context->shop.unit < self->spread->least) {
        return ETMAX_REFUTED;
    }
    start_at(self, free_at);
    if (!etmax_f2_pose(context, limits)) {
        return ETMAX_UNDECIDED;
    }
    if (has_empty_window(&context->shop)) {
        return ETMAX_REFUTED;
    }
    const uint64_t most = UINT64_MAX >> 8;
    uint64_t node = etmax_node_effort(&self->whole);
    uint64_t effort = budget < most / node ? budget * node : most;
    etmax_answer answer = etmax_decide_whole(&self->decider, &self->whole, effort, self->order);
    if (answer == ETMAX_FOUND) {
        offer(self, self->order, limits);
    }
    if (answer == ETMAX_UNDECIDED || !etmax_uses(context->worker, ETMAX_RULE_SHORT_TRIES)) {
        run_prefix(self);
        etmax_bound_spread(self->spread, &self->decider.prefixes, &self->whole, effort / 4,
                           self->order);
    }
    return answer;
}

static etmax_answer ask(void *state, etmax_point limits, uint64_t budget) {
    oracle_state *self = state;
    etmax_worker *worker = self->decider.context.worker;
    etmax_answer answer = decide(self, limits, budget);
    self->opinion.has_refuted = false;
    return answer == ETMAX_UNDECIDED
               ? etmax_ask_second_opinion(&self->opinion, worker, limits, budget)
               : answer;
}

static bool refutes_diagonal(void *state, etmax_point limits, int64_t length, uint64_t budget) {
    oracle_state *self = state;
    return etmax_second_opinion_refutes_diagonal(&self->opinion, limits, length, budget);
}

/* A limit widens no window by more than itself. So what the bounds find missing with limits of 0
 * bounds the earliness and the tardiness. */
static etmax_point find_least(oracle_state *self) {
    static const etmax_rule tardiness_rules[] = {
        ETMAX_RULE_PAIR_FIRST_MACHINE, ETMAX_RULE_PAIR_SECOND_MACHINE, ETMAX_RULE_PAIR_MAKESPAN};
    static etmax_segment_bound *const tardiness_bounds[] = {
        etmax_first_machine_excess, etmax_second_machine_excess, etmax_makespan_excess};
    const etmax_f2_context *context = &self->decider.context;
    const etmax_rules *rules = &context->worker->rules;
    const etmax_segment *whole = &self->whole;
    int64_t unit = context->shop.unit;
    etmax_point least = run_prefix(self);
    if (etmax_rule_on(rules, ETMAX_RULE_PAIR_DELAYS)) {
        least.earliness =
            etmax_max(least.earliness, etmax_delay_shortfall(whole, context->scratch) * unit);
    }
    etmax_f2_candidates candidates = {context->marks, context->scratch, 0};
    etmax_list_f2_candidates(whole, &candidates);
    for (size_t i = 0; i < sizeof tardiness_rules / sizeof *tardiness_rules; i++) {
        if (etmax_rule_on(rules, tardiness_rules[i])) {
            least.tardiness =
                etmax_max(least.tardiness, tardiness_bounds[i](whole, &candidates) * unit);
        }
    }
    return least;
}

void etmax_two_machine_solve(etmax_worker *worker) {
    shared all;
    etmax_f2_table_open(&all.table, worker->settings->memory_limit / 8 * 3,
                        worker->settings->threads > 1);
    etmax_spread_start(&all.spread);
    all.first = create_state(&all, worker);
    if (all.first) {
        if (etmax_uses(worker, ETMAX_RULE_FIRST_ORDERS)) {
            int64_t far = etmax_no_limit(worker->instance);
            offer(all.first, all.first->whole.by_latest_start, (etmax_point){far, far});
        }
        etmax_oracle oracle = {.shared = &all,
                               .open = open_state,
                               .close = close_state,
                               .ask = ask,
                               .refutes_diagonal = refutes_diagonal,
                               .least = find_least(all.first)};
        etmax_walk(worker, &oracle);
    } else {
        etmax_give_up(worker);
    }
    if (all.first) {
        close_state(all.first);
    }
    etmax_f2_table_close(&all.table);
}
