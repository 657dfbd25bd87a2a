/* Release times: those that cannot bind, and proofs where they do. */
#include "support/check.h"
#include "support/rig.h"
#include "support/settings.h"

static int64_t end_of_prefix(const small_shop *problem) {
    int64_t now = problem->ready[0];
    for (int position = 0; position < problem->prefix_length; position++) {
        size_t job = problem->prefix[position];
        now = etmax_max(now, problem->release[job]) + problem->time[job][0];
    }
    return now;
}

static bool has_a_fast_method(const small_shop *problem) {
    etmax_instance *instance = shop_instance(problem);
    bool fast = method_for(instance) < ETMAX_METHOD_GENERAL;
    etmax_instance_free(instance);
    return fast;
}

/* The prefix may wait for its own releases. */
static void releases_that_cannot_bind_keep_the_fast_methods(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < 20 + test_seeds(2000); seed++) {
        unsigned options = SHOP_ALL_OPTIONS | (seed % 4 ? 0 : SHOP_TERMS);
        small_shop problem = shop_random(seed, 6, 1 + (int)(seed % 3 > 0), options);
        int64_t start = end_of_prefix(&problem);
        int latest = -1;
        for (int job = 0; job < problem.jobs; job++) {
            bool fixed = false;
            for (int position = 0; position < problem.prefix_length; position++) {
                fixed |= problem.prefix[position] == (size_t)job;
            }
            problem.release[job] = etmax_min(problem.release[job], start);
            latest = fixed ? latest : job;
        }
        etmax_solver *solver = new_solver();
        search_deeply(solver, seed % 2);
        assert_true(has_a_fast_method(&problem));
        check_optimum(solver, &problem);
        check_front(solver, &problem);
        if (latest >= 0) {
            problem.release[latest] = start + 1;
            assert_true(!has_a_fast_method(&problem) || (problem.machines == 1 && problem.waiting));
            check_optimum(solver, &problem);
        }
        etmax_solver_free(solver);
    }
}

static int64_t prove(etmax_solver *solver, const etmax_instance *instance) {
    etmax_schedule *schedule = NULL;
    assert_ok(etmax_solve(solver, instance, &schedule, NULL));
    check_schedule(instance, schedule);
    int64_t value = etmax_schedule_objective(schedule);
    etmax_schedule_free(schedule);
    assert_int_equal(etmax_solver_outcome(solver), ETMAX_OUTCOME_OPTIMAL);
    return value;
}

static etmax_instance *arriving_jobs(uint64_t seed, size_t jobs, size_t machines, int64_t unit) {
    etmax_generator generator = ETMAX_GENERATOR_INIT;
    generator.seed = seed;
    generator.jobs = jobs;
    generator.machines = machines;
    generator.first_time_low = generator.later_time_low = 5 * unit;
    generator.first_time_high = generator.later_time_high = 25 * unit;
    generator.tardiness_factor = seed % 2 ? 0.2 : 0.6;
    generator.due_range = 1.6;
    generator.release_range = 0.5;
    etmax_instance *instance = NULL;
    assert_ok(etmax_generate(&generator, &instance, NULL));
    return instance;
}

/* The tree and the lattice alone are the judge. */
static void the_rules_on_idle_time_change_no_optimum(void **state) {
    (void)state;
    static const etmax_rule rules[] = {ETMAX_RULE_IDLE_PROFILE, ETMAX_RULE_IDLE_TO_GO,
                                       ETMAX_RULE_DIAGONAL};
    uint64_t prunings[ETMAX_RULE_COUNT] = {0};
    for (uint64_t seed = 0; seed < 4 + test_seeds(150); seed++) {
        etmax_instance *instance = arriving_jobs(seed, 12, 1 + (size_t)(seed / 2 % 4), 1);
        etmax_solver *solver = new_solver();
        search_deeply(solver, seed % 5 > 0);
        int64_t optimum = prove(solver, instance);
        for (size_t rule = 0; rule < ETMAX_RULE_COUNT; rule++) {
            prunings[rule] += etmax_solver_prunings(solver, rule);
        }
        solver->settings.off[ETMAX_RULE_IDLE_PROFILE] = solver->settings.off[ETMAX_RULE_DIAGONAL] =
            true;
        assert_int_equal(prove(solver, instance), optimum);
        etmax_solver_free(solver);
        etmax_instance_free(instance);
    }
    check_rules_fired(prunings, rules, sizeof rules / sizeof *rules);
}

static void long_lists_on_one_machine_are_proven_in_any_time_unit(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < 4; seed++) {
        etmax_instance *instance = arriving_jobs(seed, 100, 1, seed < 2 ? 1 : 1000);
        etmax_solver *solver = new_solver();
        assert_ok(etmax_solver_set_node_limit(solver, 1000000, NULL));
        assert_true(prove(solver, instance) > 0);
        etmax_solver_free(solver);
        etmax_instance_free(instance);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(releases_that_cannot_bind_keep_the_fast_methods),
        cmocka_unit_test(the_rules_on_idle_time_change_no_optimum),
        cmocka_unit_test(long_lists_on_one_machine_are_proven_in_any_time_unit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
