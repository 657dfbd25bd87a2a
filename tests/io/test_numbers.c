/* Decimal marks, thousands, digits, units, rounding and limits. */
#include "support/reading.h"

static void numbers_are_exact(void **state) {
    (void)state;
    static const accepted cases[] = {
        {"job,p1,due\nA,0.000000001,20\n", "job,p1,due\nA,0.000000001,20\n", NULL},
        {"job,p1,due\nA,+007.500,20\n", "job,p1,due\nA,7.5,20\n", NULL},
        {"job,p1,due\nA,.5,20\n", "job,p1,due\nA,0.5,20\n", NULL},
        {"job,p1,due\nA,5.,20\n", "job,p1,due\nA,5,20\n", NULL},
        {"job,p1,due\nA,1.5E+3,20\n", "job,p1,due\nA,1500,20\n", NULL},
        {"job,p1,due\nA,25e-3,20\n", "job,p1,due\nA,0.025,20\n", NULL},
        {"job,p1,due\nA,-0,20\n", "job,p1,due\nA,0,20\n", NULL},
        {"job,p1,due\nA,1.234,20\n", "job,p1,due\nA,1.234,20\n", NULL},
        {"job,p1,due\nA,1 234.5,20\n", "job,p1,due\nA,1234.5,20\n", NULL},
        {"job,p1,due\nA,1'234,20\n", "job,p1,due\nA,1234,20\n", NULL},
        {"job,p1,due\nA,1\u202F234,20\n", "job,p1,due\nA,1234,20\n", NULL},
        {"job,p1,due\nA,\"12,34,567.5\",20\n", "job,p1,due\nA,1234567.5,20\n", NULL},
        {"job,p1,due\nA,۱۲٫۵,20\n", "job,p1,due\nA,12.5,20\n", NULL},
        {"job,p1,due\nA,١٬٢٣٤,20\n", "job,p1,due\nA,1234,20\n", NULL},
        {"job,p1,due\nA,６．５,20\n", "job,p1,due\nA,6.5,20\n", NULL},
        {"job,p1,due\nA,\u200F12\u00A0,20\n", "job,p1,due\nA,12,20\n", NULL},
        {"job,p1,due\nA,123456789.000000001,20\n", "job,p1,due\nA,123456789.000000001,20\n", NULL},
        {"job,p1,due\nA,1.5000000000000,20\n", "job,p1,due\nA,1.5,20\n", NULL},
        {"job,p1,due\nA,12 min,20\n", "job,p1,due\nA,12,20\n", NULL},
        {"job,p1,due\nA,7,-13\n", "job,p1,due\nA,7,-13\n", NULL},
        {"job,p1,due\nA,7,\u221213\n", "job,p1,due\nA,7,-13\n", NULL},
        {"job,p1,due\nA,7,(13)\n", "job,p1,due\nA,7,-13\n", NULL},
        {"job,p1,due\nA,7,13-\n", "job,p1,due\nA,7,-13\n", NULL},
        {"job,p1,due\nA,999999999999999999,1\n", "job,p1,due\nA,999999999999999999,1\n", NULL},
        {"job,p1,p2,due\nA,7,3,20\nB,0.5,0.125,15\n", "job,p1,p2,due\nA,7,3,20\nB,0.5,0.125,15\n",
         NULL},
        {"job,p1,p2,due\nA,7h,0,20 h\nB,1.5 hours,3 h,15 h\n",
         "job,p1,p2,due\nA,7,0,20\nB,1.5,3,15\n", NULL},
    };
    check_accepted(NULL, cases, COUNT_OF(cases));
}

static void float_noise_is_dropped_and_other_rounding_is_announced(void **state) {
    (void)state;
    static const accepted cases[] = {
        {"job,p1,due\nA,2.2000000000000002,20\n", "job,p1,due\nA,2.2,20\n", NULL},
        {"job,p1,due\nA,0.30000000000000004,20\n", "job,p1,due\nA,0.3,20\n", NULL},
        {"job,p1,due\nA,9.9999999999999982,20\n", "job,p1,due\nA,10,20\n", NULL},
        {"job,p1,due\nA,9999999.1999999993,20\n", "job,p1,due\nA,9999999.2,20\n", NULL},
        {"job,p1,due\nA,0.333333333333333,20\n", "job,p1,due\nA,0.333333333,20\n",
         "rounded 1 number to 9 decimal places, first '0.333333333333333' on line 2"},
        {"job,p1,due\nA,0.6666666666666666,20\n", "job,p1,due\nA,0.666666667,20\n",
         "rounded 1 number to 9 decimal places, first '0.6666666666666666' on line 2"},
        {"job,p1,due\nA,1.0000000001,20\n", "job,p1,due\nA,1,20\n",
         "rounded 1 number to 9 decimal places, first '1.0000000001' on line 2"},
        {"job,p1,due\nA,0.9999999996,20\n", "job,p1,due\nA,1,20\n",
         "rounded 1 number to 9 decimal places, first '0.9999999996' on line 2"},
        {"job,p1,due\nA,5e-10,20\n", "job,p1,due\nA,0.000000001,20\n",
         "rounded 1 number to 9 decimal places, first '5e-10' on line 2"},
        {"job,p1,due\nA,1e-30,20\n", "job,p1,due\nA,0,20\n",
         "rounded 1 number to 9 decimal places, first '1e-30' on line 2"},
    };
    check_accepted(NULL, cases, COUNT_OF(cases));
}

static void the_decimal_mark_follows_from_the_whole_table(void **state) {
    (void)state;
    static const accepted cases[] = {
        {"job;p1;due\nA;1,5;20\n", "job,p1,due\nA,1.5,20\n", NULL},
        {"job;p1;due\nA;1.5;20\n", "job,p1,due\nA,1.5,20\n", NULL},
        {"job,p1,due\nA,\"1,5\",20\n", "job,p1,due\nA,1.5,20\n", NULL},
        {"job;p1;due\nA;1,234;0,5\n", "job,p1,due\nA,1.234,0.5\n",
         "took the ',' in '1,234' as the decimal mark, as in other columns"},
        {"job;p1;due\nA;1,234;20\nB;0,5;9\n", "job,p1,due\nA,1.234,20\nB,0.5,9\n", NULL},
        {"job\tp1\tdue\nA\t1.234,5\t20\n", "job,p1,due\nA,1234.5,20\n", NULL},
        {"job;p1;due\nA;1.234;20\nB;2,5;9\n", "job,p1,due\nA,1234,20\nB,2.5,9\n",
         "line 2, column p1: read '1.234' as 1234"},
        {"job;p1;due\nA;1,234;20\nB;2;9.5\n", "job,p1,due\nA,1234,20\nB,2,9.5\n",
         "read '1,234' as 1234"},
        {"job,p1,due\nA,\"1,234\",20\n", "job,p1,due\nA,1234,20\n", "as 1234"},
        {"job;p1;due\nA;7;1.234.567\n", "job,p1,due\nA,7,1234567\n", "as 1234567"},
        {"job p1 due\nA 1.234 20\n", "job,p1,due\nA,1.234,20\n", NULL},
        {"job;p1;due\nA;1,234;20,000\n", "job,p1,due\nA,1.234,20\n",
         "took the ',' in '1,234' as the decimal mark"},
        {"job;A;B\np1;1.234;2,5\ndue;20;9\n", "job,p1,due\nA,1234,20\nB,2.5,9\n", "as 1234"},
    };
    check_accepted(NULL, cases, COUNT_OF(cases));
}

static void the_caller_may_set_the_decimal_mark(void **state) {
    (void)state;
    static const accepted cases[] = {
        {"job;p1;due\nA;1,234;20\n", "job,p1,due\nA,1.234,20\n", NULL},
        {"job;p1;due\nA;1.234;20\n", "job,p1,due\nA,1234,20\n", "as 1234"},
    };
    etmax_reader *reader = new_reader();
    assert_ok(etmax_reader_set_decimal_mark(reader, ',', NULL));
    check_accepted(reader, cases, COUNT_OF(cases));
    etmax_reader_free(reader);
}

static void dates_that_lost_their_format_are_noted(void **state) {
    (void)state;
    static const accepted cases[] = {
        {"job,p1,due\nA,7,47852\n", "job,p1,due\nA,7,47852\n", "look like calendar dates"},
        {"job,p1,due\nA,7,20310105\n", "job,p1,due\nA,7,20310105\n", "look like calendar dates"},
        {"job,p1,due\nA,40000,47852\n", "job,p1,due\nA,40000,47852\n", NULL},
    };
    check_accepted(NULL, cases, COUNT_OF(cases));
}

static void doubtful_numbers_are_refused(void **state) {
    (void)state;
    static const refused cases[] = {
        {"job;p1;due\nA;1,234;20\n",
         "line 2, column p1: '1,234' could have three decimals or a thousands separator",
         ETMAX_REMEDY_DECIMAL_MARK},
        {"job;p1;due\nA;1.234;20\n",
         "line 2, column p1: '1.234' could have three decimals or a thousands separator",
         ETMAX_REMEDY_DECIMAL_MARK},
        {"job\tp1\tdue\nA\t1.234\t20\n",
         "line 2, column p1: '1.234' could have three decimals or a thousands separator",
         ETMAX_REMEDY_DECIMAL_MARK},
        {"job;p1;due\nA;1,5;2.5\n", "column due: '2.5' has a decimal point", ETMAX_REMEDY_NONE},
        {"job;p1;due\nA;1.5;2,5\n", "has a decimal comma", ETMAX_REMEDY_NONE},
        {"job;p1;due\nA;1,5;1.234\nB;1.5;3\n", "line 3, column p1", ETMAX_REMEDY_NONE},
        {"job,p1,due\nA,NaN,20\n", "is not a number", ETMAX_REMEDY_NONE},
        {"job,p1,due\nA,1 2,20\n", "is not a number", ETMAX_REMEDY_NONE},
        {"job,p1,due\nA,12abc,20\n", "is not a number", ETMAX_REMEDY_NONE},
        {"job,p1,due\nA,1e,20\n", "is not a number", ETMAX_REMEDY_NONE},
        {"job,p1,due\nA,--1,20\n", "is not a number", ETMAX_REMEDY_NONE},
        {"job,p1,due\nA,50%,20\n", "is not a number", ETMAX_REMEDY_NONE},
        {"job,p1,due\nA,0x10,20\n", "is not a number", ETMAX_REMEDY_NONE},
        {"job,p1,due\nA,1/2,20\n", "is not a number", ETMAX_REMEDY_NONE},
        {"job,p1,due\nA,(5,20\n", "is not a number", ETMAX_REMEDY_NONE},
        {"job,p1,due\nA,\"1,23,4\",20\n", "is not a number", ETMAX_REMEDY_NONE},
        {"job,p1,due\nA,7,2031-01-05\n", "is a calendar date, so the schedule needs a start",
         ETMAX_REMEDY_CALENDAR},
        {"job,p1,due\nA,7,5/1/31\n", "is a calendar date, so the schedule needs a start",
         ETMAX_REMEDY_CALENDAR},
        {"job,p1,due\nA,7,05.01.2031\n", "is a calendar date, so the schedule needs a start",
         ETMAX_REMEDY_CALENDAR},
        {"job,p1,due\nA,7,5-Jan\n", "is a calendar date, so the schedule needs a start",
         ETMAX_REMEDY_CALENDAR},
        {"job,p1,due\nA,7,2031-01-05 08:00\n", "is a calendar date, so the schedule needs a start",
         ETMAX_REMEDY_CALENDAR},
        {"job,p1,due\nA,1:30,20\n", "column due: these numbers need a unit", ETMAX_REMEDY_UNIT},
        {"job,p1,due\nA,=B1*2,20\n", "is a formula", ETMAX_REMEDY_NONE},
        {"job,p1,due\nA,#DIV/0!,20\n", "a spreadsheet's error", ETMAX_REMEDY_NONE},
        {"job,p1,due\nA,-1,20\n", "line 2, column p1: '-1' is a negative time", ETMAX_REMEDY_NONE},
        {"job,p1,due,release\nA,1,2,-3\n", "column release: '-3' is a negative time",
         ETMAX_REMEDY_NONE},
        {"job,p1,due\nA,7 min,2 weeks\n", "column due: this is in weeks, which cannot be converted",
         ETMAX_REMEDY_NONE},
        {"job,p1,due\nA,7,20\nB,2 h,9\n", "only some numbers have a unit", ETMAX_REMEDY_NONE},
        {"job,p1,due\nA,2 h,20\nB,7,9\n", "only some numbers have a unit", ETMAX_REMEDY_NONE},
    };
    check_refused(NULL, cases, COUNT_OF(cases));
}

static void times_past_the_limit_are_refused(void **state) {
    (void)state;
    static const refused cases[] = {
        {"job,p1,due\nA,1e19,20\n", "limit on total time", ETMAX_REMEDY_NONE},
        {"job,p1,due\nA,99999999999999999999999,20\n", "limit on total time", ETMAX_REMEDY_NONE},
        {"job,p1,due\nA,1000000000000000001,0\n", "limit on total time", ETMAX_REMEDY_NONE},
        {"job,p1,due\nA,600000000000000000,20\nB,600000000000000000,1\n", "limit on total time",
         ETMAX_REMEDY_NONE},
        {"job,p1,due\nA,600000000000000000,-600000000000000000\n", "limit on total time",
         ETMAX_REMEDY_NONE},
        {"job,p1,due\nA,10000000000,0.000000001\n", "limit on total time", ETMAX_REMEDY_NONE},
        {"job,p1,due\nA,0.000000001,10000000000\n", "limit on total time", ETMAX_REMEDY_NONE},
    };
    check_refused(NULL, cases, COUNT_OF(cases));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_are_exact),
        cmocka_unit_test(float_noise_is_dropped_and_other_rounding_is_announced),
        cmocka_unit_test(the_decimal_mark_follows_from_the_whole_table),
        cmocka_unit_test(the_caller_may_set_the_decimal_mark),
        cmocka_unit_test(dates_that_lost_their_format_are_noted),
        cmocka_unit_test(doubtful_numbers_are_refused),
        cmocka_unit_test(times_past_the_limit_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
