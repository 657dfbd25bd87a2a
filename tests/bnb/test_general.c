/* Whole solves by the general search. */
#include "support/check.h"
#include "support/orders.h"
#include "support/settings.h"

static etmax_solver *general_solver(bool deep) {
    etmax_solver *solver = new_solver();
    solver->settings.first_method = ETMAX_METHOD_GENERAL;
    search_deeply(solver, deep);
    return solver;
}

static small_shop any_shop(uint64_t seed, int most_jobs) {
    int jobs = 2 + (int)(seed % (uint64_t)(most_jobs - 1));
    return shop_random(seed, jobs, 1 + (int)(seed / 8 % SHOP_MAX_MACHINES), SHOP_ALL_OPTIONS);
}

static etmax_instance *generated(uint64_t seed, size_t jobs, size_t machines) {
    static const double classes[][2] = {{0.2, 0.6}, {0.6, 0.6}, {0.6, 1.6}, {0.2, 1.6}};
    etmax_generator generator = ETMAX_GENERATOR_INIT;
    generator.seed = seed;
    generator.jobs = jobs;
    generator.machines = machines;
    generator.tardiness_factor = classes[seed % 4][0];
    generator.due_range = classes[seed % 4][1];
    generator.release_range = seed % 3 == 2 ? 0.5 : 0;
    etmax_instance *instance = NULL;
    assert_ok(etmax_generate(&generator, &instance, NULL));
    assert_ok(etmax_instance_set_waiting(instance, seed % 5 == 4, NULL));
    return instance;
}

static int64_t objective(etmax_solver *solver, const etmax_instance *instance) {
    etmax_schedule *schedule = NULL;
    assert_ok(etmax_solve(solver, instance, &schedule, NULL));
    check_schedule(instance, schedule);
    int64_t value = etmax_schedule_objective(schedule);
    etmax_schedule_free(schedule);
    assert_true(etmax_solver_lower_bound(solver) <= value);
    return value;
}

static void every_mix_of_options_agrees_with_exhaustive_search(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(1200); seed++) {
        etmax_solver *solver = general_solver(seed % 5 < 3);
        small_shop problem = any_shop(seed, 7);
        check_optimum(solver, &problem);
        check_front(solver, &problem);
        etmax_solver_free(solver);
    }
}

static void threads_and_scant_memory_change_no_answer(void **state) {
    (void)state;
    static const size_t limits[] = {0, 3000, 40000, 1 << 20};
    for (uint64_t seed = 0; seed < test_seeds(150); seed++) {
        etmax_solver *solver = general_solver(seed % 2);
        assert_ok(etmax_solver_set_threads(solver, 1 + (size_t)(seed % 3), NULL));
        assert_ok(etmax_solver_set_memory_limit(solver, limits[seed / 2 % 4], NULL));
        small_shop problem = shop_random(seed, 8, 1 + (int)(seed % 5), SHOP_RELEASE | SHOP_WEIGHTS);
        check_optimum(solver, &problem);
        check_front(solver, &problem);
        etmax_solver_free(solver);
    }
}

static void a_stop_at_any_node_leaves_a_valid_schedule_and_bound(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(120); seed++) {
        etmax_solver *solver = general_solver(seed % 2);
        small_shop problem = any_shop(seed, 7);
        int64_t optimum = shop_optimum(&problem);
        etmax_outcome outcome = ETMAX_OUTCOME_NODE_LIMIT;
        for (uint64_t nodes = 0; outcome == ETMAX_OUTCOME_NODE_LIMIT; nodes++) {
            assert_ok(etmax_solver_set_node_limit(solver, nodes, NULL));
            outcome = check_solve(solver, &problem, optimum);
            assert_true(etmax_solver_nodes(solver) <= nodes);
        }
        assert_int_equal(outcome, ETMAX_OUTCOME_OPTIMAL);
        etmax_solver_free(solver);
    }
}

static void times_at_the_limit_scale_the_optimum(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(500); seed++) {
        etmax_solver *solver = general_solver(seed % 5 < 3);
        small_shop problem = any_shop(seed, 7);
        int64_t optimum = shop_optimum(&problem);
        optimum *= shop_stretch(&problem);
        assert_int_equal(check_solve(solver, &problem, optimum), ETMAX_OUTCOME_OPTIMAL);
        if (!problem.waiting && problem.time[0][0] > 0) {
            problem.time[0][0]--; /* so that the times share no large unit */
            check_optimum(solver, &problem);
        }
        etmax_solver_free(solver);
    }
}

static void no_rule_changes_an_optimum_beyond_exhaustive_reach(void **state) {
    (void)state;
    uint64_t prunings[ETMAX_RULE_COUNT] = {0};
    for (uint64_t seed = 0; seed < 4 + test_seeds(20); seed++) {
        etmax_instance *instance = generated(seed, 14, 1 + (size_t)(seed % 7));
        etmax_solver *solver = general_solver(false);
        int64_t optimum = objective(solver, instance);
        for (size_t rule = 0; rule < ETMAX_RULE_COUNT; rule++) {
            prunings[rule] += etmax_solver_prunings(solver, rule);
        }
        for (int rule = ETMAX_RULE_LOCAL_SEARCH; rule <= ETMAX_RULE_LATTICE; rule++) {
            solver->settings.off[rule] = true;
            /* Without the lattice, some of these take millions of nodes. */
            bool limited = rule == ETMAX_RULE_LATTICE;
            assert_ok(
                etmax_solver_set_node_limit(solver, limited ? 100000 : ETMAX_NO_NODE_LIMIT, NULL));
            int64_t value = objective(solver, instance);
            assert_in_range(optimum, etmax_solver_lower_bound(solver), value);
            assert_true(limited || etmax_solver_outcome(solver) == ETMAX_OUTCOME_OPTIMAL);
            assert_int_equal(etmax_solver_prunings(solver, (size_t)rule), 0);
            solver->settings.off[rule] = false;
        }
        etmax_solver_free(solver);
        etmax_instance_free(instance);
    }
    for (int rule = ETMAX_RULE_MACHINE_LOAD; rule <= ETMAX_RULE_LATTICE; rule++) {
        /* No families here, twins are rare, and so short a list goes without the profile. */
        assert_true(prunings[rule] > 0 || rule == ETMAX_RULE_FAMILY_LOAD ||
                    rule == ETMAX_RULE_TWIN_ORDER || rule == ETMAX_RULE_IDLE_PROFILE ||
                    rule == ETMAX_RULE_IDLE_TO_GO);
    }
}

static void a_long_sequence_is_improved_and_bounded_repeatably(void **state) {
    (void)state;
    for (uint64_t seed = 1; seed < 4; seed++) {
        etmax_instance *instance = generated(seed, seed % 2 ? 300 : 100, 4);
        etmax_schedule *by_due = NULL;
        assert_ok(etmax_run_heuristic(instance, ETMAX_HEURISTIC_EDD, &by_due, NULL));
        etmax_solver *solver = general_solver(false);
        assert_ok(etmax_solver_set_node_limit(solver, 300, NULL));
        int64_t value = objective(solver, instance);
        int64_t bound = etmax_solver_lower_bound(solver);
        assert_true(0 < bound && value < etmax_schedule_objective(by_due));
        assert_int_equal(objective(solver, instance), value);
        assert_int_equal(etmax_solver_lower_bound(solver), bound);
        etmax_schedule_free(by_due);
        etmax_solver_free(solver);
        etmax_instance_free(instance);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_mix_of_options_agrees_with_exhaustive_search),
        cmocka_unit_test(threads_and_scant_memory_change_no_answer),
        cmocka_unit_test(a_stop_at_any_node_leaves_a_valid_schedule_and_bound),
        cmocka_unit_test(times_at_the_limit_scale_the_optimum),
        cmocka_unit_test(no_rule_changes_an_optimum_beyond_exhaustive_reach),
        cmocka_unit_test(a_long_sequence_is_improved_and_bounded_repeatably),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
