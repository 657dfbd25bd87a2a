/* Reading a table of changeovers into an instance. */
#include <stdlib.h>
#include <string.h>

#include "support/reading.h"

#define JOBS                                                                                       \
    "job,Saw (min),Paint "                                                                         \
    "(min),due,release,due_from,hard_deadline,setup_family\nA,7,3,20,1,18,40,red\nB,2,9,15,0,,,"   \
    "blue\n"

typedef struct shop_read {
    etmax_reader *reader;
    etmax_instance *instance;
    etmax_error error;
} shop_read;

static shop_read open_shop(const char *jobs) {
    shop_read made = {new_reader(), NULL, ETMAX_ERROR_INIT};
    assert_ok(etmax_read_memory(made.reader, jobs, strlen(jobs), &made.instance, NULL));
    return made;
}

static etmax_code read_into(shop_read *plant, const char *text) {
    return etmax_read_changeovers_memory(plant->reader, text, strlen(text), plant->instance,
                                         &plant->error);
}

static void close_shop(shop_read plant) {
    etmax_instance_free(plant.instance);
    etmax_reader_free(plant.reader);
}

/* The times from red to blue on both machines, and then back. */
static void assert_times(const etmax_instance *instance, const char *wanted) {
    char found[128] = "";
    for (size_t i = 0; i < 4; i++) {
        char text[ETMAX_TIME_TEXT_SIZE];
        int64_t time = etmax_instance_changeover(instance, i % 2, i < 2 ? "red" : "blue",
                                                 i < 2 ? "blue" : "red");
        size_t used = strlen(found);
        (void)snprintf(found + used, sizeof found - used, "%s%s", i ? " " : "",
                       etmax_time_to_text(time, etmax_instance_decimals(instance), text));
    }
    assert_string_equal(found, wanted);
}

static void lists_and_squares_are_read(void **state) {
    (void)state;
    static const struct {
        const char *input;
        const char *times;
        const char *note;
    } cases[] = {
        {"machine,from,to,time\n1,red,blue,4\n2,blue,red,5\n", "4 0 0 5", NULL},
        {"Time (min),To colour,From colour,Machine\n4,blue,red,paint\n5 min,red,blue,M1\n",
         "0 4 5 0", NULL},
        {"from;to;time\nred;blue;1,5\n# a comment\n\nblue;red;2\n", "1.5 1.5 2 2", NULL},
        {"sep=|\nfrom|to|minutes\n\"red\"|blue|4\n", "4 4 0 0", "took 'minutes' as the times"},
        {"Washing from one colour to another\nfrom  to    time\nred   blue  4\n", "4 4 0 0",
         "skipped 1 row without a changeover"},
        {"unit,from,to,time\n1,red,blue,4\n", "4 4 0 0", "hold for all machines"},
        {",red,blue\nred,0,4\nblue,5,0\n", "4 4 5 5", NULL},
        {"from \\ to;blue;red\nred;0,25;x\nblue;-;5\n", "0.25 0.25 5 5", NULL},
        {"      red blue\nred     0    4\nblue    5    0\n", "4 4 5 5", NULL},
        {"| | red | blue |\n|---|---|---|\n| red | | |\n| blue | 5 | |\n", "0 0 5 5", NULL},
        {",red,blue,day\nred,,4,1\nblue,5,,1\nday,1,1,\n", "4 4 5 5",
         "families that no job has: 'day'"},
        {"from,to,time\nred,Blue,4\n", "0 0 0 0", "so need no changeover: 'blue'"},
        {"from,to,time\n#00F,red,4\nred,blue,1\n", "1 1 0 0", "no job has: '#00F'"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        shop_read plant = open_shop(JOBS);
        if (read_into(&plant, cases[i].input) || !is_noted(plant.reader, cases[i].note)) {
            fail_msg("%s\ngave '%s', and the note '%s'", cases[i].input, plant.error.message,
                     is_noted(plant.reader, NULL) ? "" : etmax_reader_note(plant.reader, 0));
        }
        assert_times(plant.instance, cases[i].times);
        close_shop(plant);
    }
}

static void a_refusal_names_its_place_and_changes_nothing(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {"from,to,time\nred,blue,0.5\nblue,red,-1\n",
         "line 3, column time: '-1' is a negative time"},
        {"machine,from,to,time\n1,red,blue,4\n3,red,blue,4\n",
         "line 3, column machine: '3' is no machine; give a number from 1 to 2, or one of 'Saw', "
         "'Paint'"},
        {"machine,from,to,time\n0,red,blue,4\n", "'0' is no machine"},
        {"machine,from,to,time\n1,red,blue,4\n,blue,red,4\n",
         "line 3, column machine: the cell is empty"},
        {"machine,from,to,time\n1,red,blue,4\nSaw,red,blue,4\n",
         "line 3, column time: the changeover from 'red' to 'blue' is given twice, first on line "
         "2"},
        {"from,to,time\nred,,4\n", "line 2, column to: the family is missing"},
        {"from,to,time\nred,blue,\n", "line 2, column time: the cell is empty"},
        {"from,to,time\nred,blue,1,5\n", "the row has 4 cells"},
        {"from,to,time (days)\nred,blue,4\n", "this is in days, but the jobs are in minutes"},
        {"from,to,Saw,Paint\nred,blue,4,5\n", "no column is headed 'time'"},
        {"from,to,time\nred,blue,0.5\nblue,red,3e16\n", "line 3, column time: past the limit"},
        {"from,to,time\nred,blue,1e17\nblue,red,0.5\n", "line 3, column time: past the limit"},
        {"weeks,red,blue\nred,0,4\nblue,5,0\n", "this is in weeks"},
        {"to \\ from,red,blue\nred,0,4\nblue,5,0\n", "rows hold the later family"},
        {",red,blue\nred,0,4\nblue,5,0\nred,0,4\n", "given twice"},
        {",red,red\nred,0,4\n", "'red' heads two columns"},
        {",red,blue\nred,0,4\n", "'blue' heads a column but no row"},
        {",red,blue\nred,0,4\nblue,5\n", "the row ends here"},
        {"0,4\n5,0\n", "no header"},
        {"1,red,blue,4\n1,blue,red,5\n", "no header"},
        {"time,from,to\n,red,blue\n", "'from' or 'to' is missing"},
        {"", "the input is empty"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        shop_read plant = open_shop(JOBS);
        assert_ok(etmax_instance_set_common_changeover(plant.instance, 9, NULL));
        assert_int_not_equal(read_into(&plant, cases[i][0]), ETMAX_OK);
        assert_contains(plant.error.message, cases[i][1]);
        assert_times(plant.instance, "9 9 9 9");
        assert_int_equal(etmax_instance_decimals(plant.instance), 0);
        close_shop(plant);
    }
}

static void finer_decimals_scale_every_time_of_the_instance(void **state) {
    (void)state;
    shop_read plant = open_shop(JOBS);
    etmax_instance *instance = plant.instance;
    assert_ok(etmax_instance_set_ready_times(instance, (int64_t[]){2, 3}, 2, NULL));
    assert_ok(etmax_instance_set_common_changeover(instance, 6, NULL));
    assert_ok(etmax_instance_set_present_family(instance, 0, "green", NULL));
    assert_ok(read_into(&plant, "machine,from,to,time\n2,red,blue,0.5\n1,red,blue,0.125\n"));
    assert_true(is_noted(plant.reader, NULL));
    assert_int_equal(etmax_instance_decimals(instance), 3);
    assert_times(instance, "0.125 0.5 6 6");
    etmax_report report = evaluated(instance);
    assert_output(&report, ETMAX_OUTPUT_CSV, "\nA,7,3,20,1,18,40,red,8,15,15,18,0,0\n",
                  "\nB,2,9,15,0,15,,blue,15.125,17.125,18.5,27.5,0,12.5\n");
    release_report(report);
    etmax_reader_free(plant.reader);
}

static void changeovers_without_families_get_a_note_and_a_remedy(void **state) {
    (void)state;
    shop_read plant = open_shop("M0,M1,due\n1,2,3\n");
    assert_ok(read_into(&plant, "machine,from,to,time\nM1,red,blue,4\n"));
    assert_times(plant.instance, "0 4 0 0");
    assert_contains(etmax_reader_note(plant.reader, 0), "no job has a family");
    assert_int_equal(etmax_reader_note_remedy(plant.reader, 0), ETMAX_REMEDY_FAMILY_COLUMN);
    assert_int_equal(read_into(&plant, "machine,from,to,time\nMachine 1,red,blue,4\n"),
                     ETMAX_ERROR_FORMAT);
    close_shop(plant);
}

static void misuse_is_refused(void **state) {
    (void)state;
    shop_read plant = open_shop(JOBS);
    assert_int_equal(etmax_read_changeovers_memory(NULL, "", 0, plant.instance, NULL),
                     ETMAX_ERROR_ARGUMENT);
    assert_int_equal(etmax_read_changeovers_memory(plant.reader, NULL, 1, plant.instance, NULL),
                     ETMAX_ERROR_ARGUMENT);
    assert_int_equal(etmax_read_changeovers_memory(plant.reader, "", 0, NULL, NULL),
                     ETMAX_ERROR_ARGUMENT);
    assert_int_equal(etmax_read_changeovers_file(plant.reader, NULL, plant.instance, NULL),
                     ETMAX_ERROR_ARGUMENT);
    assert_int_equal(
        etmax_read_changeovers_file(plant.reader, "no/such/file", plant.instance, NULL),
        ETMAX_ERROR_IO);
    close_shop(plant);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lists_and_squares_are_read),
        cmocka_unit_test(a_refusal_names_its_place_and_changes_nothing),
        cmocka_unit_test(finer_decimals_scale_every_time_of_the_instance),
        cmocka_unit_test(changeovers_without_families_get_a_note_and_a_remedy),
        cmocka_unit_test(misuse_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
