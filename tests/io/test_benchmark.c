/* The layouts of published instances. */
#include "support/reading.h"

#define UNNAMED "job,p1,p2,due\n1,7,3,20\n2,2,9,15\n"
#define TWO_INSTANCES                                                                              \
    "number of jobs, number of machines, initial seed, upper bound and lower bound :\r\n 2 2 77 "  \
    "19 14\r\nprocessing times :\r\n 7 2\r\n 3 9\r\nnumber of jobs, number of machines, initial "  \
    "seed, upper bound and lower bound :\r\n 3 1 78 6 6\r\nprocessing times :\r\n 1 2 3\r\n"

static void layouts_with_due_dates_are_detected(void **state) {
    (void)state;
    static const accepted cases[] = {
        {"2\n2\n20\t15\t\n7\t3\t\n2\t9\t\n", UNNAMED, NULL},
        {"# two jobs\n2\n\n2\n20 15\n7 3\n2 9", UNNAMED, NULL},
        {"0\n2\n", "job,p1,p2,due\n", NULL},
        {"1\n1\n-2.5\n0.3333333333333\n", "job,p1,due\n1,0.333333333,-2.5\n", "rounded 1 number"},
        {"2 2\n 0 7 1 3\n 0 2 1 9\nReldue\n-1\t20\t-1\t3\n-1\t15\t-1\t1\n", UNNAMED,
         "ignored the jobs' weights"},
        {"2 2\n 0 7 1 3\n 0 2 1 9\nReldue\n4 20 -1 3\n-1 15 -1 1\n",
         "job,p1,p2,due,release\n1,7,3,20,4\n2,2,9,15,0\n", "weights"},
    };
    check_accepted(NULL, cases, COUNT_OF(cases));
}

static void layouts_without_due_dates_need_the_callers(void **state) {
    (void)state;
    static const accepted cases[] = {
        {TWO_INSTANCES, "job,p1,p2,due\n1,7,3,0\n2,2,9,0\n", "took the first of 2 instances"},
        {"number of jobs, number of machines, initial seed, upper bound and lower bound :\r\n 2 2 "
         "77 19 14\r\nprocessing times :\r\n 7 2\r\n 3 9\r\n",
         "job,p1,p2,due\n1,7,3,0\n2,2,9,0\n", NULL},
        {"2 2\n 0 7 1 3\n 0 2 1 9\n", "job,p1,p2,due\n1,7,3,0\n2,2,9,0\n", NULL},
        {"2\n2\n20\t15\t\n7\t3\t\n2\t9\t\n", "job,p1,p2,due\n1,7,3,0\n2,2,9,0\n", NULL},
        {"3 2\n1 2 3\n4 5 6\n", "job,p1,p2,due\n1,1,4,0\n2,2,5,0\n3,3,6,0\n", NULL},
    };
    etmax_reader *reader = new_reader();
    assert_ok(etmax_reader_set_skip_due(reader, true, NULL));
    check_accepted(reader, cases, COUNT_OF(cases));
    etmax_reader_free(reader);
}

static void an_instance_is_chosen_by_its_index(void **state) {
    (void)state;
    static const accepted cases[] = {
        {TWO_INSTANCES, "job,p1,due\n1,1,0\n2,2,0\n3,3,0\n", NULL},
    };
    etmax_reader *reader = new_reader();
    assert_ok(etmax_reader_set_skip_due(reader, true, NULL));
    assert_ok(etmax_reader_set_index(reader, 1, NULL));
    check_accepted(reader, cases, COUNT_OF(cases));
    etmax_reader_free(reader);
}

static void an_index_past_the_end_is_refused(void **state) {
    (void)state;
    static const refused cases[] = {
        {TWO_INSTANCES, "there is no instance 3: the input holds 2", ETMAX_REMEDY_NONE},
        {"2\n2\n20\t15\t\n7\t3\t\n2\t9\t\n", "this layout holds only one", ETMAX_REMEDY_NONE},
        {UNNAMED, "this layout holds only one", ETMAX_REMEDY_NONE},
    };
    etmax_reader *reader = new_reader();
    assert_ok(etmax_reader_set_index(reader, 2, NULL));
    check_refused(reader, cases, COUNT_OF(cases));
    etmax_reader_free(reader);
}

static void a_forced_layout_is_held_to(void **state) {
    (void)state;
    static const refused cases[] = {
        {UNNAMED, "line 1: 'job,p1,p2,due' is no number of jobs", ETMAX_REMEDY_NONE},
        {"", "the input ends before the number of jobs", ETMAX_REMEDY_NONE},
    };
    etmax_reader *reader = new_reader();
    assert_ok(etmax_reader_set_layout(reader, ETMAX_LAYOUT_VALLADA, NULL));
    check_refused(reader, cases, COUNT_OF(cases));
    etmax_reader_free(reader);
}

static void damaged_files_are_refused(void **state) {
    (void)state;
    static const refused cases[] = {
        {TWO_INSTANCES, "has no due dates", ETMAX_REMEDY_SKIP_DUE},
        {"2 2\n 0 7 1 3\n 0 2 1 9\n", "has no due dates", ETMAX_REMEDY_SKIP_DUE},
        {"2\n3\n20 15\n7 3 1\n", "the input ends before the times of job 2", ETMAX_REMEDY_NONE},
        {"2\n2\n20 15\n7\n3 2 9\n", "line 4: expected 2 values for the times of job 1, but found 1",
         ETMAX_REMEDY_LAYOUT},
        {"2\n2\n20\t15\t\n7\t3\t\n2\t9\t\n1 1\n", "line 6: '1 1' follows the last",
         ETMAX_REMEDY_NONE},
        {"1\n2\n5\n7 x\n", "line 4: 'x' is not a number", ETMAX_REMEDY_NONE},
        {"1\n1\n5\n1,500\n", "is not a number", ETMAX_REMEDY_NONE},
        {"1\n1\n5\n-7\n", "is a negative time", ETMAX_REMEDY_NONE},
        {"1\n0\n5\n", "there are no machines", ETMAX_REMEDY_NONE},
        {"1\n1\n5\n1e30\n", "limit on total time", ETMAX_REMEDY_NONE},
        {"2 2\n0 7 1 3\n1 9 0 2\n", "line 3: '1' is out of turn", ETMAX_REMEDY_NONE},
        {"2 2\n 0 7 1 3\n 0 2 1 9\n0 1 1 1\n", "stands where 'Reldue' should", ETMAX_REMEDY_NONE},
        {"2 2\n 0 7 1 3\n 0 2 1 9\nReldue\n-1 20 -1 3\n", "ends before the dates of job 2",
         ETMAX_REMEDY_NONE},
        {"number of jobs, number of machines, initial seed, upper bound and lower bound :\r\n2 2 1 "
         "1 1\nprocessing times :\n7 2\n3\n",
         "line 5: expected 2 values for the times on machine 2", ETMAX_REMEDY_LAYOUT},
    };
    check_refused(NULL, cases, COUNT_OF(cases));
}

static void a_claimed_size_is_not_trusted(void **state) {
    (void)state;
    static const refused cases[] = {
        {"100000000\n2\n1 2 3\n", "expected 100000000 values for the due dates, but found 3",
         ETMAX_REMEDY_LAYOUT},
        {"999999999999\n2\n", "past the limits", ETMAX_REMEDY_NONE},
        {"5\n10001\n", "past the limits", ETMAX_REMEDY_NONE},
        {"number of jobs, number of machines, initial seed, upper bound and lower bound :\r\n20000 "
         "10000 1 1 1\nprocessing times :\n",
         "the input ends before", ETMAX_REMEDY_NONE},
    };
    check_refused(NULL, cases, COUNT_OF(cases));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(layouts_with_due_dates_are_detected),
        cmocka_unit_test(layouts_without_due_dates_need_the_callers),
        cmocka_unit_test(an_instance_is_chosen_by_its_index),
        cmocka_unit_test(an_index_past_the_end_is_refused),
        cmocka_unit_test(a_forced_layout_is_held_to),
        cmocka_unit_test(damaged_files_are_refused),
        cmocka_unit_test(a_claimed_size_is_not_trusted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
