/* The columns of windows, weights, deadlines and families. */
#include <stdlib.h>

#include "support/reading.h"

#define HEADER "job,p1,due,due_from,early_weight,late_weight,hard_deadline,setup_family\n"
#define ALL_RULES HEADER "A,7,20,12.5,0.25,3,22,red\nB,2,15,15,1,1,,\n"
#define NO_RULES "job,p1,due\nA,7,20\nB,2,15\n"

static void name_column(etmax_reader *reader, etmax_column_role role, const char *name) {
    assert_ok(etmax_reader_set_columns(reader, role, &name, 1, NULL));
}

static void the_five_headings_are_taken_as_they_stand(void **state) {
    (void)state;
    static const accepted cases[] = {
        {ALL_RULES, ALL_RULES, NULL},
        {"Setup Family;Job;p1 (h);Due;Due from (h);EarlyWeight;Late weight;Hard deadline\n"
         "red;A;7;20;12,5;0,25;3;22 h\n;B;2;15;;;-;-\n",
         ALL_RULES, NULL},
        {"job,A,B\nsetup_family,red\np1,7,2\ndue,20,15\ndue_from,12.5,\nearly_weight,0.25,\n"
         "late_weight,3,\nhard_deadline,22,\n",
         ALL_RULES, "took each column as a job"},
        {HEADER "A,7,20,,,,,\nB,2,15,15,1,1.0,,-\n", NO_RULES, NULL},
        {HEADER, "job,p1,due\n", NULL},
        {"job,p1,due,late_weight (days)\nA,7 h,20 h,2\n",
         "job,p1,due,early_weight,late_weight\nA,7,20,1,2\n", NULL},
        {"p1,due,hard_deadline,due_from\n1,5,,\n1,5,9,-2\n0.5,5,,\n",
         "job,p1,due,due_from,hard_deadline\n1,1,5,5,\n2,1,5,-2,9\n3,0.5,5,5,\n", NULL},
    };
    check_accepted(NULL, cases, COUNT_OF(cases));
}

static void weights_have_decimals_of_their_own(void **state) {
    (void)state;
    etmax_instance *instance = instance_from("p1,due,late_weight\n1.5,2,3\n1,2,\n1,2,0.125\n");
    assert_int_equal(etmax_instance_decimals(instance), 1);
    assert_int_equal(etmax_instance_weight_decimals(instance), 3);
    assert_int_equal(etmax_instance_late_weight(instance, 0), 3000);
    assert_int_equal(etmax_instance_late_weight(instance, 1), 1000);
    assert_int_equal(etmax_instance_late_weight(instance, 2), 125);
    assert_int_equal(etmax_instance_early_weight(instance, 2), 1000);
    etmax_instance_free(instance);
}

static void a_deadline_is_hard_only_beside_a_due_date(void **state) {
    (void)state;
    static const accepted cases[] = {
        {"job,p1,Deadline,Due\nA,7,25,20\nB,2,,15\n",
         "job,p1,due,hard_deadline\nA,7,20,25\nB,2,15,\n", "took 'Deadline' as the hard deadlines"},
        {"job,p1,soft deadline,deadline\nA,7,20,25\n", "job,p1,due,hard_deadline\nA,7,20,25\n",
         "hard"},
        {"job,p1,deadline,hard_deadline\nA,7,20,25\n", "job,p1,due,hard_deadline\nA,7,20,25\n",
         NULL},
        {"job,p1,Earliest due,Latest due\nA,7,18,20\n", "job,p1,due,due_from\nA,7,20,18\n",
         "took 'Earliest due' as the starts of the due windows"},
        {"job,p1,deadline\nA,7,20\nB,2,15\n", NO_RULES, NULL},
        {"job,p1,hard_deadline\nA,7,20\nB,2,15\n", NO_RULES,
         "took 'hard_deadline' as the due dates"},
        {"job,p1,due_from\nA,7,20\nB,2,15\n", NO_RULES, "took 'due_from' as the due dates"},
        {"job,p1,earliest due\nA,7,20\nB,2,15\n", NO_RULES, NULL},
        {"job,p1,due,deadline\nA,7,2031-01-05,20\nB,2,2031-01-04,15\n", NO_RULES,
         "ignored columns: 'due'"},
        {"job,p1,due,deadline\nA,7,20,2031-01-05\nB,2,15,2031-01-04\n", NO_RULES,
         "ignored columns: 'deadline'"},
    };
    check_accepted(NULL, cases, COUNT_OF(cases));
}

/* Version 1.0 read such a table only so, and left the other dates out. */
static void naming_the_due_dates_passes_over_everyday_dates(void **state) {
    (void)state;
    const char *input = "job,p1,due,deadline,earliest due\nA,7,20,25,3\nB,2,15,9,4\n";
    etmax_reader *reader = new_reader();
    name_column(reader, ETMAX_COLUMN_DUE, "due");
    check_accepted(reader, &(accepted){input, NO_RULES, "the jobs have no hard deadlines"}, 1);
    assert_int_equal(etmax_reader_note_remedy(reader, 1), ETMAX_REMEDY_DEADLINE_COLUMN);
    etmax_reader_free(reader);
}

static void everyday_headings_count_only_when_named(void **state) {
    (void)state;
    const char *input = "job,saw,priority,colour,due\nA,7,2,5,20\nB,2,,6,15\n";
    etmax_reader *reader = new_reader();
    check_accepted(reader, &(accepted){input, NO_RULES, "ignored columns: 'priority', 'colour'"},
                   1);
    assert_int_equal(etmax_reader_note_remedy(reader, 1), ETMAX_REMEDY_NONE);
    assert_contains(etmax_reader_note(reader, 2), "'priority'");
    assert_int_equal(etmax_reader_note_remedy(reader, 2), ETMAX_REMEDY_WEIGHT_COLUMN);
    assert_int_equal(etmax_reader_note_remedy(reader, 3), ETMAX_REMEDY_FAMILY_COLUMN);
    assert_int_equal(etmax_reader_note_remedy(reader, 4), ETMAX_REMEDY_NONE);
    assert_int_equal(etmax_reader_note_remedy(NULL, 0), ETMAX_REMEDY_NONE);

    name_column(reader, ETMAX_COLUMN_WEIGHT, "priority");
    name_column(reader, ETMAX_COLUMN_FAMILY, "colour");
    check_accepted(
        reader,
        &(accepted){
            input, "job,p1,due,early_weight,late_weight,setup_family\nA,7,20,2,2,5\nB,2,15,1,1,6\n",
            "'saw'"},
        1);
    etmax_reader_free(reader);
}

static void a_named_side_goes_before_both_and_both_before_headings(void **state) {
    (void)state;
    etmax_reader *reader = new_reader();
    name_column(reader, ETMAX_COLUMN_WEIGHT, "w");
    name_column(reader, ETMAX_COLUMN_LATE_WEIGHT, "fine");
    check_accepted(reader,
                   &(accepted){"job,p1,due,w,fine,early_weight\nA,7,20,2,9,4\nB,2,15,3,,4\n",
                               "job,p1,due,early_weight,late_weight\nA,7,20,2,9\nB,2,15,3,3\n",
                               "ignored columns: 'early_weight'"},
                   1);
    etmax_reader_free(reader);
}

static void each_job_may_be_its_own_family(void **state) {
    (void)state;
    static const accepted own = {NO_RULES, "job,p1,due,setup_family\nA,7,20,A\nB,2,15,B\n", NULL};
    etmax_reader *reader = new_reader();
    name_column(reader, ETMAX_COLUMN_FAMILY, "job");
    check_accepted(reader, &own, 1);
    name_column(reader, ETMAX_COLUMN_JOB, "job");
    check_accepted(reader, &own, 1);
    etmax_reader_free(reader);
}

static void families_that_barely_differ_get_a_note(void **state) {
    (void)state;
    static const char *const inputs[] = {
        "job,p1,due,setup_family\nA,1,2,.\nB,1,2,sky blue\nC,1,2,SkyBlue.\n",
        "job,p1,due,setup_family\nA,1,2,1.5\nB,1,2,15\nC,1,2,15\n"};
    const accepted cases[] = {
        {inputs[0], inputs[0], "took 'sky blue' and 'SkyBlue.' as different families"},
        {inputs[1], inputs[1], NULL}};
    check_accepted(NULL, cases, COUNT_OF(cases));
}

static void skipping_the_due_dates_drops_windows_but_not_deadlines(void **state) {
    (void)state;
    static const accepted cases[] = {
        {"job,p1,due,due_from,deadline\nA,7,20,soon,25\n", "job,p1,due,hard_deadline\nA,7,0,25\n",
         "ignored columns: 'due', 'due_from'"},
        {"job,p1,hard_deadline\nA,7,25\n", "job,p1,due,hard_deadline\nA,7,0,25\n", NULL},
        {"job,p1,deadline\nA,7,25\n", "job,p1,due\nA,7,0\n", "ignored columns: 'deadline'"},
    };
    etmax_reader *reader = new_reader();
    assert_ok(etmax_reader_set_skip_due(reader, true, NULL));
    check_accepted(reader, cases, COUNT_OF(cases));
    etmax_reader_free(reader);
}

static void bad_rules_are_refused_with_their_place(void **state) {
    (void)state;
    static const refused cases[] = {
        {"p1,due,late_weight\n7,20,-1\n", "line 2, column late_weight: '-1' is a negative weight",
         ETMAX_REMEDY_NONE},
        {"p1,due,late_weight\n7,20,high\n", "'high' is no weight", ETMAX_REMEDY_NONE},
        {"p1,due,late_weight\n7,20,2 h\n", "'2 h' is no weight", ETMAX_REMEDY_NONE},
        {"p1,due,due_from\n7,20,3\n7,20,20.5\n", "line 3, column due_from: '20.5' is after",
         ETMAX_REMEDY_NONE},
        {"p1 (h),due,hard_deadline (days)\n7,20,3\n", "this is in days", ETMAX_REMEDY_CALENDAR},
        {"job,p1,due_from,hard_deadline\nA,7,20,25\n", "no due date column", ETMAX_REMEDY_SKIP_DUE},
        {"job,p1,due,deadline met\nA,7,20,1\n", "could both hold the due dates",
         ETMAX_REMEDY_COLUMNS},
        {"job,p1,earliest due,deadline\nA,7,20,25\n", "could both hold the due dates",
         ETMAX_REMEDY_COLUMNS},
        {"p1,due,late_weight\n7,20,1e19\n",
         "line 2, column late_weight: '1e19' takes the weights past", ETMAX_REMEDY_NONE},
        {"p1,due,late_weight\n0,0,1e18\n0,0,0.5\n", "line 3, column late_weight",
         ETMAX_REMEDY_NONE},
        {"job,p1,due,late_weight\nA,7,20,1\nB,7,20,1e17\n", "the weight of job 'B': past the limit",
         ETMAX_REMEDY_NONE},
        {"p1,due,late_weight\n1e17,20,0.01\n", "with 2 decimal places in the weights",
         ETMAX_REMEDY_NONE},
        {"p1,due,hard_deadline\n7,20,9e17\n", "the deadline of job '1': past the limit",
         ETMAX_REMEDY_NONE},
    };
    check_refused(NULL, cases, COUNT_OF(cases));
}

static void a_schedule_reads_back_with_its_rules_in_its_order(void **state) {
    (void)state;
    static const char *const families[] = {"-", "=1+1", "a,\"b\"", " Total ", "\033", "#1", "–"};
    for (size_t i = 0; i < COUNT_OF(families); i++) {
        etmax_instance *instance = instance_from(ALL_RULES);
        assert_ok(etmax_instance_set_family(instance, 0, families[i], NULL));
        assert_ok(etmax_instance_set_prefix(instance, (size_t[]){1}, 1, NULL));
        etmax_report report = evaluated(instance);
        char *csv = written(&report, ETMAX_OUTPUT_CSV);
        etmax_report again = evaluated(instance_from(csv));
        assert_string_equal(etmax_instance_family(again.instance, 1), families[i]);
        assert_null(etmax_instance_family(again.instance, 0));
        assert_output(&again, ETMAX_OUTPUT_CSV, csv, "\nA,7,20,12.5,0.25,3,22,");
        free(csv);
        release_report(again);
        release_report(report);
    }
}

#define TWO_JOBS "2 2\n0 4 1 6\n0 5 1 2\n"
#define SETUPS "SSD\nM0\n0 2\n3 0\nM1\n0 0.5\n7 0\n"
#define DATES "Reldue\n-1 10 -1 1\n-1 20 -1 1\n"

static void setups_stand_before_or_after_the_due_dates(void **state) {
    (void)state;
    static const char *const inputs[] = {TWO_JOBS SETUPS DATES, TWO_JOBS DATES SETUPS};
    for (size_t i = 0; i < COUNT_OF(inputs); i++) {
        check_accepted(NULL,
                       &(accepted){inputs[i],
                                   "job,p1,p2,due,setup_family\n1,4,6,10,1\n2,5,2,20,2\n",
                                   "not the changeovers"},
                       1);
        etmax_instance *instance = instance_from(inputs[i]);
        assert_int_equal(etmax_instance_changeover(instance, 0, "1", "2"), 20);
        assert_int_equal(etmax_instance_changeover(instance, 0, "2", "1"), 30);
        assert_int_equal(etmax_instance_changeover(instance, 1, "1", "2"), 5);
        etmax_instance_free(instance);
    }
    static const refused cases[] = {
        {TWO_JOBS SETUPS, "no due dates", ETMAX_REMEDY_SKIP_DUE},
        {TWO_JOBS "SSD\nM0\n0 2\n3 0\n", "ends before the label", ETMAX_REMEDY_NONE},
        {TWO_JOBS "SSD\nM0\n0 2\n3 0\nM2\n", "line 8: 'M2' is out of turn", ETMAX_REMEDY_NONE},
        {TWO_JOBS "SSD\nM0\n0 -2\n", "line 6: '-2' is a negative time", ETMAX_REMEDY_NONE},
        {TWO_JOBS "SSD\nM0\n0 2 1\n", "line 6: expected 2 values", ETMAX_REMEDY_LAYOUT},
        {TWO_JOBS DATES "SSD\nM1\n0 1\n3e17 0\nM2\n0 0\n0 0\n",
         "the changeovers of job '2': past the limit", ETMAX_REMEDY_NONE},
    };
    check_refused(NULL, cases, COUNT_OF(cases));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_five_headings_are_taken_as_they_stand),
        cmocka_unit_test(weights_have_decimals_of_their_own),
        cmocka_unit_test(a_deadline_is_hard_only_beside_a_due_date),
        cmocka_unit_test(naming_the_due_dates_passes_over_everyday_dates),
        cmocka_unit_test(everyday_headings_count_only_when_named),
        cmocka_unit_test(a_named_side_goes_before_both_and_both_before_headings),
        cmocka_unit_test(each_job_may_be_its_own_family),
        cmocka_unit_test(families_that_barely_differ_get_a_note),
        cmocka_unit_test(skipping_the_due_dates_drops_windows_but_not_deadlines),
        cmocka_unit_test(bad_rules_are_refused_with_their_place),
        cmocka_unit_test(a_schedule_reads_back_with_its_rules_in_its_order),
        cmocka_unit_test(setups_stand_before_or_after_the_due_dates),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
