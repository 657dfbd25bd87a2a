/* Delimiters, line ends, titles, and which way a table runs. */
#include "support/reading.h"

#define PLAIN "job,p1,p2,due\nA,7,3,20\nB,2,9,15\n"
#define UNNAMED "job,p1,p2,due\n1,7,3,20\n2,2,9,15\n"

static void any_delimiter_and_line_end_is_read(void **state) {
    (void)state;
    static const accepted cases[] = {
        {PLAIN, PLAIN, NULL},
        {"job;p1;p2;due\r\nA;7;3;20\r\nB;2;9;15", PLAIN, NULL},
        {"job\tp1\tp2\tdue\rA\t7\t3\t20\rB\t2\t9\t15\r", PLAIN, NULL},
        {"job,p1,p2,due\r\r\nA,7,3,20\r\r\nB,2,9,15\r\r\n\032", PLAIN, NULL},
        {"  job p1 p2 due\n  A    7  3  20 \n  B    2  9  15\n", PLAIN, NULL},
        {"job\t\tp1\tp2\tdue\nA\t7\t\t3\t20\nB\t2\t9\t15\n", PLAIN, NULL},
        {"Job name  Machine 1  Machine 2  Due date\n--------  ---------  ---------  --------\nbig "
         "pipe          7          3        20\n",
         "job,p1,p2,due\nbig pipe,7,3,20\n", NULL},
        {"job p1 p2 due\n\"big pipe\" 7 3 20\n", "job,p1,p2,due\nbig pipe,7,3,20\n", NULL},
        {"| job | p1 | p2 | due |\n|:--|--:|--:|--:|\n| A | 7 | 3 | 20 |\n| B | 2 | 9 | 15 |\n",
         PLAIN, NULL},
        {"```\njob,p1,p2,due\nA,7,3,20\nB,2,9,15\n```\n", PLAIN, NULL},
        {"\"job\", \"p1\", \"p2\", \"due\"\n\"A\", \"7\", \"3\", \"20\"\n=\"B\", 2 ,9,\"15\" \n",
         PLAIN, NULL},
        {"sep=;\njob;p1;p2;due\nA;7;3;20\nB;2;9;15\n", PLAIN, NULL},
        {"\"sep=^\"\njob^p1^p2^due\nA^7^3^20\nB^2^9^15\n", PLAIN, NULL},
        {"Job, Saw (min), Paint (min), Due date\nA, 7, 3, 20\nB, 2, 9, 15\n", PLAIN,
         "'Saw (min)', 'Paint (min)'"},
        {"Job\tSaw time\tPaint time\tDue date\nA\t7\t3\t20\nB\t2\t9\t15\n", PLAIN,
         "took as machines"},
        {"job;p1;p2;due\nnut, bolt, washer;7;3;20\n",
         "job,p1,p2,due\n\"nut, bolt, washer\",7,3,20\n", NULL},
        {"job,p1,p2,due\n12\" pipe,7,3,20\n\"big\" one,2,9,15\n",
         "job,p1,p2,due\n\"12\"\" pipe\",7,3,20\n\"\"\"big\"\" one\",2,9,15\n", NULL},
    };
    check_accepted(NULL, cases, COUNT_OF(cases));
}

static void what_stands_above_the_header_is_passed_over(void **state) {
    (void)state;
    static const accepted cases[] = {
        {"# jobs, machines and due dates\n\njob,p1,p2,due\nA,7,3,20\nB,2,9,15\n", PLAIN, NULL},
        {"// week 3\njob,p1,p2,due\n# p1 is the saw, due soon\nA,7,3,20\nB,2,9,15\n", PLAIN, NULL},
        {"Jobs due on machine 1\njob,p1,p2,due\nA,7,3,20\nB,2,9,15\n", PLAIN,
         "skipped 1 row without a job, on line 1: 'Jobs due on machine 1'"},
        {"Plan,,,,\nWeek,12,,,\n,,,,\n,job,p1,p2,due\n,A,7,3,20\n,B,2,9,15\n,,,,\n", PLAIN,
         "skipped 2 rows"},
        {"Jobs,Machines\n2,2\n\njob,p1,p2,due\nA,7,3,20\nB,2,9,15\n", PLAIN, "skipped 2 rows"},
        {"Plan, week 3, final\njob;p1;p2;due\nA;7;3;20\nB;2;9;15\n", PLAIN, "line 1"},
        {"# p1 p2 due\n7.000000000000000000e+00 3e0 2.0E+01\n2 9 15\n", UNNAMED, NULL},
        {"#job,p1,p2,due\nA,7,3,20\nB,2,9,15\n", PLAIN, NULL},
        {"# job,p1,p2,due\nA,7,3,20\nB,2,9,15\n", PLAIN, NULL},
        {"#,job,p1,p2,due\n1,A,7,3,20\n2,B,2,9,15\n", PLAIN, "ignored columns: '#'"},
        {"#  job  p1  p2  due\n1  A  7  3  20\n2  B  2  9  15\n", PLAIN, "ignored columns: '#'"},
    };
    check_accepted(NULL, cases, COUNT_OF(cases));
}

static void a_header_may_take_two_rows_or_have_no_jobs(void **state) {
    (void)state;
    static const accepted cases[] = {
        {"job,p1,p2,due\n,min,min,min\nA,7,3,20\nB,2,9,15\n", PLAIN, NULL},
        {"job,p1,p2,due\nunit,[h],[h],[h]\nA,7,3,20\nB,2,9,15\n", PLAIN, NULL},
        {"Job,Processing time,,Due\n,M2,M1,\nA,3,7,20\nB,9,2,15\n", PLAIN, NULL},
        {",Processing time,,\nJob,M1,M2,Due\nA,7,3,20\nB,2,9,15\n", PLAIN, "skipped 1 row"},
        {"Job,Hours,,Due\n,Saw,Paint,date\nA,7,3,20\nB,2,9,15\n", PLAIN, "'Saw', 'Paint'"},
        {"job,p1,p2,due\n", "job,p1,p2,due\n", NULL},
        {"due,saw,paint\n", "job,p1,p2,due\n", "took as machines"},
        {"part;saw;paint;due", "job,p1,p2,due\n", "took as machines"},
    };
    check_accepted(NULL, cases, COUNT_OF(cases));
}

static void jobs_may_stand_in_columns(void **state) {
    (void)state;
    static const accepted cases[] = {
        {"job,A,B\np1,7,2\np2,3,9\ndue,20,15\n", PLAIN, "each column"},
        {",A,B\nDue date,20,15\nM2,3,9\nM1,7,2\n", PLAIN, "each column"},
        {"job 1 2\nsaw 7 2\npaint 3 9\ndue 20 15\n", UNNAMED, "each column"},
        {"p1;7;2\np2;3;9\nd;20;15\n", UNNAMED, "each column"},
        {"Plan,,,,,\n\n,Machine,A,B,Total,Notes\n# a comment\n,1,7,2,9,ok\n,2,3,9,12\n,due,20,15\n",
         PLAIN, "skipped 3 rows"},
        {"job,P1,P2\nsaw,7,2\npaint,3,9\ndue,20,15\n", "job,p1,p2,due\nP1,7,3,20\nP2,2,9,15\n",
         "each column"},
        {"job,A,B,C,D\na,1,2,3,4\nd,5,6,7,8\n", "job,p1,due\nA,1,5\nB,2,6\nC,3,7\nD,4,8\n",
         "each column"},
    };
    check_accepted(NULL, cases, COUNT_OF(cases));
}

static void jobs_named_like_headings_stay_in_rows(void **state) {
    (void)state;
    static const accepted cases[] = {
        {"job,p1,p2,due\np1,7,3,20\ndue,2,9,15\n", "job,p1,p2,due\np1,7,3,20\ndue,2,9,15\n", NULL},
        {"part,saw,paint,d\nP1,7,3,20\nD,2,9,15\n", "job,p1,p2,due\nP1,7,3,20\nD,2,9,15\n",
         "took as machines"},
        {"part,saw,paint,due,note\nA,7,3,20,due soon\nB,2,9,15,job 2\n", PLAIN, "'note'"},
    };
    check_accepted(NULL, cases, COUNT_OF(cases));
}

static void the_caller_may_skip_due_dates(void **state) {
    (void)state;
    static const accepted cases[] = {
        {"job,p1,p2\nA,7,3\nB,2,9\n", "job,p1,p2,due\nA,7,3,0\nB,2,9,0\n", NULL},
        {"job,p1,p2,due\nA,7,3,2031-01-05\nB,2,9,\n", "job,p1,p2,due\nA,7,3,0\nB,2,9,0\n",
         "ignored columns: 'due'"},
        {"job,A,B\np1,7,2\np2,3,9\n", "job,p1,p2,due\nA,7,3,0\nB,2,9,0\n", "each column"},
        {"time\n7\n2\n", "job,p1,due\n1,7,0\n2,2,0\n", NULL},
    };
    etmax_reader *reader = new_reader();
    assert_ok(etmax_reader_set_skip_due(reader, true, NULL));
    check_accepted(reader, cases, COUNT_OF(cases));
    etmax_reader_free(reader);
}

static void a_doubtful_direction_is_refused(void **state) {
    (void)state;
    static const refused cases[] = {
        {"part,saw,paint\nP1,7,3\nP2,2,9\n", "line 3, column 1: 'P2' could be a job or a machine",
         ETMAX_REMEDY_LAYOUT},
        {"7,3\n2,9\n", "its 2 by 2 cells", ETMAX_REMEDY_COLUMNS},
    };
    etmax_reader *reader = new_reader();
    assert_ok(etmax_reader_set_skip_due(reader, true, NULL));
    check_refused(reader, cases, COUNT_OF(cases));
    etmax_reader_free(reader);
}

static void the_caller_may_say_that_jobs_are_rows(void **state) {
    (void)state;
    static const accepted cases[] = {
        {"part,saw,paint\nP1,7,3\n", "job,p1,p2,due\nP1,7,3,0\n", "took as machines"},
    };
    etmax_reader *reader = new_reader();
    assert_ok(etmax_reader_set_skip_due(reader, true, NULL));
    assert_ok(etmax_reader_set_layout(reader, ETMAX_LAYOUT_TABLE, NULL));
    check_accepted(reader, cases, COUNT_OF(cases));
    etmax_reader_free(reader);
}

static void the_caller_may_say_that_jobs_are_columns(void **state) {
    (void)state;
    static const accepted cases[] = {
        {"part,A,B\nsaw,7,2\npaint,3,9\n", "job,p1,p2,due\nA,7,3,0\nB,2,9,0\n", "took as machines"},
    };
    etmax_reader *reader = new_reader();
    assert_ok(etmax_reader_set_skip_due(reader, true, NULL));
    assert_ok(etmax_reader_set_layout(reader, ETMAX_LAYOUT_TRANSPOSED, NULL));
    check_accepted(reader, cases, COUNT_OF(cases));
    etmax_reader_free(reader);
}

static void a_missing_header_is_shown(void **state) {
    (void)state;
    static const refused cases[] = {
        {"A,7,3,20\nB,2,9,15\n",
         "line 1: the table has no header, so nothing says what its 2 by 4 cells mean; add a line",
         ETMAX_REMEDY_COLUMNS},
        {"Plan\n7;3,5;20\n2;9;15\n",
         "line 2: the table has no header, so nothing says what its 2 by 3 cells",
         ETMAX_REMEDY_COLUMNS},
        {"big pipe,7,3,20\nsmall pipe,2,9,15\n", "its 2 by 4 cells", ETMAX_REMEDY_COLUMNS},
        {"7\t3\t20\n2\t9\t15\n", "its 2 by 3 cells", ETMAX_REMEDY_COLUMNS},
        {"7 3 20\n2 9 15\n", "its 2 by 3 cells", ETMAX_REMEDY_COLUMNS},
        {"3 4\n2 9\n1 5\n7 7\n", "its 4 by 2 cells", ETMAX_REMEDY_COLUMNS},
        {"1,1,1,1,1,1,1,1,1,1,1,1,1,9\n", "its 1 by 14 cells", ETMAX_REMEDY_COLUMNS},
        {"A,7,3,20\nB,2,9,15\njob,p1,p2,due\n", "no header", ETMAX_REMEDY_COLUMNS},
        {"A,7,3,20\nB,2,9,15\njob,p1,p2,due\nZ,1,1,5\n", "line 1: the table has no header",
         ETMAX_REMEDY_COLUMNS},
        {"\"job,p1,due\"\n\"A,7,20\"\n", "the whole header is one quoted cell", ETMAX_REMEDY_NONE},
        {"", "the input is empty", ETMAX_REMEDY_NONE},
        {" \n\n", "the input is empty", ETMAX_REMEDY_NONE},
        {"Dear all,\nsee you soon.\n", "no table was found", ETMAX_REMEDY_NONE},
    };
    check_refused(NULL, cases, COUNT_OF(cases));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_delimiter_and_line_end_is_read),
        cmocka_unit_test(what_stands_above_the_header_is_passed_over),
        cmocka_unit_test(a_header_may_take_two_rows_or_have_no_jobs),
        cmocka_unit_test(jobs_may_stand_in_columns),
        cmocka_unit_test(jobs_named_like_headings_stay_in_rows),
        cmocka_unit_test(the_caller_may_skip_due_dates),
        cmocka_unit_test(a_doubtful_direction_is_refused),
        cmocka_unit_test(the_caller_may_say_that_jobs_are_rows),
        cmocka_unit_test(the_caller_may_say_that_jobs_are_columns),
        cmocka_unit_test(a_missing_header_is_shown),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
