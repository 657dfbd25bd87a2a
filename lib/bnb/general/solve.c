/* The general search, as an oracle for the walk. Each question goes to the bottleneck, the tree and
 * the lattice, and then annealing gets time in proportion to theirs. */
#include "bnb/general/tree.h"
#include "bnb/methods.h"
#include "bounds/general/bottleneck.h"
#include "heuristics/anneal.h"
#include "heuristics/batches.h"
#include "heuristics/dispatch.h"
#include "heuristics/phases.h"
#include "heuristics/releases.h"
#include "heuristics/soft_anneal.h"
#include "model/orders.h"
#include "support/alloc.h"

enum {
    CELLS_A_NODE = 2048, /* a larger shop's nodes are slow, so its budgets are cut to match */
    LATTICE_PACE = 4,    /* the lattice makes this many states in the time of a node */
    FAIR_PART = 12,
    HOPELESS_REST = 3 /* the questions that it sits out after getting nowhere */
};

typedef struct searcher {
    etmax_worker *worker;
    const etmax_fm_shop *shop;
    etmax_fm_context context;
    etmax_tree tree;
    etmax_bottleneck bottleneck;
    etmax_lattice lattice;
    bool has_lattice;
    bool lattice_first;
    int lattice_rest;
    /* Both NULL if local search is off. The first is the faster where it applies. */
    etmax_annealer *annealer;
    etmax_soft_annealer *soft_annealer;
    int32_t *incumbent;
    int64_t value;        /* the incumbent's, when last seen */
    uint64_t improved_at; /* the node count when that changed */
    uint32_t questions;
} searcher;

typedef struct search {
    etmax_fm_shared shared;
    searcher *first; /* the first worker's, which is made before the walk */
} search;

static bool uses_heuristics(const etmax_worker *worker) {
    return !worker->rules.eager && etmax_rule_on(&worker->rules, ETMAX_RULE_LOCAL_SEARCH);
}

static void close_searcher(void *state) {
    searcher *self = state;
    etmax_tree_close(&self->tree);
    etmax_bottleneck_close(&self->bottleneck);
    etmax_lattice_close(&self->lattice);
    etmax_fm_context_close(&self->context);
    etmax_annealer_free(self->annealer);
    etmax_soft_annealer_free(self->soft_annealer);
    free(self->incumbent);
    free(self);
}

static bool create_annealer(searcher *self) {
    etmax_worker *worker = self->worker;
    const etmax_instance *instance = worker->instance;
    uint64_t seed = etmax_random_next(&worker->random);
    bool front = worker->engine->front != NULL;
    if (etmax_has_equal_windows(instance) && !etmax_has_changeovers(instance)) {
        self->annealer = etmax_annealer_create(instance, etmax_worker_host(worker), seed, front);
    } else {
        self->soft_annealer =
            etmax_soft_annealer_create(instance, etmax_worker_host(worker), seed, front);
    }
    return self->annealer || self->soft_annealer;
}

static searcher *create_searcher(etmax_fm_shared *all, etmax_worker *worker) {
    const etmax_fm_shop *shop = &all->shop;
    const etmax_settings *settings = worker->settings;
    searcher *self = etmax_alloc(1, sizeof *self);
    if (!self) {
        return NULL;
    }
    *self = (searcher){
        .worker = worker,
        .shop = shop,
        .has_lattice =
            shop->jobs <= ETMAX_LATTICE_JOBS && etmax_rule_on(&worker->rules, ETMAX_RULE_LATTICE),
        .incumbent = etmax_alloc((size_t)worker->instance->jobs, sizeof(int32_t)),
        .questions = (uint32_t)worker->index,
    };
    size_t bytes = settings->memory_limit / 4 * 3 / (size_t)settings->threads;
    if (!self->incumbent || (uses_heuristics(worker) && !create_annealer(self)) ||
        !etmax_fm_context_open(&self->context, all, worker) ||
        !etmax_tree_open(&self->tree, &self->context) ||
        !etmax_bottleneck_open(&self->bottleneck, shop) ||
        (self->has_lattice && !etmax_lattice_open(&self->lattice, &self->context, bytes))) {
        close_searcher(self);
        return NULL;
    }
    return self;
}

static etmax_answer by_tree(searcher *self, uint64_t budget, const etmax_lattice *guide) {
    etmax_fm_child_order child_order =
        (etmax_fm_child_order)(self->questions % ETMAX_FM_CHILD_ORDERS);
    return etmax_tree_search(&self->tree, (etmax_plan){budget, child_order, guide});
}

/* Leaving jobs out only frees the machines, if the others may wait. So what refutes the jobs around
 * the bottleneck, with waiting, refutes the question. The margin grows while they fit. This does
 * not hold with changeovers, where a job may be the short way between two families. */
static etmax_answer search_bottleneck(searcher *self, uint64_t budget) {
    etmax_core *core = &self->tree.core;
    const etmax_instance *instance = self->worker->instance;
    etmax_answer answer = ETMAX_FOUND;
    int32_t kept = 0;
    for (int64_t margin = 0; answer == ETMAX_FOUND && margin <= etmax_span(instance);
         margin = 2 * margin + self->shop->mean_time) {
        etmax_keep_bottleneck(&self->bottleneck, core, margin);
        core->waiting = true;
        if (core->count > self->shop->jobs / 4 * 3 ||
            !etmax_spend(self->worker, self->shop->jobs)) {
            answer = ETMAX_UNDECIDED;
        } else if (core->count > kept) {
            kept = core->count;
            answer = by_tree(self, budget, NULL);
        }
        core->waiting = instance->waiting;
        etmax_core_fill(core);
    }
    return answer;
}

static etmax_answer by_lattice(searcher *self, uint64_t budget) {
    if (self->lattice_rest > 0) {
        self->lattice_rest--;
        return ETMAX_UNDECIDED;
    }
    etmax_lattice *lattice = &self->lattice;
    etmax_answer answer = etmax_lattice_build(lattice, budget * LATTICE_PACE);
    if (answer == ETMAX_REFUTED) {
        etmax_count_pruning(&self->worker->rules, ETMAX_RULE_LATTICE);
    } else if (answer == ETMAX_FOUND) {
        answer = by_tree(self, budget, lattice);
    } else if (!self->lattice_first && lattice->core.count > self->shop->jobs * 2 / 3) {
        self->lattice_rest = HOPELESS_REST;
    }
    return answer;
}

/* The one that last refuted where the other failed goes first, and gets most of the budget. */
static etmax_answer by_tree_and_lattice(searcher *self, uint64_t budget) {
    bool lattice_first = self->worker->rules.eager || self->lattice_first;
    etmax_answer answer = lattice_first ? by_lattice(self, budget) : by_tree(self, budget, NULL);
    if (answer == ETMAX_UNDECIDED) {
        answer = lattice_first ? by_tree(self, budget / 4, NULL) : by_lattice(self, budget / 2);
        self->lattice_first = answer == ETMAX_REFUTED ? !lattice_first : lattice_first;
    }
    return answer;
}

/* Refutes the question, or leaves it undecided. */
static etmax_answer by_bottleneck(searcher *self, uint64_t budget) {
    etmax_rules *rules = &self->worker->rules;
    if (!etmax_find_bottleneck(&self->bottleneck, &self->tree.core, self->context.bounder.meter)) {
        return ETMAX_UNDECIDED;
    }
    if (etmax_rule_on(rules, ETMAX_RULE_PREEMPTION) && self->bottleneck.overload.excess > 0) {
        etmax_count_pruning(rules, ETMAX_RULE_PREEMPTION);
        return ETMAX_REFUTED;
    }
    if (etmax_rule_on(rules, ETMAX_RULE_BOTTLENECK) && !self->shop->changeovers &&
        search_bottleneck(self, budget) == ETMAX_REFUTED) {
        etmax_count_pruning(rules, ETMAX_RULE_BOTTLENECK);
        return ETMAX_REFUTED;
    }
    return ETMAX_UNDECIDED;
}

static etmax_answer decide(searcher *self, uint64_t budget) {
    if (by_bottleneck(self, budget / 8) == ETMAX_REFUTED) {
        return ETMAX_REFUTED;
    }
    return self->has_lattice ? by_tree_and_lattice(self, budget) : by_tree(self, budget, NULL);
}

static bool proof_is_near(const searcher *self) {
    const etmax_worker *worker = self->worker;
    etmax_point one_time = {self->shop->mean_time, self->shop->mean_time};
    int64_t gap = etmax_best_value(worker) - worker->engine->bound;
    return self->lattice_first || gap <= etmax_cost(worker->instance, one_time) / 2;
}

/* Annealing gets more time the more jobs there are, since a proof is then less likely. It gets less
 * while questions are being decided, and when the incumbent has stood for long with a proof near.
 */
static void anneal(searcher *self, uint64_t nodes, etmax_answer answer) {
    etmax_worker *worker = self->worker;
    const etmax_fm_shop *shop = self->shop;
    if (self->value != etmax_best_value(worker)) {
        self->value = etmax_best_value(worker);
        self->improved_at = worker->nodes;
    }
    int64_t effort = (int64_t)nodes * (int64_t)etmax_row(shop, shop->jobs);
    effort *= etmax_min(shop->jobs, 256);
    effort /= answer == ETMAX_UNDECIDED ? 8 : 24;
    effort /= proof_is_near(self) && worker->nodes / 8 > self->improved_at ? 3 : 1;
    etmax_point answered = worker->offered; /* the walk reads this after ETMAX_FOUND */
    etmax_copy_incumbent(worker, self->incumbent);
    if (self->annealer) {
        etmax_anneal(self->annealer, self->incumbent, effort);
    } else {
        etmax_soft_anneal(self->soft_annealer, self->incumbent, effort);
    }
    worker->offered = answered;
}

static etmax_answer ask(void *state, etmax_point limits, uint64_t budget) {
    searcher *self = state;
    etmax_worker *worker = self->worker;
    uint64_t before = worker->nodes;
    self->questions++;
    if (!etmax_fm_pose(&self->context, limits)) {
        return ETMAX_UNDECIDED;
    }
    /* Giving up wastes the work, so a question may always take a fair part of all work so far. */
    budget /= 1 + etmax_row(self->shop, self->shop->jobs) / CELLS_A_NODE;
    budget = budget > before / FAIR_PART ? budget : before / FAIR_PART;
    etmax_answer answer = decide(self, budget);
    if (uses_heuristics(worker)) {
        anneal(self, worker->nodes - before, answer);
    }
    return answer;
}

/* A bound on each criterion alone, which spares a large shop many slow questions. A limit widens no
 * window by more than itself, so what a job misses by at a limit of 0 bounds that limit. */
static etmax_point find_least(searcher *self) {
    etmax_worker *worker = self->worker;
    etmax_fm_context *context = &self->context;
    etmax_core *core = &self->tree.core;
    int64_t far = etmax_no_limit(worker->instance);
    etmax_point least = etmax_run_prefix(worker->instance, far, worker->free_at);
    if (core->waiting) {
        least.earliness = 0;
    } else if (etmax_rule_on(&worker->rules, ETMAX_RULE_LONGEST_PATH) &&
               etmax_fm_pose(context, (etmax_point){0, far})) {
        etmax_core_list(core);
        int64_t shortfall = etmax_find_shortfall(&context->bounder, core, worker->free_at);
        least.earliness = etmax_max(least.earliness, shortfall);
    }
    if (etmax_rule_on(&worker->rules, ETMAX_RULE_PREEMPTION) &&
        etmax_fm_pose(context, (etmax_point){far, 0}) &&
        etmax_find_bottleneck(&self->bottleneck, core, context->bounder.meter)) {
        least.tardiness = etmax_max(least.tardiness, self->bottleneck.overload.excess);
    }
    etmax_raise_bound(worker, etmax_cost(worker->instance, least));
    return least;
}

static bool construct(const etmax_fm_shop *shop, etmax_worker *worker) {
    const etmax_instance *instance = worker->instance;
    etmax_host host = etmax_worker_host(worker);
    bool against_earliness =
        !instance->waiting && (instance->earliness_weight > 0 || worker->engine->front);
    return (etmax_has_equal_windows(instance) ||
            etmax_offer_dispatch_orders(instance, shop->original, host)) &&
           (!shop->changeovers || etmax_offer_batches(instance, shop->original, host)) &&
           (!shop->released || etmax_offer_release_orders(instance, shop->original, host)) &&
           !etmax_stopped(worker) &&
           (!against_earliness || etmax_offer_phases(instance, shop->original, host));
}

/* Offers due-date order first, so that a stop while a large shop is laid out leaves a fair
 * schedule. */
static bool lay_out(etmax_fm_shared *shared, etmax_worker *worker) {
    int32_t *by_due = etmax_ordered_sequence(worker->instance, ETMAX_ORDER_EDD);
    if (by_due && !worker->rules.eager) {
        etmax_offer(worker, by_due);
    }
    bool made =
        by_due && etmax_fm_shared_open(shared, worker, by_due + worker->instance->prefix_length);
    free(by_due);
    return made;
}

static void *open_searcher(void *context, etmax_worker *worker) {
    search *all = context;
    if (worker->index > 0) {
        return create_searcher(&all->shared, worker);
    }
    searcher *first = all->first;
    all->first = NULL;
    return first;
}

void etmax_general_solve(etmax_worker *worker) {
    search all = {0};
    etmax_oracle oracle = {
        .shared = &all, .open = open_searcher, .close = close_searcher, .ask = ask};
    all.first = lay_out(&all.shared, worker) ? create_searcher(&all.shared, worker) : NULL;
    if (all.first) {
        oracle.least = find_least(all.first);
    }
    if (all.first && !etmax_stopped(worker) &&
        (!uses_heuristics(worker) || construct(&all.shared.shop, worker))) {
        etmax_walk(worker, &oracle);
    } else if (!etmax_stopped(worker)) {
        etmax_give_up(worker);
    }
    if (all.first) {
        close_searcher(all.first);
    }
    etmax_fm_shared_close(&all.shared);
}
