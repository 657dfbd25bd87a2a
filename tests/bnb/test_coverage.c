/* Methods and rules run only under the features that they declare, and only features that can bind
 * count. */
#include "support/check.h"

#include "bnb/coverage.h"
#include "model/presolve.h"
#include "support/odd_shop.h"
#include "support/settings.h"

static etmax_features binding(const etmax_instance *instance) {
    etmax_instance presolved = etmax_presolved(instance);
    return etmax_features_of(&presolved);
}

static void only_the_plain_search_covers_the_next_feature(void **state) {
    (void)state;
    for (int method = 0; method <= ETMAX_METHOD_PLAIN; method++) {
        assert_int_equal(etmax_method_list[method].covered >> ETMAX_FEATURE_COUNT & 1,
                         method == ETMAX_METHOD_PLAIN);
    }
    for (int rule = 0; rule < ETMAX_RULE_COUNT; rule++) {
        assert_int_equal(etmax_rule_list[rule].covered >> ETMAX_FEATURE_COUNT, 0);
    }
}

/* Deadlines and slides are left out, as they solve instances with other features. */
static void no_rule_prunes_under_a_feature_that_it_lacks(void **state) {
    (void)state;
    uint64_t prunings = 0;
    for (uint64_t seed = 0; seed < 40 + test_seeds(300); seed++) {
        etmax_features stated =
            1U << seed % ETMAX_FEATURE_COUNT | 1U << seed / 9 % ETMAX_FEATURE_COUNT;
        etmax_instance *instance = odd_shop(seed, 1 + (int)(seed / 8 % 3), stated);
        etmax_solver *solver = new_solver();
        etmax_schedule *schedule = NULL;
        search_deeply(solver, true);
        solver->settings.off[ETMAX_RULE_SLIDE] = true;
        assert_ok(etmax_solver_set_node_limit(solver, 500, NULL));
        assert_ok(etmax_solve(solver, instance, &schedule, NULL));
        assert_int_equal(binding(instance) & ~etmax_method_list[method_for(instance)].covered, 0);
        for (size_t rule = 0; rule < ETMAX_RULE_COUNT; rule++) {
            assert_true(etmax_solver_prunings(solver, rule) == 0 ||
                        !(binding(instance) & ~etmax_rule_list[rule].covered));
            prunings += etmax_solver_prunings(solver, rule);
        }
        etmax_schedule_free(schedule);
        etmax_solver_free(solver);
        etmax_instance_free(instance);
    }
    assert_true(prunings > 0);
}

static void the_plain_search_is_exact_for_every_feature(void **state) {
    (void)state;
    etmax_solver *solver = new_solver();
    solver->settings.first_method = ETMAX_METHOD_PLAIN;
    for (size_t rule = 0; rule < ETMAX_RULE_COUNT; rule++) {
        solver->settings.off[rule] = true;
    }
    for (uint64_t seed = 0; seed < 50 + test_seeds(1500); seed++) {
        small_shop problem =
            shop_random(seed, 2 + (int)(seed % 5), 1 + (int)(seed % 3), SHOP_ANYTHING);
        check_optimum(solver, &problem);
        check_front(solver, &problem);
    }
    etmax_solver_free(solver);
}

static void the_plain_search_improves_a_list_that_it_cannot_prove(void **state) {
    (void)state;
    etmax_generator generator = ETMAX_GENERATOR_INIT;
    generator.jobs = 60;
    generator.machines = 3;
    generator.due_range = 1.6;
    etmax_instance *instance = NULL;
    etmax_schedule *by_due = NULL;
    etmax_schedule *found = NULL;
    etmax_solver *solver = new_solver();
    solver->settings.first_method = ETMAX_METHOD_PLAIN;
    assert_ok(etmax_generate(&generator, &instance, NULL));
    assert_ok(etmax_solver_set_node_limit(solver, 20000, NULL));
    assert_ok(etmax_run_heuristic(instance, ETMAX_HEURISTIC_EDD, &by_due, NULL));
    assert_ok(etmax_solve(solver, instance, &found, NULL));
    assert_true(etmax_schedule_objective(found) < etmax_schedule_objective(by_due));
    etmax_schedule_free(by_due);
    etmax_schedule_free(found);
    etmax_solver_free(solver);
    etmax_instance_free(instance);
}

static void changeovers_count_only_if_some_order_needs_one(void **state) {
    (void)state;
    etmax_instance *shop = NULL;
    assert_ok(etmax_instance_create(2, 2, (int64_t[]){3, 1, 2, 4}, (int64_t[]){5, 6}, &shop, NULL));
    assert_ok(etmax_instance_set_common_changeover(shop, 5, NULL));
    assert_ok(etmax_instance_set_family(shop, 0, "red", NULL));
    assert_ok(etmax_instance_set_family(shop, 1, "red", NULL));
    assert_ok(etmax_instance_set_changeover(shop, 1, "blue", "green", 7, NULL));
    assert_int_equal(binding(shop), 0);
    assert_int_equal(method_for(shop), ETMAX_METHOD_TWO_MACHINE);
    assert_ok(etmax_instance_set_present_family(shop, 1, "blue", NULL));
    assert_int_equal(binding(shop), ETMAX_WITH_CHANGEOVERS);
    assert_ok(etmax_instance_set_present_family(shop, 1, "red", NULL));
    assert_ok(etmax_instance_set_changeover(shop, 0, "red", "red", 1, NULL));
    assert_int_equal(method_for(shop), ETMAX_METHOD_GENERAL);
    assert_ok(etmax_instance_set_changeover(shop, 0, "red", "red", 0, NULL));
    assert_int_equal(binding(shop), 0);
    assert_ok(etmax_instance_set_family(shop, 1, "blue", NULL));
    assert_int_equal(binding(shop), ETMAX_WITH_CHANGEOVERS);
    etmax_instance_free(shop);
}

/* Without them a delay trades evenly, which changes what an evaluation stands for. */
static void distant_deadlines_change_no_result(void **state) {
    (void)state;
    etmax_solver *solver = new_solver();
    for (uint64_t seed = 0; seed < 50 + test_seeds(600); seed++) {
        small_shop problem =
            shop_random(seed, 5, 1 + (int)(seed % 3), SHOP_ALL_OPTIONS | SHOP_CHANGEOVERS);
        problem.has_deadline[0] = true;
        problem.deadline[0] = 100000;
        etmax_instance *instance = shop_instance(&problem);
        assert_false(binding(instance) & ETMAX_WITH_DEADLINES);
        etmax_instance_free(instance);
        check_optimum(solver, &problem);
        check_front(solver, &problem);
    }
    etmax_solver_free(solver);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_the_plain_search_covers_the_next_feature),
        cmocka_unit_test(no_rule_prunes_under_a_feature_that_it_lacks),
        cmocka_unit_test(the_plain_search_is_exact_for_every_feature),
        cmocka_unit_test(the_plain_search_improves_a_list_that_it_cannot_prove),
        cmocka_unit_test(changeovers_count_only_if_some_order_needs_one),
        cmocka_unit_test(distant_deadlines_change_no_result),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
