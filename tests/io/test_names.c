/* Names in any script. */
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "io/write/report.h"
#include "io/write/width.h"
#include "support/reading.h"
#include "support/refusal.h"

static void a_name_that_is_not_utf8_is_refused(void **state) {
    (void)state;
    static const char *const faulty[] = {"caf\xE9", "\xC0\xAF", "\xED\xA0\x80", "\xF4\x90\x80\x80",
                                         "\xE6\xBC"};
    const int64_t time = 1;
    etmax_instance *instance = instance_from("job,p,due\nA,1,2\n");
    for (const char *const *name = faulty; name < faulty + COUNT_OF(faulty); name++) {
        assert_fails(ETMAX_ERROR_ARGUMENT, "job 1 is not UTF-8", etmax_instance_set_names, instance,
                     name, 1);
        assert_fails(ETMAX_ERROR_ARGUMENT, "job 2 is not UTF-8", etmax_instance_add_job, instance,
                     *name, &time, 1, 0, 0);
        assert_fails(ETMAX_ERROR_ARGUMENT, "machine 1 is not UTF-8",
                     etmax_instance_set_machine_names, instance, name, 1);
        assert_fails(ETMAX_ERROR_ARGUMENT, "family is not UTF-8", etmax_instance_set_family,
                     instance, 0, *name);
        assert_fails(ETMAX_ERROR_ARGUMENT, "family is not UTF-8", etmax_instance_set_changeover,
                     instance, 0, "a", *name, 1);
    }
    size_t job = 0;
    assert_fails(ETMAX_ERROR_ARGUMENT, "'caf?'", etmax_instance_find_job, instance, faulty[0],
                 &job);
    assert_int_equal(etmax_instance_jobs(instance), 1);
    assert_string_equal(etmax_instance_name(instance, 0), "A");
    etmax_instance_free(instance);
}

static void marks_take_no_column_and_an_emoji_two(void **state) {
    (void)state;
    static const struct {
        const char *name;
        size_t columns;
    } cases[] = {
        {"ชิ้นงาน", 5},
        {"पुर्ज़ा", 4},
        {"漢字", 4},
        {"\u1112\u1161\u11AB", 2},
        {"\u2705", 2},
        {"\u2714", 1},
        {"\u26A0\uFE0F", 2},
        {"1\uFE0F\u20E3", 2},
        {"\U0001F44D\U0001F3FD", 2},
        {"\U0001F1E9\U0001F1EA", 2},
        {"\U0001F469\u200D\U0001F527", 2},
        {"\U0001F477\u200D\u2640\uFE0F", 2},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        etmax_text name = etmax_text_of(cases[i].name);
        assert_int_equal(etmax_put_visible(NULL, name, 40, false), cases[i].columns);
        assert_int_equal(etmax_put_visible(NULL, name, cases[i].columns, false), cases[i].columns);
    }
    etmax_report report =
        evaluated(instance_from("job,p1,due\nชิ้นงาน,1,1\n\u2705,1,2\nframe,1,3\n"));
    assert_output(&report, ETMAX_OUTPUT_TABLE, "1  ชิ้นงาน     0-1", "2  \u2705        1-2",
                  "3  frame     2-3");
    release_report(report);
}

#ifdef __GLIBC__
int wcwidth(wchar_t); /* NOLINT(readability-*): declared only for X/Open */

/* glibc makes a few ranges wide that Unicode does not, and may know a later Unicode. */
static void the_widths_are_those_of_the_c_library(void **state) {
    (void)state;
    assert_non_null(setlocale(LC_CTYPE, "C.UTF-8"));
    for (uint32_t character = ' '; character < 0x110000; character++) {
        int width = wcwidth((wchar_t)character);
        bool disputed = (character >= 0x3248 && character <= 0x324F) ||
                        (character >= 0x4DC0 && character <= 0x4DFF);
        bool comparable = __GLIBC__ == 2 && __GLIBC_MINOR__ <= 37;
        if (width >= 0 && !disputed && (comparable || character < 0x800) &&
            (size_t)width != etmax_next_width(&(uint32_t){0}, character)) {
            fail_msg("U+%04X has width %d", (unsigned)character, width);
        }
    }
}
#endif

static void no_name_makes_a_long_line_in_the_programme(void **state) {
    (void)state;
    enum { MARKS = 5000 };
    char *name = test_calloc(2 * MARKS + 2, 1);
    name[0] = 'a';
    for (size_t mark = 0; mark < MARKS; mark++) {
        memcpy(name + 1 + 2 * mark, "\u0301", sizeof "\u0301");
    }
    etmax_report report = evaluated(instance_from("p,due\n1,2\n"));
    assert_ok(etmax_instance_set_names((etmax_instance *)report.instance, (const char *[]){name}, 1,
                                       NULL));
    char *programme = written(&report, ETMAX_OUTPUT_LP);
    for (const char *line = programme; *line; line += strcspn(line, "\n") + 1) {
        assert_in_range(strcspn(line, "\n"), 0, 255);
    }
    free(programme);
    release_report(report);
    test_free(name);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_name_that_is_not_utf8_is_refused),
        cmocka_unit_test(marks_take_no_column_and_an_emoji_two),
#ifdef __GLIBC__
        cmocka_unit_test(the_widths_are_those_of_the_c_library),
#endif
        cmocka_unit_test(no_name_makes_a_long_line_in_the_programme),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
