#include "bnb/solver.h"
#include "support/check.h"

static void agrees(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(4000); seed++) {
        etmax_solver *solver = new_solver();
        solver->settings.first_method = ETMAX_METHOD_GENERAL;
        solver->settings.eager = seed % 4;
        shop problem =
            shop_random(seed, 2 + (int)(seed % 7), 1 + (int)(seed / 7 % 5), SHOP_ALL_OPTIONS);
        check_optimum(solver, &problem);
        check_front(solver, &problem);
        etmax_solver_free(solver);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(agrees)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
