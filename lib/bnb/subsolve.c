#include "bnb/subsolve.h"

#include <string.h>

#include "bnb/choose.h"
#include "model/schedule.h"
#include "support/alloc.h"
#include "support/error.h"

/* A running subsolve, as its callback sees it. */
typedef struct etmax_running_subsolve {
    etmax_call *call;
    const etmax_subsolve *subsolve;
    etmax_worker *worker;
} relay;

etmax_code etmax_solver_best_so_far(const etmax_solver *solver, etmax_schedule **schedule,
                                    etmax_error *error) {
    if (!schedule) {
        return etmax_fail_null(error, "schedule");
    }
    *schedule = NULL;
    const relay *running = solver ? solver->reporting : NULL;
    if (!running && solver && solver->rescued) {
        *schedule = etmax_schedule_copy(solver->rescued);
        return *schedule ? ETMAX_OK : etmax_fail_memory(error);
    }
    if (!running) {
        return etmax_fail(
            error, ETMAX_ERROR_ARGUMENT,
            "only the solver's progress callback may ask for the best schedule so far");
    }
    const etmax_instance *instance = running->call->instance;
    if (running->subsolve->best) {
        return etmax_schedule_build(instance, running->subsolve->best, schedule, error);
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

static bool relay_progress(const etmax_progress *of_subsolve, void *context) {
    const relay *self = context;
    etmax_solver *solver = self->call->solver;
    const etmax_settings *settings = &solver->settings;
    etmax_progress progress = *of_subsolve;
    progress.nodes += self->call->statistics.nodes;
    if (self->subsolve->auxiliary) {
        progress.objective = INT64_MAX;
        progress.lower_bound = 0;
    }
    solver->reporting = self;
    bool goes_on =
        !self->call->called_off && settings->callback(&progress, settings->callback_context);
    solver->reporting = NULL;
    return goes_on;
}

static etmax_settings settings_for(const etmax_call *call, etmax_subsolve subsolve,
                                   relay *progress) {
    etmax_settings settings = call->solver->settings;
    uint64_t nodes_left = settings.node_limit - call->statistics.nodes;
    settings.node_limit = subsolve.most_nodes < nodes_left ? subsolve.most_nodes : nodes_left;
    settings.gap_limit = subsolve.auxiliary ? 0 : settings.gap_limit;
    settings.memory_limit /= subsolve.front ? 4 : 1; /* the rest is for its sequences */
    settings.zero_only = subsolve.zero_only;
    settings.callback = settings.callback ? relay_progress : NULL;
    settings.callback_context = progress;
    return settings;
}

void etmax_run_subsolve(etmax_call *call, etmax_subsolve subsolve, int32_t *sequence) {
    size_t jobs = (size_t)subsolve.instance->jobs;
    etmax_engine engine;
    etmax_worker worker;
    relay progress = {call, &subsolve, &worker};
    etmax_settings settings = settings_for(call, subsolve, &progress);
    if (etmax_engine_open(&engine, &worker, &settings, call, subsolve.instance, subsolve.front,
                          etmax_duplicate(sequence, jobs, sizeof *sequence))) {
        etmax_run_method(&worker);
        memcpy(sequence, engine.incumbent, jobs * sizeof *sequence);
        call->evaluation = engine.incumbent_point;
    }
    etmax_statistics own;
    etmax_engine_close(&worker, &own, &call->solver->proof);
    own.nodes += call->statistics.nodes;
    for (int rule = 0; rule < ETMAX_RULE_COUNT; rule++) {
        own.prunings[rule] += call->statistics.prunings[rule];
    }
    call->statistics = own;
}
