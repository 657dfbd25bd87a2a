/* Every method and option against exhaustive search. ETMAX_TEST_PERCENT=10000 makes it 1.6 million.
 */
#include "support/check.h"
#include "support/settings.h"

static void random_shops_are_solved(void **state) {
    (void)state;
    for (uint64_t round = 0; round < test_seeds(10000); round++) {
        uint64_t seed = UINT64_C(1) << 40 | round;
        uint64_t draws = ~seed;
        int machines = shop_draw(&draws, 0, 2) ? 2 : (int)shop_draw(&draws, 1, 4);
        bool plain = shop_draw(&draws, 0, 1);
        int jobs = (int)shop_draw(&draws, 2, plain && machines <= 2 ? 9 : 6);
        small_shop problem =
            shop_random(seed, jobs, machines, plain ? SHOP_PLAIN : SHOP_ALL_OPTIONS);
        etmax_solver *solver = new_solver();
        if (shop_draw(&draws, 0, 2)) {
            draw_settings(solver, &draws);
        }
        solver->settings.first_method = (etmax_method)shop_draw(
            &draws, 0, jobs > 6 ? ETMAX_METHOD_GENERAL : ETMAX_METHOD_PLAIN);
        if (shop_draw(&draws, 0, 4) == 0) {
            check_front(solver, &problem);
        } else {
            bool paper = plain && machines == 2 && shop_draw(&draws, 0, 5) == 0;
            solver->settings.algorithm = paper ? ETMAX_ALGORITHM_PAPER : ETMAX_ALGORITHM_AUTO;
            check_optimum(solver, &problem);
        }
        etmax_solver_free(solver);
    }
}

static void random_shops_with_all_rules_are_solved(void **state) {
    (void)state;
    uint64_t infeasible = 0;
    for (uint64_t round = 0; round < 50 + test_seeds(6000); round++) {
        uint64_t seed = UINT64_C(1) << 41 | round;
        uint64_t draws = ~seed;
        int machines = (int)shop_draw(&draws, 1, shop_draw(&draws, 0, 2) ? 2 : 4);
        bool waiting = shop_draw(&draws, 0, 1);
        int jobs = (int)shop_draw(&draws, 1, waiting ? 6 : 8);
        small_shop problem = shop_random(seed, jobs, machines,
                                         SHOP_ANYTHING & ~(waiting ? 0 : (unsigned)SHOP_WAITING));
        etmax_solver *solver = new_solver();
        if (shop_draw(&draws, 0, 2)) {
            draw_settings(solver, &draws);
        }
        solver->settings.first_method =
            (etmax_method)(shop_draw(&draws, 0, 1) *
                           shop_draw(&draws, 0,
                                     jobs > 6 ? ETMAX_METHOD_GENERAL : ETMAX_METHOD_PLAIN));
        solver->settings.threads = round % 50 == 0 ? 2 : 1;
        if (shop_draw(&draws, 0, 4) == 0) {
            check_front(solver, &problem);
        } else {
            check_optimum(solver, &problem);
        }
        infeasible += etmax_solver_outcome(solver) == ETMAX_OUTCOME_INFEASIBLE;
        etmax_solver_free(solver);
    }
    assert_true(infeasible > 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_shops_are_solved),
        cmocka_unit_test(random_shops_with_all_rules_are_solved),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
