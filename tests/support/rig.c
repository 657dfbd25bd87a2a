#include "support/rig.h"

#include "model/sequence.h"
#include "support/check.h"

void rig_open(engine_rig *rig, etmax_solver *solver, const etmax_instance *instance) {
    rig->solver = solver;
    rig->call = (etmax_call){.solver = solver, .instance = instance, .started = etmax_now()};
    rig->front = etmax_front_create(instance, SIZE_MAX);
    assert_true(etmax_engine_open(&rig->engine, &rig->worker, &solver->settings, &rig->call,
                                  instance, rig->front,
                                  etmax_sequence_with_prefix(instance, NULL)));
}

void rig_close(engine_rig *rig, uint64_t prunings[ETMAX_RULE_COUNT]) {
    etmax_engine_close(&rig->worker, &rig->solver->statistics, NULL);
    assert_int_equal(rig->call.failure, ETMAX_OK);
    for (int rule = 0; rule < ETMAX_RULE_COUNT; rule++) {
        prunings[rule] += rig->solver->statistics.prunings[rule];
    }
    etmax_front_free(rig->front);
}

void check_rules_fired(const uint64_t prunings[ETMAX_RULE_COUNT], const etmax_rule *rules,
                       size_t count) {
    for (size_t i = 0; i < count && test_seeds(100) >= 100; i++) {
        if (prunings[rules[i]] == 0) {
            fail_msg("%s never fired", etmax_rule_name(rules[i]));
        }
    }
}
