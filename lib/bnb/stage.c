#include "bnb/stage.h"

#include <string.h>

#include "bnb/methods.h"
#include "model/schedule.h"
#include "model/waiting.h"
#include "support/alloc.h"
#include "support/clock.h"
#include "support/error.h"

/* With job weights or deadlines, each timing of an order is a point of its own. */
static void offer_only_order(etmax_worker *worker) {
    const etmax_instance *instance = worker->instance;
    etmax_engine *engine = worker->engine;
    if (engine->front && etmax_delay_trades_unevenly(instance)) {
        for (int64_t allowance = etmax_no_limit(instance); allowance >= 0;) {
            etmax_timing timing =
                etmax_time_with_waiting(instance, engine->incumbent, allowance, worker->free_at);
            if (timing.overruns) {
                break;
            }
            if (!etmax_visit(worker, (int64_t)engine->front->entry_count)) {
                return;
            }
            etmax_offer_within(worker, engine->incumbent, timing.point);
            allowance = timing.point.earliness - 1;
        }
    }
    etmax_complete_front(worker);
}

static void run_method(etmax_worker *worker) {
    const etmax_instance *instance = worker->instance;
    etmax_method first = worker->settings->first_method;
    if (instance->jobs - instance->prefix_length < 2) {
        offer_only_order(worker);
    } else if (!etmax_check_limits(worker)) {
        return;
    } else if (worker->settings->algorithm == ETMAX_ALGORITHM_PAPER) {
        etmax_paper_solve(worker);
    } else if (first <= ETMAX_METHOD_SINGLE && etmax_single_applies(instance)) {
        etmax_single_solve(worker);
    } else if (first <= ETMAX_METHOD_TWO_MACHINE && etmax_two_machine_applies(instance)) {
        etmax_two_machine_solve(worker);
    } else {
        etmax_general_solve(worker);
    }
}

/* A running stage, as its callback sees it. */
typedef struct etmax_running_stage {
    etmax_stages *stages;
    const etmax_stage *stage;
    etmax_worker *worker;
} relay;

etmax_code etmax_solver_best_so_far(const etmax_solver *solver, etmax_schedule **schedule,
                                    etmax_error *error) {
    if (!schedule) {
        return etmax_fail_null(error, "schedule");
    }
    *schedule = NULL;
    const relay *running = solver ? solver->reporting : NULL;
    if (!running) {
        return etmax_fail(
            error, ETMAX_ERROR_ARGUMENT,
            "only the solver's progress callback may ask for the best schedule so far");
    }
    const etmax_instance *instance = running->stages->instance;
    if (running->stage->best) {
        return etmax_schedule_build(instance, running->stage->best, schedule, error);
    }
    int32_t *sequence = etmax_alloc((size_t)instance->jobs, sizeof *sequence);
    if (!sequence) {
        return etmax_fail_memory(error);
    }
    etmax_copy_incumbent(running->worker, sequence);
    etmax_code code = etmax_schedule_build(instance, sequence, schedule, error);
    free(sequence);
    return code;
}

static bool relay_progress(const etmax_progress *of_stage, void *context) {
    const relay *self = context;
    etmax_solver *solver = self->stages->solver;
    const etmax_settings *settings = &solver->settings;
    etmax_progress progress = *of_stage;
    progress.nodes += self->stages->statistics.nodes;
    progress.seconds = etmax_now() - self->stages->started;
    if (self->stage->auxiliary) {
        progress.objective = self->stage->objective;
        progress.lower_bound = self->stage->lower_bound;
    }
    solver->reporting = self;
    self->stages->called_off =
        self->stages->called_off || !settings->callback(&progress, settings->callback_context);
    solver->reporting = NULL;
    return !self->stages->called_off;
}

static etmax_settings settings_for(const etmax_stages *stages, etmax_stage stage, relay *progress) {
    etmax_settings settings = stages->solver->settings;
    uint64_t nodes_left = settings.node_limit - stages->statistics.nodes;
    settings.node_limit = stage.most_nodes < nodes_left ? stage.most_nodes : nodes_left;
    settings.time_limit -= etmax_now() - stages->started;
    settings.gap_limit = stage.auxiliary ? 0 : settings.gap_limit;
    settings.memory_limit /= stage.front ? 4 : 1; /* the rest is for its sequences */
    settings.zero_only = stage.zero_only;
    settings.callback = settings.callback ? relay_progress : NULL;
    settings.callback_context = progress;
    return settings;
}

void etmax_run_stage(etmax_stages *stages, etmax_stage stage, int32_t *sequence) {
    size_t jobs = (size_t)stage.instance->jobs;
    etmax_engine engine;
    etmax_worker worker;
    relay progress = {stages, &stage, &worker};
    etmax_settings settings = settings_for(stages, stage, &progress);
    if (etmax_engine_open(&engine, &worker, &settings, &stages->solver->cancel, stage.instance,
                          stage.front, etmax_duplicate(sequence, jobs, sizeof *sequence))) {
        run_method(&worker);
        memcpy(sequence, engine.incumbent, jobs * sizeof *sequence);
        stages->evaluation = engine.incumbent_point;
    }
    stages->out_of_memory |= engine.out_of_memory;
    etmax_statistics own;
    etmax_engine_close(&worker, &own);
    stages->broken_off = engine.broken_off && own.outcome != ETMAX_OUTCOME_OPTIMAL;
    own.nodes += stages->statistics.nodes;
    for (int rule = 0; rule < ETMAX_RULE_COUNT; rule++) {
        own.prunings[rule] += stages->statistics.prunings[rule];
    }
    stages->statistics = own;
}

etmax_outcome etmax_stages_stop(const etmax_stages *stages) {
    const etmax_settings *settings = &stages->solver->settings;
    if (stages->out_of_memory || stages->called_off || atomic_load(&stages->solver->cancel)) {
        return ETMAX_OUTCOME_CANCELLED;
    }
    if (stages->statistics.nodes >= settings->node_limit) {
        return ETMAX_OUTCOME_NODE_LIMIT;
    }
    return etmax_now() - stages->started < settings->time_limit ? ETMAX_OUTCOME_NONE
                                                                : ETMAX_OUTCOME_TIME_LIMIT;
}
