/* The general search as an oracle for the walk: for each question the tree, then the lattice and
 * the tree under its guidance, then annealing. */
#include "bnb/general/tree.h"
#include "bnb/methods.h"
#include "heuristics/anneal.h"
#include "support/alloc.h"

typedef struct shared {
    etmax_plant plant;
    etmax_memo memo;
} shared;

typedef struct searcher {
    etmax_worker *worker;
    const etmax_plant *plant;
    etmax_tree tree;
    bool has_lattice;
    etmax_lattice lattice;
    etmax_annealer *annealer; /* NULL if local search is off */
    int32_t *incumbent;
    unsigned questions;
} searcher;

static void close_searcher(void *state) {
    searcher *self = state;
    etmax_tree_close(&self->tree);
    etmax_lattice_close(&self->lattice);
    etmax_annealer_free(self->annealer);
    free(self->incumbent);
    free(self);
}

static void *open_searcher(void *context, etmax_worker *worker) {
    shared *all = context;
    const etmax_plant *plant = &all->plant;
    const etmax_settings *settings = worker->settings;
    searcher *self = etmax_alloc_zeroed(1, sizeof *self);
    if (!self) {
        return NULL;
    }
    self->worker = worker;
    self->plant = plant;
    self->has_lattice = plant->jobs <= ETMAX_LATTICE_JOBS && !plant->waiting &&
                        etmax_rule_on(worker, ETMAX_RULE_LATTICE);
    bool anneals = !settings->eager && etmax_rule_on(worker, ETMAX_RULE_LOCAL_SEARCH);
    if (anneals) {
        self->annealer =
            etmax_annealer_create(worker->instance, etmax_worker_host(worker),
                                  etmax_random_next(&worker->random), worker->engine->front);
    }
    self->incumbent = etmax_alloc((size_t)worker->instance->jobs, sizeof *self->incumbent);
    size_t share = settings->memory_limit / 4 * 3 / (size_t)settings->threads;
    if (!self->incumbent || (anneals && !self->annealer) ||
        !etmax_tree_open(&self->tree, plant, &all->memo, worker) ||
        (self->has_lattice && !etmax_lattice_open(&self->lattice, plant, worker, share))) {
        close_searcher(self);
        return NULL;
    }
    return self;
}

static void anneal(searcher *self, int64_t effort) {
    if (self->annealer) {
        etmax_copy_incumbent(self->worker, self->incumbent);
        etmax_anneal(self->annealer, self->incumbent, effort);
    }
}

static etmax_answer ask(void *state, etmax_point limits, uint64_t budget) {
    searcher *self = state;
    etmax_worker *worker = self->worker;
    uint64_t nodes_before = worker->nodes;
    etmax_plan plan = {limits, budget, (etmax_taste)(self->questions++ % ETMAX_TASTES), NULL};
    etmax_answer answer = etmax_tree_search(&self->tree, plan);
    if (answer == ETMAX_UNDECIDED && self->has_lattice) {
        answer = etmax_lattice_build(&self->lattice, limits, budget);
        if (answer == ETMAX_FOUND) {
            plan.guide = &self->lattice;
            answer = etmax_tree_search(&self->tree, plan);
        }
    }
    anneal(self, (int64_t)(2 * (worker->nodes - nodes_before) *
                           etmax_row(self->plant, self->plant->jobs)));
    return answer;
}

void etmax_general_solve(etmax_worker *worker) {
    shared all = {0};
    bool remembers = etmax_rule_on(worker, ETMAX_RULE_REFUTED_CORE);
    if (etmax_plant_open(&all.plant, worker) &&
        etmax_memo_open(&all.memo, &all.plant,
                        remembers ? worker->settings->memory_limit / 4 : 0)) {
        etmax_oracle oracle = {&all, open_searcher, close_searcher, ask, {0, 0}};
        etmax_walk(worker, &oracle);
    } else if (!etmax_stopped(worker)) {
        etmax_give_up(worker);
    }
    etmax_memo_close(&all.memo);
    etmax_plant_close(&all.plant);
}
