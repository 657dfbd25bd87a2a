/* The general search, as an oracle for the walk. Each question goes to the bottleneck, the tree and
 * the lattice, and then annealing gets time in proportion to theirs. */
#include "bnb/general/bottleneck.h"
#include "bnb/general/tree.h"
#include "bnb/methods.h"
#include "heuristics/anneal.h"
#include "heuristics/phases.h"
#include "heuristics/releases.h"
#include "support/alloc.h"

enum {
    CELLS_A_NODE = 2048, /* a larger plant's nodes are slow, so its budgets are cut to match */
    LATTICE_PACE = 4,    /* the lattice makes this many states in the time of a node */
    FAIR_PART = 12,
    HOPELESS_REST = 3 /* the questions that it sits out after getting nowhere */
};

typedef struct shared {
    etmax_plant plant;
    etmax_memo memo;
} shared;

typedef struct searcher {
    etmax_worker *worker;
    const etmax_plant *plant;
    etmax_tree tree;
    etmax_bottleneck bottleneck;
    etmax_lattice lattice;
    bool has_lattice;
    bool lattice_first;
    int lattice_rest;
    etmax_annealer *annealer; /* NULL if local search is off */
    int32_t *incumbent;
    int64_t value;        /* the incumbent's, when last seen */
    uint64_t improved_at; /* the node count when that changed */
    uint32_t questions;
} searcher;

static bool uses_heuristics(const etmax_worker *worker) {
    return !worker->rules.eager && etmax_rule_on(&worker->rules, ETMAX_RULE_LOCAL_SEARCH);
}

static void close_searcher(void *state) {
    searcher *self = state;
    etmax_tree_close(&self->tree);
    etmax_bottleneck_close(&self->bottleneck);
    etmax_lattice_close(&self->lattice);
    etmax_annealer_free(self->annealer);
    free(self->incumbent);
    free(self);
}

static void *open_searcher(void *context, etmax_worker *worker) {
    shared *all = context;
    const etmax_plant *plant = &all->plant;
    const etmax_settings *settings = worker->settings;
    searcher *self = etmax_alloc(1, sizeof *self);
    if (!self) {
        return NULL;
    }
    *self = (searcher){
        .worker = worker,
        .plant = plant,
        .has_lattice =
            plant->jobs <= ETMAX_LATTICE_JOBS && etmax_rule_on(&worker->rules, ETMAX_RULE_LATTICE),
        .incumbent = etmax_alloc((size_t)worker->instance->jobs, sizeof(int32_t)),
        .questions = (uint32_t)worker->index,
    };
    if (uses_heuristics(worker)) {
        uint64_t seed = etmax_random_next(&worker->random);
        self->annealer = etmax_annealer_create(worker->instance, etmax_worker_host(worker), seed,
                                               worker->engine->front != NULL);
    }
    size_t bytes = settings->memory_limit / 4 * 3 / (size_t)settings->threads;
    if (!self->incumbent || (uses_heuristics(worker) && !self->annealer) ||
        !etmax_tree_open(&self->tree, plant, &all->memo, worker) ||
        !etmax_bottleneck_open(&self->bottleneck, plant) ||
        (self->has_lattice && !etmax_lattice_open(&self->lattice, plant, worker, bytes))) {
        close_searcher(self);
        return NULL;
    }
    return self;
}

static etmax_answer by_tree(searcher *self, uint64_t budget, const etmax_lattice *guide) {
    etmax_taste taste = (etmax_taste)(self->questions % ETMAX_TASTES);
    return etmax_tree_search(&self->tree, (etmax_plan){budget, taste, guide});
}

/* Leaving jobs out only frees the machines, if the others may wait. So what refutes the jobs around
 * the bottleneck, with waiting, refutes the question. The margin grows while they fit. */
static bool bottleneck_refutes(searcher *self, uint64_t budget) {
    etmax_core *core = &self->tree.core;
    const etmax_instance *instance = self->worker->instance;
    etmax_answer answer = ETMAX_FOUND;
    int32_t kept = 0;
    for (int64_t margin = 0; answer == ETMAX_FOUND && margin <= etmax_span(instance);
         margin = 2 * margin + self->plant->mean_time) {
        etmax_keep_bottleneck(&self->bottleneck, core, margin);
        core->waiting = true;
        if (core->count > self->plant->jobs / 4 * 3 ||
            !etmax_spend(self->worker, self->plant->jobs)) {
            answer = ETMAX_UNDECIDED;
        } else if (core->count > kept) {
            kept = core->count;
            answer = by_tree(self, budget, NULL);
        }
        core->waiting = instance->waiting;
        etmax_core_fill(core);
    }
    return answer == ETMAX_REFUTED && etmax_prune(self->worker, ETMAX_RULE_BOTTLENECK);
}

static etmax_answer by_lattice(searcher *self, uint64_t budget) {
    if (self->lattice_rest > 0) {
        self->lattice_rest--;
        return ETMAX_UNDECIDED;
    }
    etmax_lattice *lattice = &self->lattice;
    etmax_answer answer =
        etmax_lattice_build(lattice, self->tree.core.limits, budget * LATTICE_PACE);
    if (answer == ETMAX_REFUTED) {
        etmax_prune(self->worker, ETMAX_RULE_LATTICE);
    } else if (answer == ETMAX_FOUND) {
        answer = by_tree(self, budget, lattice);
    } else if (!self->lattice_first && lattice->core.count > self->plant->jobs * 2 / 3) {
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

static etmax_answer decide(searcher *self, uint64_t budget) {
    etmax_worker *worker = self->worker;
    bool preempts = etmax_rule_on(&worker->rules, ETMAX_RULE_PREEMPTION);
    bool isolates = etmax_rule_on(&worker->rules, ETMAX_RULE_BOTTLENECK);
    if (etmax_find_bottleneck(&self->bottleneck, &self->tree.core) &&
        ((preempts && self->bottleneck.overload.excess > 0 &&
          etmax_prune(worker, ETMAX_RULE_PREEMPTION)) ||
         (isolates && bottleneck_refutes(self, budget / 8)))) {
        return ETMAX_REFUTED;
    }
    return self->has_lattice ? by_tree_and_lattice(self, budget) : by_tree(self, budget, NULL);
}

static bool proof_is_near(const searcher *self) {
    const etmax_worker *worker = self->worker;
    etmax_point one_time = {self->plant->mean_time, self->plant->mean_time};
    int64_t gap = etmax_best_value(worker) - worker->engine->bound;
    return self->lattice_first || gap <= etmax_cost(worker->instance, one_time) / 2;
}

/* Annealing gets more time the more jobs there are, since a proof is then less likely. It gets less
 * while questions are being decided, and when the incumbent has stood for long with a proof near.
 */
static void anneal(searcher *self, uint64_t nodes, etmax_answer answer) {
    etmax_worker *worker = self->worker;
    const etmax_plant *plant = self->plant;
    if (self->value != etmax_best_value(worker)) {
        self->value = etmax_best_value(worker);
        self->improved_at = worker->nodes;
    }
    int64_t effort = (int64_t)nodes * (int64_t)etmax_row(plant, plant->jobs);
    effort *= etmax_min(plant->jobs, 256);
    effort /= answer == ETMAX_UNDECIDED ? 8 : 24;
    effort /= proof_is_near(self) && worker->nodes / 8 > self->improved_at ? 3 : 1;
    etmax_point answered = worker->offered; /* the walk reads this after ETMAX_FOUND */
    etmax_copy_incumbent(worker, self->incumbent);
    etmax_anneal(self->annealer, self->incumbent, effort);
    worker->offered = answered;
}

static etmax_answer ask(void *state, etmax_point limits, uint64_t budget) {
    searcher *self = state;
    etmax_worker *worker = self->worker;
    uint64_t before = worker->nodes;
    self->questions++;
    self->tree.core.limits = limits;
    /* Giving up wastes the work, so a question may always take a fair part of all work so far. */
    budget /= 1 + etmax_row(self->plant, self->plant->jobs) / CELLS_A_NODE;
    budget = budget > before / FAIR_PART ? budget : before / FAIR_PART;
    etmax_answer answer = decide(self, budget);
    if (self->annealer) {
        anneal(self, worker->nodes - before, answer);
    }
    return answer;
}

/* A bound on each criterion alone, which spares a large plant many slow questions. */
static bool find_least(const etmax_plant *plant, etmax_worker *worker, etmax_point *least) {
    etmax_core core = {0};
    etmax_bottleneck bottleneck = {0};
    int64_t far = etmax_no_limit(worker->instance);
    bool made = etmax_core_open(&core, plant, worker) && etmax_bottleneck_open(&bottleneck, plant);
    if (made) {
        *least = etmax_run_prefix(worker->instance, far, worker->free_at);
        etmax_core_list(&core);
        core.limits = (etmax_point){0, far};
        if (!core.waiting && etmax_rule_on(&worker->rules, ETMAX_RULE_LONGEST_PATH)) {
            least->earliness = etmax_max(least->earliness, etmax_shortfall(&core, worker->free_at));
        }
        core.limits = (etmax_point){far, 0};
        if (etmax_rule_on(&worker->rules, ETMAX_RULE_PREEMPTION) &&
            etmax_find_bottleneck(&bottleneck, &core)) {
            least->tardiness = etmax_max(least->tardiness, bottleneck.overload.excess);
        }
        least->earliness = core.waiting ? 0 : least->earliness;
        etmax_raise_bound(worker, etmax_cost(worker->instance, *least));
    }
    etmax_core_close(&core);
    etmax_bottleneck_close(&bottleneck);
    return made;
}

static bool construct(const etmax_plant *plant, etmax_worker *worker) {
    const etmax_instance *instance = worker->instance;
    etmax_host host = etmax_worker_host(worker);
    bool against_earliness =
        !instance->waiting && (instance->earliness_weight > 0 || worker->engine->front);
    return (!plant->released || etmax_offer_release_orders(instance, plant->original, host)) &&
           !etmax_stopped(worker) &&
           (!against_earliness || etmax_offer_phases(instance, plant->original, host));
}

void etmax_general_solve(etmax_worker *worker) {
    shared all = {0};
    etmax_oracle oracle = {
        .shared = &all, .open = open_searcher, .close = close_searcher, .ask = ask};
    bool remembers = etmax_rule_on(&worker->rules, ETMAX_RULE_REFUTED_CORE);
    size_t memo_bytes = remembers ? worker->settings->memory_limit / 4 : 0;
    if (etmax_plant_open(&all.plant, worker) && find_least(&all.plant, worker, &oracle.least) &&
        !etmax_stopped(worker) && (!uses_heuristics(worker) || construct(&all.plant, worker)) &&
        etmax_memo_open(&all.memo, &all.plant, memo_bytes)) {
        etmax_walk(worker, &oracle);
    } else if (!etmax_stopped(worker)) {
        etmax_give_up(worker);
    }
    etmax_memo_close(&all.memo);
    etmax_plant_close(&all.plant);
}
