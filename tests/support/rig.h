/* An engine and a worker that no value stops, for testing one part of a search on its own. */
#ifndef TESTS_SUPPORT_RIG_H
#define TESTS_SUPPORT_RIG_H

#include "bnb/engine.h"

typedef struct engine_rig {
    etmax_solver *solver;
    etmax_call call;
    etmax_front *front;
    etmax_engine engine;
    etmax_worker worker;
} engine_rig;

/* With the settings of the solver, which stays the caller's. */
void rig_open(engine_rig *rig, etmax_solver *solver, const etmax_instance *instance);

/* Adds the worker's prunings to those given. */
void rig_close(engine_rig *rig, uint64_t prunings[ETMAX_RULE_COUNT]);

/* Asserts that each rule has pruned, unless the seeds are cut down so that a rare one may not. */
void check_rules_fired(const uint64_t prunings[ETMAX_RULE_COUNT], const etmax_rule *rules,
                       size_t count);

#endif
