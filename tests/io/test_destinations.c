/* Writing to memory, streams and files, and failing to. */
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/reading.h"

#define JOBS "job,p1,due\nA,7,20\nB,2,15\n"

typedef struct fixture {
    etmax_instance *instance;
    etmax_report report;
    char folder[32];
    char file[64];
    char link[64];
} fixture;

static int set_up(void **state) {
    static fixture made;
    made = (fixture){instance_from(JOBS), ETMAX_REPORT_INIT, "etmax-write-XXXXXX", "", ""};
    made.report.instance = made.instance;
    assert_non_null(mkdtemp(made.folder));
    (void)snprintf(made.file, sizeof made.file, "%s/file", made.folder);
    (void)snprintf(made.link, sizeof made.link, "%s/link", made.folder);
    *state = &made;
    return 0;
}

/* Fails if a temporary file is left. */
static int tear_down(void **state) {
    fixture *made = *state;
    etmax_instance_free(made->instance);
    (void)remove(made->file);
    (void)remove(made->link);
    return rmdir(made->folder);
}

static void assert_file_holds_the_jobs(const char *path) {
    char text[sizeof JOBS + 1] = "";
    FILE *stream = fopen(path, "rb");
    assert_non_null(stream);
    assert_int_equal(fread(text, 1, sizeof JOBS, stream), strlen(JOBS));
    (void)fclose(stream);
    assert_string_equal(text, JOBS);
}

static void memory_is_filled_as_far_as_it_goes(void **state) {
    const fixture *given = *state;
    char buffer[8] = "#######";
    size_t length = 0;
    assert_ok(etmax_write_memory(&given->report, ETMAX_OUTPUT_CSV, buffer, 5, &length, NULL));
    assert_int_equal(length, strlen(JOBS));
    assert_memory_equal(buffer, "job,\0##", 8);
}

static void a_replaced_file_keeps_its_links_and_permissions(void **state) {
    const fixture *given = *state;
    assert_ok(etmax_write_file(&given->report, ETMAX_OUTPUT_LP, given->file, NULL));
    assert_int_equal(chmod(given->file, 0640), 0);
    assert_int_equal(symlink("file", given->link), 0);
    assert_ok(etmax_write_file(&given->report, ETMAX_OUTPUT_CSV, given->link, NULL));
    assert_file_holds_the_jobs(given->file);
    struct stat status;
    assert_true(lstat(given->link, &status) == 0 && S_ISLNK(status.st_mode));
    assert_true(stat(given->file, &status) == 0 && (status.st_mode & 0777) == 0640);

    etmax_reader *reader = new_reader();
    etmax_instance *copy = NULL;
    assert_ok(etmax_read_file(reader, given->link, &copy, NULL));
    assert_int_equal(etmax_instance_due(copy, 1), 15);
    etmax_instance_free(copy);
    etmax_reader_free(reader);
}

static void a_failed_write_leaves_the_old_file(void **state) {
    const fixture *given = *state;
    assert_ok(etmax_write_file(&given->report, ETMAX_OUTPUT_CSV, given->file, NULL));
    struct rlimit usual;
    assert_int_equal(getrlimit(RLIMIT_FSIZE, &usual), 0);
    (void)signal(SIGXFSZ, SIG_IGN);
    assert_int_equal(setrlimit(RLIMIT_FSIZE, &(struct rlimit){100, usual.rlim_max}), 0);
    etmax_error error = ETMAX_ERROR_INIT;
    etmax_code code = etmax_write_file(&given->report, ETMAX_OUTPUT_LP, given->file, &error);
    assert_int_equal(setrlimit(RLIMIT_FSIZE, &usual), 0);
    assert_int_equal(code, ETMAX_ERROR_IO);
    assert_contains(error.message, "cannot write: ");
    assert_file_holds_the_jobs(given->file);

    FILE *read_only = fopen(given->file, "rb");
    assert_int_equal(etmax_write_stream(&given->report, ETMAX_OUTPUT_CSV, read_only, NULL),
                     ETMAX_ERROR_IO);
    (void)fclose(read_only);
    assert_int_equal(symlink("link", given->link), 0);
    const char *unwritable[] = {given->folder, given->link, "no/such/folder/file"};
    for (size_t i = 0; i < COUNT_OF(unwritable); i++) {
        assert_int_equal(etmax_write_file(&given->report, ETMAX_OUTPUT_CSV, unwritable[i], NULL),
                         ETMAX_ERROR_IO);
    }
}

static void bad_reports_are_refused(void **state) {
    const fixture *given = *state;
    etmax_instance *other = instance_from("p1,due\n1,1\n");
    etmax_solver *solver = new_solver();
    etmax_schedule *schedule = NULL;
    etmax_front *front = NULL;
    assert_ok(etmax_evaluate(other, NULL, 0, &schedule, NULL));
    assert_ok(etmax_solve_front(solver, other, &front, NULL));
    const etmax_report *good = &given->report;
    const etmax_report bad[] = {ETMAX_REPORT_INIT,
                                {0, other, NULL, NULL, NULL},
                                {sizeof *good, good->instance, schedule, NULL, NULL},
                                {sizeof *good, good->instance, NULL, NULL, front}};
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        assert_int_equal(etmax_write_file(&bad[i], ETMAX_OUTPUT_CSV, given->file, NULL),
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
    assert_int_not_equal(access(given->file, F_OK), 0);
    etmax_front_free(front);
    etmax_schedule_free(schedule);
    etmax_solver_free(solver);
    etmax_instance_free(other);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(memory_is_filled_as_far_as_it_goes, set_up, tear_down),
        cmocka_unit_test_setup_teardown(a_replaced_file_keeps_its_links_and_permissions, set_up,
                                        tear_down),
        cmocka_unit_test_setup_teardown(a_failed_write_leaves_the_old_file, set_up, tear_down),
        cmocka_unit_test_setup_teardown(bad_reports_are_refused, set_up, tear_down),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
