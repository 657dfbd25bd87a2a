/* Whole solves past the reach of enumeration, held step by step against known schedules: a planted
 * one, and the best of the earlier solves of the same shop. */
#include "support/check.h"

#include <inttypes.h>
#include <stdio.h>

#include "support/known.h"
#include "support/odd_shop.h"
#include "support/planted.h"
#include "support/rig.h"
#include "support/settings.h"

typedef struct audit {
    known_schedules known;
    uint64_t prunings[ETMAX_RULE_COUNT];
    uint64_t shops;
    uint64_t solves;
    uint64_t proofs;
} audit;

static void learn(audit *self, const etmax_instance *instance, etmax_schedule *schedule) {
    check_schedule(instance, schedule);
    know_order(&self->known, etmax_schedule_sequence(schedule), etmax_schedule_jobs(schedule));
    etmax_schedule_free(schedule);
}

static void solve_watched(audit *self, etmax_solver *solver, const etmax_instance *instance,
                          bool whole_front) {
    etmax_error error = ETMAX_ERROR_INIT;
    etmax_schedule *schedule = NULL;
    etmax_front *front = NULL;
    watch_solver(&self->known, solver);
    etmax_code code = whole_front ? etmax_solve_front(solver, instance, &front, &error)
                                  : etmax_solve(solver, instance, &schedule, &error);
    check_no_objection(&self->known);
    if (code) {
        fail_msg("seed %" PRIu64 ": %s", self->known.seed, error.message);
    }
    if (front) {
        assert_ok(etmax_front_schedule(front, (size_t)self->solves % etmax_front_points(front),
                                       &schedule, NULL));
    }
    learn(self, instance, schedule);
    for (size_t rule = 0; rule < ETMAX_RULE_COUNT; rule++) {
        self->prunings[rule] += etmax_solver_prunings(solver, rule);
    }
    self->solves++;
    self->proofs += etmax_solver_outcome(solver) == ETMAX_OUTCOME_OPTIMAL;
    etmax_front_free(front);
}

/* The first solve has the usual settings, and finds a good schedule for the others. */
static void audit_shop(audit *self, uint64_t seed, etmax_instance *instance, uint64_t nodes) {
    etmax_schedule *in_input_order = NULL;
    uint64_t draws = ~seed;
    self->known.seed = seed;
    self->known.count = 0;
    self->shops++;
    assert_ok(etmax_evaluate(instance, NULL, 0, &in_input_order, NULL));
    learn(self, instance, in_input_order);
    for (int run = 0; run < KNOWN_ORDERS; run++) {
        etmax_solver *solver = new_solver();
        assert_ok(etmax_solver_set_node_limit(solver, nodes, NULL));
        if (run > 0) {
            draw_settings(solver, &draws);
            solver->settings.first_method =
                (etmax_method)shop_draw(&draws, 0, ETMAX_METHOD_GENERAL);
            solver->settings.off[shop_draw(&draws, 0, ETMAX_RULE_COUNT - 1)] = true;
        }
        solve_watched(self, solver, instance, run == 2);
        etmax_solver_free(solver);
    }
    etmax_instance_free(instance);
}

static void report(audit *self) {
    printf("%" PRIu64 " shops, %" PRIu64 " solves, %" PRIu64 " proofs\n", self->shops, self->solves,
           self->proofs);
    test_free(self);
}

static void no_rule_discards_a_known_schedule_under_any_pair_of_features(void **state) {
    (void)state;
    static const etmax_rule fired[] = {
        ETMAX_RULE_MACHINE_LOAD, ETMAX_RULE_FAMILY_LOAD, ETMAX_RULE_TWIN_ORDER,
        ETMAX_RULE_REFUTED_CORE, ETMAX_RULE_PREEMPTION,  ETMAX_RULE_BOTTLENECK,
        ETMAX_RULE_IDLE_PROFILE, ETMAX_RULE_IDLE_TO_GO,  ETMAX_RULE_LATTICE,
        ETMAX_RULE_DIAGONAL,     ETMAX_RULE_SLIDE,       ETMAX_RULE_PAIR_SPLIT};
    enum { CHOICES = ETMAX_FEATURE_COUNT + 1 /* or none */, PAIRS = CHOICES * CHOICES };
    audit *self = test_calloc(1, sizeof *self);
    for (uint64_t seed = 0; seed < PAIRS + test_seeds(1200); seed++) {
        uint64_t draws = seed;
        etmax_features features = 1U << seed % CHOICES | 1U << seed / CHOICES % CHOICES;
        features |= shop_draw(&draws, 0, 5)
                        ? 0
                        : (etmax_features)shop_draw(&draws, 0, (1 << ETMAX_FEATURE_COUNT) - 1);
        int machines = (int)shop_draw(&draws, 1, shop_draw(&draws, 0, 2) ? 3 : SHOP_MAX_MACHINES);
        audit_shop(self, seed, odd_shop(seed, machines, features), 3000);
    }
    check_rules_fired(self->prunings, fired, sizeof fired / sizeof *fired);
    assert_true(
        self->known.held[ETMAX_CORE_NARROWED] > 0 && self->known.held[ETMAX_STATE_EXPANDED] > 0 &&
        self->known.held[ETMAX_LATTICE_BUILT] > 0 && self->known.held[ETMAX_SEGMENT_NARROWED] > 0);
    report(self);
}

static void no_rule_discards_a_known_schedule_of_a_long_list_on_two_machines(void **state) {
    (void)state;
    audit *self = test_calloc(1, sizeof *self);
    for (uint64_t seed = 0; seed < 10 + test_seeds(100); seed++) {
        etmax_instance *instance =
            varied_shop(seed, 1000, 2, SHOP_READY | (seed % 5 < 3 ? 0 : SHOP_TERMS));
        audit_shop(self, seed, instance, 300000 / etmax_instance_jobs(instance));
    }
    assert_true(self->known.held[ETMAX_CUT_NARROWED] > 0);
    report(self);
}

static void no_theorem_of_the_paper_discards_a_known_schedule(void **state) {
    (void)state;
    audit *self = test_calloc(1, sizeof *self);
    for (uint64_t seed = 0; seed < 10 + test_seeds(200); seed++) {
        etmax_instance *instance =
            odd_shop(seed, 2, seed % 4 == 0 ? ETMAX_WITH_READY_TIMES | ETMAX_WITH_PREFIX : 0);
        etmax_solver *solver = new_solver();
        self->known = (known_schedules){.seed = seed};
        self->shops++;
        assert_ok(etmax_solver_set_node_limit(solver, 3000, NULL));
        solve_watched(self, solver, instance, false);
        assert_ok(etmax_solver_set_algorithm(solver, ETMAX_ALGORITHM_PAPER, NULL));
        search_deeply(solver, true);
        solve_watched(self, solver, instance, false);
        etmax_solver_free(solver);
        etmax_instance_free(instance);
    }
    assert_true(self->prunings[ETMAX_RULE_PAPER_EDD_TARDINESS] > 0);
    report(self);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_rule_discards_a_known_schedule_under_any_pair_of_features),
        cmocka_unit_test(no_rule_discards_a_known_schedule_of_a_long_list_on_two_machines),
        cmocka_unit_test(no_theorem_of_the_paper_discards_a_known_schedule),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
