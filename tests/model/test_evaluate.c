#include "support/check.h"

/* With all jobs fixed, the exhaustive solver scores just that order, at its best timing. */
static void every_option_is_scored_as_the_exhaustive_solver_scores_it(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(8000); seed++) {
        small_shop problem = shop_random(seed, (int)(seed % 9), 1 + (int)(seed % 4),
                                         SHOP_ANYTHING & ~(unsigned)SHOP_PREFIX);
        for (; problem.prefix_length < problem.jobs; problem.prefix_length++) {
            problem.prefix[problem.prefix_length] = (size_t)problem.prefix_length;
        }
        etmax_solver *solver = new_solver();
        check_optimum(solver, &problem);
        check_front(solver, &problem);
        etmax_solver_free(solver);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_option_is_scored_as_the_exhaustive_solver_scores_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
