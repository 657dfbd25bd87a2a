#include "support/reading.h"

#include <stdlib.h>
#include <string.h>

etmax_reader *new_reader(void) {
    etmax_reader *reader = NULL;
    assert_ok(etmax_reader_create(&reader, NULL));
    return reader;
}

char *written(const etmax_report *report, etmax_output output) {
    size_t length = 0;
    assert_ok(etmax_write_memory(report, output, NULL, 0, &length, NULL));
    char *text = malloc(length + 1);
    assert_non_null(text);
    assert_ok(etmax_write_memory(report, output, text, length + 1, &length, NULL));
    return text;
}

void assert_contains(const char *text, const char *part) {
    if (!strstr(text, part)) {
        fail_msg("'%s' is not in:\n%s", part, text);
    }
}

/* Reads from a block of the exact size, so that a sanitizer sees any byte read past it. */
static etmax_code read_exactly(etmax_reader *reader, const char *input, size_t length,
                               etmax_instance **instance, etmax_error *error) {
    char *block = malloc(length ? length : 1);
    assert_non_null(block);
    for (size_t i = 0; block && i < length; i++) {
        block[i] = input[i];
    }
    etmax_code code = etmax_read_memory(reader, block, length, instance, error);
    free(block);
    return code;
}

bool is_noted(const etmax_reader *reader, const char *part) {
    for (size_t note = 0; part && etmax_reader_note(reader, note); note++) {
        if (strstr(etmax_reader_note(reader, note), part)) {
            return true;
        }
    }
    return !part && !etmax_reader_note(reader, 0);
}

static bool is_accepted(etmax_reader *reader, accepted wanted, size_t length) {
    etmax_error error = ETMAX_ERROR_INIT;
    etmax_instance *instance = NULL;
    if (read_exactly(reader, wanted.input, length, &instance, &error) != ETMAX_OK) {
        print_error("%s\nwas refused: %s\n\n", wanted.input, error.message);
        return false;
    }
    etmax_report report = ETMAX_REPORT_INIT;
    report.instance = instance;
    char *csv = written(&report, ETMAX_OUTPUT_CSV);
    bool right = strcmp(csv, wanted.csv) == 0 && is_noted(reader, wanted.note);
    if (!right) {
        print_error("%s\nwas read as\n%s", wanted.input, csv);
        for (size_t note = 0; etmax_reader_note(reader, note); note++) {
            print_error("with the note: %s\n", etmax_reader_note(reader, note));
        }
    }
    free(csv);
    etmax_instance_free(instance);
    return right;
}

void check_accepted(etmax_reader *reader, const accepted *cases, size_t count) {
    etmax_reader *spare = new_reader();
    size_t wrong = 0;
    for (size_t i = 0; i < count; i++) {
        wrong += !is_accepted(reader ? reader : spare, cases[i], strlen(cases[i].input));
    }
    etmax_reader_free(spare);
    assert_int_equal(wrong, 0);
}

void check_accepted_bytes(accepted wanted, size_t length) {
    etmax_reader *reader = new_reader();
    assert_true(is_accepted(reader, wanted, length));
    etmax_reader_free(reader);
}

void check_refused(etmax_reader *reader, const refused *cases, size_t count) {
    etmax_reader *spare = new_reader();
    reader = reader ? reader : spare;
    size_t wrong = 0;
    for (const refused *wanted = cases; wanted < cases + count; wanted++) {
        etmax_error error = ETMAX_ERROR_INIT;
        etmax_instance *instance = NULL;
        etmax_code code =
            read_exactly(reader, wanted->input, strlen(wanted->input), &instance, &error);
        if (code == ETMAX_OK || code != error.code || instance ||
            !strstr(error.message, wanted->message) ||
            etmax_reader_remedy(reader) != wanted->remedy) {
            print_error("%s\ngave code %d, remedy %d: %s\n\n", wanted->input, (int)code,
                        (int)etmax_reader_remedy(reader), error.message);
            wrong++;
        }
        etmax_instance_free(instance);
    }
    etmax_reader_free(spare);
    assert_int_equal(wrong, 0);
}

etmax_instance *instance_read_by(etmax_reader *reader, const char *input) {
    etmax_instance *instance = NULL;
    etmax_error error = ETMAX_ERROR_INIT;
    if (read_exactly(reader, input, strlen(input), &instance, &error) != ETMAX_OK) {
        fail_msg("%s\nwas refused: %s", input, error.message);
    }
    return instance;
}

etmax_instance *instance_from(const char *input) {
    etmax_reader *reader = new_reader();
    etmax_instance *instance = instance_read_by(reader, input);
    etmax_reader_free(reader);
    return instance;
}

etmax_reader *dated_reader(const char *start, const char *hours, const char *holidays) {
    etmax_reader *reader = new_reader();
    etmax_calendar *calendar = NULL;
    assert_ok(etmax_calendar_create(start, hours, holidays, &calendar, NULL));
    assert_ok(etmax_reader_set_calendar(reader, calendar, NULL));
    etmax_calendar_free(calendar);
    return reader;
}

void name_columns(etmax_reader *reader, etmax_column_role role, const char *first,
                  const char *second) {
    assert_ok(etmax_reader_set_columns(reader, role, (const char *const[]){first, second},
                                       second ? 2 : 1, NULL));
}

void check_output(const etmax_report *report, etmax_output output, const char *const *parts) {
    char *text = written(report, output);
    for (; *parts; parts++) {
        if (**parts == '!') {
            assert_null(strstr(text, *parts + 1));
        } else {
            assert_contains(text, *parts);
        }
    }
    free(text);
}

etmax_report evaluated(etmax_instance *instance) {
    etmax_schedule *schedule = NULL;
    assert_ok(etmax_evaluate(instance, NULL, 0, &schedule, NULL));
    return (etmax_report){sizeof(etmax_report), instance, schedule, NULL, NULL};
}

void release_report(etmax_report report) {
    etmax_front_free((etmax_front *)report.front);
    etmax_solver_free((etmax_solver *)report.solver);
    etmax_schedule_free((etmax_schedule *)report.schedule);
    etmax_instance_free((etmax_instance *)report.instance);
}
