/* etmax-solve: reads an instance, solves it and prints the schedule. */
#include <stdlib.h>
#include <string.h>

#include "../common/system.h"
#include "problem.h"
#include "search.h"

enum { EXIT_DEADLINE_MISSED = 3 };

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

/* Writes to a path, or to standard output for "-". The file that standard output goes to is not
 * replaced, or the rest of the output would be lost. Reports a failure, and returns false then. */
static bool write_to(const char *path, const etmax_report *report, etmax_output output) {
    etmax_error error = ETMAX_ERROR_INIT;
    bool piped = strcmp(path, "-") == 0 || system_same_file("-", stdout, path);
    etmax_code code = piped ? etmax_write_stream(report, output, stdout, &error)
                            : etmax_write_file(report, output, path, &error);
    if (code == ETMAX_ERROR_IO && piped) {
        system_end_if_pipe_broke();
    }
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
    result found = {0};
    if (options[OPTION_EVALUATE].value) {
        cli_check(etmax_evaluate(report.instance, start, count, &found.schedule, &error), NULL,
                  &error);
    } else {
        cli_check(etmax_solver_set_warm_start(solver, start, count, &error), NULL, &error);
        found = search(solver, report.instance, options);
        report.solver = found.contradicted ? NULL : solver;
    }
    report.schedule = found.schedule;
    report.front = found.front;
    int status = etmax_schedule_deadlines_met(found.schedule) ? EXIT_SUCCESS : EXIT_DEADLINE_MISSED;
    bool written = write_results(options, &report);
    etmax_front_free(found.front);
    etmax_schedule_free(found.schedule);
    free(start);
    return written && !found.contradicted ? status : CLI_EXIT_FAILURE;
}

int main(int argc, char **argv) {
    const char *path = NULL;
    const cli_option *options = parse_options(argc, argv, &path);
    etmax_error error = ETMAX_ERROR_INIT;
    etmax_solver *solver = NULL;
    cli_check(etmax_solver_create(&solver, &error), NULL, &error);
    configure_solver(solver, options);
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
