/* Each allocation of a read and of a write fails in turn. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "faults/inject.h"
#include "support/folder.h"
#include "support/workload.h"

enum { ROOM = 1 << 17 };

/* One for each layout, and for each road through the table reader. */
static const char *const inputs[] = {
    "job,p1,p2,due,release\nA,1,2,3,0\nB,4,5,6,1\n",
    "Week 12\n\nJob;Saw;Mill;Customer;Due\nGeh\xe4use;1,5;2;\"Acme; Inc\";30\nB;4;5,25;Bolt;6\n",
    "job A B C\np1 1 2 3\np2 4 5 6\ndue 7 8 9\n",
    "2\n3\n10 20\n1 2 3\n4 5 6\n",
    "2 2\n0 1 1 2\n0 3 1 4\nReldue\n-1 10 -1 -1\n-1 20 -1 -1\n",
    "p1,due,due_from,late_weight,deadline,setup_family\n1,5,2,0.5,9,a_b\n2,6,,,,c\n",
    "job,step,machine,time (min),due (h)\nA,2,saw,1,9\nA,1,mill,2,9\nB,1,mill,3,8\nB,2,saw,4,8\n",
    "job,machine,Saw (h),Mill (h),due\nA,x,1,2,8/3/2027\nB,x,4,5,13/3/2027\n",
    "2 1\n0 1\n0 3\nSSD\nM0\n0 1\n2 0\nReldue\n-1 10 -1 -1\n-1 20 -1 -1\n",
};

static void as_csv(const etmax_instance *instance, char *text) {
    etmax_report report = ETMAX_REPORT_INIT;
    report.instance = instance;
    size_t length = 0;
    assert_ok(etmax_write_memory(&report, ETMAX_OUTPUT_CSV, text, ROOM, &length, NULL));
    assert_true(length < ROOM);
}

static size_t count_notes(const etmax_reader *reader) {
    size_t notes = 0;
    while (etmax_reader_note(reader, notes)) {
        notes++;
    }
    return notes;
}

/* Gives the instance as CSV followed by its number of notes, or "" when out of memory. Returns
 * whether the fault was reached. */
static bool read_with(fault planned, FILE *stream, const char *due_column, bool dated, char *text) {
    long blocks = live_blocks();
    etmax_error error = ETMAX_ERROR_INIT;
    etmax_reader *reader = NULL;
    etmax_instance *instance = NULL;
    etmax_calendar *calendar = NULL;
    assert_int_equal(fseek(stream, 0, SEEK_SET), 0);
    inject_begin(planned);
    bool failed =
        etmax_reader_create(&reader, &error) ||
        (dated && (etmax_calendar_create("2027-03-05", "8-16", "2027-03-09", &calendar, &error) ||
                   etmax_reader_set_calendar(reader, calendar, &error))) ||
        etmax_reader_set_columns(reader, ETMAX_COLUMN_DUE, &due_column, due_column != NULL,
                                 &error) ||
        etmax_read_stream(reader, stream, &instance, &error);
    bool struck = inject_end().struck;
    text[0] = '\0';
    if (!failed) {
        as_csv(instance, text);
        (void)snprintf(text + strlen(text), 24, "%zu", count_notes(reader));
    } else if (!struck || error.code != ETMAX_ERROR_MEMORY || instance) {
        fail_msg("allocation %ld: %s", planned.allocation, error.message);
    }
    etmax_calendar_free(calendar);
    etmax_instance_free(instance);
    etmax_reader_free(reader);
    assert_int_equal(live_blocks(), blocks);
    return struck;
}

static void fail_each_allocation_of_a_read(const char *input, size_t length,
                                           const char *due_column) {
    static char expected[ROOM + 24];
    static char found[ROOM + 24];
    bool dated = strstr(input, "/2027") != NULL;
    FILE *stream = tmpfile();
    assert_non_null(stream);
    assert_int_equal(fwrite(input, 1, length, stream), length);
    read_with((fault){0}, stream, due_column, dated, expected);
    for (int lasting = 0; lasting < 2; lasting++) {
        fault planned = {.allocation = 1, .lasting = lasting};
        for (; read_with(planned, stream, due_column, dated, found); planned.allocation++) {
            assert_string_equal(found, *found ? expected : "");
        }
        assert_string_equal(found, expected);
        assert_true(planned.allocation > 5);
    }
    fclose(stream);
}

static void a_read_gives_the_right_instance_or_none(void **state) {
    (void)state;
    for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++) {
        fail_each_allocation_of_a_read(inputs[i], strlen(inputs[i]), NULL);
    }
    fail_each_allocation_of_a_read(inputs[0], strlen(inputs[0]), "due");

    static char text[ROOM] = "\xff\xfe";
    for (size_t i = 0; inputs[0][i]; i++) {
        text[2 + 2 * i] = inputs[0][i];
    }
    fail_each_allocation_of_a_read(text, 2 + 2 * strlen(inputs[0]), NULL);

    int length = snprintf(text, ROOM, "job,p1,p2,due\n");
    for (int job = 0; job < 1500; job++) {
        length += snprintf(text + length, 60, "an order with a long name %d,1,2,%d\n", job, job);
    }
    fail_each_allocation_of_a_read(text, (size_t)length, NULL);
}

/* Returns whether the fault was reached. */
static bool read_changeovers_with(fault planned, const char *input) {
    long blocks = live_blocks();
    etmax_reader *reader = new_reader();
    etmax_instance *instance = instance_from("p1,due,setup_family\n1,5,a_b\n2,6,c\n");
    inject_begin(planned);
    etmax_code code = etmax_read_changeovers_memory(reader, input, strlen(input), instance, NULL);
    bool struck = inject_end().struck;
    assert_int_equal(code, struck ? ETMAX_ERROR_MEMORY : ETMAX_OK);
    assert_int_equal(etmax_instance_time(instance, 0, 0), code ? 1 : 10);
    assert_int_equal(etmax_instance_changeover(instance, 0, "a_b", "c"), code ? 0 : 15);
    etmax_instance_free(instance);
    etmax_reader_free(reader);
    assert_int_equal(live_blocks(), blocks);
    return struck;
}

static void changeovers_are_read_in_whole_or_not_at_all(void **state) {
    (void)state;
    static const char *const tables[] = {"machine,from,to,time\n1,a_b,c,1.5\n1,c,gr\xfcn,2\n",
                                         ";a_b;c\na_b;;1,5\nc;2;\n"};
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        fault planned = {.allocation = 1};
        while (read_changeovers_with(planned, tables[i])) {
            planned.allocation++;
        }
        assert_true(planned.allocation > 20);
    }
}

static void load(const char *path, char *text) {
    FILE *stream = fopen(path, "rb");
    assert_non_null(stream);
    text[fread(text, 1, ROOM - 1, stream)] = '\0';
    fclose(stream);
}

static void fail_each_allocation_of_a_write(const etmax_report *report, etmax_output output,
                                            const char *path) {
    static char before[ROOM];
    static char expected[ROOM];
    static char found[ROOM];
    size_t length = 0;
    assert_ok(etmax_write_memory(report, output, expected, ROOM, &length, NULL));
    bool struck = true;
    for (long allocation = 1; struck; allocation++) {
        load(path, before);
        long blocks = live_blocks();
        inject_begin((fault){.allocation = allocation});
        etmax_code code = etmax_write_file(report, output, path, NULL);
        struck = inject_end().struck;
        assert_int_equal(live_blocks(), blocks);
        assert_true(code == ETMAX_OK || (struck && code == ETMAX_ERROR_MEMORY));
        load(path, found);
        assert_string_equal(found, code ? before : expected);
    }
}

static void a_write_gives_the_whole_file_or_leaves_the_old_one(void **state) {
    (void)state;
    etmax_instance *instance = workload_instance(&(workload){.machines = 2}, 7, 2);
    etmax_solver *solver = new_solver();
    etmax_front *front = NULL;
    etmax_schedule *schedule = NULL;
    assert_ok(etmax_solve_front(solver, instance, &front, NULL));
    assert_ok(etmax_front_schedule(front, 0, &schedule, NULL));
    etmax_report report = {sizeof report, instance, schedule, solver, front};

    char folder[48];
    char path[sizeof folder + 8];
    make_folder(folder);
    (void)snprintf(path, sizeof path, "%s/result", folder);
    assert_ok(etmax_write_file(&report, ETMAX_OUTPUT_CSV, path, NULL));
    for (int output = ETMAX_OUTPUT_TABLE; output <= ETMAX_OUTPUT_LP; output++) {
        fail_each_allocation_of_a_write(&report, (etmax_output)output, path);
    }
    assert_int_equal(remove(path), 0);
    assert_int_equal(rmdir(folder), 0); /* so no temporary file was left */

    etmax_schedule_free(schedule);
    etmax_front_free(front);
    etmax_solver_free(solver);
    etmax_instance_free(instance);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_read_gives_the_right_instance_or_none),
        cmocka_unit_test(changeovers_are_read_in_whole_or_not_at_all),
        cmocka_unit_test(a_write_gives_the_whole_file_or_leaves_the_old_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
