/* Encodings, sources, sizes and the arguments of the reading functions. */
#include <stdlib.h>
#include <string.h>

#include "support/reading.h"

#define HEADER "job,p1,due\n"

/* Encodes a table whose one job has the given units as its name. */
static void check_wide(size_t width, bool big_endian, bool marked, const uint32_t name[2],
                       const char *csv) {
    static const char pattern[] = "^" HEADER "12,7,20\r\n";
    char bytes[4 * sizeof pattern + 1] = "";
    size_t length = 0;
    for (size_t i = !marked; pattern[i]; i++) {
        uint32_t unit = i == 0 ? 0xFEFF : (uint32_t)pattern[i];
        unit = i == sizeof HEADER || i == sizeof HEADER + 1 ? name[i - sizeof HEADER] : unit;
        for (size_t byte = 0; byte < width; byte++) {
            bytes[length++] = (char)(unit >> 8 * (big_endian ? width - 1 - byte : byte));
        }
    }
    check_accepted_bytes((accepted){bytes, csv, NULL}, length);
}

static void every_encoding_comes_out_as_utf8(void **state) {
    (void)state;
    for (int big = 0; big < 2; big++) {
        check_wide(2, big, true, (uint32_t[]){0xD6, 0x4E2D}, HEADER "Ö中,7,20\n");
        check_wide(2, big, false, (uint32_t[]){0xD83D, 0xDD27}, HEADER "🔧,7,20\n");
        check_wide(2, big, true, (uint32_t[]){0xD83D, 'x'}, HEADER "\uFFFDx,7,20\n");
        check_wide(4, big, true, (uint32_t[]){0x1F527, 'x'}, HEADER "🔧x,7,20\n");
    }
    static const accepted cases[] = {
        {"\xEF\xBB\xBF" HEADER "Öse,7,20\n", HEADER "Öse,7,20\n", NULL},
        {HEADER "\xD6se \x80,7,20\n", HEADER "Öse €,7,20\n", "line 2 is not UTF-8"},
        {HEADER "Öse,7,20\nMa\xDF,1,2\n", HEADER "Öse,7,20\nMaß,1,2\n", "line 3 is not UTF-8"},
        {HEADER "\xC0\xAFx,7,20\n", HEADER "À¯x,7,20\n", "Windows-1252"},
    };
    check_accepted(NULL, cases, COUNT_OF(cases));
}

static void other_kinds_of_file_are_named(void **state) {
    (void)state;
    static const refused cases[] = {
        {"PK\x03\x04rest", "a spreadsheet workbook", ETMAX_REMEDY_NONE},
        {"\xD0\xCF\x11\xE0rest", "save the sheet as CSV", ETMAX_REMEDY_NONE},
        {"<html><table>", "HTML", ETMAX_REMEDY_NONE},
        {"\x1F\x8B\x08", "compressed", ETMAX_REMEDY_NONE},
        {"{\"jobs\": []}", "JSON", ETMAX_REMEDY_NONE},
        {"\xFF\xFEjob", "ends in the middle of a character", ETMAX_REMEDY_NONE},
        {HEADER "A,\033[2J,20\n", "'?[2J' is not a number", ETMAX_REMEDY_NONE},
    };
    check_refused(NULL, cases, COUNT_OF(cases));
    static const char binary[] = HEADER "A\0,7,20\n";
    etmax_reader *reader = new_reader();
    etmax_instance *instance = NULL;
    etmax_error error = ETMAX_ERROR_INIT;
    assert_int_equal(etmax_read_memory(reader, binary, sizeof binary - 1, &instance, &error),
                     ETMAX_ERROR_FORMAT);
    assert_contains(error.message, "line 2 holds a zero byte");
    etmax_reader_free(reader);
}

static etmax_code read_back(FILE *stream, etmax_instance **instance, etmax_error *error) {
    etmax_reader *reader = new_reader();
    assert_int_equal(fseek(stream, 0, SEEK_SET), 0);
    etmax_code code = etmax_read_stream(reader, stream, instance, error);
    etmax_reader_free(reader);
    assert_int_equal(fclose(stream), 0);
    return code;
}

static FILE *stream_with(const char *start, const char *repeated, int times) {
    FILE *stream = tmpfile();
    assert_non_null(stream);
    (void)fputs(start, stream);
    for (int i = 0; i < times; i++) {
        (void)fputs(repeated, stream);
    }
    return stream;
}

static void a_late_decimal_rescales_a_long_stream(void **state) {
    (void)state;
    FILE *stream = stream_with("p1;due\n", "3;1.500\n", 30000);
    (void)fputs("0,25;7\n", stream);
    etmax_instance *instance = NULL;
    assert_ok(read_back(stream, &instance, NULL));
    assert_int_equal(etmax_instance_jobs(instance), 30001);
    assert_int_equal(etmax_instance_decimals(instance), 2);
    assert_int_equal(etmax_instance_time(instance, 0, 0), 300);
    assert_int_equal(etmax_instance_due(instance, 29999), 150000);
    assert_int_equal(etmax_instance_time(instance, 30000, 0), 25);
    etmax_instance_free(instance);
}

static void tables_past_the_limits_are_refused(void **state) {
    (void)state;
    etmax_instance *instance = NULL;
    etmax_error error = ETMAX_ERROR_INIT;
    assert_int_equal(read_back(stream_with("due", ",saw", 70000), &instance, &error),
                     ETMAX_ERROR_OVERFLOW);
    assert_contains(error.message, "70001 headings");
    assert_int_equal(read_back(stream_with("due", ",saw", 10001), &instance, &error),
                     ETMAX_ERROR_OVERFLOW);
    assert_contains(error.message, "10001 machines");
    FILE *stream = stream_with("due,1\n", "p,1\n", 3000);
    for (int i = 0; i < 3000; i++) {
        (void)fputs("1,", stream);
    }
    assert_int_equal(read_back(stream, &instance, &error), ETMAX_ERROR_FORMAT);
    assert_contains(error.message, "far shorter");
    etmax_reader *reader = new_reader();
    assert_int_equal(etmax_read_memory(reader, "", ETMAX_MAX_INPUT_BYTES + 1, &instance, &error),
                     ETMAX_ERROR_OVERFLOW);
    etmax_reader_free(reader);
}

static void bad_arguments_leave_the_reader_usable(void **state) {
    (void)state;
    etmax_reader *reader = new_reader();
    etmax_instance *instance = NULL;
    const char *names[] = {"a", NULL};
    int decimals = 10;
    int64_t time = 0;
    const etmax_code codes[] = {
        etmax_reader_create(NULL, NULL),
        etmax_reader_set_layout(NULL, ETMAX_LAYOUT_TABLE, NULL),
        etmax_reader_set_layout(reader, (etmax_layout)6, NULL),
        etmax_reader_set_index(reader, SIZE_MAX, NULL),
        etmax_reader_set_unit(reader, (etmax_unit)4, NULL),
        etmax_reader_set_date_order(reader, (etmax_date_order)3, NULL),
        etmax_reader_set_calendar(NULL, NULL, NULL),
        etmax_read_time(reader, "1", ETMAX_COLUMN_DUE, NULL, &time, NULL),
        etmax_reader_set_decimal_mark(reader, ';', NULL),
        etmax_reader_set_min_decimals(reader, 10, NULL),
        etmax_reader_set_skip_due(NULL, true, NULL),
        etmax_reader_set_columns(reader, (etmax_column_role)15, names, 1, NULL),
        etmax_reader_set_columns(reader, ETMAX_COLUMN_DUE, names, 2, NULL),
        etmax_reader_set_columns(reader, ETMAX_COLUMN_MACHINE, names, 2, NULL),
        etmax_reader_set_columns(reader, ETMAX_COLUMN_MACHINE, NULL, 1, NULL),
        etmax_read_memory(NULL, "", 0, &instance, NULL),
        etmax_read_memory(reader, NULL, 1, &instance, NULL),
        etmax_read_memory(reader, "", 0, NULL, NULL),
        etmax_read_stream(reader, NULL, &instance, NULL),
        etmax_read_file(reader, NULL, &instance, NULL),
        etmax_time_from_text(NULL, &decimals, &time, NULL),
        etmax_time_from_text("1", &decimals, NULL, NULL),
        etmax_time_from_text("1", &decimals, &time, NULL),
    };
    for (size_t i = 0; i < COUNT_OF(codes); i++) {
        assert_int_equal(codes[i], ETMAX_ERROR_ARGUMENT);
    }
    assert_int_equal(etmax_read_file(reader, "no/such/file", &instance, NULL), ETMAX_ERROR_IO);
    assert_int_equal(etmax_read_file(reader, ".", &instance, NULL), ETMAX_ERROR_IO);
    assert_ok(etmax_reader_set_min_decimals(reader, 3, NULL));
    assert_ok(etmax_read_memory(reader, HEADER "A,1.5,2", strlen(HEADER) + 7, &instance, NULL));
    assert_int_equal(etmax_instance_time(instance, 0, 0), 1500);
    etmax_instance_free(instance);
    etmax_reader_free(reader);
}

static void single_times_convert_both_ways(void **state) {
    (void)state;
    int decimals = 1;
    int64_t time = 0;
    assert_ok(etmax_time_from_text("-12", &decimals, &time, NULL));
    assert_true(time == -120 && decimals == 1);
    assert_ok(etmax_time_from_text(" 0.125 ", &decimals, &time, NULL));
    assert_true(time == 125 && decimals == 3);
    assert_int_equal(etmax_time_from_text("1,500", &decimals, &time, NULL), ETMAX_ERROR_FORMAT);
    assert_int_equal(etmax_time_from_text("1e-10", &decimals, &time, NULL), ETMAX_ERROR_FORMAT);
    assert_int_equal(etmax_time_from_text("1e17", &decimals, &time, NULL), ETMAX_ERROR_OVERFLOW);
    char text[ETMAX_TIME_TEXT_SIZE];
    assert_string_equal(etmax_time_to_text(0, 9, text), "0");
    assert_string_equal(etmax_time_to_text(-50, 3, text), "-0.05");
    assert_string_equal(etmax_time_to_text(1200, 1, text), "120");
    assert_string_equal(etmax_time_to_text(INT64_MIN, 9, text), "-9223372036.854775808");
    assert_null(etmax_time_to_text(1, 10, text));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_encoding_comes_out_as_utf8),
        cmocka_unit_test(other_kinds_of_file_are_named),
        cmocka_unit_test(a_late_decimal_rescales_a_long_stream),
        cmocka_unit_test(tables_past_the_limits_are_refused),
        cmocka_unit_test(bad_arguments_leave_the_reader_usable),
        cmocka_unit_test(single_times_convert_both_ways),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
