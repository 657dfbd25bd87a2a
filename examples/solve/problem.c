#include "problem.h"

#include <stdlib.h>
#include <string.h>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

/* The times that an option lists, for free(). Raises `decimals` if they need more. */
static int64_t *listed_times(const cli_option *option, int *decimals, size_t *count) {
    etmax_error error = ETMAX_ERROR_INIT;
    cli_list list = cli_split(option);
    int64_t *times = cli_allocate(list.count, sizeof *times);
    for (size_t i = 0; i < list.count; i++) {
        if (etmax_time_from_text(list.items[i], decimals, &times[i], &error) != ETMAX_OK) {
            cli_fail_usage("%s: %s", option->name, error.message);
        }
    }
    *count = list.count;
    free(list.items);
    return times;
}

static int decimals_in_options(const cli_option *options) {
    int decimals = 0;
    size_t count = 0;
    int64_t *ready = listed_times(&options[OPTION_READY], &decimals, &count);
    for (size_t machine = 0; machine < count; machine++) {
        if (ready[machine] < 0) {
            cli_fail_usage("--ready: machine %zu has a negative ready time", machine + 1);
        }
    }
    free(ready);
    free(listed_times(&options[OPTION_DUE], &decimals, &count));
    if (options[OPTION_DUE].value && count != 1) {
        cli_fail_usage("--due takes one time, such as 12.5, not '%s'", options[OPTION_DUE].value);
    }
    return decimals;
}

static void name_columns(etmax_reader *reader, const cli_option *option, etmax_column_role role) {
    etmax_error error = ETMAX_ERROR_INIT;
    cli_list list = cli_split(option);
    if (etmax_reader_set_columns(reader, role, list.items, list.count, &error) != ETMAX_OK) {
        cli_fail_usage("%s: %s", option->name, error.message);
    }
    free(list.items);
}

static etmax_reader *make_reader(const cli_option *options) {
    static const char *const layouts[] = {"auto",     "table",       "transposed", "vallada",
                                          "taillard", "dd-taillard", NULL};
    static const char *const marks[] = {"auto", "point", "comma", NULL};
    static const char mark_characters[] = {0, '.', ','};
    cli_option format = options[OPTION_FORMAT];
    format.value = format.value && strcmp(format.value, "csv") == 0 ? "table" : format.value;
    etmax_layout layout = (etmax_layout)cli_choice(&format, layouts);
    char mark = mark_characters[cli_choice(&options[OPTION_DECIMAL_MARK], marks)];
    size_t index = (size_t)cli_unsigned(&options[OPTION_INSTANCE], 1, INT32_MAX, 1) - 1;
    int decimals = decimals_in_options(options);
    bool common_due = options[OPTION_DUE].value != NULL;

    etmax_error error = ETMAX_ERROR_INIT;
    etmax_reader *reader = NULL;
    cli_check(etmax_reader_create(&reader, &error), NULL, &error);
    cli_check(etmax_reader_set_layout(reader, layout, &error), NULL, &error);
    cli_check(etmax_reader_set_decimal_mark(reader, mark, &error), NULL, &error);
    cli_check(etmax_reader_set_index(reader, index, &error), NULL, &error);
    cli_check(etmax_reader_set_min_decimals(reader, decimals, &error), NULL, &error);
    cli_check(etmax_reader_set_skip_due(reader, common_due, &error), NULL, &error);
    for (int role = ETMAX_COLUMN_JOB; role <= ETMAX_COLUMN_IGNORED; role++) {
        name_columns(reader, &options[OPTION_JOB_COLUMN + role], (etmax_column_role)role);
    }
    return reader;
}

static const char *advice(etmax_remedy remedy) {
    switch (remedy) {
    case ETMAX_REMEDY_LAYOUT:
        return " (--format sets the layout)";
    case ETMAX_REMEDY_COLUMNS:
        return " (--job-column, --machine-columns, --due-column and --ignore-columns name columns "
               "outright)";
    case ETMAX_REMEDY_DECIMAL_MARK:
        return " (give --decimal-mark point or --decimal-mark comma)";
    case ETMAX_REMEDY_SKIP_DUE:
        return " (--due D gives all jobs one due date, and --due 0 minimises the makespan; "
               "--due-column names a table's column)";
    default:
        return "";
    }
}

static etmax_instance *read_input(const cli_option *options, const char *path) {
    etmax_error error = ETMAX_ERROR_INIT;
    etmax_reader *reader = make_reader(options);
    etmax_instance *instance = NULL;
    bool piped = strcmp(path, "-") == 0;
#ifdef _WIN32
    (void)_setmode(_fileno(stdin), _O_BINARY);
#endif
    etmax_code code = piped ? etmax_read_stream(reader, stdin, &instance, &error)
                            : etmax_read_file(reader, path, &instance, &error);
    const char *source = piped ? "standard input" : path;
    for (size_t note = 0; etmax_reader_note(reader, note); note++) {
        cli_say("%s: note: %s", source, etmax_reader_note(reader, note));
    }
    etmax_remedy remedy = etmax_reader_remedy(reader);
    etmax_reader_free(reader);
    if (code != ETMAX_OK) {
        cli_fail("%s: %s%s", source, error.message, advice(remedy));
    }
    return instance;
}

static void parse_weights(const cli_option *option, int64_t weights[2]) {
    cli_list list = cli_split(option);
    if (option->value && list.count != 2) {
        cli_fail_usage("--weights takes two whole numbers, such as 1,3, not '%s'", option->value);
    }
    for (size_t i = 0; i < 2; i++) {
        cli_option item = {.name = option->name, .value = option->value ? list.items[i] : NULL};
        weights[i] = (int64_t)cli_unsigned(&item, 0, ETMAX_MAX_TIME, 1);
    }
    free(list.items);
    if (weights[0] == 0 && weights[1] == 0) {
        cli_fail_usage("--weights: the weights may not both be 0");
    }
}

static void apply_times(const cli_option *options, etmax_instance *instance) {
    etmax_error error = ETMAX_ERROR_INIT;
    int decimals = etmax_instance_decimals(instance);
    size_t count = 0;
    int64_t *due = listed_times(&options[OPTION_DUE], &decimals, &count);
    etmax_code code = count ? etmax_instance_set_common_due(instance, *due, &error) : ETMAX_OK;
    free(due);
    cli_check(code, "--due", &error);
    int64_t *ready = listed_times(&options[OPTION_READY], &decimals, &count);
    code = etmax_instance_set_ready_times(instance, ready, count, &error);
    free(ready);
    cli_check(code, "--ready", &error);
}

size_t *listed_jobs(const cli_option *option, const etmax_instance *instance, size_t *count) {
    etmax_error error = ETMAX_ERROR_INIT;
    cli_list list = cli_split(option);
    size_t *jobs = cli_allocate(list.count, sizeof *jobs);
    bool *listed = cli_allocate(etmax_instance_jobs(instance), sizeof *listed);
    for (size_t i = 0; i < list.count; i++) {
        cli_check(etmax_instance_find_job(instance, list.items[i], &jobs[i], &error), option->name,
                  &error);
        if (listed[jobs[i]]) {
            cli_fail("%s: job '%s' is listed twice", option->name, list.items[i]);
        }
        listed[jobs[i]] = true;
    }
    *count = list.count;
    free(listed);
    free(list.items);
    return jobs;
}

etmax_instance *load_problem(const cli_option *options, const char *path) {
    etmax_error error = ETMAX_ERROR_INIT;
    int64_t weights[2];
    parse_weights(&options[OPTION_WEIGHTS], weights);
    etmax_instance *instance = read_input(options, path);
    apply_times(options, instance);
    cli_check(etmax_instance_set_weights(instance, weights[0], weights[1], &error), "--weights",
              &error);
    bool waiting = options[OPTION_ALLOW_IDLE].value != NULL;
    cli_check(etmax_instance_set_waiting(instance, waiting, &error), NULL, &error);
    size_t count = 0;
    size_t *prefix = listed_jobs(&options[OPTION_FIX], instance, &count);
    etmax_code code = etmax_instance_set_prefix(instance, prefix, count, &error);
    free(prefix);
    cli_check(code, "--fix", &error);
    return instance;
}
