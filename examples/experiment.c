/* etmax-experiment: tables 2 and 3 of Moslehi and Mirzaee, on new instances of their classes. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "common/cli.h"

enum { ALGORITHM, TIME_LIMIT, INSTANCES, MAX_JOBS, SEED, THREADS, OPTION_COUNT };

static cli_option options[OPTION_COUNT] = {
    [ALGORITHM] = {"--algorithm", "NAME", .help = "auto, or paper for the published method"},
    [TIME_LIMIT] = {"--time-limit", "S", .help = "seconds for each instance (2)"},
    [INSTANCES] = {"--instances", "K", .help = "instances for each class and size (10)"},
    [MAX_JOBS] = {"--max-jobs", "N", .help = "leave out the sizes above N"},
    [SEED] = {"--seed", "S", .help = "the first instance's seed; the next ones count up (1)"},
    [THREADS] = {"--threads", "N", .help = "search with N threads (1)"},
};

static const cli_program program = {
    .name = "etmax-experiment",
    .summary = "Repeats the experiment of Moslehi and Mirzaee on new instances of their four\n"
               "classes, and prints the share proven optimal beside the published one. As in the\n"
               "paper, a mean time counts the proven instances only.",
    .epilogue = "Example:\n  etmax-experiment --algorithm paper --max-jobs 50",
    .options = options,
    .option_count = OPTION_COUNT,
};

static const size_t sizes[] = {4, 5, 6, 10, 15, 20, 30, 50, 100, 500, 1000};

typedef struct shop_class {
    double tardiness_factor;
    double due_range;
    size_t size_count;
    unsigned published[sizeof sizes / sizeof *sizes]; /* percent proven, by size */
} shop_class;

static const shop_class classes[] = {
    {0.2, 0.6, 11, {100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100}},
    {0.6, 0.6, 11, {100, 100, 100, 100, 100, 100, 70, 70, 0, 0, 0}},
    {0.6, 1.6, 8, {100, 100, 100, 100, 100, 100, 70, 10}},
    {0.2, 1.6, 8, {100, 100, 100, 100, 100, 100, 20, 0}},
};

typedef struct experiment {
    etmax_solver *solver;
    unsigned instances;
    uint64_t max_jobs;
    uint64_t next_seed;
} experiment;

typedef struct tally {
    unsigned tried;
    unsigned proven;
    unsigned published; /* the sum of a percentage for each instance tried */
    double seconds;     /* of the proven ones */
} tally;

static void add(tally *sum, tally part) {
    sum->tried += part.tried;
    sum->proven += part.proven;
    sum->published += part.published;
    sum->seconds += part.seconds;
}

static tally run_cell(experiment *run, const shop_class *kind, size_t size) {
    etmax_generator generator = ETMAX_GENERATOR_INIT;
    generator.jobs = sizes[size];
    generator.tardiness_factor = kind->tardiness_factor;
    generator.due_range = kind->due_range;
    tally cell = {0};
    while (cell.tried < run->instances) {
        etmax_error error = ETMAX_ERROR_INIT;
        etmax_instance *instance = NULL;
        etmax_schedule *schedule = NULL;
        generator.seed = run->next_seed++;
        cli_check(etmax_generate(&generator, &instance, &error), NULL, &error);
        cli_check(etmax_solve(run->solver, instance, &schedule, &error), NULL, &error);
        bool proven = etmax_solver_outcome(run->solver) == ETMAX_OUTCOME_OPTIMAL;
        add(&cell, (tally){1, proven, kind->published[size],
                           proven ? etmax_solver_seconds(run->solver) : 0});
        etmax_schedule_free(schedule);
        etmax_instance_free(instance);
    }
    return cell;
}

static void print_cell(tally cell) {
    printf("   %5.0f%% %8.0f%%", 100.0 * cell.proven / cell.tried,
           (double)cell.published / cell.tried);
    if (cell.proven) {
        printf(" %12.6f", cell.seconds / cell.proven);
    } else {
        printf(" %12s", "-");
    }
}

static void end_line(void) {
    if (putchar('\n') == EOF || fflush(stdout) != 0) {
        cli_fail("cannot write to standard output");
    }
}

/* A table holds two classes with the same sizes. */
static void run_table(experiment *run, size_t table, tally *total) {
    const shop_class *pair = &classes[2 * table];
    printf("Table %zu", table + 2);
    for (size_t i = 0; i < 2; i++) {
        printf("%*sclass %zu: tau %.1f, R %.1f", i ? 9 : 3, "", 2 * table + i + 1,
               pair[i].tardiness_factor, pair[i].due_range);
    }
    const char *headings = "   proven published mean seconds";
    printf("\n%7s%s%s\n", "jobs", headings, headings);
    tally sums[2] = {{0}};
    for (size_t size = 0; size < pair->size_count; size++) {
        if (sizes[size] > run->max_jobs) {
            run->next_seed += 2 * (uint64_t)run->instances; /* the other cells stay the same */
            continue;
        }
        printf("%7zu", sizes[size]);
        for (size_t i = 0; i < 2; i++) {
            tally cell = run_cell(run, &pair[i], size);
            print_cell(cell);
            add(&sums[i], cell);
        }
        end_line();
    }
    printf("%7s", "all");
    for (size_t i = 0; i < 2; i++) {
        print_cell(sums[i]);
        add(total, sums[i]);
    }
    printf("\n\n");
}

int main(int argc, char **argv) {
    static const char *const algorithms[] = {
        [ETMAX_ALGORITHM_AUTO] = "auto", [ETMAX_ALGORITHM_PAPER] = "paper", NULL};
    cli_parse(&program, argc, argv);
    etmax_algorithm algorithm = (etmax_algorithm)cli_choice(&options[ALGORITHM], algorithms);
    double limit = cli_real(&options[TIME_LIMIT], 0, INFINITY, 2);
    size_t threads = (size_t)cli_unsigned(&options[THREADS], 1, ETMAX_MAX_THREADS, 1);
    experiment run = {
        .instances = (unsigned)cli_unsigned(&options[INSTANCES], 1, 100000, 10),
        .max_jobs = cli_unsigned(&options[MAX_JOBS], sizes[0], ETMAX_MAX_JOBS, ETMAX_MAX_JOBS),
        .next_seed = cli_unsigned(&options[SEED], 0, UINT64_MAX, 1),
    };
    etmax_error error = ETMAX_ERROR_INIT;
    cli_check(etmax_solver_create(&run.solver, &error), NULL, &error);
    cli_check(etmax_solver_set_algorithm(run.solver, algorithm, &error), NULL, &error);
    cli_check(etmax_solver_set_time_limit(run.solver, limit, &error), NULL, &error);
    cli_check(etmax_solver_set_threads(run.solver, threads, &error), NULL, &error);

    tally total = {0};
    run_table(&run, 0, &total);
    run_table(&run, 1, &total);
    printf("Algorithm %s proved %u of %u instances (%.0f%%) within %g s each; published: %.0f%%.",
           algorithms[algorithm], total.proven, total.tried, 100.0 * total.proven / total.tried,
           limit, (double)total.published / total.tried);
    end_line();
    etmax_solver_free(run.solver);
    return EXIT_SUCCESS;
}
