/* The solver handle: settings, limits, the warm start, progress and statistics. */
#include <math.h>
#include <pthread.h>

#include "support/refusal.h"
#include "support/workload.h"

static const workload two_machines = {"two machines", .machines = 2};

static void a_bad_setting_leaves_the_solver_usable(void **state) {
    (void)state;
    etmax_solver *solver = new_solver();
    const size_t jobs[] = {0, 1, 1, 3};
    assert_bad_argument("algorithm", etmax_solver_set_algorithm, solver, (etmax_algorithm)2);
    assert_bad_argument("time limit", etmax_solver_set_time_limit, solver, -1e-9);
    assert_bad_argument("time limit", etmax_solver_set_time_limit, solver, NAN);
    assert_bad_argument("gap limit", etmax_solver_set_gap_limit, solver, -0.1);
    assert_bad_argument("gap limit", etmax_solver_set_gap_limit, solver, 1.1);
    assert_bad_argument("gap limit", etmax_solver_set_gap_limit, solver, NAN);
    assert_bad_argument("threads", etmax_solver_set_threads, solver, 0);
    assert_bad_argument("threads", etmax_solver_set_threads, solver, ETMAX_MAX_THREADS + 1);
    assert_bad_argument("'sequence'", etmax_solver_set_warm_start, solver, NULL, 2);
    assert_bad_argument("repeats job 2", etmax_solver_set_warm_start, solver, jobs, 3);
    assert_bad_argument("index 3", etmax_solver_set_warm_start, solver, jobs + 2, 2);
    assert_bad_argument("more jobs", etmax_solver_set_warm_start, solver, jobs, SIZE_MAX);
    small_shop problem = shop_random(5, 8, 2, SHOP_PLAIN);
    check_optimum(solver, &problem);
    etmax_solver_free(solver);
}

static void a_null_solver_is_refused(void **state) {
    (void)state;
    const char *null = "'solver' is NULL";
    assert_bad_argument(null, etmax_solver_create, NULL);
    assert_bad_argument(null, etmax_solver_set_algorithm, NULL, ETMAX_ALGORITHM_AUTO);
    assert_bad_argument(null, etmax_solver_set_time_limit, NULL, 1);
    assert_bad_argument(null, etmax_solver_set_node_limit, NULL, 1);
    assert_bad_argument(null, etmax_solver_set_gap_limit, NULL, 1);
    assert_bad_argument(null, etmax_solver_set_memory_limit, NULL, 1);
    assert_bad_argument(null, etmax_solver_set_threads, NULL, 1);
    assert_bad_argument(null, etmax_solver_set_warm_start, NULL, NULL, 0);
    assert_bad_argument(null, etmax_solver_set_progress, NULL, NULL, NULL);
    etmax_solver_cancel(NULL);
    etmax_solver_clear_cancel(NULL);
    etmax_solver_free(NULL);
    assert_false(etmax_solver_outcome(NULL) || etmax_solver_lower_bound(NULL) ||
                 etmax_solver_nodes(NULL) || etmax_solver_prunings(NULL, 0) ||
                 etmax_solver_seconds(NULL) > 0);
}

static void a_failed_solve_has_no_result_and_no_outcome(void **state) {
    (void)state;
    etmax_instance *shop = workload_instance(&two_machines, 6, 0);
    etmax_solver *solver = new_solver();
    etmax_schedule *schedule = NULL;
    etmax_front *front = NULL;
    assert_bad_argument("'solver'", etmax_solve, NULL, shop, &schedule);
    assert_bad_argument("'instance'", etmax_solve, solver, NULL, &schedule);
    assert_bad_argument("'schedule'", etmax_solve, solver, shop, NULL);
    assert_bad_argument("'front'", etmax_solve_front, solver, shop, NULL);
    checked_solve(&two_machines, solver, shop);
    assert_ok(etmax_solver_set_warm_start(solver, (size_t[]){1, 0}, 2, NULL));
    assert_bad_argument("has 2 jobs, but the instance has 6", etmax_solve, solver, shop, &schedule);
    assert_bad_argument("the warm start", etmax_solve_front, solver, shop, &front);
    assert_true(!schedule && !front);
    assert_int_equal(etmax_solver_outcome(solver), ETMAX_OUTCOME_NONE);
    assert_ok(etmax_solver_set_warm_start(solver, NULL, 0, NULL));
    assert_int_equal(checked_solve(&two_machines, solver, shop).outcome, ETMAX_OUTCOME_OPTIMAL);
    etmax_solver_free(solver);
    etmax_instance_free(shop);
}

/* Runs a check on an instance of each kind, with a new solver. */
static void on_every_workload(size_t jobs,
                              void (*check)(const workload *, etmax_solver *, etmax_instance *)) {
    for (const workload *kind = workloads; kind->name; kind++) {
        for (uint64_t seed = 2; seed < 3 + test_seeds(3); seed++) {
            etmax_instance *instance = workload_instance(kind, jobs, seed);
            etmax_solver *solver = workload_solver(kind, 1);
            check(kind, solver, instance);
            etmax_solver_free(solver);
            etmax_instance_free(instance);
        }
    }
}

static void check_repeats(const workload *kind, etmax_solver *solver, etmax_instance *instance) {
    assert_ok(etmax_solver_set_node_limit(solver, 2000, NULL));
    verdict first = workload_solve(kind, solver, instance);
    verdict second = workload_solve(kind, solver, instance);
    assert_memory_equal(etmax_schedule_sequence(first.schedule),
                        etmax_schedule_sequence(second.schedule),
                        etmax_instance_jobs(instance) * sizeof(size_t));
    check_agreement(checked_verdict(instance, first), checked_verdict(instance, second));
    assert_int_equal(first.nodes, second.nodes);
    assert_int_equal(first.bound, second.bound);
    assert_int_equal(first.front_print, second.front_print);
    assert_in_range(first.nodes, first.outcome == ETMAX_OUTCOME_NODE_LIMIT ? 2000 : 0, 2000);
}

static void a_node_limit_gives_the_same_result_every_time(void **state) {
    (void)state;
    on_every_workload(40, check_repeats);
}

static void check_warm_start(const workload *kind, etmax_solver *solver, etmax_instance *instance) {
    verdict best = workload_solve(kind, solver, instance);
    assert_ok(etmax_solver_set_time_limit(solver, 0, NULL));
    verdict cold = checked_solve(kind, solver, instance);
    assert_int_equal(cold.outcome, ETMAX_OUTCOME_TIME_LIMIT);
    assert_true(cold.value > best.value);
    assert_ok(etmax_solver_set_warm_start(solver, etmax_schedule_sequence(best.schedule),
                                          etmax_instance_jobs(instance), NULL));
    best = checked_verdict(instance, best);
    assert_int_equal(checked_solve(kind, solver, instance).value, best.value);
    assert_ok(etmax_solver_set_time_limit(solver, INFINITY, NULL));
    assert_int_equal(checked_solve(kind, solver, instance).bound, best.value);
}

static void a_warm_start_holds_even_without_time_to_search(void **state) {
    (void)state;
    on_every_workload(9, check_warm_start);
}

static int gap_stops;

static void check_gaps(const workload *kind, etmax_solver *solver, etmax_instance *instance) {
    verdict best = checked_solve(kind, solver, instance);
    for (int quarters = 1; quarters <= 4; quarters++) {
        assert_ok(etmax_solver_set_gap_limit(solver, quarters / 4.0, NULL));
        verdict found = checked_solve(kind, solver, instance);
        check_agreement(found, best);
        assert_true(4 * (found.value - found.bound) <= quarters * found.value);
        if (found.outcome != ETMAX_OUTCOME_OPTIMAL) {
            assert_int_equal(found.outcome, ETMAX_OUTCOME_GAP_LIMIT);
            assert_false(kind->front);
            gap_stops += quarters < 4;
        }
    }
}

static void a_gap_limit_stops_within_that_gap(void **state) {
    (void)state;
    on_every_workload(9, check_gaps);
    assert_true(gap_stops > 0);
}

typedef struct watch {
    pthread_t thread;
    int calls;
    int stop_at; /* the call that asks to stop; 0 for none */
    bool orderly;
    etmax_progress latest;
} watch;

static bool observe(const etmax_progress *now, void *context) {
    watch *self = context;
    const etmax_progress *before = &self->latest;
    self->orderly = self->orderly && pthread_equal(self->thread, pthread_self()) &&
                    now->size == sizeof *now && now->lower_bound <= now->objective &&
                    now->objective <= before->objective &&
                    now->lower_bound >= before->lower_bound && now->nodes >= before->nodes &&
                    now->seconds >= before->seconds;
    self->latest = *now;
    return ++self->calls != self->stop_at;
}

static void check_progress(const workload *kind, etmax_solver *solver, etmax_instance *instance) {
    assert_ok(etmax_solver_set_threads(solver, 2, NULL));
    assert_ok(etmax_solver_set_node_limit(solver, 2000, NULL));
    for (int stop_at = 0; stop_at <= 1; stop_at++) {
        watch seen = {pthread_self(), 0, stop_at, true, {.objective = INT64_MAX}};
        assert_ok(etmax_solver_set_progress(solver, observe, &seen, NULL));
        verdict found = checked_solve(kind, solver, instance);
        assert_true(seen.orderly && seen.calls > 0);
        assert_in_range(found.value, seen.latest.lower_bound, seen.latest.objective);
        assert_true(etmax_solver_seconds(solver) >= seen.latest.seconds);
        assert_int_equal(found.outcome == ETMAX_OUTCOME_CANCELLED, stop_at);

        int calls = seen.calls;
        assert_ok(etmax_solver_set_progress(solver, NULL, NULL, NULL));
        assert_int_not_equal(checked_solve(kind, solver, instance).outcome,
                             ETMAX_OUTCOME_CANCELLED);
        assert_int_equal(seen.calls, calls);
    }
}

static void progress_comes_in_order_on_the_callers_thread_and_can_stop(void **state) {
    (void)state;
    on_every_workload(20, check_progress);
}

static void outcomes_and_rules_have_names(void **state) {
    (void)state;
    assert_string_equal(etmax_outcome_name(ETMAX_OUTCOME_OPTIMAL), "optimal");
    assert_string_equal(etmax_outcome_name(ETMAX_OUTCOME_TIME_LIMIT), "time_limit");
    assert_string_equal(etmax_outcome_name(ETMAX_OUTCOME_NODE_LIMIT), "node_limit");
    assert_string_equal(etmax_outcome_name(ETMAX_OUTCOME_GAP_LIMIT), "gap_limit");
    assert_string_equal(etmax_outcome_name(ETMAX_OUTCOME_CANCELLED), "cancelled");
    assert_string_equal(etmax_outcome_name(ETMAX_OUTCOME_INFEASIBLE), "infeasible");
    assert_null(etmax_outcome_name((etmax_outcome)8));

    const workload published = {"published", 2, .algorithm = ETMAX_ALGORITHM_PAPER};
    etmax_instance *instance = workload_instance(&published, 10, 2);
    etmax_solver *solver = workload_solver(&published, 1);
    checked_solve(&published, solver, instance);
    uint64_t prunings = 0;
    size_t rule = 0;
    for (; etmax_rule_name(rule); rule++) {
        prunings += etmax_solver_prunings(solver, rule);
        for (size_t other = 0; other < rule; other++) {
            assert_string_not_equal(etmax_rule_name(other), etmax_rule_name(rule));
        }
    }
    assert_true(prunings > 0);
    assert_int_equal(etmax_solver_prunings(solver, rule), 0);
    etmax_solver_free(solver);
    etmax_instance_free(instance);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_bad_setting_leaves_the_solver_usable),
        cmocka_unit_test(a_null_solver_is_refused),
        cmocka_unit_test(a_failed_solve_has_no_result_and_no_outcome),
        cmocka_unit_test(a_node_limit_gives_the_same_result_every_time),
        cmocka_unit_test(a_warm_start_holds_even_without_time_to_search),
        cmocka_unit_test(a_gap_limit_stops_within_that_gap),
        cmocka_unit_test(progress_comes_in_order_on_the_callers_thread_and_can_stop),
        cmocka_unit_test(outcomes_and_rules_have_names),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
