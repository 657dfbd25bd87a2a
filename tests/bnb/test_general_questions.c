/* The parts of the general search, each asked about limits on and next to the exhaustive front. */
#include <inttypes.h>

#include "bnb/general/tree.h"
#include "bounds/general/bottleneck.h"
#include "model/orders.h"
#include "support/alloc.h"
#include "support/check.h"
#include "support/rig.h"
#include "support/settings.h"

enum { BYTES = 1 << 18, FIRST_RULE = ETMAX_RULE_MACHINE_LOAD, LAST_RULE = ETMAX_RULE_LATTICE };

typedef struct rig {
    const small_shop *problem;
    shop_front front;
    engine_rig engine;
    etmax_fm_shared shared;
    etmax_fm_context context;
    etmax_tree tree;
    etmax_lattice lattice;
    etmax_bottleneck bottleneck;
} rig;

static void expect(const rig *self, const char *part, bool refuted, bool exact) {
    etmax_point limits = self->context.question.limits;
    bool feasible = false;
    for (const shop_point *at = self->front.points; at < self->front.points + self->front.count;
         at++) {
        feasible |= at->earliness <= limits.earliness && at->tardiness <= limits.tardiness;
    }
    if (refuted ? feasible : exact && !feasible) {
        fail_msg("seed %" PRIu64 ": the %s is wrong about (%" PRId64 ", %" PRId64 ")",
                 self->problem->seed, part, limits.earliness, limits.tardiness);
    }
}

static void ask_bottleneck(rig *self, etmax_plan plan, int64_t margin) {
    etmax_core *core = &self->tree.core;
    assert_true(etmax_find_bottleneck(&self->bottleneck, core, self->context.bounder.meter));
    expect(self, "preemptive bound", self->bottleneck.overload.excess > 0, false);
    etmax_keep_bottleneck(&self->bottleneck, core, margin);
    core->waiting = true;
    if (core->count < self->shared.shop.jobs && !core->shop->changeovers) {
        expect(self, "bottleneck", etmax_tree_search(&self->tree, plan) == ETMAX_REFUTED, false);
    }
    core->waiting = self->problem->waiting;
    etmax_core_fill(core);
}

/* All the searches share one table, which also holds what interrupted ones left. */
static void ask(rig *self, etmax_point limits, uint64_t *random) {
    assert_true(etmax_fm_pose(&self->context, limits));
    etmax_plan plan = {(uint64_t)shop_draw(random, 0, 2000),
                       (etmax_fm_child_order)shop_draw(random, 0, ETMAX_FM_CHILD_ORDERS - 1), NULL};
    expect(self, "short search", etmax_tree_search(&self->tree, plan) == ETMAX_REFUTED, false);
    plan.budget = UINT64_MAX;
    ask_bottleneck(self, plan, shop_draw(random, 0, 20));
    if (etmax_rule_on(&self->engine.worker.rules, ETMAX_RULE_LATTICE) &&
        shop_draw(random, 0, 2) == 0) {
        /* With few bits, they slide along a short list too. */
        self->lattice.members.bits =
            shop_draw(random, 0, 1) ? (int32_t)shop_draw(random, 2, 6) : ETMAX_SET_BITS;
        etmax_answer relaxed = etmax_lattice_build(&self->lattice, UINT64_MAX);
        expect(self, "lattice", relaxed == ETMAX_REFUTED, false);
        plan.guide = relaxed == ETMAX_FOUND ? &self->lattice : NULL;
    }
    etmax_answer answer = etmax_tree_search(&self->tree, plan);
    assert_int_not_equal(answer, ETMAX_UNDECIDED);
    expect(self, plan.guide ? "guided tree" : "tree", answer == ETMAX_REFUTED, true);
}

static void ask_around_the_front(rig *self) {
    if (self->front.count == 0) { /* the deadlines cannot be met */
        uint64_t draws = self->problem->seed;
        ask(self, (etmax_point){shop_draw(&draws, 0, 500), shop_draw(&draws, 0, 500)}, &draws);
        return;
    }
    uint64_t random = self->problem->seed;
    int64_t far = etmax_no_limit(self->engine.worker.instance);
    const shop_point *points = self->front.points;
    for (int question = 0; question < 12; question++) {
        int64_t index = shop_draw(&random, 0, self->front.count - 1);
        etmax_point limits = {points[index].earliness, points[index].tardiness};
        if (question % 3 == 0) { /* the greatest limits that fail */
            limits.earliness--;
            limits.tardiness = index > 0 ? points[index - 1].tardiness - 1 : far;
        } else if (question % 3 == 1) {
            limits.earliness += shop_draw(&random, 0, 4);
            limits.tardiness--;
        }
        if (limits.earliness >= 0 && limits.tardiness >= 0) {
            ask(self, limits, &random);
        }
    }
}

/* Adds the prunings to those given. */
static void examine(etmax_solver *solver, const small_shop *problem, uint64_t *prunings) {
    etmax_instance *instance = shop_instance(problem);
    rig *self = test_calloc(1, sizeof *self);
    etmax_worker *worker = &self->engine.worker;
    self->problem = problem;
    shop_exhaustive_front(problem, &self->front);
    rig_open(&self->engine, solver, instance);
    int32_t *by_due = etmax_ordered_sequence(instance, ETMAX_ORDER_EDD);
    assert_true(
        etmax_fm_shared_open(&self->shared, worker, by_due + instance->prefix_length, BYTES));
    free(by_due);
    assert_true(etmax_fm_context_open(&self->context, &self->shared, worker));
    assert_true(etmax_tree_open(&self->tree, &self->context));
    assert_true(etmax_lattice_open(&self->lattice, &self->context, BYTES));
    assert_true(etmax_bottleneck_open(&self->bottleneck, &self->shared.shop));
    ask_around_the_front(self);
    etmax_bottleneck_close(&self->bottleneck);
    etmax_lattice_close(&self->lattice);
    etmax_tree_close(&self->tree);
    etmax_fm_context_close(&self->context);
    etmax_fm_shared_close(&self->shared);
    rig_close(&self->engine, prunings);
    test_free(self);
    etmax_instance_free(instance);
}

/* Each rule is off with a chance of one in `odds`, so that the others cannot cover for it. */
static void examine_many(uint64_t seeds, int64_t odds, uint64_t *prunings) {
    etmax_solver *solver = new_solver();
    search_deeply(solver, true);
    uint64_t random = (uint64_t)odds;
    for (uint64_t seed = 0; seed < seeds; seed++) {
        for (int rule = FIRST_RULE; rule <= LAST_RULE; rule++) {
            solver->settings.off[rule] = shop_draw(&random, 1, odds) == 1;
        }
        int jobs = 2 + (int)(seed % 7);
        unsigned options = jobs < 7 ? SHOP_ALL_OPTIONS : SHOP_ALL_OPTIONS & ~SHOP_WAITING;
        options |= seed / 35 % 2 ? SHOP_ALL_RULES : 0;
        small_shop problem = shop_random((uint64_t)shop_draw(&random, 0, INT32_MAX), jobs,
                                         1 + (int)(seed % 5), options);
        if (problem.jobs - problem.prefix_length >= 2) {
            examine(solver, &problem, prunings);
        }
    }
    etmax_solver_free(solver);
}

static void the_answers_are_right_and_every_rule_of_the_tree_fires(void **state) {
    (void)state;
    uint64_t prunings[ETMAX_RULE_COUNT] = {0};
    examine_many(1000 + test_seeds(4000), 1000, prunings);
    for (int rule = FIRST_RULE; rule <= LAST_RULE; rule++) {
        bool in_tree = rule < ETMAX_RULE_PREEMPTION || rule == ETMAX_RULE_LATTICE;
        assert_true(prunings[rule] > 0 || !in_tree);
    }
}

static void the_answers_are_right_with_some_rules_off(void **state) {
    (void)state;
    uint64_t prunings[ETMAX_RULE_COUNT] = {0};
    examine_many(test_seeds(4000), 2, prunings);
}

static void a_rule_that_is_off_prunes_nothing(void **state) {
    (void)state;
    uint64_t prunings[ETMAX_RULE_COUNT] = {0};
    examine_many(test_seeds(200), 1, prunings);
    for (int rule = FIRST_RULE; rule <= LAST_RULE; rule++) {
        assert_int_equal(prunings[rule], 0);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_answers_are_right_and_every_rule_of_the_tree_fires),
        cmocka_unit_test(the_answers_are_right_with_some_rules_off),
        cmocka_unit_test(a_rule_that_is_off_prunes_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
