#include <string.h>

#include "bounds/longest_path.h"
#include "support/check.h"
#include "support/orders.h"

static int64_t bound_after(const small_shop *problem, int32_t rounds) {
    size_t machines = (size_t)problem->machines;
    int64_t time[SHOP_MAX_JOBS * SHOP_MAX_MACHINES];
    int64_t scratch[2 * SHOP_MAX_MACHINES];
    int64_t price_to[SHOP_MAX_MACHINES];
    for (size_t job = 0; job < (size_t)problem->jobs; job++) {
        memcpy(time + job * machines, problem->time[job], machines * sizeof *time);
    }
    etmax_price_turns(time, problem->jobs, problem->machines, rounds, scratch, price_to);
    int64_t bound = price_to[machines - 1];
    for (int job = 0; job < problem->jobs; job++) {
        etmax_find_gains(problem->time[job], NULL, problem->machines, price_to, scratch);
        bound += scratch[0];
    }
    return bound;
}

static int64_t greatest_makespan(const small_shop *problem) {
    int order[SHOP_MAX_JOBS];
    int64_t free_at[SHOP_MAX_MACHINES];
    int64_t greatest = 0;
    shop_first_order(problem, order);
    do {
        int64_t makespan = shop_run(problem, order, problem->jobs, free_at).makespan;
        greatest = makespan > greatest ? makespan : greatest;
    } while (shop_next_order(problem, order));
    return greatest;
}

static void no_order_ends_later_and_pricing_tightens_the_bound(void **state) {
    (void)state;
    uint64_t seeds = 100 + test_seeds(1000);
    uint64_t exact = 0;
    uint64_t tightened = 0;
    for (uint64_t seed = 0; seed < seeds; seed++) {
        small_shop problem =
            shop_random(seed, 1 + (int)(seed % 6), 1 + (int)(seed % 5), SHOP_PLAIN);
        int64_t greatest = greatest_makespan(&problem);
        int64_t unpriced = bound_after(&problem, 0);
        int64_t priced = bound_after(&problem, 60);
        assert_true(greatest <= priced && priced <= unpriced);
        exact += priced == greatest;
        tightened += priced < unpriced;
    }
    assert_true(exact > seeds / 2 && tightened > seeds / 4);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_order_ends_later_and_pricing_tightens_the_bound),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
