/* Durations, mixed units, quantities and setups. */
#include "support/reading.h"
#include "support/refusal.h"

static void units_are_converted_exactly(void **state) {
    (void)state;
    static const accepted cases[] = {
        {"job,p1 (min),p2 (h),due (h)\nA,30,1.5,2\n",
         "job,p1 (min),p2 (min),due (min)\nA,30,90,120\n", NULL},
        {"job,p1,p2,due\n,s,s,h\nA,7,3,2\n", "job,p1 (s),p2 (s),due (s)\nA,7,3,7200\n", NULL},
        {"job,p1（min）,due［h］\nA,30,2\n", "job,p1 (min),due (min)\nA,30,120\n", NULL},
        {"job,p1 (h),due (h)\nA,90 min,2\n", "job,p1 (h),due (h)\nA,1.5,2\n", NULL},
        {"job,p1 (h),due (h)\nA,1.5,2\nB,20 min,0.25\n",
         "job,p1 (min),due (min)\nA,90,120\nB,20,15\n", NULL},
        {"job,p1,due\nA,2 h,1 h\nB,1 s,-1 min\n", "job,p1 (s),due (s)\nA,7200,3600\nB,1,-60\n",
         NULL},
        {"job,p1,due\nA,1:30,26:00\nB,0,-0:05\n", "job,p1 (min),due (min)\nA,90,1560\nB,0,-5\n",
         NULL},
        {"job,p1,due\nA,0:01:30,2:00\n", "job,p1 (min),due (min)\nA,1.5,120\n",
         "not as a time of day"},
        {"job,p1 (mm:ss),due [h]:mm\nA,1:20,30:00\n", "job,p1 (s),due (s)\nA,80,108000\n", NULL},
        {"job,p1 (s),due (s)\nA,0:00:01.25,9\n", "job,p1 (s),due (s)\nA,1.25,9\n", NULL},
        {"job,p1,p2,due\nA,1h30,2 h 5 min,1m 30s\n",
         "job,p1 (min),p2 (min),due (min)\nA,90,125,1.5\n", NULL},
        {"job,p1 (min),p2,due\nA,5,1:00,70\n", "job,p1 (min),p2 (min),due (min)\nA,5,60,70\n",
         NULL},
        {"job,Saw,due (h)\n,h:mm,\nA,0:30,2\nB,0:15,2\nTotal,0:45,4\n",
         "job,p1 (h),due (h)\nA,0.5,2\nB,0.25,2\n", "skipped 1 row"},
        {"job,Time (min),,due (h)\n,Saw,Paint,\nA,5,6,1\n",
         "job,p1 (min),p2 (min),due (min)\nA,5,6,60\n", "took as machines"},
        {"job,p1 (days),p2,due\nA,5,1,7\n", "job,p1,p2,due\nA,5,1,7\n", NULL},
    };
    check_accepted(NULL, cases, COUNT_OF(cases));
}

static void a_number_whose_unit_is_in_doubt_is_refused(void **state) {
    (void)state;
    static const refused cases[] = {
        {"p1 (min),p2 (h),due\n1,2,3\n",
         "column due: these numbers need a unit, as the table has several", ETMAX_REMEDY_UNIT},
        {"p1,p2,due\n1,2 min,3 min\n1,2 h,3 min\n", "column p1: these numbers need a unit",
         ETMAX_REMEDY_UNIT},
        {"p1 (min),due\n1:30,5\n", "could be hours and minutes, or minutes and seconds",
         ETMAX_REMEDY_NONE},
        {"p1 (h:mm),due (h)\n45,5\n", "only some numbers have a unit", ETMAX_REMEDY_NONE},
        {"p1,due (h)\n1:75,5\n", "is no duration", ETMAX_REMEDY_NONE},
        {"p1,due (h)\n1:30 PM,5\n", "is no duration", ETMAX_REMEDY_NONE},
        {"p1,due (h)\n-1:30,5\n", "is a negative time", ETMAX_REMEDY_NONE},
        {"p1 (s),due (h)\n1,900000000000000000\n", "passes the limit", ETMAX_REMEDY_NONE},
        {"p1 (h),due (h)\n900000000000000000,1\n1 s,1\n", "passes the limit", ETMAX_REMEDY_NONE},
    };
    check_refused(NULL, cases, COUNT_OF(cases));
}

static void the_readers_unit_is_that_of_plain_numbers(void **state) {
    (void)state;
    static const accepted cases[] = {
        {"p1 (min),due\n30,2\n", "job,p1 (min),due (min)\n1,30,120\n", NULL},
        {"p1,due\n1,2\n", "job,p1 (h),due (h)\n1,1,2\n", NULL},
        {"p1,due\n0:20,2\n", "job,p1 (min),due (min)\n1,20,120\n", NULL},
        {"1\n1\n5\n3\n", "job,p1 (h),due (h)\n1,3,5\n", NULL},
    };
    etmax_reader *reader = new_reader();
    assert_ok(etmax_reader_set_unit(reader, ETMAX_UNIT_HOURS, NULL));
    check_accepted(reader, cases, COUNT_OF(cases));
    etmax_reader_free(reader);
}

static void a_time_is_the_quantity_times_the_cell_plus_the_setup(void **state) {
    (void)state;
    static const char lots[] =
        "job,qty,p1,p2,setup 1,setup 2,due\nA,40,2,0.5,15,,100\nB,2.5,5,1,-,3,200\n";
    etmax_reader *reader = new_reader();
    check_accepted(reader,
                   &(accepted){lots, "job,p1,p2,due\nA,2,0.5,100\nB,5,1,200\n",
                               "without quantities; to take them from 'qty'"},
                   1);
    assert_true(
        is_noted(reader, "no setup times are added; to take them from 'setup 1', 'setup 2'"));
    name_columns(reader, ETMAX_COLUMN_QUANTITY, "qty", NULL);
    name_columns(reader, ETMAX_COLUMN_SETUP, "setup 1", NULL);
    check_refused(reader, &(refused){lots, "there are 2 and 1", ETMAX_REMEDY_SETUP_COLUMNS}, 1);
    name_columns(reader, ETMAX_COLUMN_SETUP, "setup 1", "setup 2");
    check_accepted(reader, &(accepted){lots, "job,p1,p2,due\nA,95,20,100\nB,12.5,5.5,200\n", NULL},
                   1);

    name_columns(reader, ETMAX_COLUMN_SETUP, "3", NULL);
    static const accepted mixed[] = {
        {"qty,cycle (s/pc),setup (min),due (h)\n100,3,2,1\n", "job,p1 (s),due (s)\n1,420,3600\n",
         "took as machines"},
        {"qty,p,setup,due\n0.5,0.000000001,0,1\n", "job,p1,due\n1,0.000000001,1\n",
         "rounded 1 number"},
    };
    check_accepted(reader, mixed, COUNT_OF(mixed));
    static const refused faulty[] = {
        {"qty,p,setup,due\n,1,1,1\n", "every job needs a quantity", ETMAX_REMEDY_NONE},
        {"qty,p,setup,due\n-2,1,1,1\n", "is a negative quantity", ETMAX_REMEDY_NONE},
        {"qty,p,setup,due\n2 h,1,1,1\n", "is no quantity", ETMAX_REMEDY_NONE},
        {"qty,p,setup,due\n10000000000,10000000000,1,1\n", "passes the limit", ETMAX_REMEDY_NONE},
    };
    check_refused(reader, faulty, COUNT_OF(faulty));
    etmax_reader_free(reader);
}

static int64_t added(etmax_reader *reader, etmax_instance *instance, const char *text,
                     etmax_column_role role) {
    int64_t time = 0;
    assert_ok(etmax_read_time(reader, text, role, instance, &time, NULL));
    return time;
}

/* A due date has moved the instance to minutes, but the planner still thinks in hours. */
static void a_later_plain_number_is_in_the_unit_of_the_table(void **state) {
    (void)state;
    static const char washing[] = "from,to,time\nred,blue,0.5\n";
    etmax_reader *reader = dated_reader("2027-03-05 08:00", "8-16", NULL);
    etmax_instance *instance =
        instance_read_by(reader, "p (h),due,setup_family\n2,2027-03-05 10:20,red\n");
    assert_int_equal(added(reader, instance, "1", ETMAX_COLUMN_MACHINE), 60);
    assert_int_equal(added(reader, instance, "1:15", ETMAX_COLUMN_MACHINE), 75);
    assert_int_equal(added(reader, instance, "2027-03-06", ETMAX_COLUMN_DUE), 960);
    assert_int_equal(added(reader, instance, "2027-03-06", ETMAX_COLUMN_RELEASE), 480);
    assert_int_equal(added(reader, instance, "2027-03-01", ETMAX_COLUMN_RELEASE), 0);
    assert_ok(etmax_read_changeovers_memory(reader, washing, sizeof washing - 1, instance, NULL));
    assert_int_equal(etmax_instance_changeover(instance, 0, "red", "blue"), 30);
    assert_int_equal(added(reader, instance, "20 s", ETMAX_COLUMN_MACHINE), 20);
    assert_int_equal(etmax_instance_unit(instance), ETMAX_UNIT_SECONDS);
    assert_int_equal(etmax_instance_time(instance, 0, 0), 7200);
    assert_int_equal(etmax_instance_changeover(instance, 0, "red", "blue"), 1800);
    int64_t time = 0;
    assert_fails(ETMAX_ERROR_FORMAT, "time of day", etmax_read_time, reader, "10:00",
                 ETMAX_COLUMN_RELEASE, instance, &time);
    assert_fails(ETMAX_ERROR_FORMAT, "day or the month", etmax_read_time, reader, "3/4/2027",
                 ETMAX_COLUMN_DUE, instance, &time);
    assert_fails(ETMAX_ERROR_FORMAT, "a duration is needed", etmax_read_time, reader, "2027-03-06",
                 ETMAX_COLUMN_MACHINE, instance, &time);
    assert_fails(ETMAX_ERROR_FORMAT, "negative", etmax_read_time, reader, "-1",
                 ETMAX_COLUMN_RELEASE, instance, &time);
    etmax_instance_free(instance);
    etmax_reader_free(reader);
}

static void a_later_time_is_converted_or_refused(void **state) {
    (void)state;
    static const char washing[] = "min,red,blue\nred,0,20\nblue,45,0\n";
    int64_t time = 0;
    etmax_reader *reader = new_reader();
    etmax_instance *instance = instance_read_by(reader, "p (h),due\n2,5\n");
    assert_int_equal(added(reader, instance, "2.5", ETMAX_COLUMN_DUE), 25);
    assert_int_equal(etmax_instance_unit(instance), ETMAX_UNIT_NONE);
    assert_ok(etmax_read_changeovers_memory(reader, washing, sizeof washing - 1, instance, NULL));
    assert_int_equal(etmax_instance_unit(instance), ETMAX_UNIT_MINUTES);
    assert_int_equal(etmax_instance_due(instance, 0), 3000);
    assert_int_equal(etmax_instance_changeover(instance, 0, "blue", "red"), 450);
    etmax_instance_free(instance);

    instance = instance_read_by(reader, "p (min),due (h)\n2,5\n");
    assert_fails(ETMAX_ERROR_FORMAT, "needs a unit", etmax_read_time, reader, "4", ETMAX_COLUMN_DUE,
                 instance, &time);
    assert_int_equal(etmax_reader_remedy(reader), ETMAX_REMEDY_UNIT);
    assert_int_equal(added(reader, instance, "0", ETMAX_COLUMN_DUE), 0);
    etmax_instance_free(instance);

    instance = instance_read_by(reader, "p,due\n2,5\n");
    assert_fails(ETMAX_ERROR_FORMAT, "have no unit", etmax_read_time, reader, "1:30",
                 ETMAX_COLUMN_MACHINE, instance, &time);
    assert_fails(ETMAX_ERROR_FORMAT, "have no unit", etmax_read_time, reader, "90min",
                 ETMAX_COLUMN_MACHINE, instance, &time);
    etmax_instance_free(instance);
    etmax_reader_free(reader);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(units_are_converted_exactly),
        cmocka_unit_test(a_number_whose_unit_is_in_doubt_is_refused),
        cmocka_unit_test(the_readers_unit_is_that_of_plain_numbers),
        cmocka_unit_test(a_time_is_the_quantity_times_the_cell_plus_the_setup),
        cmocka_unit_test(a_later_plain_number_is_in_the_unit_of_the_table),
        cmocka_unit_test(a_later_time_is_converted_or_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
