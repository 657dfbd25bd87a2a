/* Reports whose parts do not belong together. */
#include "support/reading.h"
#include "support/refusal.h"

static void bad_reports_are_refused(void **state) {
    (void)state;
    etmax_instance *instance = instance_from("job,p1,due\nA,7,20\nB,2,15\n");
    etmax_instance *other = instance_from("p1,due\n1,1\n");
    const char *path = "never-written.csv";
    etmax_solver *solver = new_solver();
    etmax_schedule *schedule = NULL;
    etmax_front *front = NULL;
    assert_ok(etmax_evaluate(other, NULL, 0, &schedule, NULL));
    assert_ok(etmax_solve_front(solver, other, &front, NULL));
    const etmax_report *good = &(etmax_report){sizeof *good, instance, NULL, NULL, NULL};
    const etmax_report bad[] = {ETMAX_REPORT_INIT,
                                {0, other, NULL, NULL, NULL},
                                {sizeof *good, good->instance, schedule, NULL, NULL},
                                {sizeof *good, good->instance, NULL, NULL, front}};
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        assert_int_equal(etmax_write_file(&bad[i], ETMAX_OUTPUT_CSV, path, NULL),
                         ETMAX_ERROR_ARGUMENT);
    }
    size_t length = 0;
    const etmax_code codes[] = {
        etmax_write_stream(NULL, ETMAX_OUTPUT_CSV, stdout, NULL),
        etmax_write_stream(good, ETMAX_OUTPUT_CSV, NULL, NULL),
        etmax_write_stream(good, ETMAX_OUTPUT_JSON, stdout, NULL),
        etmax_write_stream(good, (etmax_output)5, stdout, NULL),
        etmax_write_file(good, ETMAX_OUTPUT_CSV, NULL, NULL),
        etmax_write_memory(good, ETMAX_OUTPUT_CSV, NULL, 1, &length, NULL),
        etmax_write_memory(good, ETMAX_OUTPUT_CSV, NULL, 0, NULL, NULL),
    };
    for (size_t i = 0; i < COUNT_OF(codes); i++) {
        assert_int_equal(codes[i], ETMAX_ERROR_ARGUMENT);
    }
    assert_null(fopen(path, "rb"));
    etmax_front_free(front);
    etmax_schedule_free(schedule);
    etmax_solver_free(solver);
    etmax_instance_free(other);
    etmax_instance_free(instance);
}

enum { CHANGES = 13 };

/* None of them makes the order A, B cheaper, so only the instance tells. */
static etmax_code change(etmax_instance *instance, int which) {
    switch (which) {
    case 0:
        return etmax_instance_set_job_times(instance, 1, (int64_t[]){2, 1}, 2, NULL);
    case 1:
        return etmax_instance_set_due_window(instance, 1, 7, 7, NULL);
    case 2:
        return etmax_instance_set_due_window(instance, 1, 5, 6, NULL);
    case 3:
        return etmax_instance_set_release_time(instance, 1, 1, NULL);
    case 4:
        return etmax_instance_set_ready_times(instance, (int64_t[]){0, 1}, 2, NULL);
    case 5:
        return etmax_instance_set_weights(instance, 2, 1, NULL);
    case 6:
        return etmax_instance_set_waiting(instance, true, NULL);
    case 7:
        return etmax_instance_set_prefix(instance, (size_t[]){0}, 1, NULL);
    case 8:
        return etmax_instance_set_job_weights(instance, 1, 3, 1, NULL);
    case 9:
        return etmax_instance_set_deadline(instance, 1, 99, NULL);
    case 10:
        return etmax_instance_set_changeover(instance, 0, "blue", "red", 2, NULL);
    case 11:
        return etmax_instance_set_present_family(instance, 0, "blue", NULL);
    default:
        return etmax_instance_set_family(instance, 1, "red", NULL);
    }
}

static void a_proof_counts_for_its_own_instance_alone(void **state) {
    (void)state;
    etmax_instance *solved =
        instance_from("job,p1,p2,due,setup_family\nA,2,2,0,red\nB,2,2,6,blue\n");
    etmax_solver *solver = new_solver();
    etmax_front *front = NULL;
    assert_ok(etmax_instance_set_changeover(solved, 0, "blue", "red", 1, NULL));
    assert_ok(etmax_solve_front(solver, solved, &front, NULL));
    for (int which = 0; which <= CHANGES; which++) {
        etmax_instance *copy = NULL;
        assert_ok(etmax_instance_copy(solved, &copy, NULL));
        assert_ok(which < CHANGES ? change(copy, which)
                                  : etmax_instance_set_names(copy, NULL, 0, NULL));
        etmax_report own = evaluated(copy);
        etmax_report mixed = {sizeof mixed, copy, own.schedule, solver, front};
        assert_true(etmax_schedule_objective(own.schedule) >= etmax_solver_lower_bound(solver));
        if (which < CHANGES) {
            assert_output(&mixed, ETMAX_OUTPUT_JSON, "\"evaluated\"", "\"lower_bound\": 0,",
                          "!front");
            assert_output(&mixed, ETMAX_OUTPUT_TABLE, "!optimal");
        } else {
            assert_output(&mixed, ETMAX_OUTPUT_JSON, "\"optimal\"", "\"front_complete\": true");
        }
        release_report(own);
    }
    etmax_front_free(front);
    etmax_solver_free(solver);
    etmax_instance_free(solved);
}

static void a_schedule_from_before_a_change_is_no_result(void **state) {
    (void)state;
    size_t length = 0;
    etmax_instance *instance = instance_from("job,p1,due\nA,2,0\nB,3,5\n");
    etmax_report report = evaluated(instance);
    etmax_solver *solver = new_solver();
    etmax_schedule *later = NULL;
    assert_ok(etmax_instance_set_ready_times(instance, (int64_t[]){4}, 1, NULL));
    assert_ok(etmax_solve(solver, instance, &later, NULL));
    report.solver = solver;
    assert_output(&report, ETMAX_OUTPUT_JSON, "\"evaluated\", \"objective\": 2,",
                  "\"lower_bound\": 0,");
    assert_ok(etmax_instance_set_common_due(instance, 0, NULL));
    assert_fails(ETMAX_ERROR_ARGUMENT, "before a change", etmax_write_memory, &report,
                 ETMAX_OUTPUT_TABLE, NULL, 0, &length);
    assert_output(&report, ETMAX_OUTPUT_CSV, "B,3,0,2,5,0,5");
    assert_ok(etmax_instance_remove_job(instance, 0, NULL));
    assert_ok(etmax_instance_add_job(instance, "C", (int64_t[]){2}, 1, 0, 0, NULL));
    assert_fails(ETMAX_ERROR_ARGUMENT, "before a change", etmax_write_memory, &report,
                 ETMAX_OUTPUT_CSV, NULL, 0, &length);
    etmax_schedule_free(later);
    release_report(report);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bad_reports_are_refused),
        cmocka_unit_test(a_proof_counts_for_its_own_instance_alone),
        cmocka_unit_test(a_schedule_from_before_a_change_is_no_result),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
