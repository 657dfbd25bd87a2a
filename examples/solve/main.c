/* etmax-solve: reads an instance, solves it and prints the schedule. */
#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "problem.h"
#include "terminal.h"

enum { EXIT_DEADLINE_MISSED = 3 };

typedef struct result {
    etmax_schedule *schedule;
    etmax_front *front; /* NULL without --pareto */
} result;

static void configure(etmax_solver *solver, const cli_option *options) {
    static const char *const algorithms[] = {"auto", "paper", NULL};
    etmax_algorithm algorithm = (etmax_algorithm)cli_choice(&options[OPTION_ALGORITHM], algorithms);
    double seconds = cli_real(&options[OPTION_TIME_LIMIT], 0, INFINITY, INFINITY);
    uint64_t nodes = cli_unsigned(&options[OPTION_NODE_LIMIT], 0, UINT64_MAX, ETMAX_NO_NODE_LIMIT);
    double percent = cli_real(&options[OPTION_GAP], 0, 100, 0);
    size_t threads = (size_t)cli_unsigned(&options[OPTION_THREADS], 1, ETMAX_MAX_THREADS, 1);
    size_t mebibytes = (size_t)cli_unsigned(&options[OPTION_MEMORY_LIMIT], 1, SIZE_MAX >> 20, 0);

    etmax_error error = ETMAX_ERROR_INIT;
    cli_check(etmax_solver_set_algorithm(solver, algorithm, &error), NULL, &error);
    cli_check(etmax_solver_set_time_limit(solver, seconds, &error), NULL, &error);
    cli_check(etmax_solver_set_node_limit(solver, nodes, &error), NULL, &error);
    cli_check(etmax_solver_set_gap_limit(solver, percent / 100, &error), NULL, &error);
    cli_check(etmax_solver_set_threads(solver, threads, &error), NULL, &error);
    if (mebibytes > 0) {
        cli_check(etmax_solver_set_memory_limit(solver, mebibytes << 20, &error), NULL, &error);
    }
}

/* The order of --start-from, for free(); NULL if it was not given. */
static size_t *load_start(const cli_option *option, const etmax_instance *instance, size_t *count) {
    if (!option->value) {
        return NULL;
    }
    size_t *start = listed_jobs(option, instance, count);
    size_t jobs = etmax_instance_jobs(instance);
    if (*count != jobs) {
        cli_fail("%s lists %zu of the %zu jobs; it needs them all", option->name, *count, jobs);
    }
    return start;
}

static size_t cheapest_point(const etmax_front *front, const etmax_instance *instance) {
    size_t cheapest = 0;
    int64_t least = INT64_MAX;
    for (size_t point = 0; point < etmax_front_points(front); point++) {
        int64_t cost =
            etmax_instance_earliness_weight(instance) * etmax_front_max_earliness(front, point) +
            etmax_instance_tardiness_weight(instance) * etmax_front_max_tardiness(front, point);
        if (cost <= least) {
            least = cost;
            cheapest = point;
        }
    }
    return cheapest;
}

static result solve(etmax_solver *solver, const etmax_instance *instance, bool whole_front) {
    result found = {NULL, NULL};
    etmax_error error = ETMAX_ERROR_INIT;
    watch_solver(solver, instance);
    etmax_code code = whole_front ? etmax_solve_front(solver, instance, &found.front, &error)
                                  : etmax_solve(solver, instance, &found.schedule, &error);
    stop_watching();
    cli_check(code, NULL, &error);
    if (whole_front) {
        size_t point = cheapest_point(found.front, instance);
        cli_check(etmax_front_schedule(found.front, point, &found.schedule, &error), NULL, &error);
    }
    return found;
}

/* Writes to a path, or to standard output for "-". Reports a failure, and returns false then. */
static bool write_to(const char *path, const etmax_report *report, etmax_output output) {
    etmax_error error = ETMAX_ERROR_INIT;
    bool piped = strcmp(path, "-") == 0;
    etmax_code code = piped ? etmax_write_stream(report, output, stdout, &error)
                            : etmax_write_file(report, output, path, &error);
    if (code != ETMAX_OK) {
        cli_say("%s: %s", piped ? "standard output" : path, error.message);
    }
    return code == ETMAX_OK;
}

/* CSV has no place for the status. */
static void note_status(const etmax_report *report) {
    etmax_outcome outcome = etmax_solver_outcome(report->solver);
    bool at_bound = !report->front && etmax_schedule_objective(report->schedule) ==
                                          etmax_solver_lower_bound(report->solver);
    if (!etmax_schedule_deadlines_met(report->schedule)) {
        cli_say("note: the schedule misses a hard deadline (%s)",
                report->solver ? etmax_outcome_name(outcome) : "evaluated");
    } else if (report->solver && outcome != ETMAX_OUTCOME_OPTIMAL && !at_bound) {
        cli_say("note: not proven optimal (%s)", etmax_outcome_name(outcome));
    }
}

/* A chart that cannot be written does not cost the result, nor a closed pipe the chart. */
static bool write_results(const cli_option *options, const etmax_report *report) {
    const char *chart = options[OPTION_GANTT].value;
    bool drawn = !chart || write_to(chart, report, ETMAX_OUTPUT_SVG);
    if (chart && strcmp(chart, "-") == 0) {
        return drawn;
    }
    etmax_output output = options[OPTION_JSON].value ? ETMAX_OUTPUT_JSON : ETMAX_OUTPUT_TABLE;
    if (options[OPTION_CSV].value) {
        output = ETMAX_OUTPUT_CSV;
        note_status(report);
    }
    return write_to("-", report, output) && drawn;
}

/* Returns the exit status. */
static int schedule_jobs(const cli_option *options, etmax_solver *solver, etmax_report report) {
    etmax_error error = ETMAX_ERROR_INIT;
    size_t count = 0;
    size_t *start = load_start(&options[OPTION_START_FROM], report.instance, &count);
    result found = {NULL, NULL};
    if (options[OPTION_EVALUATE].value) {
        cli_check(etmax_evaluate(report.instance, start, count, &found.schedule, &error), NULL,
                  &error);
    } else {
        cli_check(etmax_solver_set_warm_start(solver, start, count, &error), NULL, &error);
        found = solve(solver, report.instance, options[OPTION_PARETO].value != NULL);
        report.solver = solver;
    }
    report.schedule = found.schedule;
    report.front = found.front;
    int status = etmax_schedule_deadlines_met(found.schedule) ? EXIT_SUCCESS : EXIT_DEADLINE_MISSED;
    bool written = write_results(options, &report);
    etmax_front_free(found.front);
    etmax_schedule_free(found.schedule);
    free(start);
    return written ? status : CLI_EXIT_FAILURE;
}

int main(int argc, char **argv) {
    const char *path = NULL;
    const cli_option *options = parse_options(argc, argv, &path);
#ifdef SIGXFSZ
    (void)signal(SIGXFSZ, SIG_IGN); /* a file size limit is then a failed write like any other */
#endif
    etmax_error error = ETMAX_ERROR_INIT;
    etmax_solver *solver = NULL;
    cli_check(etmax_solver_create(&solver, &error), NULL, &error);
    configure(solver, options);
    etmax_instance *instance = load_problem(options, path);

    etmax_report report = ETMAX_REPORT_INIT;
    report.instance = instance;
    const char *programme = options[OPTION_EXPORT_LP].value;
    int status = EXIT_SUCCESS;
    if (!programme) {
        status = schedule_jobs(options, solver, report);
    } else if (!write_to(programme, &report, ETMAX_OUTPUT_LP)) {
        status = CLI_EXIT_FAILURE;
    }
    etmax_instance_free(instance);
    etmax_solver_free(solver);
    return status;
}
