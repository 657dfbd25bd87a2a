/* Solves in several stages: hard deadlines, their conflicts, and limits that strike in between. */
#include "support/check.h"

#include "support/settings.h"
#include "support/workload.h"

static void a_stop_at_any_node_claims_nothing_unproven(void **state) {
    (void)state;
    uint64_t missed = 0;
    for (uint64_t seed = 0; seed < 30 + test_seeds(300); seed++) {
        small_shop problem = shop_random(seed, 6, 1 + (int)(seed % 3), SHOP_ANYTHING);
        int64_t optimum = shop_optimum(&problem);
        etmax_solver *solver = new_solver();
        search_deeply(solver, seed % 2);
        etmax_outcome outcome = ETMAX_OUTCOME_NODE_LIMIT;
        for (uint64_t nodes = 0; outcome == ETMAX_OUTCOME_NODE_LIMIT; nodes += 1 + nodes / 32) {
            assert_ok(etmax_solver_set_node_limit(solver, nodes, NULL));
            outcome = check_solve(solver, &problem, optimum);
            assert_true(etmax_solver_nodes(solver) <= nodes);
            missed += outcome == ETMAX_OUTCOME_NODE_LIMIT && optimum == SHOP_INFEASIBLE;
        }
        assert_int_equal(outcome, optimum == SHOP_INFEASIBLE ? ETMAX_OUTCOME_INFEASIBLE
                                                             : ETMAX_OUTCOME_OPTIMAL);
        etmax_solver_free(solver);
    }
    assert_true(missed > 0);
}

static int64_t overrun_of(const etmax_instance *instance, const etmax_schedule *schedule) {
    int64_t overrun = 0;
    for (size_t position = 0; position < etmax_schedule_jobs(schedule); position++) {
        int64_t end = etmax_schedule_end(schedule, position, etmax_schedule_machines(schedule) - 1);
        int64_t deadline =
            etmax_instance_deadline(instance, etmax_schedule_sequence(schedule)[position]);
        overrun = end > deadline && end - deadline > overrun ? end - deadline : overrun;
    }
    return overrun;
}

/* No deadline can be left out of the conflict, and no order overruns less. */
static void check_explanation(const small_shop *problem) {
    etmax_instance *instance = shop_instance(problem);
    etmax_solver *solver = new_solver();
    etmax_schedule *schedule = NULL;
    assert_ok(etmax_solve(solver, instance, &schedule, NULL));
    size_t count = 0;
    const size_t *conflict = etmax_solver_conflict(solver, &count);
    assert_true(count > 0);
    for (size_t spared = 0; spared < count; spared++) {
        small_shop fewer = *problem;
        for (size_t job = 0, listed = 0; job < (size_t)problem->jobs; job++) {
            for (listed = 0; listed < count && conflict[listed] != job;) {
                listed++;
            }
            fewer.has_deadline[job] = listed < count && listed != spared;
        }
        assert_int_not_equal(shop_optimum(&fewer), SHOP_INFEASIBLE);
    }
    small_shop later = *problem;
    for (int job = 0; job < later.jobs; job++) {
        later.deadline[job] += overrun_of(instance, schedule) - 1;
    }
    assert_int_equal(shop_optimum(&later), SHOP_INFEASIBLE);
    etmax_schedule_free(schedule);
    etmax_solver_free(solver);
    etmax_instance_free(instance);
}

static void a_small_shop_gets_a_minimal_conflict_and_the_least_overrun(void **state) {
    (void)state;
    uint64_t infeasible = 0;
    for (uint64_t seed = 0; seed < 100 + test_seeds(1500); seed++) {
        small_shop problem =
            shop_random(seed, 2 + (int)(seed % 5), 1 + (int)(seed % 3), SHOP_ANYTHING);
        problem.waiting = problem.waiting && problem.jobs < 5;
        if (shop_optimum(&problem) == SHOP_INFEASIBLE) {
            check_explanation(&problem);
            infeasible++;
        }
    }
    assert_true(infeasible > 0);
}

enum { JOBS = 300, RUSH = 3 };

/* Every job has a loose deadline, but for three long ones of which any two fit. */
static etmax_instance *overbooked(size_t machines) {
    const workload kind = {"plain", machines, .options = SHOP_PLAIN};
    etmax_instance *instance = workload_instance(&kind, JOBS - RUSH, 1);
    const int64_t times[] = {100, 0, 0};
    for (size_t job = 0; job < JOBS; job++) {
        if (job >= JOBS - RUSH) {
            assert_ok(etmax_instance_add_job(instance, NULL, times, machines, 1000, 0, NULL));
        }
        assert_ok(etmax_instance_set_deadline(instance, job, job < JOBS - RUSH ? 9000 : 290, NULL));
    }
    return instance;
}

static void three_jobs_of_three_hundred_are_named(void **state) {
    (void)state;
    for (size_t machines = 1; machines <= 3; machines++) {
        etmax_instance *instance = overbooked(machines);
        etmax_solver *solver = new_solver();
        etmax_schedule *schedule = NULL;
        assert_ok(etmax_solve(solver, instance, &schedule, NULL));
        check_schedule(instance, schedule);
        assert_int_equal(etmax_solver_outcome(solver), ETMAX_OUTCOME_INFEASIBLE);
        assert_int_equal(etmax_solver_lower_bound(solver), 0);
        assert_int_equal(overrun_of(instance, schedule), 10);
        size_t count = 0;
        const size_t *conflict = etmax_solver_conflict(solver, &count);
        assert_int_equal(count, RUSH);
        assert_memory_equal(conflict, ((size_t[]){JOBS - 3, JOBS - 2, JOBS - 1}),
                            RUSH * sizeof *conflict);
        etmax_schedule_free(schedule);

        assert_ok(etmax_instance_set_deadline(instance, JOBS - 1, ETMAX_NO_DEADLINE, NULL));
        assert_ok(etmax_solver_set_node_limit(solver, 200, NULL));
        assert_ok(etmax_solve(solver, instance, &schedule, NULL));
        assert_true(etmax_schedule_deadlines_met(schedule));
        assert_null(etmax_solver_conflict(solver, &count));
        assert_int_equal(count, 0);
        etmax_schedule_free(schedule);
        etmax_solver_free(solver);
        etmax_instance_free(instance);
    }
}

static bool stop_at_once(const etmax_progress *progress, void *calls) {
    assert_int_equal(progress->objective, INT64_MAX);
    assert_int_equal(progress->lower_bound, 0);
    ++*(int *)calls;
    return false;
}

static void a_stop_before_any_order_meets_the_deadlines_is_no_verdict(void **state) {
    (void)state;
    etmax_instance *instance = overbooked(2);
    etmax_solver *solver = new_solver();
    int calls = 0;
    for (int by_callback = 0; by_callback < 2; by_callback++) {
        if (by_callback) {
            assert_ok(etmax_solver_set_progress(solver, stop_at_once, &calls, NULL));
        } else {
            etmax_solver_cancel(solver);
        }
        etmax_schedule *schedule = NULL;
        assert_ok(etmax_solve(solver, instance, &schedule, NULL));
        assert_int_equal(etmax_solver_outcome(solver), ETMAX_OUTCOME_CANCELLED);
        assert_false(etmax_schedule_deadlines_met(schedule));
        assert_int_equal(calls, by_callback);
        etmax_schedule_free(schedule);
    }
    etmax_solver_free(solver);
    etmax_instance_free(instance);
}

/* All the data are multiples of 3, yet each unit of waiting gives a point. */
static void a_front_with_waiting_has_the_points_between_multiples(void **state) {
    (void)state;
    small_shop problem = {.jobs = 2,
                          .machines = 1,
                          .time = {{3}, {6}},
                          .due = {15, 15},
                          .earliness_weight = 1,
                          .tardiness_weight = 1,
                          .waiting = true,
                          .has_deadline = {true, false},
                          .deadline = {15}};
    etmax_solver *solver = new_solver();
    check_front(solver, &problem);
    etmax_solver_free(solver);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_front_with_waiting_has_the_points_between_multiples),
        cmocka_unit_test(a_stop_at_any_node_claims_nothing_unproven),
        cmocka_unit_test(a_small_shop_gets_a_minimal_conflict_and_the_least_overrun),
        cmocka_unit_test(three_jobs_of_three_hundred_are_named),
        cmocka_unit_test(a_stop_before_any_order_meets_the_deadlines_is_no_verdict),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
