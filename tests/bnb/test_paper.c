#include "bnb/paper/gating.h"
#include "support/check.h"
#include "support/orders.h"
#include "support/settings.h"

enum { OPTIONS = SHOP_WEIGHTS | SHOP_READY | SHOP_PREFIX };

static etmax_solver *paper_solver(bool deep) {
    etmax_solver *solver = new_solver();
    assert_ok(etmax_solver_set_algorithm(solver, ETMAX_ALGORITHM_PAPER, NULL));
    search_deeply(solver, deep);
    return solver;
}

/* A third of the shops are proportional. */
static small_shop some_shop(uint64_t seed, int jobs) {
    return seed % 3 ? shop_random(seed, jobs, 2, OPTIONS)
                    : shop_proportional(seed, jobs, (int)(seed / 3 % 2), OPTIONS);
}

static void the_optimum_is_found_and_proven(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(3000); seed++) {
        small_shop problem = some_shop(seed, seed % 500 == 1 ? 12 : (int)(seed % 9));
        etmax_solver *solver = paper_solver(seed / 10 % 2);
        check_optimum(solver, &problem);
        etmax_solver_free(solver);
    }
}

static void each_rule_fires_and_none_changes_the_optimum(void **state) {
    (void)state;
    uint64_t fired[ETMAX_RULE_COUNT] = {0};
    etmax_solver *solver = paper_solver(true);
    for (uint64_t seed = 0; seed < 300 + test_seeds(500); seed++) {
        small_shop problem = some_shop(seed, 2 + (int)(seed % 7));
        int64_t optimum = shop_optimum(&problem);
        for (size_t off = ETMAX_RULE_PAPER_INCURRED; off <= ETMAX_RULE_PAPER_GATING; off++) {
            solver->settings.off[off] = true;
            assert_int_equal(check_solve(solver, &problem, optimum), ETMAX_OUTCOME_OPTIMAL);
            assert_int_equal(etmax_solver_prunings(solver, off), 0);
            solver->settings.off[off] = false;
            for (size_t rule = 0; rule < ETMAX_RULE_COUNT; rule++) {
                fired[rule] += etmax_solver_prunings(solver, rule);
            }
        }
    }
    for (size_t rule = ETMAX_RULE_PAPER_INCURRED; rule <= ETMAX_RULE_PAPER_GATING; rule++) {
        assert_true(fired[rule] > 0);
    }
    etmax_solver_free(solver);
}

static void stopping_at_every_node_leaves_a_valid_schedule_and_bound(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(150); seed++) {
        small_shop problem = some_shop(seed, 3 + (int)(seed % 5));
        int64_t optimum = shop_optimum(&problem);
        etmax_solver *solver = paper_solver(seed % 2);
        etmax_outcome outcome = ETMAX_OUTCOME_NODE_LIMIT;
        for (uint64_t limit = 0; outcome == ETMAX_OUTCOME_NODE_LIMIT; limit++) {
            assert_ok(etmax_solver_set_node_limit(solver, limit, NULL));
            outcome = check_solve(solver, &problem, optimum);
            assert_int_equal(etmax_solver_nodes(solver), limit);
        }
        assert_int_equal(outcome, ETMAX_OUTCOME_OPTIMAL);
        etmax_solver_free(solver);
    }
}

static void times_at_the_limit_scale_the_optimum(void **state) {
    (void)state;
    etmax_solver *solver = paper_solver(false);
    for (uint64_t seed = 0; seed < test_seeds(1000); seed++) {
        small_shop problem = some_shop(seed, 2 + (int)(seed % 7));
        int64_t optimum = shop_optimum(&problem);
        optimum *= shop_stretch(&problem);
        assert_int_equal(check_solve(solver, &problem, optimum), ETMAX_OUTCOME_OPTIMAL);
    }
    etmax_solver_free(solver);
}

static int64_t heuristic_value(const etmax_instance *instance, etmax_heuristic heuristic) {
    etmax_schedule *schedule = NULL;
    assert_ok(etmax_run_heuristic(instance, heuristic, &schedule, NULL));
    int64_t value = etmax_schedule_objective(schedule);
    etmax_schedule_free(schedule);
    return value;
}

static void the_root_has_h1_and_h2_up_to_100_jobs_and_theorem_10(void **state) {
    (void)state;
    etmax_solver *solver = paper_solver(false);
    assert_ok(etmax_solver_set_node_limit(solver, 0, NULL));
    etmax_generator generator = ETMAX_GENERATOR_INIT;
    generator.due_range = 1.6;
    for (; generator.seed <= 8; generator.seed++) {
        generator.jobs = 100 + generator.seed % 2;
        etmax_instance *instance = NULL;
        etmax_schedule *schedule = NULL;
        assert_ok(etmax_generate(&generator, &instance, NULL));
        assert_ok(etmax_solve(solver, instance, &schedule, NULL));
        int64_t expected = generator.jobs > 100
                               ? heuristic_value(instance, ETMAX_HEURISTIC_EDD)
                               : etmax_min(heuristic_value(instance, ETMAX_HEURISTIC_H1),
                                           heuristic_value(instance, ETMAX_HEURISTIC_H2));
        assert_int_equal(etmax_schedule_objective(schedule), expected);
        assert_ok(etmax_compute_bound(instance, ETMAX_BOUND_OBJECTIVE, &expected, NULL));
        assert_int_equal(etmax_solver_lower_bound(solver), expected);
        etmax_schedule_free(schedule);
        etmax_instance_free(instance);
    }
    etmax_solver_free(solver);
}

static etmax_gates gates_of(int64_t earliest, int64_t latest, int64_t unit) {
    /* Ten jobs with a makespan of 100. */
    small_shop problem = {.jobs = 10, .machines = 2, .tardiness_weight = 1};
    int32_t jobs[10];
    for (int32_t job = 0; job < 10; job++) {
        jobs[job] = job;
        problem.time[job][0] = 10 * unit;
        problem.due[job] = (job == 4 ? earliest : latest) * unit;
    }
    etmax_instance *instance = shop_instance(&problem);
    etmax_gates gates =
        etmax_paper_gates(&(etmax_remaining){instance, jobs, 10, ETMAX_NO_JOB, {0}});
    etmax_instance_free(instance);
    return gates;
}

static void the_gates_follow_equations_23_to_25(void **state) {
    (void)state;
    static const struct {
        int64_t earliest;
        int64_t latest;
        etmax_gates gates;
    } cases[] = {
        {50, 110, {7, 7, 3, 11}}, /* 7.1, 6.4, 2.8, 16.4 */
        {10, 60, {1, 11, 1, 11}}, /* 1.4, 11.7, 0.6, 30 */
        {0, 250, {0, 3, 0, 7}},   /* 0, 2.8, 0, 7.2 */
        {-40, 0, {0, 11, 0, 11}},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        for (int64_t unit = 1; unit <= ETMAX_MAX_TIME / 1000; unit *= 1000) {
            etmax_gates gates = gates_of(cases[i].earliest, cases[i].latest, unit);
            assert_memory_equal(&gates, &cases[i].gates, sizeof gates);
        }
    }
}

static void a_front_and_waiting_are_refused_by_name(void **state) {
    (void)state;
    small_shop problem = shop_random(1, 4, 2, SHOP_PLAIN);
    etmax_instance *instance = shop_instance(&problem);
    etmax_solver *solver = paper_solver(false);
    etmax_error error = ETMAX_ERROR_INIT;
    etmax_front *front = NULL;
    etmax_schedule *schedule = NULL;
    assert_int_equal(etmax_solve_front(solver, instance, &front, &error), ETMAX_ERROR_UNSUPPORTED);
    assert_string_equal(error.message, "the published method does not cover the Pareto front");
    assert_ok(etmax_instance_set_waiting(instance, true, NULL));
    assert_int_equal(etmax_solve(solver, instance, &schedule, &error), ETMAX_ERROR_UNSUPPORTED);
    assert_string_equal(error.message, "the published method does not cover waiting");
    etmax_solver_free(solver);
    etmax_instance_free(instance);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_optimum_is_found_and_proven),
        cmocka_unit_test(each_rule_fires_and_none_changes_the_optimum),
        cmocka_unit_test(stopping_at_every_node_leaves_a_valid_schedule_and_bound),
        cmocka_unit_test(times_at_the_limit_scale_the_optimum),
        cmocka_unit_test(the_root_has_h1_and_h2_up_to_100_jobs_and_theorem_10),
        cmocka_unit_test(the_gates_follow_equations_23_to_25),
        cmocka_unit_test(a_front_and_waiting_are_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
