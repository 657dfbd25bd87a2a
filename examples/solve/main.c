/* etmax-solve: reads an instance, solves it and prints the schedule. */
#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "problem.h"
#include "terminal.h"

/* The handles of a run. They are static so that one place releases them, however it ends. */
static struct {
    etmax_solver *solver;
    etmax_instance *instance;
    size_t *start; /* the order of --start-from, or NULL */
    etmax_schedule *schedule;
    etmax_front *front;
} run;

static void release_run(void) {
    etmax_front_free(run.front);
    etmax_schedule_free(run.schedule);
    free(run.start);
    etmax_instance_free(run.instance);
    etmax_solver_free(run.solver);
}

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

/* Reads --start-from, and returns its number of jobs. */
static size_t load_start(const cli_option *option) {
    size_t count = 0;
    if (option->value) {
        run.start = listed_jobs(option, run.instance, &count);
        size_t jobs = etmax_instance_jobs(run.instance);
        if (count != jobs) {
            cli_fail("%s lists %zu of the %zu jobs; it needs them all", option->name, count, jobs);
        }
    }
    return count;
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

static void solve(bool whole_front) {
    etmax_error error = ETMAX_ERROR_INIT;
    watch_solver(run.solver, etmax_instance_decimals(run.instance));
    etmax_code code = whole_front ? etmax_solve_front(run.solver, run.instance, &run.front, &error)
                                  : etmax_solve(run.solver, run.instance, &run.schedule, &error);
    stop_watching();
    cli_check(code, NULL, &error);
    if (whole_front) {
        size_t point = cheapest_point(run.front, run.instance);
        cli_check(etmax_front_schedule(run.front, point, &run.schedule, &error), NULL, &error);
    }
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
        etmax_outcome outcome = etmax_solver_outcome(report->solver);
        if (report->solver && outcome != ETMAX_OUTCOME_OPTIMAL) {
            cli_say("note: not proven optimal (%s)", etmax_outcome_name(outcome));
        }
    }
    return write_to("-", report, output) && drawn;
}

int main(int argc, char **argv) {
    const char *path = NULL;
    const cli_option *options = parse_options(argc, argv, &path);
    (void)atexit(release_run);
#ifdef SIGXFSZ
    (void)signal(SIGXFSZ, SIG_IGN); /* a file size limit is then a failed write like any other */
#endif
    etmax_error error = ETMAX_ERROR_INIT;
    cli_check(etmax_solver_create(&run.solver, &error), NULL, &error);
    configure(run.solver, options);
    run.instance = load_problem(options, path);

    etmax_report report = ETMAX_REPORT_INIT;
    report.instance = run.instance;
    if (options[OPTION_EXPORT_LP].value) {
        bool written = write_to(options[OPTION_EXPORT_LP].value, &report, ETMAX_OUTPUT_LP);
        return written ? EXIT_SUCCESS : CLI_EXIT_FAILURE;
    }
    size_t count = load_start(&options[OPTION_START_FROM]);
    if (options[OPTION_EVALUATE].value) {
        cli_check(etmax_evaluate(run.instance, run.start, count, &run.schedule, &error), NULL,
                  &error);
    } else {
        cli_check(etmax_solver_set_warm_start(run.solver, run.start, count, &error), NULL, &error);
        solve(options[OPTION_PARETO].value != NULL);
        report.solver = run.solver;
    }
    report.schedule = run.schedule;
    report.front = run.front;
    return write_results(options, &report) ? EXIT_SUCCESS : CLI_EXIT_FAILURE;
}
