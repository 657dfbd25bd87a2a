/* The time from an event to a proven plan, with a rolling horizon on two machines.
 *
 * Each run has a fresh shop with a plan. The clock moves on until two jobs have started. Then an
 * order arrives, changes its times and its due date, or is cancelled. */
#include <stdlib.h>

#include "common/cli.h"
#include "support/clock.h"

enum { JOBS, RUNS, TIME_LIMIT, COLD, OPTION_COUNT };
enum { CLASSES = 4, STARTED = 2 };

static cli_option options[OPTION_COUNT] = {
    [JOBS] = {.name = "--jobs", .argument = "N", .help = "that have not started (200)"},
    [RUNS] = {.name = "--runs", .argument = "N", .help = "for each class of due dates (30)"},
    [TIME_LIMIT] = {.name = "--time-limit", .argument = "S", .help = "for each solve (1)"},
    [COLD] = {.name = "--cold", .help = "without a warm start"},
};

static const cli_program program = {
    .name = "etmax-bench-replan",
    .summary = "Times the edits and the solve after one event.",
    .options = options,
    .option_count = OPTION_COUNT,
};

static etmax_error error = ETMAX_ERROR_INIT;

static void check(etmax_code code) {
    cli_check(code, NULL, &error);
}

static etmax_instance *generate(int kind, size_t jobs, uint64_t seed) {
    etmax_generator generator = ETMAX_GENERATOR_INIT;
    generator.jobs = jobs;
    generator.seed = seed;
    generator.tardiness_factor = kind == 1 || kind == 2 ? 0.6 : 0.2;
    generator.due_range = kind / 2 ? 1.6 : 0.6;
    etmax_instance *instance = NULL;
    check(etmax_generate(&generator, &instance, &error));
    return instance;
}

static void advance(etmax_instance *shop, const etmax_schedule *plan) {
    const size_t *order = etmax_schedule_sequence(plan);
    const int64_t ready[] = {etmax_schedule_end(plan, STARTED - 1, 0),
                             etmax_schedule_end(plan, STARTED - 1, 1)};
    check(etmax_instance_set_ready_times(shop, ready, 2, &error));
    check(etmax_instance_remove_job(shop, order[0], &error));
    check(etmax_instance_remove_job(shop, order[1] - (order[1] > order[0]), &error));
}

/* New figures are those of a job of another shop of the class. */
static void apply_event(etmax_instance *shop, const etmax_instance *other, size_t run) {
    size_t job = run % etmax_instance_jobs(shop);
    const int64_t times[] = {etmax_instance_time(other, job, 0),
                             etmax_instance_time(other, job, 1)};
    int64_t due = etmax_instance_due(other, job);
    if (run % 3 == 0) {
        check(etmax_instance_add_job(shop, NULL, times, 2, due, 0, &error));
    } else if (run % 3 == 1) {
        check(etmax_instance_set_job_times(shop, job, times, 2, &error));
        check(etmax_instance_set_due_window(shop, job, due, due, &error));
    } else {
        check(etmax_instance_remove_job(shop, job, &error));
    }
}

/* In seconds. Counts the proofs. */
static double replan(int kind, size_t run, int *proven) {
    size_t jobs = (size_t)cli_unsigned(&options[JOBS], 1, 1000000, 200) + STARTED;
    etmax_instance *shop = generate(kind, jobs, 2 * run + 1);
    etmax_instance *other = generate(kind, jobs, 2 * run + 2);
    etmax_solver *solver = NULL;
    etmax_schedule *plan = NULL;
    etmax_schedule *next = NULL;
    check(etmax_solver_create(&solver, &error));
    check(etmax_solver_set_time_limit(solver, cli_real(&options[TIME_LIMIT], 0, 1e6, 1), &error));
    check(etmax_solve(solver, shop, &plan, &error));

    double started = etmax_now();
    check(etmax_solver_set_partial_warm_start(solver, shop, etmax_schedule_sequence(plan),
                                              options[COLD].value ? 0 : jobs, &error));
    advance(shop, plan);
    apply_event(shop, other, run);
    check(etmax_solve(solver, shop, &next, &error));
    double seconds = etmax_now() - started;

    *proven += etmax_solver_outcome(solver) == ETMAX_OUTCOME_OPTIMAL;
    etmax_schedule_free(next);
    etmax_schedule_free(plan);
    etmax_solver_free(solver);
    etmax_instance_free(other);
    etmax_instance_free(shop);
    return seconds;
}

static int compare(const void *one, const void *other) {
    double difference = *(const double *)one - *(const double *)other;
    return (difference > 0) - (difference < 0);
}

static void summarise(double *seconds, size_t count, int proven) {
    qsort(seconds, count, sizeof *seconds, compare);
    printf("%d/%zu proven, median %.2f ms, nine in ten within %.2f ms\n", proven, count,
           1000 * seconds[count / 2], 1000 * seconds[(9 * count - 1) / 10]);
}

int main(int argc, char **argv) {
    cli_parse(&program, argc, argv);
    size_t runs = (size_t)cli_unsigned(&options[RUNS], 1, 100000, 30);
    double *seconds = cli_allocate(CLASSES * runs, sizeof *seconds);
    int all_proven = 0;
    for (int kind = 0; kind < CLASSES; kind++) {
        double *own = seconds + (size_t)kind * runs;
        int proven = 0;
        for (size_t run = 0; run < runs; run++) {
            own[run] = replan(kind, run, &proven);
        }
        printf("class %d: ", kind + 1);
        summarise(own, runs, proven);
        all_proven += proven;
    }
    printf("all:     ");
    summarise(seconds, CLASSES * runs, all_proven);
    free(seconds);
    return EXIT_SUCCESS;
}
