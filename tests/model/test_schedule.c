#include "support/refusal.h"

static etmax_instance *three_jobs(void) {
    etmax_instance *instance = NULL;
    assert_ok(etmax_instance_create(3, 2, (int64_t[]){3, 2, 1, 5, 4, 1}, (int64_t[]){20, 4, 6},
                                    &instance, NULL));
    return instance;
}

static void a_schedule_has_its_figures_after_its_instance_is_gone(void **state) {
    (void)state;
    etmax_instance *instance = three_jobs();
    etmax_schedule *schedule = NULL;
    assert_ok(etmax_evaluate(instance, (size_t[]){1, 0, 2}, 3, &schedule, NULL));
    check_schedule(instance, schedule);
    etmax_instance_free(instance);
    /* The jobs end at 6, 8 and 9: 2 late, 12 early and 3 late. */
    assert_int_equal(etmax_schedule_machines(schedule), 2);
    assert_int_equal(etmax_schedule_start(schedule, 1, 1), 6);
    assert_int_equal(etmax_schedule_objective(schedule), 15);
    assert_int_equal(etmax_schedule_makespan(schedule), 9);
    assert_int_equal(etmax_schedule_total_earliness(schedule), 12);
    assert_int_equal(etmax_schedule_total_tardiness(schedule), 5);
    assert_false(etmax_schedule_waiting(schedule));
    assert_int_equal(etmax_schedule_start(schedule, 3, 0), 0);
    assert_int_equal(etmax_schedule_end(schedule, 0, 2), 0);
    etmax_schedule_free(schedule);
}

static void the_prefix_goes_first_and_the_last_job_waits(void **state) {
    (void)state;
    etmax_instance *instance = three_jobs();
    etmax_schedule *schedule = NULL;
    assert_ok(etmax_instance_set_prefix(instance, (size_t[]){1}, 1, NULL));
    assert_ok(etmax_instance_set_waiting(instance, true, NULL));
    assert_ok(etmax_evaluate(instance, (size_t[]){2, 0, 1}, 3, &schedule, NULL));
    const size_t expected[] = {1, 2, 0};
    assert_memory_equal(etmax_schedule_sequence(schedule), expected, sizeof expected);
    assert_true(etmax_schedule_waiting(schedule));
    assert_int_equal(etmax_schedule_makespan(schedule), 20);
    assert_int_equal(etmax_schedule_objective(schedule), 2);
    etmax_schedule_free(schedule);
    etmax_instance_free(instance);
}

static void totals_saturate(void **state) {
    (void)state;
    etmax_instance *instance = NULL;
    const int64_t zeros[12] = {0};
    assert_ok(etmax_instance_create(12, 1, zeros, zeros, &instance, NULL));
    for (int sign = -1; sign <= 1; sign += 2) {
        etmax_schedule *schedule = NULL;
        assert_ok(etmax_instance_set_common_due(instance, sign * ETMAX_MAX_TIME, NULL));
        assert_ok(etmax_evaluate(instance, NULL, 0, &schedule, NULL));
        assert_int_equal(etmax_schedule_total_earliness(schedule), sign > 0 ? INT64_MAX : 0);
        assert_int_equal(etmax_schedule_total_tardiness(schedule), sign < 0 ? INT64_MAX : 0);
        etmax_schedule_free(schedule);
    }
    etmax_instance_free(instance);
}

static void a_sequence_must_be_a_permutation(void **state) {
    (void)state;
    etmax_instance *shop = three_jobs();
    etmax_schedule *schedule = NULL;
    const size_t jobs[] = {0, 1, 0, 3};
    assert_bad_argument("repeats job 1 at position 3", etmax_evaluate, shop, jobs, 3, &schedule);
    assert_bad_argument("index 3 at position 3", etmax_evaluate, shop, jobs + 1, 3, &schedule);
    assert_bad_argument("has 2 jobs, but", etmax_evaluate, shop, jobs, 2, &schedule);
    assert_bad_argument("'sequence'", etmax_evaluate, shop, NULL, 3, &schedule);
    assert_bad_argument("'instance'", etmax_evaluate, NULL, NULL, 0, &schedule);
    assert_bad_argument("'schedule'", etmax_evaluate, shop, NULL, 0, NULL);
    assert_null(schedule);
    etmax_instance_free(shop);
}

static void null_handles_give_zero(void **state) {
    (void)state;
    assert_null(etmax_schedule_sequence(NULL));
    assert_false(etmax_schedule_jobs(NULL) || etmax_schedule_machines(NULL) ||
                 etmax_schedule_start(NULL, 0, 0) || etmax_schedule_end(NULL, 0, 0) ||
                 etmax_schedule_objective(NULL) || etmax_schedule_max_earliness(NULL) ||
                 etmax_schedule_max_tardiness(NULL) || etmax_schedule_makespan(NULL) ||
                 etmax_schedule_total_earliness(NULL) || etmax_schedule_total_tardiness(NULL) ||
                 etmax_schedule_waiting(NULL));
    assert_false(etmax_front_points(NULL) || etmax_front_is_complete(NULL) ||
                 etmax_front_is_abridged(NULL) || etmax_front_max_earliness(NULL, 0) ||
                 etmax_front_max_tardiness(NULL, 0));
}

/* Two jobs due at once: the first is early, or the second late, by the second's time in all. */
static etmax_front *front_of_one_stretch(int64_t time) {
    etmax_instance *instance = NULL;
    etmax_solver *solver = new_solver();
    etmax_front *front = NULL;
    assert_ok(etmax_instance_create(2, 1, (int64_t[]){time, time}, (int64_t[]){5 * time, 5 * time},
                                    &instance, NULL));
    assert_ok(etmax_instance_set_waiting(instance, true, NULL));
    assert_ok(etmax_solve_front(solver, instance, &front, NULL));
    etmax_solver_free(solver);
    etmax_instance_free(instance);
    return front;
}

static void a_long_front_is_abridged_to_the_ends_of_its_stretches(void **state) {
    (void)state;
    etmax_front *front = front_of_one_stretch(9999);
    assert_false(etmax_front_is_abridged(front));
    assert_int_equal(etmax_front_points(front), 10000);
    etmax_front_free(front);

    front = front_of_one_stretch(20000);
    assert_true(etmax_front_is_abridged(front) && etmax_front_is_complete(front));
    assert_int_equal(etmax_front_points(front), 2);
    etmax_schedule *schedule = NULL;
    for (size_t point = 0; point < 2; point++) {
        assert_ok(etmax_front_schedule(front, point, &schedule, NULL));
        assert_int_equal(etmax_schedule_max_earliness(schedule), 20000 * point);
        assert_int_equal(etmax_schedule_max_tardiness(schedule), 20000 * (1 - point));
        etmax_schedule_free(schedule);
    }
    assert_bad_argument("must be below 2", etmax_front_schedule, front, 2, &schedule);
    assert_null(schedule);
    assert_bad_argument("'front'", etmax_front_schedule, NULL, 0, &schedule);
    assert_bad_argument("'schedule'", etmax_front_schedule, front, 0, NULL);
    etmax_front_free(front);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_schedule_has_its_figures_after_its_instance_is_gone),
        cmocka_unit_test(the_prefix_goes_first_and_the_last_job_waits),
        cmocka_unit_test(totals_saturate),
        cmocka_unit_test(a_sequence_must_be_a_permutation),
        cmocka_unit_test(null_handles_give_zero),
        cmocka_unit_test(a_long_front_is_abridged_to_the_ends_of_its_stretches),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
