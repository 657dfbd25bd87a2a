/* Polishing when an allocation fails, when it is cancelled, and on a small stack. */
#include <pthread.h>

#include "faults/inject.h"
#include "support/workload.h"

typedef struct request {
    etmax_solver *solver;
    etmax_instance *instance;
    etmax_schedule *given;
    etmax_schedule *polished;
    etmax_code code;
} request;

static request open_request(size_t jobs, unsigned options) {
    request made = {new_solver(), .instance = workload_instance(
                                      &(workload){.machines = 2, .options = options}, jobs, 1)};
    assert_ok(etmax_instance_set_deadline(made.instance, 0, 100, NULL));
    assert_ok(etmax_evaluate(made.instance, NULL, 0, &made.given, NULL));
    return made;
}

static void close_request(request made) {
    etmax_schedule_free(made.given);
    etmax_instance_free(made.instance);
    etmax_solver_free(made.solver);
}

static void *run(void *argument) {
    request *made = argument;
    made->code = etmax_polish(made->solver, made->instance, made->given, ETMAX_KEEP_OBJECTIVE,
                              &made->polished, NULL);
    return NULL;
}

/* Asserts a valid result that is no worse, frees it, and returns by how much its sum is lower. */
static int64_t checked_gain(const request *made) {
    assert_ok(made->code);
    check_schedule(made->instance, made->polished);
    assert_true(etmax_schedule_objective(made->polished) <= etmax_schedule_objective(made->given));
    int64_t gain = etmax_schedule_total_earliness(made->given) -
                   etmax_schedule_total_earliness(made->polished) +
                   etmax_schedule_total_tardiness(made->given) -
                   etmax_schedule_total_tardiness(made->polished);
    assert_true(gain >= 0);
    etmax_schedule_free(made->polished);
    return gain;
}

static bool strikes(fault planned, request *made) {
    inject_begin(planned);
    run(made);
    return inject_end().struck;
}

static void each_failed_allocation_is_an_error_without_a_leak(void **state) {
    (void)state;
    for (int i = 0; i < 3; i++) {
        request made = open_request(i ? 66 : 12, i == 1 ? SHOP_PLAIN : SHOP_WAITING);
        long blocks = live_blocks();
        fault planned = {.allocation = 1};
        for (; strikes(planned, &made); planned.allocation += 1 + planned.allocation / 60) {
            assert_int_equal(made.code, ETMAX_ERROR_MEMORY);
            assert_null(made.polished);
            assert_int_equal(live_blocks(), blocks);
        }
        assert_true(planned.allocation > 10);
        assert_true(checked_gain(&made) > 0);
        close_request(made);
    }
}

static void a_cancel_stops_one_polish_unless_that_fails(void **state) {
    (void)state;
    request made = open_request(30, SHOP_WAITING);
    etmax_solver_cancel(made.solver);
    assert_true(strikes((fault){.allocation = 1}, &made));
    assert_int_equal(made.code, ETMAX_ERROR_MEMORY);
    run(&made);
    assert_int_equal(checked_gain(&made), 0);
    run(&made);
    assert_true(checked_gain(&made) > 0);
    close_request(made);
}

static void a_cancel_on_the_way_gives_the_best_so_far(void **state) {
    (void)state;
    for (int i = 0; i < 2; i++) {
        request made = open_request(1000, i ? SHOP_WAITING : SHOP_PLAIN);
        run(&made);
        int64_t whole = checked_gain(&made);
        int partial = 0;
        for (long allocation = 1; allocation < 200; allocation += 9) {
            assert_true(strikes((fault){.allocation = allocation, .cancels = made.solver}, &made));
            int64_t gain = checked_gain(&made);
            assert_true(gain < whole);
            partial += gain > 0;
        }
        assert_true(partial > 0);
        close_request(made);
    }
}

static void a_long_list_is_polished_on_a_stack_of_128_kib(void **state) {
    (void)state;
    request made = open_request(100000, SHOP_WAITING);
    pthread_attr_t small;
    pthread_t thread;
    assert_false(pthread_attr_init(&small) || pthread_attr_setstacksize(&small, 128 << 10));
#ifndef _WIN32
    assert_false(pthread_attr_setguardsize(&small, 8 << 20));
#endif
    assert_int_equal(pthread_create(&thread, &small, run, &made), 0);
    assert_int_equal(pthread_join(thread, NULL), 0);
    pthread_attr_destroy(&small);
    assert_true(checked_gain(&made) > 0);
    close_request(made);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_failed_allocation_is_an_error_without_a_leak),
        cmocka_unit_test(a_cancel_stops_one_polish_unless_that_fails),
        cmocka_unit_test(a_cancel_on_the_way_gives_the_best_so_far),
        cmocka_unit_test(a_long_list_is_polished_on_a_stack_of_128_kib),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
