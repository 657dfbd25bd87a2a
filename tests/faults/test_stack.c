/* 100,000 jobs on a thread with a stack of 128 KiB. */
#include <pthread.h>

#include "support/workload.h"

enum { JOBS = 100000, STACK_BYTES = 128 * 1024, GUARD_BYTES = 8 << 20 };

typedef struct errand {
    const workload *kind;
    etmax_solver *solver;
    etmax_instance *instance;
    verdict found;
    etmax_error error;
    size_t jobs_read;
} errand;

static void run_on_a_small_stack(void *(*run)(void *), errand *task) {
    pthread_attr_t attributes;
    pthread_t thread;
    assert_int_equal(pthread_attr_init(&attributes), 0);
    assert_int_equal(pthread_attr_setstacksize(&attributes, STACK_BYTES), 0);
    /* Wide enough that no large frame jumps over it. */
#ifndef _WIN32
    assert_int_equal(pthread_attr_setguardsize(&attributes, GUARD_BYTES), 0);
#endif
    assert_int_equal(pthread_create(&thread, &attributes, run, task), 0);
    assert_int_equal(pthread_join(thread, NULL), 0);
    pthread_attr_destroy(&attributes);
}

static void *solve(void *argument) {
    errand *task = argument;
    task->found = workload_solve(task->kind, task->solver, task->instance);
    return NULL;
}

static etmax_outcome solve_for(double seconds, const workload *kind, uint64_t seed) {
    errand task = {kind, workload_solver(kind, 1), .instance = workload_instance(kind, JOBS, seed)};
    assert_ok(etmax_solver_set_time_limit(task.solver, seconds, NULL));
    run_on_a_small_stack(solve, &task);
    checked_verdict(task.instance, task.found);
    etmax_solver_free(task.solver);
    etmax_instance_free(task.instance);
    return task.found.outcome;
}

static void an_easy_shop_is_proven(void **state) {
    (void)state;
    for (size_t machines = 1; machines <= 2; machines++) {
        assert_int_equal(solve_for(120, &(workload){"class 1", .machines = machines}, 0),
                         ETMAX_OUTCOME_OPTIMAL);
    }
}

static void every_method_runs_until_its_time_is_up(void **state) {
    (void)state;
    for (const workload *kind = workloads; kind->name; kind++) {
        etmax_outcome outcome = solve_for(0.2, kind, 3);
        assert_true(outcome == ETMAX_OUTCOME_OPTIMAL || outcome == ETMAX_OUTCOME_TIME_LIMIT);
    }
}

static void *write_and_read(void *argument) {
    errand *task = argument;
    etmax_error *error = &task->error;
    etmax_report report = {sizeof report, task->instance, task->found.schedule, NULL, NULL};
    size_t length = 0;
    etmax_reader *reader = NULL;
    etmax_instance *read = NULL;
    FILE *stream = tmpfile();
    if (stream && !etmax_write_memory(&report, ETMAX_OUTPUT_TABLE, NULL, 0, &length, error) &&
        !etmax_write_memory(&report, ETMAX_OUTPUT_JSON, NULL, 0, &length, error) &&
        !etmax_write_memory(&report, ETMAX_OUTPUT_SVG, NULL, 0, &length, error) &&
        !etmax_write_stream(&report, ETMAX_OUTPUT_CSV, stream, error) &&
        !fseek(stream, 0, SEEK_SET) && !etmax_reader_create(&reader, error) &&
        !etmax_read_stream(reader, stream, &read, error)) {
        task->jobs_read = etmax_instance_jobs(read);
    }
    etmax_instance_free(read);
    etmax_reader_free(reader);
    if (stream) {
        fclose(stream);
    }
    return NULL;
}

static void the_jobs_are_written_and_read(void **state) {
    (void)state;
    errand task = {.instance = workload_instance(&(workload){.machines = 2}, JOBS, 0),
                   .error = ETMAX_ERROR_INIT};
    assert_ok(etmax_run_heuristic(task.instance, ETMAX_HEURISTIC_EDD, &task.found.schedule, NULL));
    run_on_a_small_stack(write_and_read, &task);
    assert_string_equal(task.error.message, "");
    assert_int_equal(task.jobs_read, JOBS);
    etmax_schedule_free(task.found.schedule);
    etmax_instance_free(task.instance);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_method_runs_until_its_time_is_up),
        cmocka_unit_test(the_jobs_are_written_and_read),
        cmocka_unit_test(an_easy_shop_is_proven),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
