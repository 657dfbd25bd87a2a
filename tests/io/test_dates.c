/* Dates in a table, and in what is written about it. */
#include <stdlib.h>

#include "support/reading.h"
#include "support/refusal.h"

/* A Friday, with eight hours a day and a holiday on Tuesday. */
static etmax_reader *office(void) {
    return dated_reader("2027-03-05 08:00", "Mon-Fri 08:00-12:00,13:00-17:00", "2027-03-09");
}

static int64_t minutes_until(etmax_reader *reader, const char *date) {
    char table[200];
    (void)snprintf(table, sizeof table, "job;p (min);due\nA;5;%s\n", date);
    etmax_instance *instance = instance_read_by(reader, table);
    int64_t due = etmax_instance_due(instance, 0);
    assert_int_equal(etmax_instance_unit(instance), ETMAX_UNIT_MINUTES);
    etmax_instance_free(instance);
    return due;
}

static void a_date_has_many_spellings(void **state) {
    (void)state;
    static const char *const days[] = {
        "2027-03-15",
        "2027/3/15",
        "2027.03.15",
        "15/03/2027",
        "3/15/2027",
        "3/15/27",
        "15.03.27",
        "15-03-2027",
        "15. 3. 2027",
        "15-Mar-27",
        "15 March 2027",
        "March 15, 2027",
        "Monday, March 15th, 2027",
        "Mon 15/03/2027",
        "15. März 2027",
        "15 de marzo de 2027",
        "2027-Mar-15",
        "15MAR2027",
        "2027年3月15日",
        "۲۰۲۷/۰۳/۱۵",
        "2027-03-15 24:00",
    };
    static const char *const moments[] = {
        "2027-03-15 14:30",
        "2027-03-15T14:30:00",
        "2027-03-15 14:30:00.000",
        "3/15/27 2:30 PM",
        "3/15/2027 2:30:00\xe2\x80\xafpm",
        "15.03.2027, 14:30 Uhr",
        "March 15, 2027 at 2:30 p.m.",
        "2027-03-15 14:29:59.999",
    };
    etmax_reader *reader = office();
    for (size_t i = 0; i < COUNT_OF(days); i++) {
        assert_int_equal(minutes_until(reader, days[i]), 6 * 480);
    }
    for (size_t i = 0; i < COUNT_OF(moments); i++) {
        assert_int_equal(minutes_until(reader, moments[i]), 5 * 480 + 330);
    }
    assert_int_equal(minutes_until(reader, "2027-03-08 12:00 AM"), 480);
    assert_int_equal(minutes_until(reader, "2027-03-08 12 PM"), 720);
    assert_int_equal(minutes_until(reader, "2027-03-06"), 480);
    assert_int_equal(minutes_until(reader, "2027-03-09 10:00"), 960);
    assert_int_equal(minutes_until(reader, "2027-03-03"), -480);
    etmax_reader_free(reader);
}

static void the_order_of_day_and_month_is_never_a_silent_guess(void **state) {
    (void)state;
    etmax_reader *reader = office();
    assert_int_equal(minutes_until(reader, "8/3/2027\nB;1;13/3/2027"), 960);
    assert_int_equal(minutes_until(reader, "3/8/2027\nB;1;3/13/2027"), 960);
    assert_int_equal(minutes_until(reader, "3/3/2027"), -480);
    assert_true(is_noted(reader, NULL));
    assert_int_equal(minutes_until(reader, "8.3.2027"), 960);
    assert_true(is_noted(reader, "with the day first"));
    etmax_instance *instance =
        instance_read_by(reader, "job,ordered on,p (h),due\nA,2/25/2027,1,3/8/2027\n");
    assert_int_equal(etmax_instance_due(instance, 0), 16);
    etmax_instance_free(instance);
    static const refused cases[] = {
        {"p (h),due\n1,3/4/2027\n",
         "line 2, column due: '3/4/2027' could have the day or the month first",
         ETMAX_REMEDY_DATE_ORDER},
        {"job,p (h),due\n13-01-27,1,3/4/2027\n", "could have the day", ETMAX_REMEDY_DATE_ORDER},
        {"p (h),due\n1,13/4/2027\n1,4/13/2027\n",
         "line 3, column due: '4/13/2027' has the month first", ETMAX_REMEDY_NONE},
        {"p (h),due\n1,27-03-08\n", "may have its year first", ETMAX_REMEDY_NONE},
    };
    check_refused(reader, cases, COUNT_OF(cases));
    assert_ok(etmax_reader_set_date_order(reader, ETMAX_DATE_ORDER_MDY, NULL));
    assert_int_equal(minutes_until(reader, "3.8.2027"), 960);
    assert_int_equal(minutes_until(reader, "2027-03-08"), 960);
    check_refused(
        reader, &(refused){"p (h),due\n1,13/4/2027\n", "has the day first", ETMAX_REMEDY_NONE}, 1);
    etmax_reader_free(reader);
}

static void each_role_takes_its_end_of_the_day(void **state) {
    (void)state;
    etmax_reader *reader = office();
    etmax_instance *instance =
        instance_read_by(reader, "job,p (h),arrival,earliest due,due date,deadline\n"
                                 "A,1,2027-03-08,2027-03-10,2027-03-10,2027-03-11\n"
                                 "B,1,2027-03-01,,2027-03-05 09:30,\n");
    assert_int_equal(etmax_instance_decimals(instance), 1);
    assert_int_equal(etmax_instance_release_time(instance, 0), 80);
    assert_int_equal(etmax_instance_due_from(instance, 0), 160);
    assert_int_equal(etmax_instance_due(instance, 0), 240);
    assert_int_equal(etmax_instance_deadline(instance, 0), 320);
    assert_int_equal(etmax_instance_release_time(instance, 1), 0);
    assert_int_equal(etmax_instance_due(instance, 1), 15);
    etmax_instance_free(instance);

    instance = instance_read_by(reader, "job,p (days),due\nA,1.5,2027-03-10 00:00\n");
    assert_int_equal(etmax_instance_time(instance, 0, 0), 12);
    assert_true(is_noted(reader, "working day, of 8:00 hours") &&
                is_noted(reader, "the time 00:00"));
    etmax_instance_free(instance);
    etmax_reader_free(reader);
}

static void what_could_be_misread_is_refused(void **state) {
    (void)state;
    static const refused cases[] = {
        {"p,due\n1,2027-03-08\n", "column p: these numbers need a unit", ETMAX_REMEDY_UNIT},
        {"p,due\n1,8\n", "cannot be laid on a calendar", ETMAX_REMEDY_UNIT},
        {"p (h),due\n1,8-Mar\n", "without a year", ETMAX_REMEDY_NONE},
        {"p (h),due\n1,2027-02-30\n", "is no day", ETMAX_REMEDY_NONE},
        {"p (h),due\n1,1405/12/17\n", "is no day of the years 1900", ETMAX_REMEDY_NONE},
        {"p (h),due\n1,2027-03-08T10:00+01:00\n", "has a time zone", ETMAX_REMEDY_NONE},
        {"p (h),due\n1,2027-03-08 25:00\n", "no date such as", ETMAX_REMEDY_NONE},
        {"p (h),due\n1,14:30\n", "could be a time of day", ETMAX_REMEDY_NONE},
        {"p (h),due\n1,46454\n1,46455.5\n", "dates that have lost their format", ETMAX_REMEDY_NONE},
        {"p (h),due\n1,20270308\n", "dates that have lost their format", ETMAX_REMEDY_NONE},
        {"p (h),due\n1,2027-03-08\n1,46455\n", "lost their format", ETMAX_REMEDY_NONE},
        {"p (h),due\n1,2027-03-08\n1,12\n", "only some numbers have a unit", ETMAX_REMEDY_NONE},
        {"p1 (h),due\n2027-03-08,2027-03-08\n", "where a duration is needed", ETMAX_REMEDY_NONE},
        {"p (h),due date,due time\n1,2027-03-08,10:00\n", "could be a time of day",
         ETMAX_REMEDY_NONE},
        {"p (h),due,due date\n1,2027-03-08,2027-03-09\n", "could both hold", ETMAX_REMEDY_COLUMNS},
    };
    etmax_reader *reader = office();
    check_refused(reader, cases, COUNT_OF(cases));
    etmax_reader_free(reader);
    reader = dated_reader("2027-03-05", "Mon-Fri 8-16; Sat 8-12", NULL);
    check_refused(reader,
                  &(refused){"p (days),due\n1,2027-03-08\n",
                             "unless all working days are equally long", ETMAX_REMEDY_NONE},
                  1);
    etmax_reader_free(reader);
}

static const char dated_jobs[] = "job,Saw (h),Paint (h),due,release,hard_deadline\n"
                                 "lid,4,6,2027-03-08,,\n"
                                 "tray,5,0,2027-03-10 10:00,2027-03-05 09:00,2027-03-12\n";

static void every_output_shows_dates_and_names(void **state) {
    (void)state;
    etmax_reader *reader = office();
    etmax_report report = evaluated(instance_read_by(reader, dated_jobs));
    assert_output(
        &report, ETMAX_OUTPUT_TABLE, "E + T = 8 h",
        "Times are working hours. The plan runs from Fri 5 Mar 2027 08:00 to Mon 8 Mar 2027 10:00.",
        "#  job   Saw                         Paint  ",
        "1  lid   Fri  5 Mar 08:00-12:00      Fri  5 Mar 13:00-Mon 10:00  Mon  8 Mar 17:00",
        "2  tray  Fri  5 Mar 13:00-Mon 09:00  Mon  8 Mar 10:00-10:00      ",
        "Wed 10 Mar 10:00  Fri 12 Mar 17:00");
    assert_output(&report, ETMAX_OUTPUT_JSON,
                  "\"machine_names\": [\"Saw\", \"Paint\"], \"unit\": \"h\", \"start_date\": "
                  "\"2027-03-05T08:00:00\"",
                  "\"start_date\": [\"2027-03-05T08:00:00\", \"2027-03-05T13:00:00\"], "
                  "\"end_date\": [\"2027-03-05T12:00:00\", \"2027-03-08T10:00:00\"], "
                  "\"due_date\": \"2027-03-08T17:00:00\", \"release_date\": "
                  "\"2027-03-05T08:00:00\", \"hard_deadline_date\": null");
    assert_output(&report, ETMAX_OUTPUT_SVG, ">Saw<", ">Fri 5 Mar<", ">Mon 8 Mar<", ">Wed 10 Mar<",
                  ">13:00<", "!>Sat 6 Mar<", "!>Tue 9 Mar<", "!>12:00<",
                  "lid: Fri 5 Mar 13:00 to Mon 8 Mar 10:00");
    release_report(report);
    etmax_reader_free(reader);
}

static void the_csv_reads_back_with_and_without_the_calendar(void **state) {
    (void)state;
    etmax_reader *reader = office();
    etmax_report report = evaluated(instance_read_by(reader, dated_jobs));
    char *csv = written(&report, ETMAX_OUTPUT_CSV);
    assert_contains(
        csv,
        "tardiness,due_date,release_date,hard_deadline_date,start1_date,end1_date,start2_date,end2_"
        "date\n"
        "lid,4,6,16,0,,0,4,4,10,6,0,2027-03-08 17:00:00,2027-03-05 08:00:00,,2027-03-05 08:00:00,");
    etmax_report again = evaluated(instance_read_by(reader, csv));
    char *second = written(&again, ETMAX_OUTPUT_CSV);
    assert_string_equal(second, csv);
    check_accepted(
        NULL,
        &(accepted){csv, "job,p1,p2,due,release,hard_deadline\nlid,4,6,16,0,\ntray,5,0,18,1,40\n",
                    "ignored columns"},
        1);
    free(second);
    free(csv);
    release_report(again);
    release_report(report);
    etmax_reader_free(reader);
}

static void families_that_are_colours_look_like_them(void **state) {
    (void)state;
    etmax_report report =
        evaluated(instance_from("p,due,setup_family\n1,1,White\n1,2,dark green\n"));
    assert_output(&report, ETMAX_OUTPUT_SVG, "#ece9e1", "#a8d99c");
    release_report(report);
    report = evaluated(instance_from("p,due,setup_family\n1,1,light green\n1,2,dark green\n"));
    assert_output(&report, ETMAX_OUTPUT_SVG, "#cbd5c0", "#f0dcb0", "!#a8d99c");
    release_report(report);
}

/* Minutes, months, centuries, and beyond the last year. */
static void a_chart_of_any_length_stays_small(void **state) {
    (void)state;
    static const char *const tables[][2] = {
        {"p (s),due\n400,2027-03-05 08:10\n", ">08:05<"},
        {"p (h),due\n1500,2027-12-01\n", " Jun<"},
        {"p (h),due\n500000,2127-12-01\n", " 2027<"},
        {"p (h),due\n100000000000,9999-12-31\n", " to ?"},
    };
    etmax_reader *reader = office();
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        etmax_report report = evaluated(instance_read_by(reader, tables[i][0]));
        char *chart = written(&report, ETMAX_OUTPUT_SVG);
        assert_contains(chart, tables[i][1]);
        assert_in_range(strlen(chart), 1000, 30000);
        free(chart);
        release_report(report);
    }
    etmax_reader_free(reader);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_date_has_many_spellings),
        cmocka_unit_test(the_order_of_day_and_month_is_never_a_silent_guess),
        cmocka_unit_test(each_role_takes_its_end_of_the_day),
        cmocka_unit_test(what_could_be_misread_is_refused),
        cmocka_unit_test(every_output_shows_dates_and_names),
        cmocka_unit_test(the_csv_reads_back_with_and_without_the_calendar),
        cmocka_unit_test(families_that_are_colours_look_like_them),
        cmocka_unit_test(a_chart_of_any_length_stays_small),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
