/* Files that look like something else than they are. */
#include "support/reading.h"

static void a_first_job_is_not_taken_for_headings(void **state) {
    (void)state;
    static const char matrix[] = "6,3,7\n2,8,5\n9,4,1\n";
    etmax_reader *reader = new_reader();
    assert_ok(etmax_reader_set_layout(reader, ETMAX_LAYOUT_TRANSPOSED, NULL));
    assert_ok(etmax_reader_set_skip_due(reader, true, NULL));
    static const refused headless[] = {
        {matrix, "its 3 by 3 cells mean; begin the rows with a heading", ETMAX_REMEDY_COLUMNS},
        {"A,B,C\n6,3,7\n2,8,5\n", "no header", ETMAX_REMEDY_COLUMNS},
        {"1,3,7\n", "no header", ETMAX_REMEDY_COLUMNS},
        {"6,3,7\n2,8,5\n,,\nsee above\n", "no header", ETMAX_REMEDY_COLUMNS},
    };
    check_refused(reader, headless, COUNT_OF(headless));
    static const accepted headed[] = {
        {",A,B\n10,3,7\n20,8,5\n", "job,p1,p2,due\nA,3,8,0\nB,7,5,0\n", "took"},
        {"1,3,7\n2,8,5\n", "job,p1,p2,due\n1,3,8,0\n2,7,5,0\n", "as headings, not as a job"},
        {"saw,3,7\npaint,8,5\n", "job,p1,p2,due\n1,3,8,0\n2,7,5,0\n", "took as machines"},
    };
    check_accepted(reader, headed, COUNT_OF(headed));
    assert_ok(etmax_reader_set_skip_due(reader, false, NULL));
    name_columns(reader, ETMAX_COLUMN_MACHINE, "1", "2");
    name_columns(reader, ETMAX_COLUMN_DUE, "3", NULL);
    static const accepted numbered[] = {
        {matrix, "job,p1,p2,due\n1,6,2,9\n2,3,8,4\n3,7,5,1\n", NULL},
        {"1,3\n2,8\n3,4\n", "job,p1,p2,due\n1,1,2,3\n2,3,8,4\n", NULL},
    };
    check_accepted(reader, numbered, COUNT_OF(numbered));
    check_refused(reader,
                  &(refused){"6,3,7\n2,8\n9,4,1\n", "line 2 (2), column 3: the cell is empty",
                             ETMAX_REMEDY_NONE},
                  1);
    etmax_reader_free(reader);
}

static void other_figures_are_no_times(void **state) {
    (void)state;
    static const char plain[] = "job,p1,due\nA,4,12\n";
    static const accepted cases[] = {
        {"job,p1,due,Availability [%]\nA,4,12,93\n", plain, "ignored columns"},
        {"job,p1,due,Ready\nA,4,12,93%\n", plain, "ignored columns"},
        {"job,Saw,Scrap,due\n,min,%,min\nA,4,2,12\n", plain, "ignored columns: 'Scrap'"},
        {"job,Saw,Scrap pct,due\nA,4,2,12\n", plain, "ignored columns"},
        {"job,pi,wi,di\nA,4,3,12\n", plain, "to take them from 'wi'"},
        {"job,Saw time,due\n,-,-\nA,4,12\n", plain, "'Saw time'"},
        {"job,Saw time,due\n-,[-],–\nA,4,12\n", plain, "'Saw time'"},
        {"job,Saw,due\nunit,-,-\nA,4,12\n", plain, "'Saw'"},
        {"job,Time,due\njob,Saw,due\nA,4,12\n", plain, "'Saw'"},
    };
    check_accepted(NULL, cases, COUNT_OF(cases));
    static const refused faulty[] = {
        {"job,p1,due\nB,-,-\nA,4,12\n", "line 2, column p1: '-' is not a number",
         ETMAX_REMEDY_NONE},
        {"job,p1,p2,due\nA,4,,12\n", "With 0 the job still queues at this machine",
         ETMAX_REMEDY_NONE},
        {"job,Saw,Paint,due\nA,4,#NO-RESULT,12\n",
         "column Paint: '#NO-RESULT' stands for a formula", ETMAX_REMEDY_NONE},
        {"job,p1,due,setup_family\nA,4,12,#NO-RESULT\n", "stands for a formula", ETMAX_REMEDY_NONE},
    };
    check_refused(NULL, faulty, COUNT_OF(faulty));
}

static const char library[] =
    "Some shops.\n\n +++++\n instance one\n +++++\n A 2x1 shop\n 2 1\n 0 9\n 0 2\n"
    " +++++\n instance two\n +++++\n A 1x2 shop\n 1 2\n 0 4 1 6\n +++++ END OF DATA +++++\n";

static void a_matrix_is_read_by_its_shape(void **state) {
    (void)state;
    static const char three_jobs[] = "job,p1,p2,due\n1,4,6,0\n2,5,2,0\n3,3,7,0\n";
    static const char square[] = "3 3\n1 2 3\n4 5 6\n7 8 9\n";
    static const accepted cases[] = {
        {"3 2\n4 6\n5 2\n3 7\n", three_jobs, "3 jobs and 2 machines"},
        {"3\n2\n4 6\n5 2\n3 7\n", three_jobs, "3 jobs and 2 machines"},
        {"3 2\n4 5 3\n6 2 7\n", three_jobs, NULL},
        {"3 2\n0 4 1 6\n0 5 1 2\n0 3 1 7\n", three_jobs, NULL},
        {square, "job,p1,p2,p3,due\n1,1,4,7,0\n2,2,5,8,0\n3,3,6,9,0\n", "the matrix is square"},
        {library, "job,p1,due\n1,9,0\n2,2,0\n", "the first of 2 instances"},
    };
    etmax_reader *reader = new_reader();
    check_refused(reader,
                  &(refused){"3 2\n4 6\n5 2\n3 7\n", "has no due dates", ETMAX_REMEDY_SKIP_DUE}, 1);
    assert_ok(etmax_reader_set_skip_due(reader, true, NULL));
    check_accepted(reader, cases, COUNT_OF(cases));
    static const refused faulty[] = {
        {"3 2\n4 6\n5 2\n", "no header", ETMAX_REMEDY_COLUMNS},
        {"+++\ninstance a\n+++\n1 2\n0 4 1 6\n0 1 1 1\n", "follows the last of the jobs",
         ETMAX_REMEDY_NONE},
        {"+++\ninstance a\n+++\n1 2\n1 4 0 6\n", "is out of turn", ETMAX_REMEDY_NONE},
    };
    check_refused(reader, faulty, COUNT_OF(faulty));
    assert_ok(etmax_reader_set_index(reader, 1, NULL));
    check_accepted(reader, &(accepted){library, "job,p1,p2,due\n1,4,6,0\n", NULL}, 1);
    assert_ok(etmax_reader_set_index(reader, 2, NULL));
    check_refused(reader,
                  &(refused){library, "no instance 3: the input holds 2", ETMAX_REMEDY_NONE}, 1);
    assert_ok(etmax_reader_set_index(reader, 0, NULL));
    assert_ok(etmax_reader_set_layout(reader, ETMAX_LAYOUT_VALLADA, NULL));
    check_accepted(
        reader,
        &(accepted){square, "job,p1,p2,p3,due\n1,1,2,3,0\n2,4,5,6,0\n3,7,8,9,0\n", "a job's times"},
        1);
    etmax_reader_free(reader);
}

static void named_columns_are_never_passed_over(void **state) {
    (void)state;
    etmax_reader *reader = new_reader();
    name_columns(reader, ETMAX_COLUMN_MACHINE, "1", NULL);
    name_columns(reader, ETMAX_COLUMN_DUE, "2", NULL);
    check_accepted(
        reader,
        &(accepted){"3 2\n4 6\n5 2\n3 7\n", "job,p1,due\n1,3,2\n2,4,6\n3,5,2\n4,3,7\n", NULL}, 1);
    check_refused(
        reader,
        &(refused){"2\n1\n20 15\n7\n3\n", "no columns to name such as '1'", ETMAX_REMEDY_LAYOUT},
        1);
    etmax_reader_free(reader);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_first_job_is_not_taken_for_headings),
        cmocka_unit_test(other_figures_are_no_times),
        cmocka_unit_test(a_matrix_is_read_by_its_shape),
        cmocka_unit_test(named_columns_are_never_passed_over),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
