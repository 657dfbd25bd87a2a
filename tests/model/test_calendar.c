/* Working time, against a count of the minutes one by one. */
#include <stdio.h>
#include <time.h>

#include "support/refusal.h"

enum { DAY = 1440, DAYS = 49, MINUTES = DAYS * DAY, HOLIDAYS = 5 };

/* Monday, 2027-02-08, in minutes. The seven weeks hold the end of February. */
static const int64_t FIRST = INT64_C(20857) * DAY;

typedef struct drawn_shop {
    char hours[1024];
    char holidays[256];
    bool closed[DAYS];
    bool open[MINUTES + 2 * DAY];
} drawn_shop;

static void append_date(char *text, size_t size, const char *lead, int64_t minute, int length) {
    char date[ETMAX_MOMENT_TEXT_SIZE];
    size_t used = strlen(text);
    (void)snprintf(text + used, size - used, "%s%.*s", lead, length,
                   etmax_moment_to_text((FIRST + minute) * 60, date));
}

static void add_shift(drawn_shop *shop, int begin, int length) {
    static const char *const names[] = {"Mon", "tue", "WED", "Thursday", "Fr", "Sat", "Sun"};
    size_t used = strlen(shop->hours);
    int end = (begin + length) % DAY;
    (void)snprintf(shop->hours + used, sizeof shop->hours - used, "%s %d:%02d-%02d:%02d; ",
                   names[begin / DAY], begin % DAY / 60, begin % 60, end / 60, end % 60);
    for (int from = begin; from < MINUTES; from += 7 * DAY) {
        for (int minute = from; minute < from + length && !shop->closed[from / DAY]; minute++) {
            shop->open[minute] = true;
        }
    }
}

/* Shifts often touch each other or midnight, last a whole day, or run on into Monday. */
static void draw_shop(drawn_shop *shop, uint64_t *draws) {
    *shop = (drawn_shop){.hours = ""};
    for (int64_t count = shop_draw(draws, 0, HOLIDAYS); count > 0; count--) {
        int64_t first = shop_draw(draws, 14, 33);
        int64_t last = first + shop_draw(draws, 0, 1) * shop_draw(draws, 0, 3);
        append_date(shop->holidays, sizeof shop->holidays, *shop->holidays ? ", " : "", first * DAY,
                    10);
        append_date(shop->holidays, sizeof shop->holidays, "..", last * DAY, 10);
        for (; first <= last; first++) {
            shop->closed[first] = true;
        }
    }
    int grain = shop_draw(draws, 0, 1) ? 360 : 1;
    int first = grain * (int)shop_draw(draws, 0, DAY / grain);
    for (int begin = first, count = 0; begin < 7 * DAY && count < 20; count++) {
        int length = grain * (int)shop_draw(draws, 1, DAY / grain);
        length = begin + length > first + 7 * DAY ? first + 7 * DAY - begin : length;
        add_shift(shop, begin, length);
        begin +=
            length + grain * (int)(shop_draw(draws, 0, 1) * shop_draw(draws, 0, 2 * DAY / grain));
    }
}

/* The first week is left out, as it lacks the night shift of the Sunday before. */
static void check_each_minute(const drawn_shop *shop, const etmax_calendar *calendar, int start) {
    int64_t work = 0;
    for (int minute = 7 * DAY; minute < start; minute++) {
        work -= shop->open[minute] ? 60 : 0;
    }
    for (int minute = 7 * DAY; minute < MINUTES; minute++) {
        int64_t moment = (FIRST + minute) * 60;
        assert_int_equal(etmax_calendar_working_time(calendar, moment), work);
        if (shop->open[minute] && (minute % 61 == 0 || !shop->open[minute - 1] ||
                                   !shop->open[minute + 1] || minute % DAY == 0)) {
            assert_int_equal(etmax_calendar_moment(calendar, work, ETMAX_EDGE_START), moment);
            assert_int_equal(etmax_calendar_moment(calendar, work + 7, ETMAX_EDGE_END), moment + 7);
            assert_int_equal(etmax_calendar_moment(calendar, work + 60, ETMAX_EDGE_END),
                             moment + 60);
        }
        work += shop->open[minute] ? 60 : 0;
    }
}

static void both_ways_agree_with_a_count_of_the_minutes(void **state) {
    (void)state;
    drawn_shop *shop = test_malloc(sizeof *shop);
    for (uint64_t seed = 0; seed < 5 + test_seeds(150); seed++) {
        uint64_t draws = seed;
        char start[ETMAX_MOMENT_TEXT_SIZE] = "";
        draw_shop(shop, &draws);
        int minute = (int)shop_draw(&draws, INT64_C(10) * DAY, INT64_C(30) * DAY);
        append_date(start, sizeof start, "", minute, 16);
        etmax_calendar *calendar = NULL;
        assert_ok(etmax_calendar_create(start, shop->hours, shop->holidays, &calendar, NULL));
        check_each_minute(shop, calendar, minute);
        etmax_calendar_free(calendar);
    }
    test_free(shop);
}

static void every_day_is_printed_as_libc_does_and_read_back(void **state) {
    (void)state;
    int64_t last = 0;
    int64_t moment = 0;
    assert_ok(etmax_moment_from_text("9999-12-31 23:59:59", &last, NULL));
    assert_ok(etmax_moment_from_text("1 January 1900", &moment, NULL));
    char text[ETMAX_MOMENT_TEXT_SIZE];
    assert_null(etmax_moment_to_text(moment - 1, text));
    assert_null(etmax_moment_to_text(last + 1, text));
    for (; moment <= last; moment += moment < INT64_C(5000000000) ? 86399 : 97 * 86401) {
        time_t seconds = (time_t)moment;
        char expected[64];
        int64_t again = 0;
        assert_ok(etmax_moment_from_text(etmax_moment_to_text(moment, text), &again, NULL));
        assert_int_equal(again, moment);
        const struct tm *parts = seconds == moment ? gmtime(&seconds) : NULL;
        if (parts) {
            assert_true(strftime(expected, sizeof expected, "%Y-%m-%d %H:%M:%S", parts) > 0);
            assert_string_equal(text, expected);
        }
    }
}

static int64_t hours_in_a_week(const char *hours) {
    etmax_calendar *calendar = NULL;
    int64_t end = 0;
    assert_ok(etmax_calendar_create("2027-03-01", hours, NULL, &calendar, NULL));
    assert_ok(etmax_moment_from_text("2027-03-08", &end, NULL));
    int64_t seconds = etmax_calendar_working_time(calendar, end);
    etmax_calendar_free(calendar);
    return seconds / 3600;
}

static void hours_are_read_as_people_write_them(void **state) {
    (void)state;
    assert_int_equal(hours_in_a_week(NULL), 168);
    assert_int_equal(hours_in_a_week("Mon-Fri 08:00-12:00,13:00-17:00; Sat 08:00-12:00"), 44);
    assert_int_equal(hours_in_a_week("8-16"), 56);
    assert_int_equal(hours_in_a_week("Sat-Wed: 7:30 – 15:30, Thu 8-12;"), 44);
    assert_int_equal(hours_in_a_week("Mon,Wed-Thu,Sun 22:00-06:00"), 32);
    assert_int_equal(hours_in_a_week("Mo-Fr 22-6,6-14,14-22"), 120);
    assert_int_equal(hours_in_a_week("Mon 06:00-06:00; Fri 00:00-24:00"), 48);
}

static void a_faulty_calendar_is_refused_with_the_place(void **state) {
    (void)state;
    static const char *const cases[][4] = {
        {"soon", NULL, NULL, "start: 'soon' is no date"},
        {"3/4/2027", NULL, NULL, "start: '3/4/2027' is no date"},
        {"2027-02-29", NULL, NULL, "is no day"},
        {"2027-03-01T08:00Z", NULL, NULL, "has a time zone"},
        {"2027-03-01", "", NULL, "hours: expected a weekday at the end"},
        {"2027-03-01", "Mon-Fry 8-16", NULL, "a weekday at 'Fry 8-16'"},
        {"2027-03-01", "Mon 8-25", NULL, "a time from 00:00 to 24:00 at '25'"},
        {"2027-03-01", "Mon 8:5-9", NULL, "at '8:5-9'"},
        {"2027-03-01", "Mon 24:00-6", NULL, "a start before 24:00"},
        {"2027-03-01", "Mon 8 to 16", NULL, "a dash at 'to 16'"},
        {"2027-03-01", "Mon 8-12 13-17", NULL, "a comma or a semicolon at '13-17'"},
        {"2027-03-01", "Mon-Fri 8-17; Fri 8-12", NULL, "overlap on Fri at 08:00"},
        {"2027-03-01", "Sun 22-6; Mon 5-12", NULL, "overlap on Mon at 05:00"},
        {"2027-03-01", NULL, "2027-03-09,Easter", "holidays: 'Easter' is no date"},
        {"2027-03-01", NULL, "2027-03-09 12:00", "a holiday is a whole day"},
        {"2027-03-01", NULL, "2027-03-09..2027-03-08", "ends before it begins"},
        {"2027-03-01", NULL, "2027-03-09..2927-03-08", "more than 100,000 days"},
    };
    etmax_calendar *calendar = NULL;
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        assert_fails(ETMAX_ERROR_FORMAT, cases[i][3], etmax_calendar_create, cases[i][0],
                     cases[i][1], cases[i][2], &calendar);
        assert_null(calendar);
    }
    assert_bad_argument("'start' is NULL", etmax_calendar_create, NULL, NULL, NULL, &calendar);
}

static void an_instance_and_its_copy_keep_their_calendar(void **state) {
    (void)state;
    etmax_calendar *calendar = NULL;
    etmax_instance *instance = NULL;
    etmax_instance *copy = NULL;
    char text[ETMAX_MOMENT_TEXT_SIZE];
    assert_ok(etmax_calendar_create("2027-03-05 08:00", "Mon-Fri 8-16", NULL, &calendar, NULL));
    assert_ok(etmax_instance_create(0, 2, NULL, NULL, &instance, NULL));
    assert_int_equal(etmax_instance_moment(instance, 0, ETMAX_EDGE_START), ETMAX_NO_MOMENT);
    assert_bad_argument("needs a unit", etmax_instance_set_calendar, instance, ETMAX_UNIT_NONE,
                        calendar);
    assert_ok(etmax_instance_set_calendar(instance, ETMAX_UNIT_HOURS, calendar, NULL));
    assert_ok(etmax_instance_set_decimals(instance, 4, NULL));
    assert_bad_argument("machines 1 and 2 are both named 'Saw'", etmax_instance_set_machine_names,
                        instance, ((const char *const[]){"Saw", "Saw"}), 2);
    assert_ok(
        etmax_instance_set_machine_names(instance, (const char *const[]){"Saw", "Paint"}, 2, NULL));
    assert_ok(etmax_instance_copy(instance, &copy, NULL));
    assert_int_equal(etmax_calendar_moment(calendar, INT64_MAX, ETMAX_EDGE_END), ETMAX_NO_MOMENT);
    assert_int_equal(etmax_calendar_moment(calendar, INT64_MIN, ETMAX_EDGE_START), ETMAX_NO_MOMENT);
    etmax_calendar_free(calendar);
    etmax_instance_free(instance);

    assert_string_equal(etmax_instance_machine_name(copy, 1), "Paint");
    assert_null(etmax_instance_machine_name(copy, 2));
    assert_int_equal(etmax_instance_unit(copy), ETMAX_UNIT_HOURS);
    assert_string_equal(
        etmax_moment_to_text(etmax_instance_moment(copy, 80000, ETMAX_EDGE_END), text),
        "2027-03-05 16:00:00");
    assert_string_equal(
        etmax_moment_to_text(etmax_instance_moment(copy, 80000, ETMAX_EDGE_START), text),
        "2027-03-08 08:00:00");
    assert_string_equal(
        etmax_moment_to_text(etmax_instance_moment(copy, -3333, ETMAX_EDGE_END), text),
        "2027-03-04 15:40:00");
    assert_int_equal(etmax_instance_moment(copy, ETMAX_NO_DEADLINE, ETMAX_EDGE_END),
                     ETMAX_NO_MOMENT);
    etmax_instance_free(copy);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(both_ways_agree_with_a_count_of_the_minutes),
        cmocka_unit_test(every_day_is_printed_as_libc_does_and_read_back),
        cmocka_unit_test(hours_are_read_as_people_write_them),
        cmocka_unit_test(a_faulty_calendar_is_refused_with_the_place),
        cmocka_unit_test(an_instance_and_its_copy_keep_their_calendar),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
