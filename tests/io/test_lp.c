/* CBC solves the exported programme to the exhaustive optimum. */
#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/reading.h"

extern char **environ;

/* Runs CBC, and returns whether it is installed. */
static bool run_cbc(char *programme, char *solution) {
    posix_spawn_file_actions_t actions;
    assert_int_equal(posix_spawn_file_actions_init(&actions), 0);
    assert_int_equal(
        posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0), 0);
    char *arguments[] = {"cbc",        programme, "cuts",  "off",      "heuristics", "off",
                         "preprocess", "off",     "solve", "solution", solution,     NULL};
    pid_t child = 0;
    int status = 0;
    bool ran = posix_spawnp(&child, "cbc", &actions, NULL, arguments, environ) == 0 &&
               waitpid(child, &status, 0) == child;
    (void)posix_spawn_file_actions_destroy(&actions);
    return ran && !(WIFEXITED(status) && WEXITSTATUS(status) == 127);
}

static double solve_with_cbc(const etmax_instance *instance) {
    static const char lead[] = "Optimal - objective value ";
    char folder[] = "etmax-lp-XXXXXX";
    assert_non_null(mkdtemp(folder));
    char programme[64];
    char solution[64];
    (void)snprintf(programme, sizeof programme, "%s/shop.lp", folder);
    (void)snprintf(solution, sizeof solution, "%s/solution", folder);
    etmax_report report = ETMAX_REPORT_INIT;
    report.instance = instance;
    assert_ok(etmax_write_file(&report, ETMAX_OUTPUT_LP, programme, NULL));
    bool installed = run_cbc(programme, solution);
    char line[128] = "";
    FILE *answer = fopen(solution, "r");
    if (answer) {
        assert_non_null(fgets(line, sizeof line, answer));
        (void)fclose(answer);
    }
    (void)remove(programme);
    (void)remove(solution);
    assert_int_equal(rmdir(folder), 0);
    if (!installed) {
        return -1;
    }
    assert_contains(line, lead);
    return strtod(line + strlen(lead), NULL);
}

static void check_programme(const small_shop *problem, int decimals) {
    static const char *const names[] = {"End", "a\nMaximize", "\\ x", "<= 3",
                                        "é",   "-",           "e1",   "free"};
    etmax_instance *instance = shop_instance(problem);
    assert_ok(etmax_instance_set_decimals(instance, decimals, NULL));
    assert_ok(etmax_instance_set_names(instance, names, (size_t)problem->jobs, NULL));
    double value = solve_with_cbc(instance) * (decimals ? 10 : 1);
    etmax_instance_free(instance);
    if (value < -0.5) {
        skip();
    }
    double optimum = (double)shop_optimum(problem);
    if (value < optimum - 0.01 || value > optimum + 0.01) {
        fail_msg("seed %d: CBC finds %g, but the optimum is %g", (int)problem->seed, value,
                 optimum);
    }
}

static void plain_two_machine_shops_agree(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(24); seed++) {
        small_shop problem = shop_random(seed, 5 + (int)(seed % 4), 2, SHOP_PLAIN);
        check_programme(&problem, 0);
    }
}

static void every_option_agrees(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(72); seed++) {
        small_shop problem =
            shop_random(seed, (int)(seed % 9), 1 + (int)(seed % 4), SHOP_ALL_OPTIONS);
        check_programme(&problem, seed % 5 == 0);
    }
}

static void what_solvers_cannot_take_is_refused_by_name(void **state) {
    (void)state;
    static const int64_t zeros[5000];
    static const int64_t huge = INT64_C(1) << 54;
    etmax_instance *instances[2] = {NULL, NULL};
    assert_ok(etmax_instance_create(5000, 1, zeros, zeros, &instances[0], NULL));
    assert_ok(etmax_instance_create(1, 1, &huge, zeros, &instances[1], NULL));
    for (size_t i = 0; i < 2; i++) {
        etmax_report report = {sizeof report, instances[i], NULL, NULL, NULL};
        etmax_error error = ETMAX_ERROR_INIT;
        size_t length = 0;
        assert_int_equal(etmax_write_memory(&report, ETMAX_OUTPUT_LP, NULL, 0, &length, &error),
                         ETMAX_ERROR_UNSUPPORTED);
        assert_contains(error.message, i == 0 ? "5000 jobs" : "2^53");
        etmax_instance_free(instances[i]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(plain_two_machine_shops_agree),
        cmocka_unit_test(every_option_agrees),
        cmocka_unit_test(what_solvers_cannot_take_is_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
