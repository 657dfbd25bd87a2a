/* A front within its limits: of memory, of length, and of time. */
#include "model/front.h"
#include "model/sequence.h"
#include "support/alloc.h"
#include "support/check.h"

static etmax_instance *generated(size_t jobs, size_t machines) {
    etmax_generator generator = ETMAX_GENERATOR_INIT;
    generator.jobs = jobs;
    generator.machines = machines;
    generator.due_range = 1.6;
    etmax_instance *instance = NULL;
    assert_ok(etmax_generate(&generator, &instance, NULL));
    return instance;
}

/* The points arrive in a scattered order, and the cheapest is in the middle. */
static void a_full_archive_keeps_its_ends_its_cheapest_point_and_an_even_spread(void **state) {
    (void)state;
    enum { POINTS = 1001, JOBS = 10000, ROOM = 20, CHEAPEST = 333 };
    etmax_instance *instance = generated(JOBS, 1);
    etmax_front *front =
        etmax_front_create(instance, (size_t)ROOM * (JOBS + 100) * sizeof(int32_t));
    int32_t *sequence = etmax_sequence_with_prefix(instance, NULL);
    for (int64_t i = 0; i < POINTS; i++) {
        int64_t step = i * 400 % POINTS;
        assert_true(etmax_front_record(
            front, (etmax_point){2 * step, 2 * (POINTS - step) - (step == CHEAPEST)}, sequence));
        assert_true(front->archive.sequences <= ROOM);
    }
    assert_true(etmax_front_record(front, (etmax_point){1001, 1003}, sequence)); /* beaten */
    assert_int_equal(front->archive.count, POINTS);
    assert_true(etmax_front_has_forgotten(front) && etmax_front_finish(front, false));
    assert_int_equal(etmax_front_points(front), ROOM);
    assert_int_equal(etmax_front_max_earliness(front, 0), 0);
    assert_int_equal(etmax_front_max_tardiness(front, ROOM - 1), 2);
    bool has_cheapest = false;
    for (size_t point = 1; point < ROOM; point++) {
        int64_t earliness = etmax_front_max_earliness(front, point);
        assert_in_range(earliness - etmax_front_max_earliness(front, point - 1), 1,
                        3 * 2 * POINTS / ROOM);
        has_cheapest |= earliness == 2 * (int64_t)CHEAPEST;
    }
    assert_true(has_cheapest);
    free(sequence);
    etmax_front_free(front);
    etmax_instance_free(instance);
}

static int64_t cheapest_listed(const etmax_front *front) {
    int64_t least = INT64_MAX;
    for (size_t point = 0; point < etmax_front_points(front); point++) {
        etmax_schedule *schedule = NULL;
        assert_ok(etmax_front_schedule(front, point, &schedule, NULL));
        assert_int_equal(etmax_schedule_max_earliness(schedule),
                         etmax_front_max_earliness(front, point));
        assert_int_equal(etmax_schedule_max_tardiness(schedule),
                         etmax_front_max_tardiness(front, point));
        least = etmax_min(least, etmax_schedule_objective(schedule));
        etmax_schedule_free(schedule);
    }
    return least;
}

/* Each first job delays the second machine by another amount, and so gives a point. */
static etmax_instance *shop_with_a_long_front(void) {
    enum { JOBS = 1000, SECOND = 2000 };
    etmax_instance *instance = NULL;
    assert_ok(etmax_instance_create(0, 2, NULL, NULL, &instance, NULL));
    for (int64_t job = 0; job < JOBS; job++) {
        assert_ok(etmax_instance_add_job(instance, NULL, (int64_t[]){job + 1, SECOND}, 2,
                                         JOBS * SECOND / 2, 0, NULL));
    }
    return instance;
}

static void a_front_that_outgrows_the_memory_limit_says_so(void **state) {
    (void)state;
    etmax_instance *instance = shop_with_a_long_front();
    etmax_solver *solver = new_solver();
    etmax_front *whole = NULL;
    etmax_front *thinned = NULL;
    assert_ok(etmax_solve_front(solver, instance, &whole, NULL));
    assert_int_equal(etmax_solver_outcome(solver), ETMAX_OUTCOME_OPTIMAL);
    assert_int_equal(etmax_front_points(whole), 1000);
    assert_ok(etmax_solver_set_memory_limit(solver, 1 << 20, NULL));
    assert_ok(etmax_solve_front(solver, instance, &thinned, NULL));
    assert_string_equal(etmax_outcome_name(etmax_solver_outcome(solver)), "memory_limit");
    assert_false(etmax_front_is_complete(thinned));
    assert_in_range(etmax_front_points(thinned) * 1000 * sizeof(int32_t), 1 << 19, 1 << 20);
    assert_int_equal(cheapest_listed(thinned), cheapest_listed(whole));
    assert_int_equal(etmax_solver_lower_bound(solver), cheapest_listed(whole));
    etmax_front_free(whole);
    etmax_front_free(thinned);
    etmax_solver_free(solver);
    etmax_instance_free(instance);
}

/* Two jobs are due at once and the others take no time, so one order has 3,000 timings. */
static void many_jobs_abridge_a_front_sooner(void **state) {
    (void)state;
    for (int kind = 0; kind < 4; kind++) {
        int64_t jobs = kind % 2 ? 400 : 300;
        etmax_instance *instance = NULL;
        assert_ok(etmax_instance_create(2, 1, (int64_t[]){3000, 3000}, (int64_t[]){9001, 9001},
                                        &instance, NULL));
        for (int64_t job = 2; job < jobs; job++) {
            assert_ok(etmax_instance_add_job(instance, NULL, (int64_t[]){0}, 1, 9001, 0, NULL));
        }
        assert_ok(etmax_instance_set_waiting(instance, true, NULL));
        if (kind >= 2) { /* then each timing is found on its own */
            assert_ok(etmax_instance_set_deadline(instance, 0, 100000, NULL));
        }
        etmax_solver *solver = new_solver();
        etmax_front *front = NULL;
        assert_ok(etmax_solve_front(solver, instance, &front, NULL));
        assert_true(etmax_front_is_complete(front));
        assert_int_equal(etmax_front_is_abridged(front), kind % 2);
        assert_in_range(etmax_front_points(front), kind % 2 ? 2 : 3001, kind % 2 ? 20 : 3001);
        assert_int_equal(cheapest_listed(front), 3000);
        etmax_front_free(front);
        etmax_solver_free(solver);
        etmax_instance_free(instance);
    }
}

static void a_stopped_front_has_the_bound_of_a_shorter_solve(void **state) {
    (void)state;
    for (size_t machines = 2; machines <= 3; machines++) {
        etmax_instance *instance = generated(150, machines);
        etmax_solver *solver = new_solver();
        etmax_schedule *schedule = NULL;
        etmax_front *front = NULL;
        assert_ok(etmax_solver_set_node_limit(solver, 16000, NULL));
        assert_ok(etmax_solve(solver, instance, &schedule, NULL));
        int64_t bound = etmax_solver_lower_bound(solver);
        assert_ok(etmax_solver_set_node_limit(solver, 32000, NULL));
        assert_ok(etmax_solve_front(solver, instance, &front, NULL));
        assert_false(etmax_front_is_complete(front));
        assert_in_range(etmax_solver_lower_bound(solver), bound - bound / 50,
                        cheapest_listed(front));
        assert_true(bound > 0);
        etmax_front_free(front);
        etmax_schedule_free(schedule);
        etmax_solver_free(solver);
        etmax_instance_free(instance);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_full_archive_keeps_its_ends_its_cheapest_point_and_an_even_spread),
        cmocka_unit_test(a_front_that_outgrows_the_memory_limit_says_so),
        cmocka_unit_test(many_jobs_abridge_a_front_sooner),
        cmocka_unit_test(a_stopped_front_has_the_bound_of_a_shorter_solve),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
