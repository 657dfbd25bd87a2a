/* family_load against exhaustive search, also on shops that random ones seldom are. */
#include "support/check.h"

#include "bounds/general/tours.h"
#include "support/settings.h"

/* Each job is its own family, and they are too many for tours. Changeovers that differ little keep
 * the bound tight. */
static small_shop shop_of_many_families(uint64_t seed) {
    int jobs = ETMAX_MOST_TOUR_FAMILIES + 1;
    small_shop problem =
        shop_random(seed, jobs, 1 + (int)(seed % 2), SHOP_WEIGHTS | SHOP_READY | SHOP_TERMS);
    uint64_t draws = ~seed;
    int64_t spread = shop_draw(&draws, 0, 4);
    problem.families = jobs;
    for (int to = 1; to <= jobs; to++) {
        problem.family[to - 1] = to;
        for (int machine = 0; machine < problem.machines; machine++) {
            int64_t least = shop_draw(&draws, 0, 3);
            problem.present_family[machine] = (int)shop_draw(&draws, 0, jobs);
            for (int from = 1; from <= jobs; from++) {
                problem.changeover[machine][from][to] = least + shop_draw(&draws, 0, spread);
            }
        }
    }
    return problem;
}

static void check_rule(small_shop (*draw)(uint64_t), uint64_t seeds) {
    uint64_t fired[2] = {0, 0};
    etmax_solver *solver = new_solver();
    search_deeply(solver, true);
    for (uint64_t seed = 0; seed < seeds; seed++) {
        small_shop problem = draw(seed);
        bool off = seed % 7 == 0;
        solver->settings.off[ETMAX_RULE_FAMILY_LOAD] = off;
        check_optimum(solver, &problem);
        fired[off] += etmax_solver_prunings(solver, ETMAX_RULE_FAMILY_LOAD);
    }
    assert_true(fired[false] > 0);
    assert_int_equal(fired[true], 0);
    etmax_solver_free(solver);
}

static void entries_change_no_optimum(void **state) {
    (void)state;
    check_rule(shop_of_many_families, 20 + test_seeds(100));
}

static small_shop shop_of_few_families(uint64_t seed) {
    return shop_random(seed, 7, 1 + (int)(seed % 3), SHOP_ALL_RULES | SHOP_READY | SHOP_WEIGHTS);
}

static void tours_change_no_optimum(void **state) {
    (void)state;
    check_rule(shop_of_few_families, 100 + test_seeds(500));
}

/* Most times are 0, so that jobs of different families can end at one instant, in any order. */
static small_shop shop_of_instants(uint64_t seed) {
    uint64_t draws = seed;
    small_shop problem = {.seed = seed, .earliness_weight = 1, .tardiness_weight = 1};
    problem.jobs = (int)shop_draw(&draws, 3, 6);
    problem.machines = (int)shop_draw(&draws, 1, 3);
    problem.families = (int)shop_draw(&draws, 2, 3);
    problem.waiting = shop_draw(&draws, 0, 3) == 0;
    for (int job = 0; job < problem.jobs; job++) {
        problem.due[job] = shop_draw(&draws, 0, 3);
        problem.width[job] = shop_draw(&draws, 0, 3) / 3;
        problem.family[job] = (int)shop_draw(&draws, 1, problem.families);
        for (int machine = 0; machine < problem.machines; machine++) {
            problem.time[job][machine] = shop_draw(&draws, 0, 3) / 3;
        }
    }
    for (int machine = 0; machine < problem.machines; machine++) {
        for (int pair = 0; pair < problem.families * problem.families; pair++) {
            int from = 1 + pair / problem.families;
            int to = 1 + pair % problem.families;
            problem.changeover[machine][from][to] = from == to ? 0 : shop_draw(&draws, 0, 1);
        }
    }
    return problem;
}

static void jobs_may_end_at_one_instant(void **state) {
    (void)state;
    check_rule(shop_of_instants, 500 + test_seeds(5000));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(entries_change_no_optimum),
        cmocka_unit_test(tours_change_no_optimum),
        cmocka_unit_test(jobs_may_end_at_one_instant),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
