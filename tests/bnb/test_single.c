#include "support/check.h"
#include "support/orders.h"
#include "support/settings.h"

enum { OPTIONS = SHOP_WEIGHTS | SHOP_READY | SHOP_PREFIX };

static bool applies(const small_shop *problem) {
    etmax_instance *instance = shop_instance(problem);
    bool result = method_for(instance) <= ETMAX_METHOD_CARLIER;
    etmax_instance_free(instance);
    return result;
}

/* One machine, type I or type II. Only the first two may wait. */
static small_shop some_shop(uint64_t seed, int jobs, bool waiting) {
    uint64_t kind = seed % (waiting ? 2 : 3);
    small_shop problem = kind == 0 ? shop_random(seed, jobs, 1, OPTIONS)
                                   : shop_proportional(seed, jobs, kind == 1, OPTIONS);
    problem.waiting = waiting;
    assert_true(applies(&problem));
    return problem;
}

static void check_optima_and_fronts(uint64_t seeds, uint64_t most_jobs, bool waiting) {
    etmax_solver *solver = new_solver();
    for (uint64_t seed = 0; seed < test_seeds(seeds); seed++) {
        small_shop problem = some_shop(seed, 2 + (int)(seed / 6 % (most_jobs - 1)), waiting);
        assert_ok(etmax_solver_set_threads(solver, seed % 31 ? 1 : 3, NULL));
        check_optimum(solver, &problem);
        check_front(solver, &problem);
    }
    etmax_solver_free(solver);
}

static void optima_and_fronts_are_exact_without_waiting(void **state) {
    (void)state;
    check_optima_and_fronts(2500, 9, false);
}

static void optima_and_fronts_are_exact_with_waiting(void **state) {
    (void)state;
    check_optima_and_fronts(1500, 6, true);
}

/* Jobs of very different lengths make long blocks, and choices between them. */
static void long_jobs_among_short_ones_are_placed_exactly(void **state) {
    (void)state;
    etmax_solver *solver = new_solver();
    for (uint64_t seed = 0; seed < test_seeds(1000); seed++) {
        small_shop problem = some_shop(2 * seed, 4 + (int)(seed % 3), true);
        uint64_t random = seed;
        for (int job = 0; job < problem.jobs; job++) {
            problem.time[job][0] = shop_draw(&random, 0, shop_draw(&random, 0, 2) ? 3 : 20);
            problem.due[job] = shop_draw(&random, 0, 5 * (int64_t)problem.jobs);
        }
        problem.ready[0] = 0;
        problem.waiting = seed % 4 > 0;
        check_front(solver, &problem);
    }
    etmax_solver_free(solver);
}

static void the_bound_on_later_steps_saves_nodes_and_keeps_the_optimum(void **state) {
    (void)state;
    etmax_solver *solver = new_solver();
    uint64_t nodes[2] = {0};
    uint64_t fired[2] = {0};
    for (uint64_t seed = 0; seed < 300 + test_seeds(500); seed++) {
        small_shop problem = some_shop(seed, 3 + (int)(seed / 3 % 6), false);
        for (int off = 0; off < 2; off++) {
            solver->settings.off[ETMAX_RULE_SINGLE_STAIRCASE] = off;
            check_optimum(solver, &problem);
            nodes[off] += etmax_solver_nodes(solver);
            fired[off] += etmax_solver_prunings(solver, ETMAX_RULE_SINGLE_STAIRCASE);
        }
    }
    assert_true(fired[0] > 0 && fired[1] == 0 && nodes[0] < nodes[1]);
    etmax_solver_free(solver);
}

static void stopping_at_every_node_leaves_a_valid_schedule_and_bound(void **state) {
    (void)state;
    etmax_solver *solver = new_solver();
    for (uint64_t seed = 0; seed < test_seeds(500); seed++) {
        small_shop problem = some_shop(seed, 6, seed / 6 % 2);
        int64_t optimum = shop_optimum(&problem);
        uint64_t limit = 0;
        do {
            assert_ok(etmax_solver_set_node_limit(solver, limit++, NULL));
        } while (check_solve(solver, &problem, optimum) == ETMAX_OUTCOME_NODE_LIMIT);
        assert_int_equal(etmax_solver_outcome(solver), ETMAX_OUTCOME_OPTIMAL);
    }
    etmax_solver_free(solver);
}

static void times_at_the_limit_scale_the_optimum(void **state) {
    (void)state;
    etmax_solver *solver = new_solver();
    assert_ok(etmax_solver_set_node_limit(solver, 5000, NULL));
    for (uint64_t seed = 0; seed < test_seeds(1000); seed++) {
        small_shop problem = some_shop(seed, 2 + (int)(seed % 5), seed / 6 % 2);
        int64_t optimum = shop_optimum(&problem);
        optimum *= shop_stretch(&problem);
        assert_int_equal(check_solve(solver, &problem, optimum), ETMAX_OUTCOME_OPTIMAL);
    }
    etmax_solver_free(solver);
}

/* A node is a few passes over the jobs, so the limit rules out trying every first job. */
static void many_jobs_in_fine_units_take_few_passes(void **state) {
    (void)state;
    etmax_solver *solver = new_solver();
    assert_ok(etmax_solver_set_node_limit(solver, 300, NULL));
    for (uint64_t seed = 0; seed < 20; seed++) {
        uint64_t kind = seed % 5;
        etmax_generator generator = ETMAX_GENERATOR_INIT;
        generator.seed = seed;
        generator.jobs = 5000;
        generator.machines = kind < 2 ? 1 : 2;
        generator.tardiness_factor = 0.2 + 0.1 * (double)(seed % 4);
        generator.due_range = 1.6 - 0.2 * (double)(seed % 4);
        generator.first_time_low = kind == 4 ? 1000000 : 0;
        generator.later_time_low = 1000000 - generator.first_time_low;
        generator.first_time_high = generator.first_time_low + 1000000;
        generator.later_time_high = generator.later_time_low + 1000000;
        etmax_instance *instance = NULL;
        etmax_schedule *schedule = NULL;
        assert_ok(etmax_generate(&generator, &instance, NULL));
        assert_ok(etmax_instance_set_waiting(instance, kind % 2, NULL));
        assert_ok(etmax_solve(solver, instance, &schedule, NULL));
        assert_int_equal(etmax_solver_outcome(solver), ETMAX_OUTCOME_OPTIMAL);
        check_schedule(instance, schedule);
        etmax_schedule_free(schedule);
        etmax_instance_free(instance);
    }
    etmax_solver_free(solver);
}

static void shops_that_do_not_reduce_are_declined(void **state) {
    (void)state;
    small_shop problem = {
        .jobs = 2, .machines = 2, .time = {{3, 3}, {4, 1}}, .tardiness_weight = 1};
    problem.ready[1] = 3;
    assert_true(applies(&problem));
    problem.waiting = true;
    assert_false(applies(&problem));
    problem.waiting = false;
    problem.ready[1] = 4;
    assert_false(applies(&problem));
    problem.ready[1] = 0;
    problem.time[1][1] = 4;
    assert_false(applies(&problem));
    problem.machines = 1;
    assert_true(applies(&problem));
    problem.release[0] = 1;
    assert_false(applies(&problem));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(optima_and_fronts_are_exact_without_waiting),
        cmocka_unit_test(optima_and_fronts_are_exact_with_waiting),
        cmocka_unit_test(long_jobs_among_short_ones_are_placed_exactly),
        cmocka_unit_test(the_bound_on_later_steps_saves_nodes_and_keeps_the_optimum),
        cmocka_unit_test(stopping_at_every_node_leaves_a_valid_schedule_and_bound),
        cmocka_unit_test(times_at_the_limit_scale_the_optimum),
        cmocka_unit_test(many_jobs_in_fine_units_take_few_passes),
        cmocka_unit_test(shops_that_do_not_reduce_are_declined),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
