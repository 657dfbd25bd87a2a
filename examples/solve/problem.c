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

/* The same for an option with one time; 0 if it was not given. */
static int64_t one_time(const cli_option *option, int *decimals) {
    size_t count = 0;
    int64_t *times = listed_times(option, decimals, &count);
    int64_t time = count ? times[0] : 0;
    free(times);
    if (option->value && count != 1) {
        cli_fail_usage("%s takes one time, such as 12.5, not '%s'", option->name, option->value);
    }
    return time;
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
    (void)one_time(&options[OPTION_DUE], &decimals);
    if (one_time(&options[OPTION_CHANGEOVER_TIME], &decimals) < 0) {
        cli_fail_usage("--changeover-time may not be negative");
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
    for (int role = ETMAX_COLUMN_JOB; role <= ETMAX_COLUMN_FAMILY; role++) {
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
    case ETMAX_REMEDY_WEIGHT_COLUMN:
        return " (--weight-column C, if a greater number counts more)";
    case ETMAX_REMEDY_DEADLINE_COLUMN:
        return " (--deadline-column C)";
    case ETMAX_REMEDY_FAMILY_COLUMN:
        return " (--family-column C)";
    default:
        return "";
    }
}

/* Shows the notes of a read, and fails if that did. */
static void report_read(const etmax_reader *reader, const char *source, etmax_code code,
                        const etmax_error *error) {
    for (size_t note = 0; etmax_reader_note(reader, note); note++) {
        cli_say("%s: note: %s%s", source, etmax_reader_note(reader, note),
                advice(etmax_reader_note_remedy(reader, note)));
    }
    if (code != ETMAX_OK) {
        cli_fail("%s: %s%s", source, error->message, advice(etmax_reader_remedy(reader)));
    }
}

static etmax_instance *read_jobs(etmax_reader *reader, const char *path) {
    etmax_error error = ETMAX_ERROR_INIT;
    etmax_instance *instance = NULL;
    bool piped = strcmp(path, "-") == 0;
#ifdef _WIN32
    (void)_setmode(_fileno(stdin), _O_BINARY);
#endif
    etmax_code code = piped ? etmax_read_stream(reader, stdin, &instance, &error)
                            : etmax_read_file(reader, path, &instance, &error);
    report_read(reader, piped ? "standard input" : path, code, &error);
    return instance;
}

static void read_changeovers(etmax_reader *reader, const char *path, etmax_instance *instance) {
    etmax_error error = ETMAX_ERROR_INIT;
    report_read(reader, path, etmax_read_changeovers_file(reader, path, instance, &error), &error);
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
    if (options[OPTION_DUE].value) {
        int64_t due = one_time(&options[OPTION_DUE], &decimals);
        cli_check(etmax_instance_set_common_due(instance, due, &error), "--due", &error);
    }
    if (options[OPTION_CHANGEOVER_TIME].value) {
        int64_t time = one_time(&options[OPTION_CHANGEOVER_TIME], &decimals);
        cli_check(etmax_instance_set_common_changeover(instance, time, &error), "--changeover-time",
                  &error);
    }
    size_t count = 0;
    int64_t *ready = listed_times(&options[OPTION_READY], &decimals, &count);
    etmax_code code = etmax_instance_set_ready_times(instance, ready, count, &error);
    free(ready);
    cli_check(code, "--ready", &error);
}

static void set_up_machines(const cli_option *option, etmax_instance *instance) {
    etmax_error error = ETMAX_ERROR_INIT;
    cli_list list = cli_split(option);
    size_t machines = etmax_instance_machines(instance);
    if (list.count > 1 && list.count != machines) {
        cli_fail("%s: %zu families given for %zu machine%s; give one for all, or one for each",
                 option->name, list.count, machines, machines == 1 ? "" : "s");
    }
    for (size_t i = 0; i < list.count; i++) {
        size_t machine = list.count == 1 ? ETMAX_ALL_MACHINES : i;
        cli_check(etmax_instance_set_present_family(instance, machine, list.items[i], &error),
                  option->name, &error);
    }
    free(list.items);
}

/* The library notes the same of a file of changeovers. */
static void note_missing_families(const cli_option *options, const etmax_instance *instance) {
    bool found = false;
    for (size_t job = 0; !found && job < etmax_instance_jobs(instance); job++) {
        found = etmax_instance_family(instance, job) != NULL;
    }
    const cli_option *option =
        &options[options[OPTION_CHANGEOVER_TIME].value ? OPTION_CHANGEOVER_TIME
                                                       : OPTION_PRESENT_FAMILY];
    if (!found && option->value) {
        cli_say("note: no job has a family, so %s has no effect%s", option->name,
                advice(ETMAX_REMEDY_FAMILY_COLUMN));
    }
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
    etmax_reader *reader = make_reader(options);
    etmax_instance *instance = read_jobs(reader, path);
    apply_times(options, instance);
    set_up_machines(&options[OPTION_PRESENT_FAMILY], instance);
    /* After all other times, which the file may move to a finer unit. */
    if (options[OPTION_CHANGEOVERS].value) {
        read_changeovers(reader, options[OPTION_CHANGEOVERS].value, instance);
    } else {
        note_missing_families(options, instance);
    }
    etmax_reader_free(reader);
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
