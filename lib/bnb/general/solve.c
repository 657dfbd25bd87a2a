/* The general search, as an oracle for the walk. After each question the heuristics get time in
 * proportion to what it took. */
#include "bnb/general/decide.h"
#include "bnb/general/improve.h"
#include "bnb/methods.h"
#include "heuristics/batches.h"
#include "heuristics/dispatch.h"
#include "heuristics/phases.h"
#include "model/orders.h"
#include "support/alloc.h"

typedef struct searcher {
    etmax_worker *worker;
    etmax_fm_decider decider;
    etmax_point asked;          /* the latest question */
    etmax_fm_improver improver; /* only with heuristics */
} searcher;

typedef struct search {
    etmax_fm_shared shared;
    searcher *first; /* the first worker's, which is made before the walk */
} search;

static void close_searcher(void *state) {
    searcher *self = state;
    etmax_fm_improver_close(&self->improver);
    etmax_fm_decider_close(&self->decider);
    free(self);
}

static searcher *create_searcher(etmax_fm_shared *all, etmax_worker *worker) {
    searcher *self = etmax_alloc(1, sizeof *self);
    if (!self) {
        return NULL;
    }
    *self = (searcher){.worker = worker};
    if (!etmax_fm_decider_open(&self->decider, all, worker, etmax_bytes_a_thread(worker, 2)) ||
        (etmax_uses(worker, ETMAX_RULE_LOCAL_SEARCH) &&
         !etmax_fm_improver_open(&self->improver, &self->decider.context))) {
        close_searcher(self);
        return NULL;
    }
    return self;
}

static etmax_answer ask(void *state, etmax_point limits, uint64_t budget) {
    searcher *self = state;
    self->asked = limits;
    return etmax_fm_decide(&self->decider, limits, budget);
}

static bool refutes_diagonal(void *state, etmax_point limits, int64_t length, uint64_t budget) {
    searcher *self = state;
    return etmax_fm_refutes_diagonal(&self->decider, limits, length, budget);
}

static void between_questions(void *state, uint64_t effort, etmax_answer answer) {
    searcher *self = state;
    if (etmax_uses(self->worker, ETMAX_RULE_LOCAL_SEARCH)) {
        etmax_fm_improve(&self->improver,
                         (etmax_fm_verdict){self->asked, answer, effort, self->decider.guess});
    }
}

/* A bound on tardiness alone, which spares a large shop many slow questions. A limit widens no
 * window by more than itself, so what a job misses by at a limit of 0 bounds that limit. */
static etmax_point find_least(searcher *self) {
    etmax_worker *worker = self->worker;
    etmax_fm_context *context = &self->decider.context;
    etmax_core *core = &self->decider.tree.core;
    int64_t far = etmax_no_limit(worker->instance);
    etmax_point least = etmax_run_prefix(worker->instance, far, worker->free_at);
    least.earliness = core->waiting ? 0 : least.earliness;
    if (etmax_uses(worker, ETMAX_RULE_PREEMPTION) &&
        etmax_fm_pose(context, (etmax_point){far, 0}) &&
        etmax_find_bottleneck(&self->decider.bottleneck, core, context->bounder.meter)) {
        least.tardiness = etmax_max(least.tardiness, self->decider.bottleneck.overload.excess);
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
           !etmax_stopped(worker) &&
           (!against_earliness || etmax_offer_phases(instance, shop->original, host));
}

/* Offers due-date order first, so that a stop while a large shop is laid out leaves a fair
 * schedule. */
static bool lay_out(etmax_fm_shared *shared, etmax_worker *worker) {
    int32_t *by_due = etmax_ordered_sequence(worker->instance, ETMAX_ORDER_EDD);
    if (by_due && etmax_uses(worker, ETMAX_RULE_FIRST_ORDERS)) {
        etmax_offer(worker, by_due);
    }
    bool made =
        by_due && etmax_fm_shared_open(shared, worker, by_due + worker->instance->prefix_length,
                                       worker->settings->memory_limit / 4);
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
    etmax_oracle oracle = {.shared = &all,
                           .open = open_searcher,
                           .close = close_searcher,
                           .ask = ask,
                           .steps_a_node = ETMAX_FM_STEPS_A_NODE,
                           .refutes_diagonal = refutes_diagonal,
                           .between_questions = between_questions};
    all.first = lay_out(&all.shared, worker) ? create_searcher(&all.shared, worker) : NULL;
    if (all.first) {
        oracle.least = find_least(all.first);
    }
    if (all.first && !etmax_stopped(worker) &&
        (!etmax_uses(worker, ETMAX_RULE_LOCAL_SEARCH) || construct(&all.shared.shop, worker))) {
        etmax_walk(worker, &oracle);
    } else {
        etmax_give_up_unless_stopped(worker);
    }
    if (all.first) {
        close_searcher(all.first);
    }
    etmax_fm_shared_close(&all.shared);
}
