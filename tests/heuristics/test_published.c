#include <string.h>

#include "support/check.h"
#include "support/orders.h"

typedef struct outcome {
    size_t sequence[SHOP_MAX_JOBS];
    shop_point point;
    int64_t makespan;
    int64_t objective;
} outcome;

static outcome run(const small_shop *problem, etmax_heuristic heuristic) {
    etmax_instance *instance = shop_instance(problem);
    etmax_schedule *schedule = NULL;
    assert_ok(etmax_run_heuristic(instance, heuristic, &schedule, NULL));
    check_schedule(instance, schedule);
    outcome result = {
        .point = {etmax_schedule_max_earliness(schedule), etmax_schedule_max_tardiness(schedule)},
        .makespan = etmax_schedule_makespan(schedule),
        .objective = etmax_schedule_objective(schedule),
    };
    memcpy(result.sequence, etmax_schedule_sequence(schedule),
           (size_t)problem->jobs * sizeof(size_t));
    etmax_schedule_free(schedule);
    etmax_instance_free(instance);
    return result;
}

static void the_orders_follow_their_keys_and_keep_ties(void **state) {
    (void)state;
    small_shop problem = {.jobs = 5,
                          .machines = 3,
                          .time = {{4, 0, 1}, {1, 9, 3}, {2, 0, 8}, {6, 1, 6}, {1, 0, 2}},
                          .due = {10, 12, 11, 10, -1},
                          .tardiness_weight = 1};
    static const size_t expected[][5] = {
        [ETMAX_HEURISTIC_EDD] = {4, 0, 3, 2, 1},
        [ETMAX_HEURISTIC_MST] = {4, 3, 1, 2, 0},
        [ETMAX_HEURISTIC_MST2] = {4, 2, 3, 0, 1},
        [ETMAX_HEURISTIC_JOHNSON] = {1, 4, 2, 3, 0},
        [ETMAX_HEURISTIC_REVERSE_JOHNSON] = {0, 3, 2, 4, 1},
    };
    for (int order = 0; order <= ETMAX_HEURISTIC_REVERSE_JOHNSON; order++) {
        outcome result = run(&problem, (etmax_heuristic)order);
        assert_memory_equal(result.sequence, expected[order], sizeof expected[order]);
    }
}

static void johnsons_order_and_its_reverse_enclose_every_makespan(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(3000); seed++) {
        small_shop problem = shop_random(seed, (int)(seed % 7), 2, SHOP_READY | SHOP_PREFIX);
        int64_t least = run(&problem, ETMAX_HEURISTIC_JOHNSON).makespan;
        int64_t greatest = run(&problem, ETMAX_HEURISTIC_REVERSE_JOHNSON).makespan;
        int order[SHOP_MAX_JOBS];
        shop_first_order(&problem, order);
        do {
            int64_t free_at[2];
            assert_in_range(shop_run(&problem, order, problem.jobs, free_at).makespan, least,
                            greatest);
        } while (shop_next_order(&problem, order));
    }
}

/* With all jobs fixed, the exhaustive solver scores just that order. */
static void assert_no_swap_improves(const small_shop *problem, const outcome *result) {
    small_shop fixed = *problem;
    fixed.prefix_length = problem->jobs;
    for (int one = problem->prefix_length; one < problem->jobs; one++) {
        for (int other = one + 1; other < problem->jobs; other++) {
            memcpy(fixed.prefix, result->sequence, sizeof fixed.prefix);
            fixed.prefix[one] = result->sequence[other];
            fixed.prefix[other] = result->sequence[one];
            assert_true(shop_optimum(&fixed) >= result->objective);
        }
    }
}

static void h1_and_h2_improve_their_orders_until_no_swap_helps(void **state) {
    (void)state;
    int improved = 0;
    for (uint64_t seed = 0; seed < 30 + test_seeds(600); seed++) {
        small_shop problem =
            shop_random(seed, (int)(seed % 9), 1 + (int)(seed % 4), SHOP_ALL_OPTIONS);
        bool by_due = seed / 4 % 2;
        outcome start = run(&problem, by_due ? ETMAX_HEURISTIC_EDD : ETMAX_HEURISTIC_MST);
        outcome result = run(&problem, by_due ? ETMAX_HEURISTIC_H1 : ETMAX_HEURISTIC_H2);
        assert_true(result.objective <= start.objective);
        if (result.objective == start.objective) {
            assert_memory_equal(result.sequence, start.sequence, sizeof start.sequence);
        }
        improved += result.objective < start.objective;
        assert_no_swap_improves(&problem, &result);
    }
    assert_true(improved > 0);
}

/* The least earliness and the least tardiness, each on its own. */
static shop_point ideal_point(const small_shop *problem) {
    shop_front front;
    shop_exhaustive_front(problem, &front);
    return (shop_point){front.points[0].earliness, front.points[front.count - 1].tardiness};
}

static void theorems_1_to_4_minimise_either_criterion(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(6000); seed++) {
        small_shop problem =
            shop_proportional(seed, (int)(seed % 9), (int)(seed % 2), SHOP_READY | SHOP_PREFIX);
        shop_point ideal = ideal_point(&problem);
        assert_int_equal(run(&problem, ETMAX_HEURISTIC_PROPORTIONAL_EARLINESS).point.earliness,
                         ideal.earliness);
        assert_int_equal(run(&problem, ETMAX_HEURISTIC_PROPORTIONAL_TARDINESS).point.tardiness,
                         ideal.tardiness);
    }
}

/* Whether no job's first time, times the sign, is less than the order's first job's. */
static bool starts_with_extreme(const small_shop *problem, const outcome *result, int64_t sign) {
    for (int job = 0; job < problem->jobs; job++) {
        if (sign * problem->time[job][0] < sign * problem->time[result->sequence[0]][0]) {
            return false;
        }
    }
    return true;
}

static void corollaries_1_to_4_make_the_plain_orders_optimal(void **state) {
    (void)state;
    int missed[2] = {0}; /* without its condition, each corollary of type I fails at times */
    for (uint64_t seed = 0; seed < 600 + test_seeds(4000); seed++) {
        int slow = (int)(seed % 2);
        small_shop problem = shop_proportional(seed, 1 + (int)(seed % 7), slow, SHOP_PLAIN);
        shop_point ideal = ideal_point(&problem);
        outcome tardy = run(&problem, slow ? ETMAX_HEURISTIC_EDD : ETMAX_HEURISTIC_MST2);
        outcome early = run(&problem, slow ? ETMAX_HEURISTIC_MST2 : ETMAX_HEURISTIC_MST);
        if (tardy.point.tardiness != ideal.tardiness) {
            assert_true(slow && !starts_with_extreme(&problem, &tardy, 1));
            missed[0]++;
        }
        if (early.point.earliness != ideal.earliness) {
            assert_true(slow && !starts_with_extreme(&problem, &early, -1));
            missed[1]++;
        }
    }
    assert_true(missed[0] > 0 && missed[1] > 0);
}

static void assert_refused(const small_shop *problem, int heuristic, etmax_code code,
                           const char *words) {
    etmax_instance *instance = problem ? shop_instance(problem) : NULL;
    etmax_error error = ETMAX_ERROR_INIT;
    etmax_schedule *schedule = (etmax_schedule *)&error;
    assert_int_equal(etmax_run_heuristic(instance, (etmax_heuristic)heuristic, &schedule, &error),
                     code);
    assert_non_null(strstr(error.message, words));
    assert_null(schedule);
    assert_int_equal(etmax_run_heuristic(instance, 0, NULL, NULL), ETMAX_ERROR_ARGUMENT);
    etmax_instance_free(instance);
}

static void bad_requests_are_refused_by_name(void **state) {
    (void)state;
    int proportional = ETMAX_HEURISTIC_PROPORTIONAL_EARLINESS;
    small_shop problem = {
        .jobs = 2, .machines = 2, .time = {{1, 2}, {3, 4}}, .tardiness_weight = 1};
    assert_refused(NULL, 0, ETMAX_ERROR_ARGUMENT, "'instance'");
    assert_refused(&problem, proportional + 1, ETMAX_ERROR_ARGUMENT, "etmax_heuristic");
    assert_refused(&problem, proportional, ETMAX_ERROR_UNSUPPORTED, "not proportional");
    problem.time[0][1] = problem.time[1][1] = 0;
    problem.ready[1] = 2;
    assert_refused(&problem, proportional, ETMAX_ERROR_UNSUPPORTED, "starts behind");
    problem.waiting = true;
    assert_refused(&problem, proportional, ETMAX_ERROR_UNSUPPORTED, "waiting");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_orders_follow_their_keys_and_keep_ties),
        cmocka_unit_test(johnsons_order_and_its_reverse_enclose_every_makespan),
        cmocka_unit_test(h1_and_h2_improve_their_orders_until_no_swap_helps),
        cmocka_unit_test(theorems_1_to_4_minimise_either_criterion),
        cmocka_unit_test(corollaries_1_to_4_make_the_plain_orders_optimal),
        cmocka_unit_test(bad_requests_are_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
