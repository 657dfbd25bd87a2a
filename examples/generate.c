/* etmax-generate: writes a random instance as CSV. */
#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common/cli.h"
#include "common/system.h"

enum {
    JOBS,
    MACHINES,
    SEED,
    TIMES,
    LATER_TIMES,
    TAU,
    RANGE,
    NEGATIVE_DUE,
    RELEASE_RANGE,
    EARLY_WEIGHT,
    LATE_WEIGHT,
    WINDOW,
    DEADLINE_SHARE,
    FAMILIES,
    CHANGEOVER_TIMES,
    OUTPUT,
    CHANGEOVER_FILE,
    OPTION_COUNT
};

static cli_option options[OPTION_COUNT] = {
    [JOBS] = {"--jobs", "N", .help = "the number of jobs (20)"},
    [MACHINES] = {"--machines", "M", .help = "the number of machines (2)"},
    [SEED] = {"--seed", "S", .help = "a whole number that picks the instance (1)"},
    [TIMES] = {"--times", "LOW,HIGH", .help = "the range of processing times (5,25)"},
    [LATER_TIMES] = {"--later-times", "LOW,HIGH", .help = "another range after the first machine"},
    [TAU] = {"--tau", "T", .help = "the tardiness factor (0.2)"},
    [RANGE] = {"--range", "R", .help = "the width of the range of due dates (0.6)"},
    [NEGATIVE_DUE] = {"--negative-due", "HOW",
                      .help = "narrow the range to 0 and up (default), clip at 0, or keep"},
    [RELEASE_RANGE] = {"--release-range", "F", .help = "release times from 0 to F * C (0)"},
    [EARLY_WEIGHT] = {"--max-early-weight", "W", .help = "early weights from 1 to W (1)"},
    [LATE_WEIGHT] = {"--max-late-weight", "W", .help = "late weights from 1 to W (1)"},
    [WINDOW] = {"--max-window", "WIDTH", .help = "due windows from 0 to this wide (0)"},
    [DEADLINE_SHARE] = {"--deadline-share", "P", .help = "a job's chance of a hard deadline (0)"},
    [FAMILIES] = {"--families", "N", .help = "deal the jobs evenly to N families (0)"},
    [CHANGEOVER_TIMES] = {"--changeover-times", "A,B", .help = "changeovers that take from A to B"},
    [OUTPUT] = {"--output", "FILE", .help = "write to this file, not to standard output"},
    [CHANGEOVER_FILE] = {"--changeover-file", "FILE", .help = "write the changeovers to this file"},
};

static const cli_program program = {
    .name = "etmax-generate",
    .summary =
        "Writes a random flow shop as CSV, for etmax-solve. With C the makespan of Johnson's\n"
        "order, due dates are uniform from (1 - T - R/2) C to (1 - T + R/2) C. The same\n"
        "options give the same file on every platform.",
    .epilogue = "The four classes of Moslehi and Mirzaee have (T, R) = (0.2, 0.6), (0.6, 0.6),\n"
                "(0.6, 1.6) and (0.2, 1.6).\n\n"
                "Examples:\n"
                "  etmax-generate --jobs 50 --tau 0.6 --range 1.6 --seed 7 | etmax-solve -\n"
                "  etmax-generate --machines 5 --times 1,99 --release-range 0.5 --output shop.csv\n"
                "  etmax-generate --families 4 --changeover-times 2,20 --changeover-file c.csv",
    .options = options,
    .option_count = OPTION_COUNT,
};

/* Leaves the range alone if the option was not given. */
static void read_range(const cli_option *option, int64_t *low, int64_t *high) {
    if (!option->value) {
        return;
    }
    cli_list ends = cli_split(option);
    if (ends.count != 2) {
        cli_fail_usage("%s takes two numbers, LOW,HIGH, not '%s'", option->name, option->value);
    }
    cli_option end = {option->name, .value = ends.items[0]};
    *low = (int64_t)cli_unsigned(&end, 0, ETMAX_MAX_TIME, 0);
    end.value = ends.items[1];
    *high = (int64_t)cli_unsigned(&end, 0, ETMAX_MAX_TIME, 0);
    if (*low > *high) {
        cli_fail_usage("%s takes the lower number first, not '%s'", option->name, option->value);
    }
    free(ends.items);
}

static etmax_generator read_settings(void) {
    static const char *const treatments[] = {
        [ETMAX_NEGATIVE_DUE_NARROW] = "narrow",
        [ETMAX_NEGATIVE_DUE_CLIP] = "clip",
        [ETMAX_NEGATIVE_DUE_KEEP] = "keep",
        NULL,
    };
    etmax_generator made = ETMAX_GENERATOR_INIT;
    made.jobs = (size_t)cli_unsigned(&options[JOBS], 0, ETMAX_MAX_JOBS, made.jobs);
    made.machines = (size_t)cli_unsigned(&options[MACHINES], 1, ETMAX_MAX_MACHINES, made.machines);
    made.seed = cli_unsigned(&options[SEED], 0, UINT64_MAX, made.seed);
    read_range(&options[TIMES], &made.first_time_low, &made.first_time_high);
    read_range(&options[options[LATER_TIMES].value ? LATER_TIMES : TIMES], &made.later_time_low,
               &made.later_time_high);
    made.tardiness_factor = cli_real(&options[TAU], 0, 100, made.tardiness_factor);
    made.due_range = cli_real(&options[RANGE], 0, 100, made.due_range);
    made.release_range = cli_real(&options[RELEASE_RANGE], 0, 100, made.release_range);
    made.negative_due = (etmax_negative_due)cli_choice(&options[NEGATIVE_DUE], treatments);
    made.early_weight_high = (int64_t)cli_unsigned(&options[EARLY_WEIGHT], 1, ETMAX_MAX_TIME, 1);
    made.late_weight_high = (int64_t)cli_unsigned(&options[LATE_WEIGHT], 1, ETMAX_MAX_TIME, 1);
    made.window_width_high = (int64_t)cli_unsigned(&options[WINDOW], 0, ETMAX_MAX_TIME, 0);
    made.deadline_share = cli_real(&options[DEADLINE_SHARE], 0, 1, 0);
    made.families = (size_t)cli_unsigned(&options[FAMILIES], 0, ETMAX_MAX_JOBS, 0);
    read_range(&options[CHANGEOVER_TIMES], &made.changeover_low, &made.changeover_high);
    return made;
}

static bool is_standard_output(const char *path) {
    return !path || strcmp(path, "-") == 0;
}

/* Two names of a file that is not there yet show only once it is, so this runs before each write.
 */
static void check_files_differ(void) {
    const char *table = options[CHANGEOVER_FILE].value;
    const char *output = options[OUTPUT].value ? options[OUTPUT].value : "-";
    if (is_standard_output(table) || strcmp(table, output) == 0 ||
        system_same_file(output, stdout, table)) {
        cli_fail_usage("--changeover-file needs a file of its own, not '%s'", table);
    }
}

/* The table of jobs cannot hold changeovers, so without a file of their own they would be lost. */
static void check_changeover_options(const etmax_generator *generator) {
    const char *path = options[CHANGEOVER_FILE].value;
    if (!path && !options[CHANGEOVER_TIMES].value) {
        return;
    }
    if (!path || !options[CHANGEOVER_TIMES].value || generator->families == 0) {
        cli_fail_usage(
            "changeovers need all of --families, --changeover-times and --changeover-file");
    }
    check_files_differ();
}

static void print_changeovers(FILE *file, const etmax_instance *instance, size_t from, size_t to) {
    char names[2][24];
    (void)snprintf(names[0], sizeof names[0], "F%zu", from);
    (void)snprintf(names[1], sizeof names[1], "F%zu", to);
    for (size_t machine = 0; machine < etmax_instance_machines(instance); machine++) {
        (void)fprintf(file, "%zu,%s,%s,%" PRId64 "\n", machine + 1, names[0], names[1],
                      etmax_instance_changeover(instance, machine, names[0], names[1]));
    }
}

static void write_changeovers(const char *path, const etmax_generator *generator,
                              const etmax_instance *instance) {
    size_t families = generator->families < generator->jobs ? generator->families : generator->jobs;
    FILE *file = system_open(path, true);
    if (!file) {
        cli_fail("%s: cannot open: %s", path, strerror(errno));
    }
    (void)fputs("machine,from,to,time\n", file);
    for (size_t from = 1; from <= families && !ferror(file); from++) {
        for (size_t to = 1; to <= families; to++) {
            if (from != to) {
                print_changeovers(file, instance, from, to);
            }
        }
    }
    bool failed = ferror(file);
    if (fclose(file) != 0 || failed) {
        cli_fail("%s: cannot write: %s", path, strerror(errno));
    }
}

int main(int argc, char **argv) {
    cli_parse(&program, argc, argv);
    etmax_generator generator = read_settings();
    check_changeover_options(&generator);
    etmax_error error = ETMAX_ERROR_INIT;
    etmax_instance *instance = NULL;
    cli_check(etmax_generate(&generator, &instance, &error), NULL, &error);

    /* These go first, so that they are complete when a pipe's reader has the jobs. */
    if (options[CHANGEOVER_FILE].value) {
        write_changeovers(options[CHANGEOVER_FILE].value, &generator, instance);
        check_files_differ();
    }
    etmax_report report = ETMAX_REPORT_INIT;
    report.instance = instance;
    const char *path = options[OUTPUT].value;
    if (!is_standard_output(path)) {
        cli_check(etmax_write_file(&report, ETMAX_OUTPUT_CSV, path, &error), path, &error);
    } else {
        etmax_code code = etmax_write_stream(&report, ETMAX_OUTPUT_CSV, stdout, &error);
        if (code == ETMAX_ERROR_IO) {
            system_end_if_pipe_broke();
        }
        cli_check(code, "standard output", &error);
    }
    etmax_instance_free(instance);
    return EXIT_SUCCESS;
}
