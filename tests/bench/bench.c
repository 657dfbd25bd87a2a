/* Times the solver on generated suites. It links the internals, to switch rules off. */
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bnb/solver.h"
#include "common/cli.h"
#include "suites.h"
#include "support/clock.h"

enum {
    SEEDS,
    TIME_LIMIT,
    NODE_LIMIT,
    ALGORITHM,
    OFF,
    INSTRUCTIONS,
    WITH,
    ONLY,
    VERBOSE,
    READ,
    COMPARE,
    OPTION_COUNT
};
static cli_option options[OPTION_COUNT] = {
    {"--seeds", "A,B", "run the suite once for each of these seeds (1)", "Options", NULL},
    {"--time-limit", "S", "for each instance (10)", NULL, NULL},
    {"--node-limit", "N", "for each instance (none)", NULL, NULL},
    {"--algorithm", "NAME", "auto or paper", NULL, NULL},
    {"--off", "RULE", "switch one rule off", NULL, NULL},
    {"--instructions", "SET", "any, avx2 or portable", NULL, NULL},
    {"--with", "OPTION",
     "weights, ready, prefix, waiting, deadlines for a fifth of the jobs, or both of the last two",
     NULL, NULL},
    {"--only", "TEXT", "only the instances with this in their name", NULL, NULL},
    {"--verbose", NULL, "print a line for each instance", NULL, NULL},
    {"--read", NULL, "time reading each instance from CSV text, and do not solve", NULL, NULL},
    {"--compare", "WHAT",
     "threads: two against one, where one takes 0.5 s; sort: qsort of the due "
     "dates; general: the value of the general search",
     NULL, NULL},
};

enum {
    WITH_NOTHING,
    WITH_WEIGHTS,
    WITH_READY,
    WITH_PREFIX,
    WITH_WAITING,
    WITH_DEADLINES,
    WITH_BOTH
};
enum { COMPARE_NOTHING, COMPARE_THREADS, COMPARE_SORT, COMPARE_GENERAL };

typedef struct summary {
    size_t count;
    size_t proven; /* optimal or infeasible */
    size_t infeasible;
    double seconds;
    double log_seconds;
    double slowest;
    double gaps;
    double worst_gap;
    size_t compared;
    double log_ratio;
    double excess;
} summary;

static etmax_solver *make_solver(void) {
    static const char *const algorithms[] = {"auto", "paper", NULL};
    etmax_error error = ETMAX_ERROR_INIT;
    etmax_solver *solver = NULL;
    cli_check(etmax_solver_create(&solver, &error), NULL, &error);
    solver->settings.time_limit = cli_real(&options[TIME_LIMIT], 0, 1e9, 10);
    solver->settings.node_limit =
        cli_unsigned(&options[NODE_LIMIT], 0, UINT64_MAX, ETMAX_NO_NODE_LIMIT);
    solver->settings.algorithm = (etmax_algorithm)cli_choice(&options[ALGORITHM], algorithms);
    static const char *const sets[] = {"any", "avx2", "portable", NULL};
    solver->settings.instructions = (etmax_instructions)cli_choice(&options[INSTRUCTIONS], sets);
    if (options[OFF].value) {
        const char *rules[ETMAX_RULE_COUNT + 1];
        for (size_t rule = 0; rule <= ETMAX_RULE_COUNT; rule++) {
            rules[rule] = etmax_rule_name(rule);
        }
        solver->settings.off[cli_choice(&options[OFF], rules)] = true;
    }
    return solver;
}

static size_t added_option(void) {
    static const char *const names[] = {"nothing", "weights",   "ready", "prefix",
                                        "waiting", "deadlines", "both",  NULL};
    return cli_choice(&options[WITH], names);
}

static etmax_code add_option(etmax_instance *instance, etmax_error *error) {
    static const int64_t ready[] = {40, 10};
    static const size_t prefix[] = {0, 1};
    switch (added_option()) {
    case WITH_WEIGHTS:
        return etmax_instance_set_weights(instance, 3, 2, error);
    case WITH_READY:
        return etmax_instance_set_ready_times(instance, ready, 2, error);
    case WITH_PREFIX:
        return etmax_instance_set_prefix(instance, prefix, 2, error);
    case WITH_WAITING:
    case WITH_BOTH:
        return etmax_instance_set_waiting(instance, true, error);
    default:
        return ETMAX_OK;
    }
}

static etmax_instance *make_instance(const suite_member *member) {
    etmax_error error = ETMAX_ERROR_INIT;
    etmax_generator generator = member->generator;
    generator.deadline_share = added_option() >= WITH_DEADLINES ? 0.2 : 0;
    etmax_instance *instance = NULL;
    cli_check(etmax_generate(&generator, &instance, &error), member->name, &error);
    cli_check(add_option(instance, &error), member->name, &error);
    return instance;
}

/* The value of a schedule that misses a deadline, and the bound that proves that all do. */
static const int64_t INFEASIBLE = INT64_MAX;

/* Returns the objective, or INFEASIBLE. */
static int64_t solve(etmax_solver *solver, const etmax_instance *instance) {
    etmax_error error = ETMAX_ERROR_INIT;
    etmax_schedule *schedule = NULL;
    cli_check(etmax_solve(solver, instance, &schedule, &error), NULL, &error);
    int64_t value =
        etmax_schedule_deadlines_met(schedule) ? etmax_schedule_objective(schedule) : INFEASIBLE;
    etmax_schedule_free(schedule);
    return value;
}

static int by_value(const void *one, const void *other) {
    int64_t a = *(const int64_t *)one;
    int64_t b = *(const int64_t *)other;
    return (a > b) - (a < b);
}

static double seconds_to_sort(const etmax_instance *instance) {
    size_t jobs = etmax_instance_jobs(instance);
    int64_t *due = cli_allocate(jobs, sizeof *due);
    for (size_t job = 0; job < jobs; job++) {
        due[job] = etmax_instance_due(instance, job);
    }
    double started = etmax_now();
    qsort(due, jobs, sizeof *due, by_value);
    double seconds = etmax_now() - started;
    free(due);
    return seconds;
}

static double seconds_to_read(const etmax_instance *instance) {
    etmax_error error = ETMAX_ERROR_INIT;
    etmax_report report = ETMAX_REPORT_INIT;
    report.instance = instance;
    size_t length = 0;
    size_t capacity =
        32 * (etmax_instance_machines(instance) + 2) * (etmax_instance_jobs(instance) + 1);
    char *text = cli_allocate(capacity, 1);
    cli_check(etmax_write_memory(&report, ETMAX_OUTPUT_CSV, text, capacity, &length, &error), NULL,
              &error);
    etmax_reader *reader = NULL;
    etmax_instance *copy = NULL;
    cli_check(etmax_reader_create(&reader, &error), NULL, &error);
    double started = etmax_now();
    cli_check(etmax_read_memory(reader, text, length, &copy, &error), NULL, &error);
    double seconds = etmax_now() - started;
    etmax_instance_free(copy);
    etmax_reader_free(reader);
    free(text);
    return seconds;
}

static size_t comparison(void) {
    static const char *const names[] = {"nothing", "threads", "sort", "general", NULL};
    return cli_choice(&options[COMPARE], names);
}

/* By what share the general search's schedule is above a bound of the default method. */
static double excess_of_general_search(etmax_solver *solver, const etmax_instance *instance,
                                       int64_t value, int64_t bound) {
    solver->settings.first_method = ETMAX_METHOD_GENERAL;
    int64_t general = solve(solver, instance);
    if (general < bound || etmax_solver_lower_bound(solver) > value) {
        cli_fail("the two methods disagree");
    }
    solver->settings.first_method = ETMAX_METHOD_EDD_LIST;
    return (double)(general - bound) / fmax((double)bound, 1);
}

/* The time that the latest solve is to be compared with, or 0. */
static double other_seconds(etmax_solver *solver, const etmax_instance *instance, int64_t value) {
    size_t kind = comparison();
    if (kind == COMPARE_SORT) {
        return seconds_to_sort(instance);
    }
    if (kind != COMPARE_THREADS || etmax_solver_seconds(solver) < 0.5 ||
        etmax_solver_outcome(solver) != ETMAX_OUTCOME_OPTIMAL) {
        return 0;
    }
    solver->settings.threads = 2;
    if (solve(solver, instance) < value || etmax_solver_lower_bound(solver) > value) {
        cli_fail("one thread and two disagree");
    }
    solver->settings.threads = 1;
    return etmax_solver_seconds(solver);
}

static void print_line(const suite_member *member, int64_t value, int64_t bound, uint64_t nodes,
                       double seconds) {
    printf("%-24s seed %-7" PRIu64, member->name, member->generator.seed);
    if (value == INFEASIBLE) {
        printf(" %-28s", bound == INFEASIBLE ? "infeasible" : "deadlines missed");
    } else {
        printf(" %12" PRId64 " >= %-12" PRId64, value, bound);
    }
    printf(" %10.6f s %12" PRIu64 " nodes\n", seconds, nodes);
}

static void run(etmax_solver *solver, const suite_member *member, summary *total) {
    etmax_instance *instance = make_instance(member);
    if (options[READ].value) {
        printf("%-20s read in %.3f s\n", member->name, seconds_to_read(instance));
        etmax_instance_free(instance);
        return;
    }
    int64_t value = solve(solver, instance);
    bool infeasible = etmax_solver_outcome(solver) == ETMAX_OUTCOME_INFEASIBLE;
    int64_t bound = infeasible ? INFEASIBLE : etmax_solver_lower_bound(solver);
    uint64_t nodes = etmax_solver_nodes(solver);
    double seconds = etmax_solver_seconds(solver);
    double other = other_seconds(solver, instance, value);
    if (comparison() == COMPARE_GENERAL && !infeasible) {
        total->excess += excess_of_general_search(solver, instance, value, bound);
    }
    etmax_instance_free(instance);
    if (options[VERBOSE].value) {
        print_line(member, value, bound, nodes, seconds);
    }
    double gap = (double)(value - bound) / fmax((double)value, 1);
    total->count++;
    total->proven += value == bound;
    total->infeasible += infeasible;
    total->seconds += seconds;
    total->log_seconds += log(seconds);
    total->slowest = fmax(total->slowest, seconds);
    total->gaps += gap;
    total->worst_gap = fmax(total->worst_gap, gap);
    total->compared += other > 0;
    total->log_ratio += other > 0 ? log(seconds / other) : 0;
}

static void print_summary(const summary *total) {
    printf(
        "%zu/%zu proven, %.3f s in all, geometric mean %.3f ms, slowest %.3f s, mean gap %.3f%%, "
        "worst gap %.3f%%",
        total->proven, total->count, total->seconds,
        1e3 * exp(total->log_seconds / (double)total->count), total->slowest,
        100 * total->gaps / (double)total->count, 100 * total->worst_gap);
    if (total->infeasible > 0) {
        printf(", %zu infeasible", total->infeasible);
    }
    if (total->compared > 0) {
        printf(", %.2f times the compared time on %zu",
               exp(total->log_ratio / (double)total->compared), total->compared);
    }
    if (comparison() == COMPARE_GENERAL) {
        printf(", the general search %.3f%% above the bound",
               100 * total->excess / (double)total->count);
    }
    printf("\n");
}

int main(int argc, char **argv) {
    const cli_program program = {
        "etmax-bench",
        "SUITE",
        "Times the solver on a suite: paper, large, shapes, huge, million, single, machines,\n"
        "plants, priorities, changeovers, releases, lines or makespans.",
        "Example:\n  etmax-bench large --seeds 1,2 --time-limit 1 --off pair_table",
        options,
        OPTION_COUNT};
    cli_option operand = {.name = "SUITE", .value = cli_parse(&program, argc, argv)};
    size_t suite = cli_choice(&operand, suite_names);
    options[SEEDS].value = options[SEEDS].value ? options[SEEDS].value : "1";
    cli_list seeds = cli_split(&options[SEEDS]);
    etmax_solver *solver = make_solver();
    summary total = {0};
    for (size_t i = 0; i < seeds.count; i++) {
        options[SEEDS].value = seeds.items[i];
        uint64_t seed = cli_unsigned(&options[SEEDS], 0, UINT32_MAX, 1);
        suite_member member;
        for (size_t index = 0; suite_member_at(suite, index, seed, &member); index++) {
            if (!options[ONLY].value || strstr(member.name, options[ONLY].value)) {
                run(solver, &member, &total);
            }
        }
    }
    free(seeds.items);
    etmax_solver_free(solver);
    if (total.count > 0) {
        print_summary(&total);
    } else if (!options[READ].value) {
        cli_fail("no instance was chosen");
    }
    return 0;
}
