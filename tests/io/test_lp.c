/* CBC solves the exported programme to the exhaustive optimum. */
#include <fcntl.h>
#include <math.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/reading.h"

extern char **environ;

/* Runs CBC, and returns whether it is installed. It is not asked for a solution file:
 * version 2.10.8 crashes on writing one for some infeasible programmes. */
static bool run_cbc(char *programme, const char *log) {
    posix_spawn_file_actions_t actions;
    assert_int_equal(posix_spawn_file_actions_init(&actions), 0);
    assert_int_equal(
        posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, log, O_WRONLY | O_CREAT, 0600),
        0);
    char *arguments[] = {"cbc", programme,    "cuts", "off",   "heuristics",
                         "off", "preprocess", "off",  "solve", NULL};
    pid_t child = 0;
    int status = 0;
    bool ran = posix_spawnp(&child, "cbc", &actions, NULL, arguments, environ) == 0 &&
               waitpid(child, &status, 0) == child;
    (void)posix_spawn_file_actions_destroy(&actions);
    return ran && !(WIFEXITED(status) && WEXITSTATUS(status) == 127);
}

/* The optimum that a log reports; INFINITY if the programme is infeasible, and NAN for neither. */
static double read_optimum(FILE *log) {
    static const struct {
        const char *lead;
        bool has_value;
    } verdicts[] = {{"Objective value:", true},
                    {"Optimal - objective value", true},
                    {"Problem is infeasible", false},
                    {"Result - Problem proven infeasible", false},
                    {"Result - Linear relaxation infeasible", false}};
    for (char line[256]; fgets(line, sizeof line, log);) {
        for (size_t i = 0; i < COUNT_OF(verdicts); i++) {
            size_t length = strlen(verdicts[i].lead);
            if (strncmp(line, verdicts[i].lead, length) == 0) {
                return verdicts[i].has_value ? strtod(line + length, NULL) : INFINITY;
            }
        }
    }
    return NAN;
}

/* -1 without CBC. */
static double solve_with_cbc(const etmax_instance *instance) {
    char folder[] = "etmax-lp-XXXXXX";
    assert_non_null(mkdtemp(folder));
    char programme[64];
    char log[64];
    (void)snprintf(programme, sizeof programme, "%s/shop.lp", folder);
    (void)snprintf(log, sizeof log, "%s/log", folder);
    etmax_report report = ETMAX_REPORT_INIT;
    report.instance = instance;
    assert_ok(etmax_write_file(&report, ETMAX_OUTPUT_LP, programme, NULL));
    double value = -1;
    if (run_cbc(programme, log)) {
        FILE *file = fopen(log, "r");
        assert_non_null(file);
        value = read_optimum(file);
        (void)fclose(file);
    }
    (void)remove(programme);
    (void)remove(log);
    assert_int_equal(rmdir(folder), 0);
    return value;
}

static void assert_optimum(etmax_instance *instance, double optimum, uint64_t seed) {
    double value = solve_with_cbc(instance);
    etmax_instance_free(instance);
    if (value < -0.5) {
        skip();
    }
    if (isnan(value) || value < optimum - 0.001 || value > optimum + 0.001) {
        fail_msg("seed %d: CBC finds %g, but the optimum is %g", (int)seed, value, optimum);
    }
}

/* The shop's times, and its job weights, may count tenths. Returns whether it is feasible. */
static bool check_programme(const small_shop *problem, bool time_tenths, bool weight_tenths) {
    static const char *const names[] = {"End", "a\nMaximize", "\\ x", "<= 3",
                                        "é",   "-",           "e1",   "free"};
    etmax_instance *instance = shop_instance(problem);
    assert_ok(etmax_instance_set_decimals(instance, time_tenths, NULL));
    assert_ok(etmax_instance_set_names(instance, names, (size_t)problem->jobs, NULL));
    assert_ok(etmax_instance_set_weight_decimals(instance, weight_tenths, NULL));
    for (size_t job = 0; weight_tenths && job < (size_t)problem->jobs; job++) {
        assert_ok(etmax_instance_set_job_weights(
            instance, job, etmax_instance_early_weight(instance, job) / 10,
            etmax_instance_late_weight(instance, job) / 10, NULL));
    }
    int64_t units = shop_optimum(problem);
    double optimum = (double)units / (time_tenths ? 10 : 1) / (weight_tenths ? 10 : 1);
    assert_optimum(instance, units == SHOP_INFEASIBLE ? INFINITY : optimum, problem->seed);
    return units != SHOP_INFEASIBLE;
}

static void plain_two_machine_shops_agree(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(24); seed++) {
        small_shop problem = shop_random(seed, 5 + (int)(seed % 4), 2, SHOP_PLAIN);
        assert_true(check_programme(&problem, false, false));
    }
}

static void every_option_agrees(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(72); seed++) {
        small_shop problem =
            shop_random(seed, (int)(seed % 9), 1 + (int)(seed % 4), SHOP_ALL_OPTIONS);
        assert_true(check_programme(&problem, seed % 5 == 0, false));
    }
}

static void every_mix_of_rules_agrees(void **state) {
    (void)state;
    uint64_t seeds = test_seeds(160);
    uint64_t infeasible = 0;
    for (uint64_t seed = 0; seed < seeds; seed++) {
        small_shop problem = shop_random(seed, (int)(seed % 7), 1 + (int)(seed % 4), SHOP_ANYTHING);
        infeasible += !check_programme(&problem, seed % 5 == 0, seed % 3 == 0);
    }
    assert_in_range(infeasible, seeds / 20, seeds / 2);
}

/* The first job's deadline makes E at least 1. Ending the others at 4.5 and 5.5 would give E = 1
 * and T = 1, at a cost of 3. In whole units, (E, T) is (1, 2) or (2, 0). */
static void waits_are_whole_units(void **state) {
    (void)state;
    small_shop problem = {.jobs = 3,
                          .machines = 1,
                          .time = {{1}, {1}, {1}},
                          .due = {2, 5, 5},
                          .earliness_weight = 2,
                          .tardiness_weight = 1,
                          .waiting = true,
                          .weighted = true,
                          .early_weight = {1, 2, 2},
                          .late_weight = {1, 2, 2},
                          .has_deadline = {true},
                          .deadline = {1}};
    assert_int_equal(shop_optimum(&problem), 4);
    assert_true(check_programme(&problem, false, false));
    assert_true(check_programme(&problem, true, true));
}

/* A change of family takes 3, unless it is to the next job's. The order c, d, a, b has two. */
static void a_common_changeover_has_exceptions(void **state) {
    (void)state;
    static const char *const families[] = {"a", "b", "c", "d"};
    static const int64_t ones[] = {1, 1, 1, 1};
    static const size_t prefix[] = {2};
    etmax_instance *instance = NULL;
    assert_ok(etmax_instance_create(4, 1, ones, ones, &instance, NULL));
    assert_ok(etmax_instance_set_common_changeover(instance, 3, NULL));
    assert_ok(etmax_instance_set_present_family(instance, 0, "of no job", NULL));
    assert_ok(etmax_instance_set_prefix(instance, prefix, 1, NULL));
    for (size_t job = 0; job < 4; job++) {
        assert_ok(etmax_instance_set_family(instance, job, families[job], NULL));
    }
    for (size_t job = 1; job < 4; job++) {
        assert_ok(
            etmax_instance_set_changeover(instance, 0, families[job - 1], families[job], 0, NULL));
    }
    assert_optimum(instance, 3 + 4 + 3 - 1, 0);
}

static void assert_refused(etmax_instance *instance, const char *words) {
    etmax_report report = {sizeof report, instance, NULL, NULL, NULL};
    etmax_error error = ETMAX_ERROR_INIT;
    size_t length = 0;
    assert_int_equal(etmax_write_memory(&report, ETMAX_OUTPUT_LP, NULL, 0, &length, &error),
                     ETMAX_ERROR_UNSUPPORTED);
    assert_contains(error.message, words);
    etmax_instance_free(instance);
}

static void what_solvers_cannot_take_is_refused_by_name(void **state) {
    (void)state;
    static const int64_t zeros[5000];
    static const int64_t huge = INT64_C(1) << 54;
    static const int64_t large = INT64_C(1) << 50;
    etmax_instance *instance = NULL;
    assert_ok(etmax_instance_create(5000, 1, zeros, zeros, &instance, NULL));
    assert_refused(instance, "5000 jobs on");
    assert_ok(etmax_instance_create(1, 1, &huge, zeros, &instance, NULL));
    assert_refused(instance, "total time past 2^53");

    assert_ok(etmax_instance_create(1, 1, &large, zeros, &instance, NULL));
    assert_ok(etmax_instance_set_job_weights(instance, 0, 0, 16, NULL));
    assert_refused(instance, "job weight, past 2^53");

    assert_ok(etmax_instance_create(400, 1, zeros, zeros, &instance, NULL));
    assert_ok(etmax_instance_set_common_changeover(instance, 1, NULL));
    for (size_t job = 0; job < 400; job++) {
        char family[24];
        (void)snprintf(family, sizeof family, "%zu", job);
        assert_ok(etmax_instance_set_family(instance, job, family, NULL));
    }
    assert_refused(instance, "400 jobs in 400 families");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(plain_two_machine_shops_agree),
        cmocka_unit_test(every_option_agrees),
        cmocka_unit_test(every_mix_of_rules_agrees),
        cmocka_unit_test(waits_are_whole_units),
        cmocka_unit_test(a_common_changeover_has_exceptions),
        cmocka_unit_test(what_solvers_cannot_take_is_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
