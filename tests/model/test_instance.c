#include "support/refusal.h"

static const int64_t times[] = {1, 2, 3, 4, 5, 0};
static const int64_t due[] = {7, -8, 9};
static const char *const names[] = {"A", "B", "C"};

/* Three jobs with every setting changed. */
static etmax_instance *furnished(void) {
    etmax_instance *instance = NULL;
    assert_ok(etmax_instance_create(3, 2, times, due, &instance, NULL));
    assert_ok(etmax_instance_set_names(instance, names, 3, NULL));
    assert_ok(etmax_instance_set_release_times(instance, (int64_t[]){0, 10, 20}, 3, NULL));
    assert_ok(etmax_instance_set_ready_times(instance, (int64_t[]){30, 40}, 2, NULL));
    assert_ok(etmax_instance_set_weights(instance, 2, 3, NULL));
    assert_ok(etmax_instance_set_waiting(instance, true, NULL));
    assert_ok(etmax_instance_set_prefix(instance, (size_t[]){2, 1}, 2, NULL));
    assert_ok(etmax_instance_set_decimals(instance, 4, NULL));
    return instance;
}

static void check_furnished_and_free(etmax_instance *instance) {
    assert_int_equal(etmax_instance_jobs(instance), 3);
    assert_int_equal(etmax_instance_machines(instance), 2);
    for (size_t job = 0; job < 3; job++) {
        assert_int_equal(etmax_instance_time(instance, job, 0), times[2 * job]);
        assert_int_equal(etmax_instance_time(instance, job, 1), times[2 * job + 1]);
        assert_int_equal(etmax_instance_due(instance, job), due[job]);
        assert_int_equal(etmax_instance_release_time(instance, job), 10 * job);
        assert_string_equal(etmax_instance_name(instance, job), names[job]);
    }
    assert_null(etmax_instance_name(instance, 3));
    assert_int_equal(etmax_instance_ready_time(instance, 0), 30);
    assert_int_equal(etmax_instance_ready_time(instance, 1), 40);
    assert_int_equal(etmax_instance_earliness_weight(instance), 2);
    assert_int_equal(etmax_instance_tardiness_weight(instance), 3);
    assert_true(etmax_instance_waiting(instance));
    assert_int_equal(etmax_instance_prefix_length(instance), 2);
    assert_int_equal(etmax_instance_prefix_job(instance, 0), 2);
    assert_int_equal(etmax_instance_prefix_job(instance, 1), 1);
    assert_int_equal(etmax_instance_decimals(instance), 4);
    etmax_instance_free(instance);
}

static void a_copy_keeps_every_setting_while_the_original_changes(void **state) {
    (void)state;
    etmax_instance *instance = furnished();
    etmax_instance *copy = NULL;
    assert_ok(etmax_instance_copy(instance, &copy, NULL));
    assert_ok(etmax_instance_set_names(instance, NULL, 0, NULL));
    assert_ok(etmax_instance_set_release_times(instance, NULL, 0, NULL));
    assert_ok(etmax_instance_set_ready_times(instance, NULL, 0, NULL));
    assert_ok(etmax_instance_set_prefix(instance, NULL, 0, NULL));
    assert_ok(etmax_instance_set_common_due(instance, 6, NULL));
    assert_null(etmax_instance_name(instance, 0));
    assert_int_equal(etmax_instance_release_time(instance, 2), 0);
    assert_int_equal(etmax_instance_ready_time(instance, 1), 0);
    assert_int_equal(etmax_instance_prefix_length(instance), 0);
    assert_int_equal(etmax_instance_due(instance, 2), 6);
    assert_ok(etmax_instance_set_due_dates(instance, times, 3, NULL));
    assert_int_equal(etmax_instance_due(instance, 2), 3);
    etmax_instance_free(instance);
    check_furnished_and_free(copy);
}

static void a_bad_instance_is_not_created(void **state) {
    (void)state;
    etmax_instance *other = furnished();
    etmax_instance *made = other;
    assert_bad_argument("at least one machine", etmax_instance_create, 3, 0, times, due, &made);
    assert_null(made);
    assert_bad_argument("'times'", etmax_instance_create, 3, 2, NULL, due, &made);
    assert_bad_argument("'due'", etmax_instance_create, 3, 2, times, NULL, &made);
    assert_bad_argument("'instance'", etmax_instance_create, 3, 2, times, due, NULL);
    assert_bad_argument("job 2 has a negative time, -8, on machine 1", etmax_instance_create, 3, 1,
                        due, due, &made);
    const size_t sizes[][2] = {
        {ETMAX_MAX_JOBS + 1, 1}, {0, ETMAX_MAX_MACHINES + 1}, {ETMAX_MAX_JOBS, 3}, {SIZE_MAX, 2}};
    for (size_t i = 0; i < 4; i++) {
        assert_fails(ETMAX_ERROR_OVERFLOW, "past the limits", etmax_instance_create, sizes[i][0],
                     sizes[i][1], times, due, &made);
    }
    made = other;
    assert_bad_argument("'instance'", etmax_instance_copy, NULL, &made);
    assert_null(made);
    assert_bad_argument("'copy'", etmax_instance_copy, other, NULL);
    etmax_instance_free(other);
}

static void a_bad_job_changes_nothing(void **state) {
    (void)state;
    etmax_instance *shop = furnished();
    assert_bad_argument("'times'", etmax_instance_add_job, shop, "D", NULL, 2, 0, 0);
    assert_bad_argument("3 times given for 2", etmax_instance_add_job, shop, "D", times, 3, 0, 0);
    assert_bad_argument("job 4 has a negative time", etmax_instance_add_job, shop, "D", due, 2, 0,
                        0);
    assert_bad_argument("negative release", etmax_instance_add_job, shop, "D", times, 2, 0, -1);
    assert_bad_argument("job 4 has no name", etmax_instance_add_job, shop, NULL, times, 2, 0, 0);
    assert_bad_argument("jobs 2 and 4", etmax_instance_add_job, shop, "B", times, 2, 0, 0);
    assert_fails(ETMAX_ERROR_OVERFLOW, "limit on total time", etmax_instance_add_job, shop, "D",
                 times, 2, INT64_MAX, 0);
    check_furnished_and_free(shop);

    assert_ok(etmax_instance_create(3, 2, times, due, &shop, NULL));
    assert_bad_argument("the others have none", etmax_instance_add_job, shop, "D", times, 2, 0, 0);
    etmax_instance_free(shop);
}

static void a_bad_setting_changes_nothing(void **state) {
    (void)state;
    etmax_instance *shop = furnished();
    const char *const twice[] = {"X", "Y", "X", ""};
    assert_bad_argument("'names'", etmax_instance_set_names, shop, NULL, 3);
    assert_bad_argument("2 names given for 3 jobs", etmax_instance_set_names, shop, names, 2);
    assert_bad_argument("both named 'X'", etmax_instance_set_names, shop, twice, 3);
    assert_bad_argument("job 3 has no name", etmax_instance_set_names, shop, twice + 1, 3);
    assert_bad_argument("'due'", etmax_instance_set_due_dates, shop, NULL, 3);
    assert_bad_argument("2 due dates given for 3", etmax_instance_set_due_dates, shop, times, 2);
    assert_bad_argument("'release'", etmax_instance_set_release_times, shop, NULL, 3);
    assert_bad_argument("job 2 has a negative", etmax_instance_set_release_times, shop, due, 3);
    assert_bad_argument("3 ready times given for 2", etmax_instance_set_ready_times, shop, times,
                        3);
    assert_bad_argument("machine 2 has a negative", etmax_instance_set_ready_times, shop, due, 2);
    assert_bad_argument("may not both be 0", etmax_instance_set_weights, shop, 0, 0);
    assert_bad_argument("-1 and 1", etmax_instance_set_weights, shop, -1, 1);
    assert_bad_argument("1 and -1", etmax_instance_set_weights, shop, 1, -1);
    const size_t jobs[] = {1, 1, 3};
    assert_bad_argument("'jobs'", etmax_instance_set_prefix, shop, NULL, 1);
    assert_bad_argument("repeats job 'B' at position 2", etmax_instance_set_prefix, shop, jobs, 2);
    assert_bad_argument("index 3 at position 2", etmax_instance_set_prefix, shop, jobs + 1, 2);
    assert_bad_argument("-1 decimal places", etmax_instance_set_decimals, shop, -1);
    assert_bad_argument("10 decimal places", etmax_instance_set_decimals, shop, 10);
    check_furnished_and_free(shop);
}

static void a_null_instance_is_refused(void **state) {
    (void)state;
    size_t job = 0;
    const char *null = "'instance' is NULL";
    assert_bad_argument(null, etmax_instance_add_job, NULL, "A", times, 2, 0, 0);
    assert_bad_argument(null, etmax_instance_set_names, NULL, names, 3);
    assert_bad_argument(null, etmax_instance_set_due_dates, NULL, due, 3);
    assert_bad_argument(null, etmax_instance_set_common_due, NULL, 0);
    assert_bad_argument(null, etmax_instance_set_release_times, NULL, times, 3);
    assert_bad_argument(null, etmax_instance_set_ready_times, NULL, times, 2);
    assert_bad_argument(null, etmax_instance_set_weights, NULL, 1, 1);
    assert_bad_argument(null, etmax_instance_set_waiting, NULL, true);
    assert_bad_argument(null, etmax_instance_set_prefix, NULL, &job, 1);
    assert_bad_argument(null, etmax_instance_set_decimals, NULL, 1);
    assert_bad_argument(null, etmax_instance_find_job, NULL, "A", &job);
}

static void getters_give_zero_for_what_is_not_there(void **state) {
    (void)state;
    etmax_instance *const instances[] = {NULL, furnished()};
    for (size_t i = 0; i < 2; i++) {
        assert_int_equal(etmax_instance_time(instances[i], 3, 0), 0);
        assert_int_equal(etmax_instance_time(instances[i], 0, 2), 0);
        assert_int_equal(etmax_instance_due(instances[i], 3), 0);
        assert_int_equal(etmax_instance_release_time(instances[i], SIZE_MAX), 0);
        assert_int_equal(etmax_instance_ready_time(instances[i], 2), 0);
        assert_int_equal(etmax_instance_prefix_job(instances[i], 2), 0);
        assert_null(etmax_instance_name(instances[i], 3));
        etmax_instance_free(instances[i]);
    }
    assert_int_equal(etmax_instance_earliness_weight(NULL), 0);
    assert_int_equal(etmax_instance_tardiness_weight(NULL), 0);
    assert_int_equal(etmax_instance_decimals(NULL), 0);
    assert_false(etmax_instance_waiting(NULL));
}

static void jobs_are_found_by_name_or_else_by_number(void **state) {
    (void)state;
    enum { JOBS = 3000 };
    etmax_instance *shop = NULL;
    assert_ok(etmax_instance_create(0, 1, NULL, NULL, &shop, NULL));
    char name[16];
    size_t found = 0;
    for (int job = 0; job < JOBS; job++) {
        (void)snprintf(name, sizeof name, "%d", JOBS - job);
        assert_ok(etmax_instance_add_job(shop, name, times, 1, job, 0, NULL));
    }
    for (int named = 1; named >= 0; named--) {
        for (int number = 1; number <= JOBS; number++) {
            (void)snprintf(name, sizeof name, "%d", number);
            assert_ok(etmax_instance_find_job(shop, name, &found, NULL));
            assert_int_equal(found, named ? JOBS - number : number - 1);
        }
        const char *const unknown[] = {"", "0", "3001", "-1", "1x", "4294967297"};
        for (size_t i = 0; i < sizeof unknown / sizeof *unknown; i++) {
            assert_bad_argument("unknown job", etmax_instance_find_job, shop, unknown[i], &found);
        }
        assert_ok(etmax_instance_set_names(shop, NULL, 0, NULL));
    }
    assert_bad_argument("'name'", etmax_instance_find_job, shop, NULL, &found);
    assert_bad_argument("'job'", etmax_instance_find_job, shop, "1", NULL);
    etmax_instance_free(shop);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_copy_keeps_every_setting_while_the_original_changes),
        cmocka_unit_test(a_bad_instance_is_not_created),
        cmocka_unit_test(a_bad_job_changes_nothing),
        cmocka_unit_test(a_bad_setting_changes_nothing),
        cmocka_unit_test(a_null_instance_is_refused),
        cmocka_unit_test(getters_give_zero_for_what_is_not_there),
        cmocka_unit_test(jobs_are_found_by_name_or_else_by_number),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
