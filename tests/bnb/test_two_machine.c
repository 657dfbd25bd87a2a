/* The two-machine search as a whole, against exhaustive search. */
#include "support/check.h"

#include "support/orders.h"
#include "support/settings.h"

enum { OPTIONS = SHOP_ALL_OPTIONS & ~SHOP_RELEASE };

static etmax_solver *two_machine_solver(bool deep) {
    etmax_solver *solver = new_solver();
    solver->settings.first_method = ETMAX_METHOD_TWO_MACHINE;
    search_deeply(solver, deep);
    return solver;
}

static void plain_shops_are_solved(void **state) {
    (void)state;
    etmax_solver *solvers[] = {two_machine_solver(false), two_machine_solver(true)};
    for (uint64_t seed = 0; seed < test_seeds(4000); seed++) {
        int jobs = seed % 40 == 0 ? 11 + (int)(seed / 40 % 2) : (int)(seed % 10);
        small_shop problem = shop_random(seed, jobs, 2, SHOP_PLAIN);
        int64_t optimum = shop_optimum(&problem);
        for (int deep = 0; deep < 2; deep++) {
            assert_int_equal(check_solve(solvers[deep], &problem, optimum), ETMAX_OUTCOME_OPTIMAL);
        }
    }
    etmax_solver_free(solvers[0]);
    etmax_solver_free(solvers[1]);
}

static void all_options_and_fronts_are_solved_on_any_number_of_threads(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(2000); seed++) {
        small_shop problem = shop_random(seed, 2 + (int)(seed % 6), 2, OPTIONS);
        etmax_solver *solver = two_machine_solver(seed % 5 < 3);
        solver->settings.threads = seed % 7 == 0 ? 3 : 1;
        check_optimum(solver, &problem);
        check_front(solver, &problem);
        etmax_solver_free(solver);
    }
}

static bool is_two_machine_rule(int rule) {
    return rule == ETMAX_RULE_LOCAL_SEARCH ||
           (rule > ETMAX_RULE_LATTICE && rule <= ETMAX_RULE_PAIR_TAIL);
}

static void any_rules_can_be_switched_off(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(3000); seed++) {
        small_shop problem =
            shop_random(seed, 4 + (int)(seed % 5), 2, seed % 3 ? SHOP_PLAIN : OPTIONS);
        etmax_solver *solver = two_machine_solver(seed % 4 != 0);
        uint64_t draws = seed;
        int64_t rarity = shop_draw(&draws, 0, 8);
        for (int rule = 0; rule < ETMAX_RULE_COUNT; rule++) {
            solver->settings.off[rule] =
                is_two_machine_rule(rule) && shop_draw(&draws, 0, rarity) == 0;
        }
        check_optimum(solver, &problem);
        for (int rule = 0; rule < ETMAX_RULE_COUNT; rule++) {
            assert_true(!solver->settings.off[rule] || solver->statistics.prunings[rule] == 0);
        }
        etmax_solver_free(solver);
    }
}

static void every_stop_leaves_a_schedule_and_a_bound(void **state) {
    (void)state;
    uint64_t stops = 0;
    for (uint64_t seed = 0; seed < test_seeds(200); seed++) {
        small_shop problem = shop_random(seed, 8, 2, seed % 4 ? SHOP_PLAIN : OPTIONS);
        int64_t optimum = shop_optimum(&problem);
        etmax_solver *solver = two_machine_solver(seed % 2);
        uint64_t limit = 0;
        for (;; limit += 1 + limit / 256) {
            assert_ok(etmax_solver_set_node_limit(solver, limit, NULL));
            etmax_outcome outcome = check_solve(solver, &problem, optimum);
            assert_true(etmax_solver_nodes(solver) <= limit);
            if (outcome == ETMAX_OUTCOME_OPTIMAL) {
                break;
            }
            assert_int_equal(outcome, ETMAX_OUTCOME_NODE_LIMIT);
            stops++;
        }
        etmax_solver_free(solver);
    }
    assert_true(stops > 0);
}

/* The noise leaves the times without a common divisor. */
static void times_near_the_limit_are_solved(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(1000); seed++) {
        small_shop problem = shop_random(seed, 3 + (int)(seed % 6), 2, OPTIONS & ~SHOP_WAITING);
        int64_t factor = shop_stretch(&problem);
        uint64_t draws = seed;
        for (int job = 0; job < problem.jobs; job++) {
            int64_t *time = &problem.time[job][job % 2];
            *time -= *time > 0 ? shop_draw(&draws, 0, seed % 2 ? 3 : factor / 2) : 0;
        }
        etmax_solver *solver = two_machine_solver(seed % 4 != 0);
        check_optimum(solver, &problem);
        etmax_solver_free(solver);
    }
}

/* One long job in the middle sets the makespan, which neither machine's own load shows. */
static void a_makespan_is_proven_by_johnsons_bound(void **state) {
    (void)state;
    enum { JOBS = 60 };
    int64_t times[2 * JOBS];
    int64_t due[JOBS] = {0};
    for (size_t job = 0; job < JOBS; job++) {
        times[2 * job] = times[2 * job + 1] = 1 + (int64_t)job;
    }
    etmax_instance *instance = NULL;
    etmax_schedule *schedule = NULL;
    etmax_solver *solver = new_solver();
    assert_ok(etmax_instance_create(JOBS, 2, times, due, &instance, NULL));
    assert_ok(etmax_solver_set_node_limit(solver, 0, NULL));
    assert_ok(etmax_solve(solver, instance, &schedule, NULL));
    assert_int_equal(etmax_solver_lower_bound(solver), JOBS * (JOBS + 1) / 2 + JOBS);
    etmax_schedule_free(schedule);
    etmax_solver_free(solver);
    etmax_instance_free(instance);
}

static void unequal_windows_are_solved_with_any_rules_off(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(3000); seed++) {
        unsigned options = SHOP_TERMS | (seed % 3 ? SHOP_READY : OPTIONS);
        small_shop problem = shop_random(seed, 3 + (int)(seed % (seed % 3 ? 7 : 4)), 2, options);
        etmax_solver *solver = two_machine_solver(seed % 4 != 0);
        uint64_t draws = seed;
        for (int rule = 0; seed % 2 && rule < ETMAX_RULE_COUNT; rule++) {
            solver->settings.off[rule] = shop_draw(&draws, 0, 4) == 0;
        }
        check_optimum(solver, &problem);
        etmax_solver_free(solver);
    }
}

/* Four kinds of job and no deadlines leave the split a long chain of cuts, and the lattice few
 * sets. */
static void a_second_opinion_proves_a_list_of_few_kinds(void **state) {
    (void)state;
    static const int64_t kinds[][2] = {{2100, 5300}, {6700, 8300}, {7001, 6200}, {9900, 4000}};
    uint64_t helped = 0;
    for (uint64_t seed = 0; seed < 3; seed++) {
        uint64_t draws = seed;
        etmax_instance *instance = NULL;
        etmax_schedule *schedule = NULL;
        assert_ok(etmax_instance_create(0, 2, NULL, NULL, &instance, NULL));
        assert_ok(etmax_instance_set_weights(instance, 1, 0, NULL));
        for (int job = 0; job < 100; job++) {
            const int64_t *times = kinds[shop_draw(&draws, 0, 3)];
            assert_ok(etmax_instance_add_job(instance, NULL, times, 2, shop_draw(&draws, 0, 680000),
                                             0, NULL));
        }
        etmax_solver *solver = two_machine_solver(false);
        assert_ok(etmax_solver_set_node_limit(solver, 5000000, NULL));
        assert_ok(etmax_solve(solver, instance, &schedule, NULL));
        assert_int_equal(etmax_solver_outcome(solver), ETMAX_OUTCOME_OPTIMAL);
        helped += etmax_solver_prunings(solver, ETMAX_RULE_SECOND_OPINION);
        int64_t optimum = etmax_schedule_objective(schedule);
        etmax_schedule_free(schedule);
        solver->settings.first_method = ETMAX_METHOD_GENERAL;
        assert_ok(etmax_solve(solver, instance, &schedule, NULL));
        assert_int_equal(etmax_solver_lower_bound(solver), optimum);
        etmax_schedule_free(schedule);
        etmax_solver_free(solver);
        etmax_instance_free(instance);
    }
    assert_true(helped > 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(plain_shops_are_solved),
        cmocka_unit_test(all_options_and_fronts_are_solved_on_any_number_of_threads),
        cmocka_unit_test(unequal_windows_are_solved_with_any_rules_off),
        cmocka_unit_test(a_second_opinion_proves_a_list_of_few_kinds),
        cmocka_unit_test(any_rules_can_be_switched_off),
        cmocka_unit_test(every_stop_leaves_a_schedule_and_a_bound),
        cmocka_unit_test(a_makespan_is_proven_by_johnsons_bound),
        cmocka_unit_test(times_near_the_limit_are_solved),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
