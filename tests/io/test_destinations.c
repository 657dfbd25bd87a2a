/* Writing to memory, streams and files, on any system. */
#include <string.h>
#include <unistd.h>
#ifdef _WIN32
#include <windows.h>
#define NULL_DEVICE "NUL"
#define link(from, to) (!CreateHardLinkA(to, from, NULL))
#else
#define NULL_DEVICE "/dev/null"
#endif

#include "io/system/files.h"
#include "support/folder.h"
#include "support/refusal.h"

static void memory_is_filled_as_far_as_it_goes(void **state) {
    const test_folder *given = *state;
    char buffer[8] = "#######";
    size_t length = 0;
    assert_ok(etmax_write_memory(&given->report, ETMAX_OUTPUT_CSV, buffer, 5, &length, NULL));
    assert_int_equal(length, strlen(FOLDER_JOBS));
    assert_memory_equal(buffer, "job,\0##", 8);
}

static void a_file_is_replaced_under_all_its_names(void **state) {
    const test_folder *given = *state;
    assert_ok(etmax_write_file(&given->report, ETMAX_OUTPUT_LP, given->file, NULL));
    assert_ok(etmax_write_file(&given->report, ETMAX_OUTPUT_CSV, given->file, NULL));
    assert_file_holds(given->file, FOLDER_JOBS);
    assert_int_equal(link(given->file, given->link), 0);
    assert_ok(etmax_write_file(&given->report, ETMAX_OUTPUT_LP, given->file, NULL));
    etmax_reader *reader = new_reader();
    etmax_instance *copy = NULL;
    assert_int_equal(etmax_read_file(reader, given->link, &copy, NULL), ETMAX_ERROR_FORMAT);
    assert_ok(etmax_write_file(&given->report, ETMAX_OUTPUT_CSV, given->link, NULL));
    assert_file_holds(given->file, FOLDER_JOBS);
    etmax_reader_free(reader);
}

static void a_path_may_be_in_any_script(void **state) {
    const test_folder *given = *state;
    char path[96];
    (void)snprintf(path, sizeof path, "%s/заказы 注文 é.csv", given->path);
    assert_ok(etmax_write_file(&given->report, ETMAX_OUTPUT_LP, path, NULL));
    assert_ok(etmax_write_file(&given->report, ETMAX_OUTPUT_CSV, path, NULL));
#ifdef _WIN32
    wchar_t wide[96];
    assert_true(MultiByteToWideChar(CP_UTF8, 0, path, -1, wide, 96) > 0);
    assert_int_equal(_waccess(wide, F_OK), 0);
#endif
    etmax_reader *reader = new_reader();
    etmax_instance *copy = NULL;
    assert_ok(etmax_read_file(reader, path, &copy, NULL));
    assert_int_equal(etmax_instance_due(copy, 1), 15);
    etmax_instance_free(copy);
    etmax_remove(path);

    /* Bytes in an old code page are a path too. */
    (void)snprintf(path, sizeof path, "%s/caf\xE9", given->path);
    assert_ok(etmax_write_file(&given->report, ETMAX_OUTPUT_CSV, path, NULL));
    assert_file_holds(path, FOLDER_JOBS);
    assert_int_equal(remove(path), 0);
    etmax_reader_free(reader);
}

static void a_device_is_written_and_a_bad_place_refused(void **state) {
    const test_folder *given = *state;
    const etmax_report *report = &given->report;
    assert_ok(etmax_write_file(report, ETMAX_OUTPUT_LP, NULL_DEVICE, NULL));
    assert_fails(ETMAX_ERROR_IO, "cannot write: No such file or directory", etmax_write_file,
                 report, ETMAX_OUTPUT_CSV, "no/such/folder/file");
    assert_fails(ETMAX_ERROR_IO, "cannot write: ", etmax_write_file, report, ETMAX_OUTPUT_CSV,
                 given->path);
    assert_ok(etmax_write_file(report, ETMAX_OUTPUT_CSV, given->file, NULL));
    FILE *read_only = fopen(given->file, "rb");
    assert_fails(ETMAX_ERROR_IO, "cannot write: ", etmax_write_stream, report, ETMAX_OUTPUT_CSV,
                 read_only);
    (void)fclose(read_only);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        folder_test(memory_is_filled_as_far_as_it_goes),
        folder_test(a_file_is_replaced_under_all_its_names),
        folder_test(a_path_may_be_in_any_script),
        folder_test(a_device_is_written_and_a_bad_place_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
