/* The host's locale changes nothing. Turkish has a decimal comma, and its i is no small I. */
#include <locale.h>
#include <string.h>

#include "support/check.h"

enum { ROOM = 1 << 16 };

static const char input[] = "ID;MACHINE 1;MACHINE 2;DEADLINE\n"
                            "Mil;1,5;2000,25;3000\n"
                            "Di\xc5\x9fli;4,125;5;6,5\n"
                            "Pim;1200;7,5;2500,75\n";

static void choose_locale(const char *name) {
    if (!setlocale(LC_ALL, name)) {
        skip(); /* the build makes it from the sources in Debian's package `locales` */
    }
}

static etmax_instance *read_input(const char *text, etmax_error *error) {
    etmax_reader *reader = NULL;
    etmax_instance *instance = NULL;
    assert_ok(etmax_reader_create(&reader, NULL));
    etmax_read_memory(reader, text, strlen(text), &instance, error);
    etmax_reader_free(reader);
    return instance;
}

/* Everything that the library reads and writes as text, one after the other. */
static void write_everything(etmax_report report, char *text) {
    etmax_instance *instance = read_input(input, NULL);
    assert_int_equal(etmax_instance_time(instance, 0, 1), 2000250);
    report.instance = instance;
    size_t used = 0;
    for (int output = ETMAX_OUTPUT_TABLE; output <= ETMAX_OUTPUT_LP; output++) {
        size_t length = 0;
        assert_ok(etmax_write_memory(&report, (etmax_output)output, text + used, ROOM - used,
                                     &length, NULL));
        used += length;
        assert_true(used < ROOM / 2);
    }
    etmax_instance_free(instance);

    etmax_error error = ETMAX_ERROR_INIT;
    assert_null(read_input("job,p1,p2,due\nA,1.5,-2.5,3\n", &error));
    int decimals = 0;
    int64_t time = 0;
    char number[ETMAX_TIME_TEXT_SIZE];
    assert_ok(etmax_time_from_text("-1234.5", &decimals, &time, NULL));
    assert_string_equal(etmax_time_to_text(time, decimals, number), "-1234.5");
    (void)snprintf(text + used, ROOM - used, "%s", error.message);

    etmax_reader *reader = NULL;
    assert_ok(etmax_reader_create(&reader, NULL));
    assert_int_equal(etmax_read_file(reader, "no/such/file", &instance, &error), ETMAX_ERROR_IO);
    assert_string_equal(error.message, "cannot open: No such file or directory");
    etmax_reader_free(reader);
}

static void all_text_is_the_same_as_in_the_c_locale(void **state) {
    (void)state;
    static char plain[ROOM];
    static char turkish[ROOM];
    const char *name = "tr_TR.ISO-8859-9";
    choose_locale(name);
    assert_string_equal(localeconv()->decimal_point, ",");
    etmax_instance *instance = read_input(input, NULL);
    etmax_solver *solver = new_solver();
    etmax_front *front = NULL;
    etmax_schedule *schedule = NULL;
    assert_ok(etmax_solve_front(solver, instance, &front, NULL));
    assert_ok(etmax_front_schedule(front, 0, &schedule, NULL));
    etmax_report report = {sizeof report, NULL, schedule, solver, front};

    write_everything(report, turkish);
    assert_string_equal(setlocale(LC_ALL, NULL), name);
    choose_locale("C");
    write_everything(report, plain);
    assert_string_equal(turkish, plain);

    etmax_schedule_free(schedule);
    etmax_front_free(front);
    etmax_solver_free(solver);
    etmax_instance_free(instance);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(all_text_is_the_same_as_in_the_c_locale)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
