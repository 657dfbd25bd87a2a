/* Which column is what. */
#include "support/reading.h"

#define PLAIN "job,p1,p2,due\nA,7,3,20\nB,2,9,15\n"
#define UNNAMED "job,p1,p2,due\n1,7,3,20\n2,2,9,15\n"

static void usual_headings_are_known_in_any_order(void **state) {
    (void)state;
    static const accepted cases[] = {
        {"JOB ID,M1,M2,Deadline\nA,7,3,20\nB,2,9,15\n", PLAIN, NULL},
        {"Order No.,Machine_1,Machine_2,DueDate\nA,7,3,20\nB,2,9,15\n", PLAIN, NULL},
        {"Task,Stage 1 (h),Stage 2 [hours],Due (h)\nA,7,3,20\nB,2,9,15\n", PLAIN, NULL},
        {"name,p_1j,p_2j,due_date_h\nA,7,3,20\nB,2,9,15\n", PLAIN, NULL},
        {"Job,1,2,Due\nA,7,3,20\nB,2,9,15\n", PLAIN, NULL},
        {"Job,1st machine,Second machine,Days until due\nA,7,3,20\nB,2,9,15\n", PLAIN, NULL},
        {"Part number,Op1 saw,Op2 paint,Customer due date\nA,7,3,20\nB,2,9,15\n", PLAIN, NULL},
        {"job,p₁,p₂,due\nA,7,3,20\nB,2,9,15\n", PLAIN, NULL},
        {"Auftrag,Maschine 1,Maschine 2,FÄLLIG\nA,7,3,20\nB,2,9,15\n", PLAIN, NULL},
        {"کار,ماشین ۱,ماشین ۲,موعد تحویل\nA,7,3,20\nB,2,9,15\n", PLAIN, NULL},
        {"job,t0,t1,due\nA,7,3,20\nB,2,9,15\n", PLAIN, NULL},
        {"due,p2,job,p1\n20,3,A,7\n15,9,B,2\n", PLAIN, NULL},
        {"job,M10,M9,due\nA,3,7,20\nB,9,2,15\n", PLAIN,
         "gaps; took as machines, in this order: 'M9', 'M10'"},
        {"job,Oven 2,Oven 1,due\nA,3,7,20\nB,9,2,15\n", PLAIN, "'Oven 1', 'Oven 2'"},
        {"job,Saw 2,Oven 1,due\nA,7,3,20\nB,2,9,15\n", PLAIN, "'Saw 2', 'Oven 1'"},
        {"j,a,b,d\nA,7,3,20\nB,2,9,15\n", PLAIN, "took 'd' as the due dates"},
        {"job,p1,p2,Delivery time\nA,7,3,20\nB,2,9,15\n", PLAIN, "as the due dates"},
        {"job,Machine C,Machine D,due\nA,7,3,20\nB,2,9,15\n", PLAIN, "took as machines"},
        {"job,Cut,Finish,due\nA,7,3,20\nB,2,9,15\n", PLAIN, "'Cut', 'Finish'"},
        {"job,Washing machine,Dryer,due\nA,7,3,20\nB,2,9,15\n", PLAIN, "'Dryer'"},
        {"job,Pack,Delivery,due\nA,7,3,20\nB,2,9,15\n", PLAIN, "'Pack', 'Delivery'"},
        {"job,A,B,C,D,due\nx,1,2,3,4,9\n", "job,p1,p2,p3,p4,due\nx,1,2,3,4,9\n", "'C', 'D'"},
        {"Item,Duration,Due\nA,7,20\n", "job,p1,due\nA,7,20\n", NULL},
        {"Item,Duration,Due,Stars\nA,7,20,3\n", "job,p1,due\nA,7,20\n", "with numbers: 'Stars'"},
        {"Item,Hours,Due\nA,7,20\n", "job,p1,due\nA,7,20\n", NULL},
        {"job,p1,p2,Due date,Due (h)\nA,7,3,2031-01-05,20\nB,2,9,2031-01-04,15\n", PLAIN,
         "ignored columns: 'Due date'"},
    };
    check_accepted(NULL, cases, COUNT_OF(cases));
}

static void release_times_are_optional(void **state) {
    (void)state;
    static const accepted cases[] = {
        {"job,Release time,p1,due\nA,4,7,20\nB,,2,15\n", "job,p1,due,release\nA,7,20,4\nB,2,15,0\n",
         NULL},
        {"r,p,d\n4,7,20\n", "job,p1,due,release\n1,7,20,4\n", "took 'r' as the release times"},
        {"job,p,due,Earliest start\nA,7,20,4\n", "job,p1,due,release\nA,7,20,4\n", NULL},
        {"job,p1,p2,due,Ready\nA,7,3,20,yes\nB,2,9,15,no\n", PLAIN, "'Ready'"},
    };
    check_accepted(NULL, cases, COUNT_OF(cases));
}

static void other_columns_are_ignored_aloud(void **state) {
    (void)state;
    static const accepted cases[] = {
        {"job,qty,saw,paint,due,priority\nA,50,7,3,20,1\nB,10,2,9,15,2\n", PLAIN,
         "ignored columns: 'qty', 'priority'"},
        {"job,saw,paint,Total time,due,Start,Finish\nA,7,3,10,20,0,10\nB,2,9,11,15,7,19\n", PLAIN,
         "'Total time', 'Start', 'Finish'"},
        {"job,Week,saw,paint,due,Entered\nA,3,7,3,20,5/1/2031\nB,3,2,9,15,6/1/2031\n", PLAIN,
         "'Week', 'Entered'"},
        {"job,p1,Setup M1,p2,due\nA,7,1,3,20\nB,2,1,9,15\n", PLAIN, "'Setup M1'"},
        {"job,p1,p2,due,score\nA,7,3,20,4\nB,2,9,15,1\n", PLAIN,
         "ignored columns with numbers: 'score'; if one is a machine"},
        {"Customer,Part,Job,p1,p2,due\nX,nut,A,7,3,20\nX,nut,B,2,9,15\n", PLAIN,
         "'Customer', 'Part'"},
        {",job,saw,paint,due\n0,A,7,3,20\n1,B,2,9,15\n", PLAIN, "ignored columns with numbers: 1"},
        {"Unnamed: 0,saw,paint,due\n1,7,3,20\n2,2,9,15\n", UNNAMED, "as the jobs' names"},
        {"Widget,saw,paint,due\nA,7,3,20\nB,2,9,15\n", PLAIN,
         "took column Widget as the jobs' names"},
        {"Lfd,saw,paint,due\n1,7,3,20\n2,2,9,15\n3,5,5,30\n4,4,1,9\n",
         "job,p1,p2,due\n1,7,3,20\n2,2,9,15\n3,5,5,30\n4,4,1,9\n",
         "took column Lfd as the jobs' names"},
        {"saw,paint,due\n7,3,20\n2,9,15\n", UNNAMED, "'saw', 'paint'"},
        {"job,p1,p2,due\n,7,3,20\n,2,9,15\n", UNNAMED, "ignored columns: 'job'"},
    };
    check_accepted(NULL, cases, COUNT_OF(cases));
}

static void doubtful_columns_are_refused(void **state) {
    (void)state;
    static const refused cases[] = {
        {"job,p1,p2\nA,7,3\n", "line 1: no due date column among 'job', 'p1', 'p2'",
         ETMAX_REMEDY_SKIP_DUE},
        {"F,E,D,C,B,A,job\n1,2,3,4,5,6,p1\n", "no due date column", ETMAX_REMEDY_SKIP_DUE},
        {"job,weight,due\nA,7,20\n", "no column of processing times", ETMAX_REMEDY_COLUMNS},
        {"job,p1,due,due date\nA,7,20,25\n",
         "line 1, column due date: this and column due could both hold the due dates",
         ETMAX_REMEDY_COLUMNS},
        {"job,p1,M1,due\nA,7,3,20\nB,2,9,15\n", "are both machine 1", ETMAX_REMEDY_COLUMNS},
        {"job,M1,paint,M3,due\nA,7,3,4,20\n", "column paint: cannot tell whether this is a machine",
         ETMAX_REMEDY_COLUMNS},
        {"job,saw,paint,Hours,due\nA,7,3,10,20\n", "column saw: cannot tell", ETMAX_REMEDY_COLUMNS},
        {"job,M1,paint,due\nA,7,3,20\nB,2,9,15\n", "column paint: cannot tell",
         ETMAX_REMEDY_COLUMNS},
        {"job,saw (min),rating,due\nA,7,3,20\nB,2,9,15\n", "column rating: cannot tell",
         ETMAX_REMEDY_COLUMNS},
        {"job,saw,,paint,due\nA,7,4,3,20\n", "column 3: cannot tell", ETMAX_REMEDY_COLUMNS},
        {"Order picking,packing,due\n7,3,20\n", "could also mean a job's number",
         ETMAX_REMEDY_COLUMNS},
        {"Ticket,saw,due\n101,1,9\n105,4,9\n106,2,9\n110,2,9\n117,8,9\n120,3,9\n",
         "its numbers only rise", ETMAX_REMEDY_COLUMNS},
        {"job,time,due\nA,7,20\nA,3,20\n",
         "A on lines 2 and 3; each job needs its own name, and one row", ETMAX_REMEDY_COLUMNS},
        {"job,A,B,A\np1,1,2,3\ndue,4,5,6\n", "A in columns 2 and 4", ETMAX_REMEDY_COLUMNS},
        {"job,p1 (min),p2 (min),due (days)\nA,7,3,20\nB,2,9,15\n",
         "line 1, column due (days): this is in days, which cannot be converted",
         ETMAX_REMEDY_CALENDAR},
        {"job,p1,p2,due\n,s,s,weeks\nA,7,3,20\nB,2,9,15\n", "this is in weeks", ETMAX_REMEDY_NONE},
        {"job,saw,paint,due\nA,7,n/a,20\nB,2,9,15\nC,2,-,15\n",
         "line 2, column paint: 'n/a' is not a number", ETMAX_REMEDY_NONE},
        {"job,saw,paint,due\nA,7,0:30,20\n", "column saw: these numbers need a unit",
         ETMAX_REMEDY_UNIT},
    };
    check_refused(NULL, cases, COUNT_OF(cases));
}

static void the_caller_may_name_the_columns(void **state) {
    (void)state;
    static const accepted cases[] = {
        {"Key,Job,Qty,Weight,Ship,From,Ready\nA,x,3,7,20,0,5\nB,x,9,2,15,0,5\n", PLAIN,
         "ignored columns: 'Job', 'Ready'"},
    };
    etmax_reader *reader = new_reader();
    assert_ok(etmax_reader_set_columns(reader, ETMAX_COLUMN_JOB, (const char *[]){"key"}, 1, NULL));
    assert_ok(etmax_reader_set_columns(reader, ETMAX_COLUMN_MACHINE,
                                       (const char *[]){"weight", "3"}, 2, NULL));
    assert_ok(
        etmax_reader_set_columns(reader, ETMAX_COLUMN_DUE, (const char *[]){"Ship"}, 1, NULL));
    assert_ok(
        etmax_reader_set_columns(reader, ETMAX_COLUMN_RELEASE, (const char *[]){"From"}, 1, NULL));

    check_accepted(reader, cases, COUNT_OF(cases));
    etmax_reader_free(reader);
}

static void the_caller_may_leave_columns_out(void **state) {
    (void)state;
    static const accepted cases[] = {
        {"job,saw,oven,paint,due,release\nA,7,1,3,20,5\nB,2,1,9,15,5\n", PLAIN, "'saw', 'paint'"},
    };
    etmax_reader *reader = new_reader();
    assert_ok(etmax_reader_set_columns(reader, ETMAX_COLUMN_IGNORED,
                                       (const char *[]){"oven", "release"}, 2, NULL));

    check_accepted(reader, cases, COUNT_OF(cases));
    etmax_reader_free(reader);
}

static void numbered_columns_need_no_header(void **state) {
    (void)state;
    static const accepted cases[] = {
        {"A,7,3,20\nB,2,9,15\n", PLAIN, "as the jobs' names"},
        {"job,p1,p2,due\nA,7,3,20\nB,2,9,15\n", PLAIN, NULL},
    };
    etmax_reader *reader = new_reader();
    assert_ok(etmax_reader_set_columns(reader, ETMAX_COLUMN_MACHINE, (const char *[]){"2", "3"}, 2,
                                       NULL));
    assert_ok(etmax_reader_set_columns(reader, ETMAX_COLUMN_DUE, (const char *[]){"4"}, 1, NULL));

    check_accepted(reader, cases, COUNT_OF(cases));
    etmax_reader_free(reader);
}

static void wrong_column_names_are_refused(void **state) {
    (void)state;
    static const refused cases[] = {
        {PLAIN, "line 1: no column is named 'saw' among 'job', 'p1'", ETMAX_REMEDY_NONE},
        {"job,saw,saw,due\nA,7,3,20\nB,2,9,15\n", "give a column number", ETMAX_REMEDY_NONE},
        {"job,saw,due\nA,1,2\n", "column saw is named twice", ETMAX_REMEDY_NONE},
    };
    etmax_reader *reader = new_reader();
    assert_ok(etmax_reader_set_columns(reader, ETMAX_COLUMN_MACHINE, (const char *[]){"saw", "2"},
                                       2, NULL));

    check_refused(reader, cases, COUNT_OF(cases));
    etmax_reader_free(reader);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(usual_headings_are_known_in_any_order),
        cmocka_unit_test(release_times_are_optional),
        cmocka_unit_test(other_columns_are_ignored_aloud),
        cmocka_unit_test(doubtful_columns_are_refused),
        cmocka_unit_test(the_caller_may_name_the_columns),
        cmocka_unit_test(the_caller_may_leave_columns_out),
        cmocka_unit_test(numbered_columns_need_no_header),
        cmocka_unit_test(wrong_column_names_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
