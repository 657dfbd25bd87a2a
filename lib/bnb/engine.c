#include "bnb/engine.h"

#include <string.h>

#include "bnb/coverage.h"
#include "model/waiting.h"
#include "support/alloc.h"

enum { EFFORT_BETWEEN_CHECKS = 50000, NODES_BETWEEN_CHECKS = 1024 };
static const double SECONDS_BETWEEN_REPORTS = 0.1;

/* The first reason to stop is the one that counts. */
static void stop(etmax_engine *engine, etmax_outcome outcome) {
    int running = ETMAX_OUTCOME_NONE;
    atomic_compare_exchange_strong(&engine->outcome, &running, (int)outcome);
}

/* Called with the lock held. */
static void fail(etmax_engine *engine, const etmax_error *error) {
    etmax_fail_call(engine->call, error);
    engine->bound = 0;
    stop(engine, ETMAX_OUTCOME_CANCELLED);
}

/* Called with the lock held, whenever the value or the bound has moved. */
static void check_gap(etmax_engine *engine) {
    if (engine->front) {
        return;
    }
    int64_t value = engine->value;
    int64_t gap = value - engine->bound;
    if (gap == 0) {
        stop(engine, ETMAX_OUTCOME_OPTIMAL);
    } else if ((double)gap <= engine->settings->gap_limit * (double)value ||
               (engine->settings->zero_only && engine->bound > 0)) {
        stop(engine, ETMAX_OUTCOME_GAP_LIMIT);
    }
}

/* Adds the worker's new nodes to the total, less any that are past the limit. */
static uint64_t publish_nodes(etmax_worker *worker) {
    etmax_engine *engine = worker->engine;
    uint64_t limit = worker->settings->node_limit;
    uint64_t fresh = worker->nodes - worker->published_nodes;
    uint64_t total = atomic_fetch_add(&engine->nodes, fresh) + fresh;
    worker->published_nodes = worker->nodes;
    if (total > limit) {
        stop(engine, ETMAX_OUTCOME_NODE_LIMIT);
        total = limit;
    }
    uint64_t left = limit - total;
    worker->node_quota =
        worker->nodes + (left < NODES_BETWEEN_CHECKS ? left : NODES_BETWEEN_CHECKS);
    return total;
}

static bool report_progress(etmax_engine *engine, uint64_t nodes) {
    double seconds = etmax_now() - engine->call->started;
    /* The bound is read first: both only move towards each other, so they cannot cross. */
    int64_t bound = engine->bound;
    etmax_progress progress = {sizeof progress, engine->value, bound, nodes, seconds};
    if (progress.objective == engine->reported_value &&
        seconds < engine->reported_at + SECONDS_BETWEEN_REPORTS) {
        return true;
    }
    engine->reported_value = progress.objective;
    engine->reported_at = seconds;
    return engine->settings->callback(&progress, engine->settings->callback_context);
}

bool etmax_check_limits(etmax_worker *worker) {
    etmax_engine *engine = worker->engine;
    uint64_t nodes = publish_nodes(worker);
    if (worker->index == 0 && worker->settings->callback && !engine->call->failure &&
        !report_progress(engine, nodes)) {
        engine->call->called_off = true;
    }
    stop(engine, etmax_limit_reached(engine->call));
    worker->effort_quota = worker->effort + EFFORT_BETWEEN_CHECKS;
    return !etmax_stopped(worker);
}

static void record(etmax_worker *worker, const int32_t *sequence, etmax_point evaluation) {
    etmax_engine *engine = worker->engine;
    const etmax_instance *instance = worker->instance;
    int64_t value = etmax_least_cost(instance, evaluation);
    worker->effort += (uint64_t)instance->extent.operations;
    worker->offered = evaluation;
    etmax_error error = ETMAX_ERROR_INIT;
    etmax_lock(&engine->lock);
    if (etmax_enter_score(&engine->proof, instance, evaluation, &error)) {
        fail(engine, &error);
    }
    if (engine->front && !etmax_front_record(engine->front, evaluation, sequence)) {
        etmax_give_up(worker);
    }
    if (value < engine->value) {
        memmove(engine->incumbent, sequence, (size_t)instance->jobs * sizeof *sequence);
        engine->incumbent_point = evaluation;
        engine->value = value;
        check_gap(engine);
        worker->effort_quota = 0;
    }
    etmax_unlock(&engine->lock);
}

bool etmax_offer(etmax_worker *worker, const int32_t *sequence) {
    if (etmax_overrun(worker->instance, sequence, worker->free_at) > 0) {
        return false;
    }
    record(worker, sequence, etmax_evaluate_sequence(worker->instance, sequence, worker->free_at));
    return true;
}

bool etmax_offer_within(etmax_worker *worker, const int32_t *sequence, etmax_point limits) {
    const etmax_instance *instance = worker->instance;
    if (!etmax_offer(worker, sequence)) {
        return false;
    }
    /* The evaluation then stands for one timing only. */
    if (etmax_delay_trades_unevenly(instance) && !etmax_within(worker->offered, limits)) {
        etmax_timing timing =
            etmax_time_with_waiting(instance, sequence, limits.earliness, worker->free_at);
        if (!timing.overruns) {
            record(worker, sequence, timing.point);
        }
    }
    return etmax_attains(instance, worker->offered, limits);
}

etmax_point etmax_copy_incumbent(etmax_worker *worker, int32_t *sequence) {
    etmax_engine *engine = worker->engine;
    etmax_lock(&engine->lock);
    memcpy(sequence, engine->incumbent, (size_t)worker->instance->jobs * sizeof *sequence);
    etmax_point evaluation = engine->incumbent_point;
    etmax_unlock(&engine->lock);
    return evaluation;
}

etmax_rule_set etmax_rules_since(const etmax_worker *worker, const etmax_rules *before) {
    etmax_rule_set rules = 0;
    for (int rule = 0; rule < ETMAX_RULE_COUNT; rule++) {
        rules |=
            (etmax_rule_set)(worker->rules.prunings[rule] > (before ? before->prunings[rule] : 0))
            << rule;
    }
    return rules;
}

void etmax_refute(etmax_worker *worker, etmax_point limits, etmax_rule_set rules) {
    etmax_engine *engine = worker->engine;
    etmax_error error = ETMAX_ERROR_INIT;
    etmax_show(worker, ETMAX_QUADRANT_REFUTED, &limits, &rules);
    etmax_lock(&engine->lock);
    if (etmax_prove_quadrant(&engine->proof, limits, rules, &error)) {
        fail(engine, &error);
    }
    etmax_unlock(&engine->lock);
}

void etmax_raise_bound(etmax_worker *worker, int64_t bound) {
    etmax_engine *engine = worker->engine;
    etmax_error error = ETMAX_ERROR_INIT;
    etmax_show(worker, ETMAX_BOUND_RAISED, &bound, NULL);
    etmax_lock(&engine->lock);
    if (etmax_prove_bound(&engine->proof, bound, engine->value, etmax_rules_since(worker, NULL),
                          &error)) {
        fail(engine, &error);
    } else if (!engine->call->failure) {
        engine->bound = engine->proof.bound;
        check_gap(engine);
    }
    etmax_unlock(&engine->lock);
}

void etmax_complete_front(etmax_worker *worker) {
    etmax_raise_bound(worker, etmax_best_value(worker));
    atomic_store(&worker->engine->outcome, ETMAX_OUTCOME_OPTIMAL);
}

void etmax_give_up(etmax_worker *worker) {
    etmax_call_needs(worker->engine->call, false);
    stop(worker->engine, ETMAX_OUTCOME_CANCELLED);
}

static bool open_worker(etmax_worker *worker, etmax_engine *engine, int32_t index) {
    *worker = (etmax_worker){
        .engine = engine,
        .instance = engine->instance,
        .settings = engine->settings,
        .index = index,
        .random = {etmax_mix((uint64_t)index)},
        .free_at = etmax_alloc((size_t)engine->instance->machines, sizeof(int64_t)),
        .rules = {.thresholds = engine->settings->thresholds},
    };
    for (int rule = 0; rule < ETMAX_RULE_COUNT; rule++) {
        worker->rules.off[rule] =
            engine->settings->off[rule] ||
            !etmax_is_covered(engine->instance, etmax_rule_list[rule].covered);
    }
    return worker->free_at != NULL;
}

bool etmax_engine_open(etmax_engine *engine, etmax_worker *first, const etmax_settings *settings,
                       etmax_call *call, const etmax_instance *instance, etmax_front *front,
                       int32_t *sequence) {
    *engine = (etmax_engine){
        .instance = instance,
        .settings = settings,
        .call = call,
        .front = front,
        .lock = ETMAX_MUTEX_INIT,
        .proof = etmax_proof_start(),
        .value = INT64_MAX,
        .reported_value = -1,
    };
    engine->incumbent = sequence;
    if (!open_worker(first, engine, 0) || !sequence) {
        etmax_give_up(first);
        return false;
    }
    etmax_offer(first, sequence);
    return true;
}

void etmax_engine_close(etmax_worker *first, etmax_statistics *statistics, etmax_proof *proof) {
    etmax_engine *engine = first->engine;
    *statistics = (etmax_statistics){.nodes = publish_nodes(first), .lower_bound = engine->bound};
    /* A limit may strike just before the proof closes. */
    bool proven = !engine->front && engine->bound == engine->value;
    statistics->outcome = proven ? ETMAX_OUTCOME_OPTIMAL : (etmax_outcome)engine->outcome;
    memcpy(statistics->prunings, first->rules.prunings, sizeof first->rules.prunings);
    etmax_proof_clear(proof ? proof : &engine->proof);
    if (proof) {
        *proof = engine->proof;
    }
    free(first->free_at);
    free(engine->incumbent);
    etmax_mutex_destroy(&engine->lock);
}

static void add_prunings(etmax_worker *to, const etmax_worker *from) {
    for (int rule = 0; rule < ETMAX_RULE_COUNT; rule++) {
        to->rules.prunings[rule] += from->rules.prunings[rule];
    }
}

typedef struct extra_worker {
    etmax_worker worker;
    etmax_thread thread;
    void (*run)(etmax_worker *, void *);
    void *context;
} extra_worker;

static void *run_extra_worker(void *argument) {
    extra_worker *extra = argument;
    extra->run(&extra->worker, extra->context);
    publish_nodes(&extra->worker);
    return NULL;
}

void etmax_run_workers(etmax_worker *first, void (*run)(etmax_worker *, void *), void *context) {
    int32_t wanted = first->settings->threads - 1;
    extra_worker *extras = wanted > 0 ? etmax_alloc((size_t)wanted, sizeof *extras) : NULL;
    int32_t started = 0;
    for (; extras && started < wanted; started++) {
        extra_worker *extra = &extras[started];
        extra->run = run;
        extra->context = context;
        if (!open_worker(&extra->worker, first->engine, started + 1) ||
            !etmax_thread_start(&extra->thread, run_extra_worker, extra)) {
            free(extra->worker.free_at);
            break;
        }
    }
    run(first, context);
    for (int32_t i = 0; i < started; i++) {
        etmax_thread_join(extras[i].thread);
        add_prunings(first, &extras[i].worker);
        free(extras[i].worker.free_at);
    }
    free(extras);
}

static bool report_outer(const etmax_progress *progress, void *worker) {
    (void)progress;
    etmax_check_limits(worker);
    return true;
}

bool etmax_can_cost_nothing(etmax_worker *worker, const etmax_instance *instance,
                            void (*method)(etmax_worker *), int32_t *sequence) {
    size_t jobs = (size_t)instance->jobs;
    etmax_settings settings = *worker->settings;
    settings.node_limit -= publish_nodes(worker);
    settings.gap_limit = 0;
    settings.zero_only = true;
    settings.callback = report_outer;
    settings.callback_context = worker;
    etmax_engine engine;
    etmax_worker inner;
    if (etmax_engine_open(&engine, &inner, &settings, worker->engine->call, instance, NULL,
                          etmax_duplicate(sequence, jobs, sizeof *sequence)) &&
        !etmax_stopped(&inner)) {
        method(&inner);
        memcpy(sequence, engine.incumbent, jobs * sizeof *sequence);
    }
    bool fits = engine.value == 0;
    etmax_statistics statistics;
    etmax_engine_close(&inner, &statistics, NULL);
    worker->nodes += statistics.nodes;
    add_prunings(worker, &inner);
    if (!fits && statistics.lower_bound == 0) {
        stop(worker->engine, statistics.outcome);
    }
    return fits;
}

static bool charge_worker(void *worker, int64_t effort) {
    return etmax_spend(worker, effort);
}

static void offer_to_worker(void *worker, const int32_t *sequence) {
    etmax_offer(worker, sequence);
}

etmax_meter etmax_worker_meter(etmax_worker *worker) {
    return (etmax_meter){worker, charge_worker};
}

etmax_host etmax_worker_host(etmax_worker *worker) {
    return (etmax_host){etmax_worker_meter(worker), offer_to_worker};
}
