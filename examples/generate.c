/* etmax-generate: writes a random instance as CSV. */
#include <stdlib.h>
#include <string.h>

#include "common/cli.h"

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
    OUTPUT,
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
    [OUTPUT] = {"--output", "FILE", .help = "write to this file, not to standard output"},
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
                "  etmax-generate --machines 5 --times 1,99 --release-range 0.5 --output shop.csv",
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
    return made;
}

int main(int argc, char **argv) {
    cli_parse(&program, argc, argv);
    etmax_generator generator = read_settings();
    etmax_error error = ETMAX_ERROR_INIT;
    etmax_instance *instance = NULL;
    cli_check(etmax_generate(&generator, &instance, &error), NULL, &error);

    etmax_report report = ETMAX_REPORT_INIT;
    report.instance = instance;
    const char *path = options[OUTPUT].value;
    if (path && strcmp(path, "-") != 0) {
        cli_check(etmax_write_file(&report, ETMAX_OUTPUT_CSV, path, &error), path, &error);
    } else {
        cli_check(etmax_write_stream(&report, ETMAX_OUTPUT_CSV, stdout, &error), "standard output",
                  &error);
    }
    etmax_instance_free(instance);
    return EXIT_SUCCESS;
}
