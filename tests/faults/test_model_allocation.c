/* Each allocation fails in turn in the calls that build an instance or work without a search. */
#include <stdio.h>
#include <stdlib.h>

#include "bnb/start.h"
#include "faults/inject.h"
#include "support/check.h"

enum { JOBS = 52 };

/* Makes the call again if it ran out of memory, which must have changed nothing. */
#define RETRY(call)                                                                                \
    do {                                                                                           \
        etmax_code code = (call);                                                                  \
        failures += code == ETMAX_ERROR_MEMORY;                                                    \
        assert_ok(code == ETMAX_ERROR_MEMORY ? (call) : code);                                     \
    } while (0)

static int failures;

static uint64_t fold(uint64_t print, int64_t value) {
    return print * 1000003 + (uint64_t)value;
}

static etmax_instance *build_instance(void) {
    etmax_generator generator = ETMAX_GENERATOR_INIT;
    generator.jobs = 3;
    generator.later_time_low = 25;
    generator.later_time_high = 45;
    etmax_instance *instance = NULL;
    RETRY(etmax_generate(&generator, &instance, NULL));
    RETRY(etmax_instance_set_names(instance, (const char *[]){"A", "B", "C"}, 3, NULL));
    for (int64_t job = 3; job < JOBS; job++) {
        char name[16];
        (void)snprintf(name, sizeof name, "job %d", (int)job);
        const int64_t times[] = {job % 7, 30 + job % 5};
        RETRY(etmax_instance_add_job(instance, name, times, 2, job * 41 % 1700, 0, NULL));
    }
    RETRY(etmax_instance_set_prefix(instance, (size_t[]){2}, 1, NULL));
    etmax_instance *copy = NULL;
    RETRY(etmax_instance_copy(instance, &copy, NULL));
    etmax_instance_free(instance);
    assert_int_equal(etmax_instance_jobs(copy), JOBS);
    assert_string_equal(etmax_instance_name(copy, JOBS - 1), "job 51");
    return copy;
}

static uint64_t use_the_rules(etmax_instance *instance) {
    RETRY(etmax_instance_set_job_weights(instance, 1, 2, 3, NULL));
    RETRY(etmax_instance_set_deadline(instance, 2, 900, NULL));
    for (size_t job = 0; job < JOBS; job++) {
        const char *name = etmax_instance_name(instance, job);
        RETRY(etmax_instance_set_family(instance, job, name, NULL));
        RETRY(etmax_instance_set_changeover(instance, 0, name,
                                            etmax_instance_name(instance, (job + 1) % JOBS),
                                            (int64_t)job, NULL));
    }
    RETRY(etmax_instance_remove_job(instance, 5, NULL));
    RETRY(etmax_instance_add_job(instance, "again", (int64_t[]){3, 2}, 2, 9, 0, NULL));
    RETRY(etmax_instance_add_job(instance, "last", (int64_t[]){1, 2}, 2, 0, 0, NULL));
    etmax_instance *copy = NULL;
    etmax_schedule *schedule = NULL;
    RETRY(etmax_instance_copy(instance, &copy, NULL));
    RETRY(etmax_evaluate(copy, NULL, 0, &schedule, NULL));
    uint64_t print = fold(0, etmax_schedule_total_tardiness(schedule));
    etmax_schedule_free(schedule);
    etmax_instance_free(copy);

    etmax_generator generator = ETMAX_GENERATOR_INIT;
    generator.late_weight_high = generator.window_width_high = generator.changeover_high = 5;
    generator.families = 3;
    generator.deadline_share = 0.5;
    RETRY(etmax_generate(&generator, &copy, NULL));
    print = fold(print, etmax_instance_changeover(copy, 1, "F3", "F2"));
    etmax_instance_free(copy);
    return print;
}

static uint64_t use_everything(void) {
    etmax_instance *instance = build_instance();
    etmax_schedule *schedule = NULL;
    uint64_t print = 0;
    for (int bound = ETMAX_BOUND_OBJECTIVE; bound <= ETMAX_BOUND_MST_EARLINESS; bound++) {
        int64_t value = 0;
        RETRY(etmax_compute_bound(instance, (etmax_bound)bound, &value, NULL));
        print = fold(print, value);
    }
    for (int rule = ETMAX_HEURISTIC_EDD; rule <= ETMAX_HEURISTIC_PROPORTIONAL_EARLINESS; rule++) {
        etmax_schedule_free(schedule);
        RETRY(etmax_run_heuristic(instance, (etmax_heuristic)rule, &schedule, NULL));
        print = fold(print, etmax_schedule_total_earliness(schedule));
    }
    const size_t *sequence = etmax_schedule_sequence(schedule);
    etmax_solver *solver = NULL;
    RETRY(etmax_solver_create(&solver, NULL));
    RETRY(etmax_solver_set_warm_start(solver, sequence, JOBS, NULL));
    RETRY(etmax_solver_set_partial_warm_start(solver, instance, sequence, JOBS / 2, NULL));
    etmax_call call = {.solver = solver};
    int32_t *start = etmax_starting_sequence(&call, instance);
    failures += !start;
    start = start ? start : etmax_starting_sequence(&call, instance);
    print = fold(print, start[JOBS / 2]);
    free(start);
    etmax_solver_free(solver);

    etmax_schedule *delayed = NULL;
    assert_ok(etmax_instance_set_waiting(instance, true, NULL));
    RETRY(etmax_evaluate(instance, sequence, JOBS, &delayed, NULL));
    print = fold(print, etmax_schedule_objective(delayed));
    print ^= use_the_rules(instance);
    etmax_schedule_free(delayed);
    etmax_schedule_free(schedule);
    etmax_instance_free(instance);
    return print;
}

static void a_call_that_ran_out_of_memory_can_be_repeated(void **state) {
    (void)state;
    long blocks = live_blocks();
    inject_begin((fault){0});
    uint64_t expected = use_everything();
    long allocations = inject_end().allocations;
    for (long allocation = 1; allocation <= allocations; allocation++) {
        failures = 0;
        inject_begin((fault){.allocation = allocation});
        assert_int_equal(use_everything(), expected);
        inject_end();
        assert_int_equal(failures, 1);
        assert_int_equal(live_blocks(), blocks);
    }
    assert_true(allocations > 50);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_call_that_ran_out_of_memory_can_be_repeated),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
