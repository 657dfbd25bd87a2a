/* A libFuzzer target for the readers. An input is refused with a clean message, or else every
 * writer takes it and its CSV reads back the same. Each input is also read as changeovers, and
 * line by line as a calendar and a time. The
 * length of the input picks the reader's settings, so that any sample file is a seed.
 * tests/fuzz/run builds and runs it. */
#include <etmax/etmax.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void require(bool condition) {
    if (!condition) {
        abort();
    }
}

static void require_printable(const char *text) {
    require(*text != '\0');
    for (; *text; text++) {
        require(((unsigned char)*text >= ' ' && *text != 0x7F) || *text == '\n');
    }
}

static char *written(const etmax_report *report, etmax_output output) {
    size_t length = 0;
    require(etmax_write_memory(report, output, NULL, 0, &length, NULL) == ETMAX_OK);
    char *text = malloc(length + 1);
    require(etmax_write_memory(report, output, text, length + 1, &length, NULL) == ETMAX_OK);
    require_printable(text);
    return text;
}

static void give_calendar(etmax_reader *reader) {
    etmax_calendar *calendar = NULL;
    require(etmax_calendar_create("2027-03-05 08:00", "Mon-Fri 8-12,22-2", "2027-03-09", &calendar,
                                  NULL) == ETMAX_OK);
    require(etmax_reader_set_calendar(reader, calendar, NULL) == ETMAX_OK);
    etmax_calendar_free(calendar);
}

static void check_writers(const etmax_instance *instance) {
    etmax_report report = ETMAX_REPORT_INIT;
    report.instance = instance;
    char *csv = written(&report, ETMAX_OUTPUT_CSV);
    etmax_schedule *schedule = NULL;
    require(etmax_evaluate(instance, NULL, 0, &schedule, NULL) == ETMAX_OK);
    report.schedule = schedule;
    for (int output = ETMAX_OUTPUT_TABLE; output <= ETMAX_OUTPUT_SVG; output++) {
        size_t length = 0;
        char start[2048];
        require(etmax_write_memory(&report, (etmax_output)output, start, sizeof start, &length,
                                   NULL) == ETMAX_OK);
        require_printable(start);
    }
    etmax_schedule_free(schedule);

    etmax_reader *reader = NULL;
    etmax_instance *copy = NULL;
    require(etmax_reader_create(&reader, NULL) == ETMAX_OK);
    require(etmax_reader_set_unit(reader, etmax_instance_unit(instance), NULL) == ETMAX_OK);
    if (etmax_instance_moment(instance, 0, ETMAX_EDGE_START) != ETMAX_NO_MOMENT) {
        give_calendar(reader);
    }
    require(etmax_read_memory(reader, csv, strlen(csv), &copy, NULL) == ETMAX_OK);
    char *again = written(&(etmax_report){sizeof report, copy, NULL, NULL, NULL}, ETMAX_OUTPUT_CSV);
    require(strcmp(csv, again) == 0);
    free(again);
    free(csv);
    etmax_instance_free(copy);
    etmax_reader_free(reader);
}

static void configure(etmax_reader *reader, size_t choice) {
    static const char *const names[] = {"2", "p2", "3"};
    if (choice < 5) {
        (void)etmax_reader_set_layout(reader, (etmax_layout)(choice + 1), NULL);
    } else if (choice == 5) {
        (void)etmax_reader_set_columns(reader, ETMAX_COLUMN_MACHINE, names, 1, NULL);
        (void)etmax_reader_set_columns(reader, ETMAX_COLUMN_DUE, names + 2, 1, NULL);
    } else if (choice == 6) {
        (void)etmax_reader_set_columns(reader, ETMAX_COLUMN_IGNORED, names + 1, 1, NULL);
        (void)etmax_reader_set_decimal_mark(reader, ',', NULL);
    } else if (choice == 7) {
        (void)etmax_reader_set_min_decimals(reader, 3, NULL);
    } else if (choice == 8) {
        (void)etmax_reader_set_index(reader, 1, NULL);
    } else if (choice == 9) {
        (void)etmax_reader_set_columns(reader, ETMAX_COLUMN_WEIGHT, names + 2, 1, NULL);
        (void)etmax_reader_set_columns(reader, ETMAX_COLUMN_FAMILY, names, 1, NULL);
    } else if (choice == 10) {
        (void)etmax_reader_set_columns(reader, ETMAX_COLUMN_QUANTITY, names + 2, 1, NULL);
        (void)etmax_reader_set_columns(reader, ETMAX_COLUMN_SETUP, names, 1, NULL);
    } else if (choice == 11) {
        (void)etmax_reader_set_columns(reader, ETMAX_COLUMN_STEP, names, 1, NULL);
    } else if (choice <= 14) {
        (void)etmax_reader_set_unit(reader, (etmax_unit)(choice - 11), NULL);
        (void)etmax_reader_set_date_order(reader, (etmax_date_order)(choice - 12), NULL);
    }
}

static void check_messages(const etmax_reader *reader, const etmax_error *error) {
    if (error->code != ETMAX_OK) {
        require(error->code != ETMAX_ERROR_MEMORY);
        require_printable(error->message);
    }
    for (size_t note = 0; etmax_reader_note(reader, note); note++) {
        require_printable(etmax_reader_note(reader, note));
    }
}

/* Changeovers leave the jobs' worth as it was, and a refusal leaves no trace. */
static void check_changeovers(const uint8_t *data, size_t size) {
    static const char jobs[] =
        "job,p1 (min),p2,due,due_from,late_weight,hard_deadline,setup_family\n"
        "A,1,2,9,5,1.5,,white\nB,3,4,8,,,30,black\n";
    etmax_reader *reader = NULL;
    etmax_report report = ETMAX_REPORT_INIT;
    etmax_instance *instance = NULL;
    require(etmax_reader_create(&reader, NULL) == ETMAX_OK);
    require(etmax_read_memory(reader, jobs, sizeof jobs - 1, &instance, NULL) == ETMAX_OK);
    etmax_error error = ETMAX_ERROR_INIT;
    if (etmax_read_changeovers_memory(reader, data, size, instance, &error) == ETMAX_OK) {
        report.instance = instance;
        char *csv = written(&report, ETMAX_OUTPUT_CSV);
        require(
            strstr(csv, etmax_instance_unit(instance) == ETMAX_UNIT_SECONDS
                            ? "\nA,60,120,540,300,1,1.5,,white\nB,180,240,480,480,1,1,1800,black\n"
                            : "\nA,1,2,9,5,1,1.5,,white\nB,3,4,8,8,1,1,30,black\n") != NULL);
        free(csv);
        check_writers(instance);
    } else {
        require(etmax_instance_decimals(instance) == 0 &&
                etmax_instance_changeover(instance, 0, "white", "black") == 0);
    }
    check_messages(reader, &error);
    etmax_instance_free(instance);
    etmax_reader_free(reader);
}

static const char *take_line(char **rest) {
    char *line = *rest;
    *rest += strcspn(line, "\n");
    if (**rest) {
        *(*rest)++ = '\0';
    }
    return line;
}

/* Any working time that has a moment maps back to itself. */
static void check_mapping(const etmax_calendar *calendar, int64_t seconds) {
    int64_t start = etmax_calendar_moment(calendar, seconds, ETMAX_EDGE_START);
    int64_t end = etmax_calendar_moment(calendar, seconds, ETMAX_EDGE_END);
    require(start == ETMAX_NO_MOMENT || etmax_calendar_working_time(calendar, start) == seconds);
    require(end == ETMAX_NO_MOMENT || etmax_calendar_working_time(calendar, end) == seconds);
    require(start == ETMAX_NO_MOMENT || end <= start);
}

static void check_calendar(const uint8_t *data, size_t size) {
    char *text = calloc(size + 1, 1);
    char *rest = memcpy(text, data, size);
    const char *start = take_line(&rest);
    const char *hours = take_line(&rest);
    etmax_error error = ETMAX_ERROR_INIT;
    etmax_calendar *calendar = NULL;
    etmax_reader *reader = NULL;
    etmax_instance *instance = NULL;
    require(etmax_reader_create(&reader, NULL) == ETMAX_OK);
    if (etmax_calendar_create(start, hours, rest, &calendar, &error) == ETMAX_OK) {
        for (int64_t seconds = 1; seconds < INT64_MAX / 60; seconds *= 60) {
            check_mapping(calendar, seconds - 1);
            check_mapping(calendar, -seconds);
        }
    }
    check_messages(reader, &error);
    int64_t time = 0;
    require(etmax_instance_create(0, 1, NULL, NULL, &instance, NULL) == ETMAX_OK);
    require(etmax_instance_set_calendar(instance, ETMAX_UNIT_HOURS, calendar, NULL) == ETMAX_OK);
    (void)etmax_read_time(reader, start, (etmax_column_role)(1 + size % 3), instance, &time,
                          &error);
    check_messages(reader, &error);
    etmax_instance_free(instance);
    etmax_reader_free(reader);
    etmax_calendar_free(calendar);
    free(text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    etmax_reader *reader = NULL;
    require(etmax_reader_create(&reader, NULL) == ETMAX_OK);
    configure(reader, size % 23);
    (void)etmax_reader_set_skip_due(reader, size % 3 == 0, NULL);
    if (size % 2 == 0) {
        give_calendar(reader);
    }
    etmax_error error = ETMAX_ERROR_INIT;
    etmax_instance *instance = NULL;
    if (etmax_read_memory(reader, data, size, &instance, &error) == ETMAX_OK) {
        check_writers(instance);
    } else {
        require(!instance && error.code != ETMAX_OK);
    }
    check_messages(reader, &error);
    etmax_instance_free(instance);
    etmax_reader_free(reader);
    check_changeovers(data, size);
    check_calendar(data, size);
    return 0;
}
