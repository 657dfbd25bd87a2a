#include "bnb/two_machine/spread.h"

#include "bounds/preemptive.h"
#include "support/alloc.h"

void etmax_spread_start(etmax_spread *spread) {
    atomic_init(&spread->least, 0);
    atomic_init(&spread->met, INT64_MAX);
    atomic_init(&spread->begun, false);
}

/* Replaces the value with `choose` of it and the offer, whatever other threads do meanwhile. */
static void improve(_Atomic int64_t *value, int64_t (*choose)(int64_t, int64_t), int64_t offer) {
    int64_t seen = atomic_load(value);
    while (!atomic_compare_exchange_weak(value, &seen, choose(seen, offer))) {
    }
}

/* How late machine 2 alone must be if it may interrupt jobs; 0 when out of memory. */
static int64_t preemptive_lateness(const etmax_segment *segment) {
    etmax_task *tasks = etmax_alloc((size_t)segment->count, sizeof *tasks);
    etmax_heap_entry *heap = etmax_alloc((size_t)segment->count, sizeof *heap);
    for (int32_t position = 0; tasks && position < segment->count; position++) {
        const etmax_f2_job *job = &segment->shop->job[segment->by_release[position]];
        tasks[position] = (etmax_task){etmax_release(job), job->second, job->closes};
    }
    int64_t lateness = tasks && heap ? etmax_worst_overload(tasks, segment->count, heap).excess : 0;
    free(tasks);
    free(heap);
    return lateness;
}

static void raise_spread(etmax_spread *spread, etmax_worker *worker, int64_t least,
                         int64_t weight) {
    improve(&spread->least, etmax_max, least);
    etmax_count_pruning(&worker->rules, ETMAX_RULE_PAIR_SPREAD);
    etmax_raise_bound(worker, least * weight);
}

void etmax_bound_spread(etmax_spread *spread, etmax_prefix_search *search,
                        const etmax_segment *whole, uint64_t effort, int32_t *order) {
    etmax_worker *worker = search->context->worker;
    const etmax_f2_shop *shop = &search->context->shop;
    const etmax_instance *instance = worker->instance;
    int64_t weight = etmax_min(instance->earliness_weight, instance->tardiness_weight) * shop->unit;
    if (weight == 0 || !etmax_uses(worker, ETMAX_RULE_PAIR_SPREAD)) {
        return;
    }
    etmax_segment relaxed = *whole;
    relaxed.waiting = true;
    if (!atomic_exchange(&spread->begun, true) &&
        etmax_f2_pose(search->context, (etmax_point){0, 0})) {
        raise_spread(spread, worker, preemptive_lateness(&relaxed), weight);
    }
    int64_t high = etmax_min((etmax_best_value(worker) - 1) / weight, 2 * shop->span);
    high = etmax_min(high, spread->met - 1);
    for (int64_t trial = high; spread->least <= high; trial = (spread->least + high) / 2) {
        if (!etmax_f2_pose(search->context, (etmax_point){0, trial * shop->unit})) {
            return;
        }
        etmax_answer answer = etmax_grow_prefixes(search, &relaxed, effort, order);
        if (answer == ETMAX_UNDECIDED) {
            return;
        }
        if (answer == ETMAX_FOUND) {
            improve(&spread->met, etmax_min, trial);
            high = trial - 1;
        } else {
            raise_spread(spread, worker, trial + 1, weight);
        }
    }
}
