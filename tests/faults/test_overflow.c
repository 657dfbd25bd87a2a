/* Values at the limit on total time give right answers, and values past it are refused. */
#include "support/check.h"
#include "support/orders.h"
#include "support/settings.h"

/* Takes a little off some times, so that no common factor is left to divide out. */
static void roughen(small_shop *problem, uint64_t state) {
    for (int job = 0; job < problem->jobs; job++) {
        for (int machine = 0; machine < problem->machines; machine++) {
            problem->time[job][machine] -=
                problem->time[job][machine] ? shop_draw(&state, 0, 2) : 0;
        }
    }
}

static void check_every_method(const small_shop *problem, int64_t optimum, bool with_front) {
    etmax_solver *solver = new_solver();
    for (int method = ETMAX_METHOD_EDD_LIST; method <= ETMAX_METHOD_GENERAL; method++) {
        solver->settings.first_method = (etmax_method)method;
        search_deeply(solver, problem->seed % 5 < 3);
        assert_int_equal(check_solve(solver, problem, optimum), optimum == SHOP_INFEASIBLE
                                                                    ? ETMAX_OUTCOME_INFEASIBLE
                                                                    : ETMAX_OUTCOME_OPTIMAL);
        if (with_front) {
            check_front(solver, problem);
        }
    }
    etmax_solver_free(solver);
}

static void the_optimum_scales_up_to_the_limit(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(600); seed++) {
        small_shop problem =
            shop_random(seed, 2 + (int)(seed % 7), 1 + (int)(seed % 3), SHOP_ALL_OPTIONS);
        int64_t optimum = shop_optimum(&problem);
        check_every_method(&problem, optimum * shop_stretch(&problem), false);
    }
}

static void huge_times_without_a_common_factor_are_solved(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(600); seed++) {
        small_shop problem = shop_random(seed, 2 + (int)(seed % 7), 1 + (int)(seed % 3),
                                         SHOP_ALL_OPTIONS & ~(unsigned)SHOP_WAITING);
        shop_stretch(&problem);
        roughen(&problem, seed);
        check_every_method(&problem, shop_optimum(&problem), true);
    }
}

/* The exhaustive solver tries each delay, so it cannot take these; plain enumeration can. */
static int64_t least_evaluation(const small_shop *problem) {
    etmax_instance *instance = shop_instance(problem);
    int order[SHOP_MAX_JOBS];
    size_t sequence[SHOP_MAX_JOBS];
    int64_t least = INT64_MAX;
    shop_first_order(problem, order);
    do {
        for (int position = 0; position < problem->jobs; position++) {
            sequence[position] = (size_t)order[position];
        }
        etmax_schedule *schedule = NULL;
        assert_ok(etmax_evaluate(instance, sequence, (size_t)problem->jobs, &schedule, NULL));
        int64_t value = etmax_schedule_deadlines_met(schedule) ? etmax_schedule_objective(schedule)
                                                               : SHOP_INFEASIBLE;
        least = value < least ? value : least;
        etmax_schedule_free(schedule);
    } while (shop_next_order(problem, order));
    etmax_instance_free(instance);
    return least;
}

static void huge_times_are_solved_with_waiting(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(300); seed++) {
        small_shop problem =
            shop_random(seed, 3 + (int)(seed % 4), 1 + (int)(seed % 3), SHOP_ALL_OPTIONS);
        problem.waiting = true;
        shop_stretch(&problem);
        roughen(&problem, seed);
        check_every_method(&problem, least_evaluation(&problem), false);
    }
}

/* With waiting, a proof that took a question for each unit of time would never end. */
static void huge_times_are_solved_under_all_rules(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(600); seed++) {
        small_shop problem =
            shop_random(seed, 2 + (int)(seed % 4), 1 + (int)(seed % 3), SHOP_ANYTHING);
        shop_stretch(&problem);
        roughen(&problem, seed);
        check_every_method(&problem,
                           problem.waiting ? least_evaluation(&problem) : shop_optimum(&problem),
                           !problem.waiting);
    }
}

static void huge_job_weights_are_solved(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(300); seed++) {
        small_shop problem = shop_random(seed, 5, 1 + (int)(seed % 3), SHOP_ANYTHING);
        problem.weighted = true;
        small_shop stretched = problem;
        int64_t factor = shop_stretch(&stretched) / 2;
        for (int job = 0; job < problem.jobs; job++) {
            problem.early_weight[job] *= factor + job;
            problem.late_weight[job] *= factor - job;
        }
        check_every_method(&problem, least_evaluation(&problem), false);
    }
}

static void huge_weights_are_solved(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(300); seed++) {
        small_shop problem = shop_random(seed, 7, 1 + (int)(seed % 3), SHOP_WAITING | SHOP_RELEASE);
        small_shop stretched = problem;
        int64_t most = shop_stretch(&stretched);
        problem.earliness_weight = seed % 4 == 0 ? 1 : most;
        problem.tardiness_weight = seed % 4 == 1 ? 1 : most - (int64_t)(seed % 2);
        check_every_method(&problem, shop_optimum(&problem), false);
    }
}

static void one_unit_past_the_limit_is_refused_by_every_call(void **state) {
    (void)state;
    const int64_t times[] = {ETMAX_MAX_TIME / 2, ETMAX_MAX_TIME / 2 - 1};
    etmax_instance *instance = NULL;
    const etmax_code refusals[] = {
        etmax_instance_create(1, 2, times, (int64_t[]){2}, &instance, NULL),
        etmax_instance_create(1, 2, times, (int64_t[]){INT64_MIN}, &instance, NULL),
        etmax_instance_create(1, 2, (int64_t[]){INT64_MAX, INT64_MAX}, times, &instance, NULL),
    };
    assert_ok(etmax_instance_create(1, 2, times, (int64_t[]){-1}, &instance, NULL));
    const etmax_code later_refusals[] = {
        etmax_instance_add_job(instance, NULL, (int64_t[]){0, 1}, 2, 0, 0, NULL),
        etmax_instance_add_job(instance, NULL, (int64_t[]){0, 0}, 2, 2, 0, NULL),
        etmax_instance_add_job(instance, NULL, (int64_t[]){0, 0}, 2, 0, INT64_MAX, NULL),
        etmax_instance_set_due_dates(instance, (int64_t[]){-2}, 1, NULL),
        etmax_instance_set_common_due(instance, INT64_MIN, NULL),
        etmax_instance_set_release_times(instance, (int64_t[]){1}, 1, NULL),
        etmax_instance_set_ready_times(instance, (int64_t[]){0, 1}, 2, NULL),
        etmax_instance_set_job_weights(instance, 0, 0, 2, NULL),
        etmax_instance_set_weight_decimals(instance, 1, NULL),
        etmax_instance_set_due_window(instance, 0, INT64_MIN, 0, NULL),
        etmax_instance_set_deadline(instance, 0, 0, NULL),
        etmax_instance_set_changeover(instance, 0, "A", "B", 1, NULL),
        etmax_instance_set_common_changeover(instance, INT64_MAX, NULL),
        etmax_instance_set_weights(instance, 2, 0, NULL),
        etmax_instance_set_weights(instance, INT64_MAX, INT64_MAX, NULL),
    };
    for (size_t i = 0; i < sizeof refusals / sizeof *refusals; i++) {
        assert_int_equal(refusals[i], ETMAX_ERROR_OVERFLOW);
    }
    for (size_t i = 0; i < sizeof later_refusals / sizeof *later_refusals; i++) {
        assert_int_equal(later_refusals[i], ETMAX_ERROR_OVERFLOW);
    }
    etmax_schedule *schedule = NULL;
    assert_ok(etmax_evaluate(instance, NULL, 0, &schedule, NULL));
    assert_int_equal(etmax_schedule_objective(schedule), ETMAX_MAX_TIME);
    etmax_schedule_free(schedule);
    etmax_instance_free(instance);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_optimum_scales_up_to_the_limit),
        cmocka_unit_test(huge_times_without_a_common_factor_are_solved),
        cmocka_unit_test(huge_times_are_solved_with_waiting),
        cmocka_unit_test(huge_times_are_solved_under_all_rules),
        cmocka_unit_test(huge_job_weights_are_solved),
        cmocka_unit_test(huge_weights_are_solved),
        cmocka_unit_test(one_unit_past_the_limit_is_refused_by_every_call),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
