#include "bounds/published.h"
#include "support/check.h"
#include "support/orders.h"

enum { BOUNDS = ETMAX_BOUND_MST_EARLINESS + 1, OPTIONS = SHOP_WEIGHTS | SHOP_READY | SHOP_PREFIX };

static int64_t bound_of(const etmax_instance *instance, int bound) {
    int64_t value = -1;
    assert_ok(etmax_compute_bound(instance, (etmax_bound)bound, &value, NULL));
    return value;
}

/* What each bound's relaxation makes of one order. */
static void relax(const small_shop *problem, const int *order, int64_t *value) {
    int64_t free_at[2];
    int64_t makespan = shop_run(problem, order, problem->jobs, free_at).makespan;
    shop_point incurred = shop_run(problem, order, problem->prefix_length, free_at).point;
    for (int bound = 1; bound < BOUNDS; bound++) {
        value[bound] =
            bound < ETMAX_BOUND_JOHNSON_EARLINESS ? incurred.tardiness : incurred.earliness;
    }
    int64_t shortest = ETMAX_MAX_TIME;
    int64_t latest_due = -ETMAX_MAX_TIME;
    for (int at = problem->prefix_length; at < problem->jobs; at++) {
        shortest = etmax_min(shortest, problem->time[order[at]][0]);
        latest_due = etmax_max(latest_due, problem->due[order[at]]);
    }
    int64_t first = free_at[0];
    int64_t second = etmax_max(free_at[1], first + shortest);
    int64_t serial = etmax_max(free_at[0], free_at[1]);
    for (int at = problem->prefix_length; at < problem->jobs; at++) {
        const int64_t *time = problem->time[order[at]];
        int64_t due = problem->due[order[at]];
        first += time[0];
        second += time[1];
        serial += time[0] + time[1];
        int64_t terms[BOUNDS] = {
            [ETMAX_BOUND_MST2_TARDINESS] = first + time[1] - due,
            [ETMAX_BOUND_EDD_TARDINESS] = second - due,
            [ETMAX_BOUND_JOHNSON_TARDINESS] = makespan - latest_due,
            [ETMAX_BOUND_JOHNSON_EARLINESS] = latest_due - makespan,
            [ETMAX_BOUND_MST_EARLINESS] = due - serial,
        };
        for (int bound = 1; bound < BOUNDS; bound++) {
            value[bound] = etmax_max(value[bound], terms[bound]);
        }
    }
}

static void each_bound_is_its_relaxations_optimum_and_no_order_beats_it(void **state) {
    (void)state;
    int tight[BOUNDS] = {0};
    for (uint64_t seed = 0; seed < 100 + test_seeds(5000); seed++) {
        small_shop problem = shop_random(seed, (int)(seed % 7), 2, OPTIONS);
        int64_t least[BOUNDS];
        int order[SHOP_MAX_JOBS];
        shop_first_order(&problem, order);
        relax(&problem, order, least);
        while (shop_next_order(&problem, order)) {
            int64_t value[BOUNDS];
            relax(&problem, order, value);
            for (int bound = 1; bound < BOUNDS; bound++) {
                least[bound] = etmax_min(least[bound], value[bound]);
            }
        }
        shop_front front;
        shop_exhaustive_front(&problem, &front);
        etmax_instance *instance = shop_instance(&problem);
        shop_point best = {0, 0};
        for (int bound = 1; bound < BOUNDS; bound++) {
            bool early = bound >= ETMAX_BOUND_JOHNSON_EARLINESS;
            int64_t exact =
                early ? front.points[0].earliness : front.points[front.count - 1].tardiness;
            assert_int_equal(bound_of(instance, bound), least[bound]);
            assert_true(least[bound] <= exact);
            tight[bound] += least[bound] == exact && exact > 0;
            int64_t *side = early ? &best.earliness : &best.tardiness;
            *side = etmax_max(*side, least[bound]);
        }
        assert_int_equal(bound_of(instance, ETMAX_BOUND_OBJECTIVE), shop_cost(&problem, best));
        assert_true(shop_cost(&problem, best) <= shop_optimum(&problem));
        etmax_instance_free(instance);
    }
    for (int bound = 1; bound < BOUNDS; bound++) {
        assert_true(tight[bound] > 0);
    }
}

static void passing_over_a_job_is_the_same_as_leaving_it_out(void **state) {
    (void)state;
    int64_t (*const bounds[])(const etmax_remaining *) = {
        etmax_mst2_tardiness,    etmax_edd_tardiness,    etmax_johnson_tardiness,
        etmax_johnson_earliness, etmax_johnson_makespan, etmax_mst_earliness};
    for (uint64_t seed = 0; seed < test_seeds(2000); seed++) {
        small_shop problem = shop_random(seed, 1 + (int)(seed % 6), 2, SHOP_READY);
        etmax_instance *instance = shop_instance(&problem);
        int32_t except = (int32_t)(seed / 6 % (uint64_t)problem.jobs);
        int32_t all[SHOP_MAX_JOBS];
        int32_t others[SHOP_MAX_JOBS];
        for (int32_t job = 0; job < problem.jobs; job++) {
            all[job] = job;
            others[job] = job + (job >= except);
        }
        etmax_remaining with = {instance, all, problem.jobs, except, {problem.ready[0], 3}};
        etmax_remaining without = {
            instance, others, problem.jobs - 1, ETMAX_NO_JOB, {problem.ready[0], 3}};
        for (size_t i = 0; i < sizeof bounds / sizeof *bounds; i++) {
            assert_int_equal(bounds[i](&with), bounds[i](&without));
        }
        etmax_instance_free(instance);
    }
}

static void assert_refused(const small_shop *problem, int bound, etmax_code code,
                           const char *message) {
    etmax_instance *instance = problem ? shop_instance(problem) : NULL;
    etmax_error error = ETMAX_ERROR_INIT;
    int64_t value = 7;
    assert_int_equal(etmax_compute_bound(instance, (etmax_bound)bound, &value, &error), code);
    assert_string_equal(error.message, message);
    assert_int_equal(value, 7);
    assert_int_equal(etmax_compute_bound(instance, 0, NULL, NULL), ETMAX_ERROR_ARGUMENT);
    etmax_instance_free(instance);
}

static void what_is_not_covered_is_refused_by_name(void **state) {
    (void)state;
    small_shop problem = shop_random(1, 4, 3, SHOP_PLAIN);
    assert_refused(NULL, 0, ETMAX_ERROR_ARGUMENT, "the argument 'instance' is NULL");
    assert_refused(&problem, BOUNDS, ETMAX_ERROR_ARGUMENT, "the bound is no value of etmax_bound");
    assert_refused(&problem, 0, ETMAX_ERROR_UNSUPPORTED,
                   "a published bound needs 2 machines, but the instance has 3");
    problem.machines = 2;
    problem.release[2] = 1;
    assert_refused(&problem, 1, ETMAX_ERROR_UNSUPPORTED,
                   "a published bound does not cover release times");
    problem.waiting = true;
    assert_refused(&problem, 2, ETMAX_ERROR_UNSUPPORTED,
                   "a published bound does not cover waiting");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_bound_is_its_relaxations_optimum_and_no_order_beats_it),
        cmocka_unit_test(passing_over_a_job_is_the_same_as_leaving_it_out),
        cmocka_unit_test(what_is_not_covered_is_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
