#include "problem.h"

#include <stdlib.h>

#include "input.h"
#include "reader.h"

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

/* The times that an option lists, for free(). Reading one may move the instance to a finer unit. */
static int64_t *listed_times(const cli_option *option, etmax_column_role role, etmax_reader *reader,
                             etmax_instance *instance, size_t *count) {
    etmax_error error = ETMAX_ERROR_INIT;
    cli_list list = cli_split(option);
    int64_t *times = cli_allocate(list.count, sizeof *times);
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < list.count; i++) {
            if (etmax_read_time(reader, list.items[i], role, instance, &times[i], &error) !=
                ETMAX_OK) {
                cli_fail_usage("%s: %s%s", option->name, error.message,
                               advice(etmax_reader_remedy(reader)));
            }
        }
    }
    *count = list.count;
    free(list.items);
    return times;
}

static int64_t one_time(const cli_option *option, etmax_column_role role, etmax_reader *reader,
                        etmax_instance *instance) {
    size_t count = 0;
    int64_t *times = listed_times(option, role, reader, instance, &count);
    int64_t time = count ? times[0] : 0;
    free(times);
    if (count != 1) {
        cli_fail_usage("%s takes one time, such as 12.5, not '%s'", option->name, option->value);
    }
    return time;
}

static void apply_times(const cli_option *options, etmax_reader *reader, etmax_instance *instance) {
    etmax_error error = ETMAX_ERROR_INIT;
    if (options[OPTION_DUE].value) {
        int64_t due = one_time(&options[OPTION_DUE], ETMAX_COLUMN_DUE, reader, instance);
        cli_check(etmax_instance_set_common_due(instance, due, &error), "--due", &error);
    }
    if (options[OPTION_CHANGEOVER_TIME].value) {
        int64_t time =
            one_time(&options[OPTION_CHANGEOVER_TIME], ETMAX_COLUMN_MACHINE, reader, instance);
        cli_check(etmax_instance_set_common_changeover(instance, time, &error), "--changeover-time",
                  &error);
    }
    size_t count = 0;
    int64_t *ready =
        listed_times(&options[OPTION_READY], ETMAX_COLUMN_RELEASE, reader, instance, &count);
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
    job_input jobs = read_jobs(options, path);
    etmax_instance *instance = jobs.instance;
    apply_times(options, jobs.reader, instance);
    set_up_machines(&options[OPTION_PRESENT_FAMILY], instance);
    if (options[OPTION_CHANGEOVERS].value) {
        read_changeovers(options, &jobs);
    } else {
        note_missing_families(options, instance);
    }
    etmax_reader_free(jobs.reader);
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
