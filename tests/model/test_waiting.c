/* The best timing of one order, against trying every limit on earliness. */
#include "support/check.h"

#include "model/orders.h"
#include "model/waiting.h"
#include "support/alloc.h"

static int64_t least_cost(const etmax_instance *instance, const int32_t *order, int64_t *free_at) {
    etmax_point unheld =
        etmax_time_with_waiting(instance, order, etmax_no_limit(instance), free_at).point;
    int64_t least = etmax_cost(instance, unheld);
    for (int64_t allowance = 0; allowance < unheld.earliness; allowance++) {
        etmax_timing timing = etmax_time_with_waiting(instance, order, allowance, free_at);
        least = timing.overruns ? least : etmax_min(least, etmax_cost(instance, timing.point));
    }
    return least;
}

static void no_allowance_beats_the_cheapest_timing(void **state) {
    (void)state;
    static const int32_t order[] = {0, 1, 2, 3, 4, 5};
    int64_t free_at[SHOP_MAX_MACHINES];
    for (uint64_t seed = 0; seed < test_seeds(20000); seed++) {
        small_shop problem = shop_random(seed, 2 + (int)(seed % 5), 1 + (int)(seed % 2),
                                         SHOP_ANYTHING & ~SHOP_PREFIX);
        problem.waiting = true;
        etmax_instance *instance = shop_instance(&problem);
        assert_int_equal(etmax_cost(instance, etmax_cheapest_timing(instance, order, free_at)),
                         least_cost(instance, order, free_at));
        etmax_instance_free(instance);
    }
}

/* A long order runs through the earlier machines only once. */
static void the_same_holds_for_a_long_order(void **state) {
    (void)state;
    enum { JOBS = 1100 };
    etmax_generator generator = ETMAX_GENERATOR_INIT;
    generator.jobs = JOBS;
    generator.machines = 4;
    generator.tardiness_factor = 0.1;
    generator.due_range = 1.8;
    generator.early_weight_high = 2;
    generator.late_weight_high = 2;
    generator.families = 3;
    generator.changeover_high = 2;
    etmax_instance *instance = NULL;
    assert_ok(etmax_generate(&generator, &instance, NULL));
    assert_ok(etmax_instance_set_waiting(instance, true, NULL));
    int32_t *order = etmax_ordered_sequence(instance, ETMAX_ORDER_EDD);
    int64_t free_at[SHOP_MAX_MACHINES];
    assert_int_equal(etmax_cost(instance, etmax_cheapest_timing(instance, order, free_at)),
                     least_cost(instance, order, free_at));
    free(order);
    etmax_instance_free(instance);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_allowance_beats_the_cheapest_timing),
        cmocka_unit_test(the_same_holds_for_a_long_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
