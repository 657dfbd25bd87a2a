#include "support/known.h"

#include <inttypes.h>
#include <stdio.h>

#include "model/orders.h"
#include "model/waiting.h"
#include "subproblem/single/machine.h"
#include "support/check.h"

static int64_t cost_of(const etmax_instance *instance, const int32_t *sequence) {
    int64_t free_at[SHOP_MAX_MACHINES];
    if (etmax_overrun(instance, sequence, free_at) > 0) {
        return INT64_MAX;
    }
    return etmax_least_cost(instance, etmax_evaluate_sequence(instance, sequence, free_at));
}

static bool meets(const etmax_instance *instance, const int32_t *sequence, etmax_point limits) {
    int64_t free_at[SHOP_MAX_MACHINES];
    bool met = limits.earliness >= 0 && limits.tardiness >= 0;
    etmax_reset_machines(instance, free_at);
    for (int32_t position = 0; met && position < instance->jobs; position++) {
        int32_t job = sequence[position];
        int64_t end = etmax_run_job_within(instance, etmax_job_before(sequence, position), job,
                                           limits.earliness, free_at);
        met = etmax_within(etmax_own_point(instance, job, end), limits) &&
              etmax_overrun_of(instance, job, end) == 0;
    }
    return met;
}

/* The start of a sequence, completed in the known order, must not beat the incumbent; or if it is
 * dominated, the same with its last two jobs exchanged. */
static bool wrongs_prefix(known_order *order, const etmax_worker *worker, bool dominated,
                          const int32_t *start, int32_t length) {
    const etmax_instance *instance = worker->instance;
    bool placed[KNOWN_JOBS] = {false};
    for (order->count = 0; order->count < length; order->count++) {
        placed[order->own[order->count] = start[order->count]] = true;
    }
    for (const int32_t *job = order->jobs; job < order->jobs + instance->jobs; job++) {
        if (!placed[*job]) {
            order->own[order->count++] = *job;
        }
    }
    int64_t cost = cost_of(instance, order->own);
    order->held = true;
    if (dominated) {
        etmax_swap_jobs(order->own, length - 2, length - 1);
    }
    return cost < (dominated ? cost_of(instance, order->own) : etmax_best_value(worker));
}

static bool fits_tasks(const known_order *order, const etmax_machine *machine) {
    const etmax_task *task_of[KNOWN_JOBS] = {NULL};
    for (int32_t rank = 0; rank < machine->count; rank++) {
        task_of[machine->original[rank]] = &machine->task[rank];
    }
    int64_t now = INT64_MIN;
    for (const int32_t *job = order->jobs; job < order->jobs + machine->instance->jobs; job++) {
        const etmax_task *task = task_of[*job];
        now = task ? etmax_max(now, task->release) + task->time : now;
        if (task && now > task->deadline) {
            return false;
        }
    }
    return true;
}

static bool wrongs(known_order *order, const etmax_worker *worker, etmax_event event,
                   const void *subject, const void *detail) {
    const etmax_instance *instance = worker->instance;
    switch (event) {
    case ETMAX_QUADRANT_REFUTED:
        return meets(instance, order->jobs,
                     etmax_from_axes(instance, *(const etmax_point *)subject));
    case ETMAX_BOUND_RAISED:
        return cost_of(instance, order->jobs) < *(const int64_t *)subject;
    case ETMAX_PREFIX_PRUNED:
    case ETMAX_PREFIX_DOMINATED:
        return wrongs_prefix(order, worker, event == ETMAX_PREFIX_DOMINATED, subject,
                             *(const int32_t *)detail);
    case ETMAX_TASKS_REFUTED:
        return fits_tasks(order, subject);
    case ETMAX_SEGMENT_NARROWED:
    case ETMAX_SEGMENT_REFUTED:
    case ETMAX_CUT_ENTERED:
    case ETMAX_CUT_NARROWED:
        return wrongs_two_machines(order, event, subject, detail);
    default:
        return wrongs_general(order, event, subject, detail);
    }
}

/* The suspects are the rules that have pruned since the previous event, or for this one. */
static etmax_rule_set suspects(const known_schedules *known, const etmax_worker *worker,
                               etmax_event event, const void *detail) {
    etmax_rule_set rules =
        etmax_rules_since(worker, worker == known->worker ? &known->counted : NULL);
    if (event == ETMAX_STATE_EXPANDED || event == ETMAX_LATTICE_BUILT) {
        rules |= (etmax_rule_set)1 << ETMAX_RULE_LATTICE;
    }
    if (event == ETMAX_SEGMENT_NARROWED) {
        rules = (etmax_rule_set)1 << *(const etmax_rule *)detail;
    }
    return event == ETMAX_QUADRANT_REFUTED && !rules ? *(const etmax_rule_set *)detail : rules;
}

static void object(known_schedules *known, const etmax_worker *worker, etmax_event event,
                   etmax_rule_set rules) {
    static const char *const what[KNOWN_EVENTS] = {"a quadrant",
                                                   "a range of values",
                                                   "a prefix",
                                                   "a dominated prefix",
                                                   "a node of tasks",
                                                   "a child of a segment",
                                                   "a segment",
                                                   "",
                                                   "a cut",
                                                   "a child of a core",
                                                   "a core",
                                                   "a state of the lattice",
                                                   "a need of the lattice"};
    char *text = known->objection;
    const char *end = text + sizeof known->objection;
    text +=
        snprintf(text, (size_t)(end - text),
                 "seed %" PRIu64
                 ", %d jobs: %s that holds a known schedule is discarded by the method %s, with",
                 known->seed, worker->instance->jobs, what[event], worker->engine->proof.method);
    for (size_t rule = 0; rule < ETMAX_RULE_COUNT && text < end; rule++) {
        text += rules >> rule & 1
                    ? snprintf(text, (size_t)(end - text), " %s", etmax_rule_name(rule))
                    : 0;
    }
}

static void see(void *context, const etmax_worker *worker, etmax_event event, const void *subject,
                const void *detail) {
    known_schedules *known = context;
    for (known_order *order = known->orders;
         order < known->orders + known->count && !etmax_stopped(worker); order++) {
        if (wrongs(order, worker, event, subject, detail) && !known->objection[0]) {
            object(known, worker, event, suspects(known, worker, event, detail));
        }
        known->held[event] += order->held;
    }
    known->worker = worker;
    known->counted = worker->rules;
}

void watch_solver(known_schedules *known, etmax_solver *solver) {
    solver->settings.observer = (etmax_observer){see, known};
}

void know_order(known_schedules *known, const size_t *sequence, size_t jobs) {
    assert_true(jobs <= KNOWN_JOBS);
    known->count += known->count < KNOWN_ORDERS;
    memmove(known->orders + 1, known->orders, (size_t)(known->count - 1) * sizeof *known->orders);
    for (size_t position = 0; position < jobs; position++) {
        known->orders[0].jobs[position] = (int32_t)sequence[position];
    }
}

void check_no_objection(const known_schedules *known) {
    if (known->objection[0]) {
        fail_msg("%s", known->objection);
    }
}
