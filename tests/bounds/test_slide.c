#include "support/check.h"

#include "bnb/methods.h"
#include "bnb/slide.h"
#include "bounds/slide.h"
#include "support/rig.h"
#include "support/settings.h"

/* At each earliness of the range, the job's own window, delayed, lies within the sliding one. */
static void check_union(const etmax_instance *instance, int32_t job, etmax_slide slide) {
    etmax_window sliding = etmax_sliding_window(instance, job, slide);
    for (int64_t earliness = slide.low; earliness <= slide.high; earliness++) {
        int64_t tardiness =
            (slide.cost - instance->earliness_weight * earliness) / instance->tardiness_weight;
        int64_t delay = slide.weight ? earliness / slide.weight - slide.low / slide.weight : 0;
        etmax_window own = etmax_window_of(instance, job, (etmax_point){earliness, tardiness});
        own = (etmax_window){etmax_max(own.opens, 0),
                             etmax_min(own.closes, etmax_span(instance) - delay)};
        assert_true(sliding.opens <= own.opens + delay);
        assert_true(sliding.closes >= own.closes + delay);
        if (slide.low == slide.high && slide.weight == 0) {
            assert_true(sliding.opens == own.opens && sliding.closes == own.closes);
        }
    }
}

static void a_sliding_window_holds_all_the_places_of_the_real_one(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(3000); seed++) {
        small_shop problem = shop_random(seed, 6, 2, SHOP_TERMS);
        uint64_t draws = seed;
        problem.earliness_weight = shop_draw(&draws, 1, 3);
        problem.tardiness_weight = shop_draw(&draws, 1, 3);
        etmax_instance *instance = shop_instance(&problem);
        etmax_slide slide = {.cost = shop_draw(&draws, 0, 150), .weight = shop_draw(&draws, 0, 3)};
        slide.high = shop_draw(&draws, 0, slide.cost / problem.earliness_weight);
        slide.low = seed % 4 ? shop_draw(&draws, 0, slide.high) : slide.high;
        for (int32_t job = 0; job < problem.jobs; job++) {
            check_union(instance, job, slide);
        }
        etmax_instance_free(instance);
    }
}

static void slides_change_no_optimum(void **state) {
    (void)state;
    uint64_t fired[2] = {0, 0};
    etmax_solver *solver = new_solver();
    search_deeply(solver, true);
    for (uint64_t seed = 0; seed < 200 + test_seeds(1000); seed++) {
        small_shop problem =
            shop_random(seed, 2 + (int)(seed % 4), 1 + (int)(seed % 3), SHOP_ANYTHING);
        problem.waiting = true;
        bool off = seed % 5 == 0;
        solver->settings.off[ETMAX_RULE_SLIDE] = off;
        check_optimum(solver, &problem);
        fired[off] += etmax_solver_prunings(solver, ETMAX_RULE_SLIDE);
    }
    assert_true(fired[false] > 0);
    assert_int_equal(fired[true], 0);
    etmax_solver_free(solver);
}

/* With no walk before it, the bisection alone has to find the optimum. */
static void the_bisection_skips_no_earliness(void **state) {
    (void)state;
    etmax_solver *solver = new_solver();
    for (uint64_t seed = 0; seed < test_seeds(3000); seed++) {
        small_shop problem = shop_random(seed, 3 + (int)(seed % 3), 1 + (int)(seed % 2),
                                         SHOP_JOB_WEIGHTS | SHOP_WINDOWS | SHOP_RELEASE);
        problem.waiting = true;
        etmax_instance *instance = shop_instance(&problem);
        engine_rig rig;
        uint64_t prunings[ETMAX_RULE_COUNT] = {0};
        rig_open(&rig, solver, instance);
        etmax_slide_to_proof(&rig.worker, etmax_general_solve);
        rig_close(&rig, prunings);
        assert_int_equal(etmax_solver_lower_bound(solver), shop_optimum(&problem));
        etmax_instance_free(instance);
    }
    etmax_solver_free(solver);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_sliding_window_holds_all_the_places_of_the_real_one),
        cmocka_unit_test(slides_change_no_optimum),
        cmocka_unit_test(the_bisection_skips_no_earliness),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
