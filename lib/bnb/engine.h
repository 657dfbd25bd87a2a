/* What all methods share during one solve: the incumbent, the bound, the limits and the threads.
 *
 * A method is a function of the first worker. It offers the sequences that it finds and raises the
 * bound, until the engine tells it to stop: the engine sees for itself when the two meet. */
#ifndef ETMAX_BNB_ENGINE_H
#define ETMAX_BNB_ENGINE_H

#include "bnb/call.h"
#include "heuristics/host.h"
#include "model/front.h"
#include "support/random.h"
#include "support/thread.h"

typedef struct etmax_engine {
    const etmax_instance *instance;
    const etmax_settings *settings;
    etmax_call *call;
    etmax_front *front; /* NULL unless the front is wanted */

    etmax_mutex
        lock; /* guards the incumbent, the front, the proof, and writes to value and bound */
    etmax_proof proof;
    int32_t *incumbent;
    etmax_point incumbent_point;
    _Atomic int64_t value;
    _Atomic int64_t bound;
    _Atomic uint64_t nodes;
    atomic_int outcome; /* ETMAX_OUTCOME_NONE while the search goes on */

    /* Of the latest call of the progress callback, which only the first worker makes. */
    int64_t reported_value;
    double reported_at;
} etmax_engine;

/* One thread's view of the engine. */
typedef struct etmax_worker {
    etmax_engine *engine;
    const etmax_instance *instance;
    const etmax_settings *settings;
    int32_t index; /* 0 on the caller's thread */
    etmax_random random;
    uint64_t nodes;
    uint64_t published_nodes; /* the part of nodes that the engine has counted */
    uint64_t effort;          /* all the steps so far, by which methods share out their time */
    uint64_t node_quota;      /* check the limits when nodes passes this */
    uint64_t effort_quota;    /* or when effort reaches this */
    int64_t *free_at;         /* the evaluator's scratch */
    etmax_point offered;      /* the evaluation of its latest offer */
    atomic_bool recalled;     /* another worker has made its present task pointless */
    etmax_rules rules;
} etmax_worker;

/* Starts from a sequence that begins with the fixed prefix and meets the hard deadlines. The engine
 * takes it over. False when out of memory; close the engine in either case. */
bool etmax_engine_open(etmax_engine *engine, etmax_worker *first, const etmax_settings *settings,
                       etmax_call *call, const etmax_instance *instance, etmax_front *front,
                       int32_t *sequence);

/* Gives the final statistics, with times of 0, and releases everything but the front. The proof
 * goes to `proof` unless that is NULL. */
void etmax_engine_close(etmax_worker *first, etmax_statistics *statistics, etmax_proof *proof);

/* Counts the nodes, reports progress and looks at the limits. True to go on. */
bool etmax_check_limits(etmax_worker *worker);

static inline bool etmax_stopped(const etmax_worker *worker) {
    return atomic_load_explicit(&worker->engine->outcome, memory_order_relaxed) !=
               ETMAX_OUTCOME_NONE ||
           atomic_load_explicit(&worker->recalled, memory_order_relaxed);
}

/* Accounts for about `effort` elementary steps, so that the clock is read every fraction of a
 * millisecond. True to go on. Work that counts no nodes must end by itself. */
static inline bool etmax_spend(etmax_worker *worker, int64_t effort) {
    worker->effort += (uint64_t)effort;
    return worker->effort >= worker->effort_quota ? etmax_check_limits(worker)
                                                  : !etmax_stopped(worker);
}

/* The same, for the work of one node. A node that is refused is not counted. */
static inline bool etmax_visit(etmax_worker *worker, int64_t effort) {
    worker->nodes++;
    worker->effort_quota = worker->nodes > worker->node_quota ? 0 : worker->effort_quota;
    return etmax_spend(worker, effort);
}

static inline bool etmax_uses(const etmax_worker *worker, etmax_rule rule) {
    return etmax_rule_on(&worker->rules, rule);
}

static inline void etmax_show(const etmax_worker *worker, etmax_event event, const void *subject,
                              const void *detail) {
    const etmax_observer *observer = &worker->settings->observer;
    if (observer->see) {
        observer->see(observer->context, worker, event, subject, detail);
    }
}

/* A thread's share of one in so many parts of the memory limit. */
static inline size_t etmax_bytes_a_thread(const etmax_worker *worker, size_t parts) {
    return worker->settings->memory_limit / parts / (size_t)worker->settings->threads;
}

/* The incumbent's objective. */
static inline int64_t etmax_best_value(const etmax_worker *worker) {
    return atomic_load_explicit(&worker->engine->value, memory_order_relaxed);
}

/* Whether a proof is far off. */
static inline bool etmax_is_wide_gap(int64_t bound, int64_t value) {
    return value - bound > value / 16;
}

/* The one place that records an incumbent or a point of the front. The sequence holds all jobs,
 * the fixed prefix first. False if it is turned down for missing a hard deadline. */
bool etmax_offer(etmax_worker *worker, const int32_t *sequence);

/* The same for the answer to a question. False unless it can be timed within the limits. */
bool etmax_offer_within(etmax_worker *worker, const int32_t *sequence, etmax_point limits);

/* Copies the incumbent, and returns its evaluation. */
etmax_point etmax_copy_incumbent(etmax_worker *worker, int32_t *sequence);

/* The rules that have pruned since they had these counts, or ever for NULL. */
etmax_rule_set etmax_rules_since(const etmax_worker *worker, const etmax_rules *before);

/* These two state that no schedule is within the limits, which are in the axes of etmax_in_axes(),
 * or cheaper than the bound. One that is scored before or after ends the call with an error. */
void etmax_refute(etmax_worker *worker, etmax_point limits, etmax_rule_set rules);
void etmax_raise_bound(etmax_worker *worker, int64_t bound);

/* States that every efficient point has been offered. */
void etmax_complete_front(etmax_worker *worker);

/* Ends the solve with ETMAX_ERROR_MEMORY. */
void etmax_give_up(etmax_worker *worker);

/* After a failure that may be for lack of memory, or because the meter said stop. */
static inline void etmax_give_up_unless_stopped(etmax_worker *worker) {
    if (!etmax_stopped(worker)) {
        etmax_give_up(worker);
    }
}

/* Calls `run` on the first worker and on up to threads - 1 new ones, and waits for them all. Any
 * of the new ones may fail to start, so the first must be able to do everything alone. */
void etmax_run_workers(etmax_worker *first, void (*run)(etmax_worker *, void *), void *context);

/* Whether some order of a related instance costs 0, by a method that runs within this engine's
 * limits and counts towards its statistics. It starts from `sequence`, and leaves its best one
 * there. False also if this engine has stopped. For the first worker, while it has no others. */
bool etmax_can_cost_nothing(etmax_worker *worker, const etmax_instance *instance,
                            void (*method)(etmax_worker *), int32_t *sequence);

/* The worker as a bound and as a heuristic see it. */
etmax_meter etmax_worker_meter(etmax_worker *worker);
etmax_host etmax_worker_host(etmax_worker *worker);

#endif
