#include "dominance/neighbours.h"
#include "support/check.h"
#include "support/orders.h"

static bool dominated_at(const small_shop *problem, const etmax_instance *instance,
                         const int *order, int position) {
    int64_t free_at[2];
    shop_run(problem, order, position, free_at);
    return etmax_neighbours_dominated(instance, etmax_classify_shop(instance), free_at,
                                      order[position], order[position + 1]);
}

static void every_efficient_point_keeps_an_order_that_is_not_discarded(void **state) {
    (void)state;
    int discarded = 0;
    for (uint64_t seed = 0; seed < 20 + test_seeds(4000); seed++) {
        small_shop problem =
            shop_proportional(seed, 2 + (int)(seed % 5), (int)(seed % 2), SHOP_READY | SHOP_PREFIX);
        etmax_instance *instance = shop_instance(&problem);
        shop_front front;
        shop_exhaustive_front(&problem, &front);
        bool kept[SHOP_MAX_POINTS] = {false};
        int order[SHOP_MAX_JOBS];
        shop_first_order(&problem, order);
        do {
            bool dominated = false;
            for (int at = problem.prefix_length; !dominated && at + 1 < problem.jobs; at++) {
                dominated = dominated_at(&problem, instance, order, at);
            }
            discarded += dominated;
            int64_t free_at[2];
            shop_point point = shop_run(&problem, order, problem.jobs, free_at).point;
            for (int i = 0; !dominated && i < front.count; i++) {
                kept[i] = kept[i] || (point.earliness == front.points[i].earliness &&
                                      point.tardiness == front.points[i].tardiness);
            }
        } while (shop_next_order(&problem, order));
        for (int i = 0; i < front.count; i++) {
            assert_true(kept[i]);
        }
        etmax_instance_free(instance);
    }
    assert_true(discarded > 0);
}

typedef enum row { TARDINESS_DECIDES, EARLINESS_DECIDES, BOTH_DECIDE, ALWAYS, KEPT } row;

/* The table for "job 1, then job 2" after job 0, read from the data alone. Both types behave as one
 * machine: the slow one, with the due dates brought forward by the second time in type II. */
static row table_row(const small_shop *problem, int slow) {
    int64_t now = problem->time[0][0] + (slow ? problem->time[0][1] : 0);
    int64_t due[2];
    int64_t slack[2];
    for (int i = 0; i < 2; i++) {
        due[i] = problem->due[i + 1] - (slow ? 0 : problem->time[i + 1][1]);
        slack[i] = due[i] - problem->time[i + 1][slow];
    }
    int64_t end = now + problem->time[1][slow] + problem->time[2][slow];
    bool early_when_first = slack[0] > now || slack[1] > now;
    bool tardy_when_second = due[0] < end || due[1] < end;
    if (due[0] > end && slack[1] < now) {
        return ALWAYS;
    }
    if (early_when_first && tardy_when_second) {
        return due[0] > due[1] && slack[0] > slack[1] ? BOTH_DECIDE : KEPT;
    }
    if (tardy_when_second) {
        return due[0] > due[1] ? TARDINESS_DECIDES : KEPT;
    }
    return early_when_first && slack[0] > slack[1] ? EARLINESS_DECIDES : KEPT;
}

static void the_rule_discards_just_what_the_table_does(void **state) {
    (void)state;
    int seen[2][KEPT + 1] = {{0}};
    for (uint64_t seed = 0; seed < 500 + test_seeds(20000); seed++) {
        int slow = (int)(seed % 2);
        small_shop problem = {
            .jobs = 3, .machines = 2, .earliness_weight = 1, .tardiness_weight = 1};
        uint64_t random = seed;
        for (int job = 0; job < 3; job++) {
            problem.time[job][slow] = shop_draw(&random, 4, 9);
            problem.time[job][1 - slow] = shop_draw(&random, 0, 3);
            problem.due[job] = shop_draw(&random, 5, 30);
        }
        etmax_instance *instance = shop_instance(&problem);
        row expected = table_row(&problem, slow);
        assert_int_equal(dominated_at(&problem, instance, (int[]){0, 1, 2}, 1), expected != KEPT);
        assert_false(
            etmax_neighbours_dominated(instance, ETMAX_SHOP_GENERAL, (int64_t[]){5, 9}, 1, 2));
        seen[slow][expected]++;
        etmax_instance_free(instance);
    }
    for (int i = 0; i <= KEPT; i++) {
        assert_true(seen[0][i] > 0 && seen[1][i] > 0);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_efficient_point_keeps_an_order_that_is_not_discarded),
        cmocka_unit_test(the_rule_discards_just_what_the_table_does),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
