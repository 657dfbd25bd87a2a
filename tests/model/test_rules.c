/* Stating and reading back job weights, windows, deadlines and changeovers. */
#include <stdio.h>

#include "support/refusal.h"

static etmax_instance *two_jobs(void) {
    etmax_instance *instance = NULL;
    assert_ok(
        etmax_instance_create(2, 2, (int64_t[]){6, 1, 5, 2}, (int64_t[]){20, 9}, &instance, NULL));
    return instance;
}

static int64_t objective_in_input_order(const etmax_instance *instance) {
    etmax_schedule *schedule = NULL;
    assert_ok(etmax_evaluate(instance, NULL, 0, &schedule, NULL));
    check_schedule(instance, schedule);
    int64_t objective = etmax_schedule_objective(schedule);
    etmax_schedule_free(schedule);
    return objective;
}

/* Without rules the jobs end at 7 and 13. */
static void each_rule_changes_the_score_as_stated(void **state) {
    (void)state;
    etmax_instance *shop = two_jobs();
    assert_int_equal(objective_in_input_order(shop), 13 + 4);
    assert_ok(etmax_instance_set_due_window(shop, 0, 10, 21, NULL));
    assert_int_equal(objective_in_input_order(shop), 3 + 4);
    assert_ok(etmax_instance_set_job_weights(shop, 0, 2, 0, NULL));
    assert_ok(etmax_instance_set_job_weights(shop, 1, 0, 5, NULL));
    assert_int_equal(objective_in_input_order(shop), 6 + 20);
    assert_ok(etmax_instance_set_family(shop, 0, "red", NULL));
    assert_ok(etmax_instance_set_family(shop, 1, "blue", NULL));
    assert_ok(etmax_instance_set_changeover(shop, 1, "red", "blue", 4, NULL));
    assert_int_equal(objective_in_input_order(shop), 6 + 20); /* done while the job is on its way */
    assert_ok(etmax_instance_set_changeover(shop, 0, "red", "blue", 1, NULL));
    assert_int_equal(objective_in_input_order(shop), 6 + 25);
    assert_ok(etmax_instance_set_changeover(shop, ETMAX_ALL_MACHINES, "white", "red", 2, NULL));
    assert_ok(etmax_instance_set_present_family(shop, 0, "white", NULL));
    assert_int_equal(objective_in_input_order(shop), 2 + 35);
    assert_ok(etmax_instance_set_common_changeover(shop, 0, NULL));
    assert_ok(etmax_instance_set_due_dates(shop, (int64_t[]){20, 9}, 2, NULL));
    assert_int_equal(etmax_instance_due_from(shop, 0), 20);
    assert_int_equal(objective_in_input_order(shop), 26 + 20);
    etmax_instance_free(shop);
}

static void weights_keep_their_worth_when_the_decimals_change(void **state) {
    (void)state;
    etmax_instance *shop = two_jobs();
    assert_ok(etmax_instance_set_weight_decimals(shop, 2, NULL));
    assert_int_equal(objective_in_input_order(shop), 1700);
    assert_ok(etmax_instance_set_job_weights(shop, 1, 100, 250, NULL));
    assert_ok(etmax_instance_add_job(shop, NULL, (int64_t[]){0, 0}, 2, 13, 0, NULL));
    assert_int_equal(etmax_instance_late_weight(shop, 2), 100);
    assert_bad_argument("job 2 needs more than 0", etmax_instance_set_weight_decimals, shop, 0);
    assert_ok(etmax_instance_set_weight_decimals(shop, 1, NULL));
    assert_int_equal(etmax_instance_weight_decimals(shop), 1);
    assert_int_equal(objective_in_input_order(shop), 130 + 100);
    etmax_instance_free(shop);
}

enum { FAMILIES = 70 }; /* more than are looked up without hashing */

static int64_t listed_time(int from, int to) {
    return (from * 7 + to) % 3 == 0 ? from + 2 * to : -1;
}

static void many_families_survive_growth_and_a_copy(void **state) {
    (void)state;
    char names[FAMILIES][8];
    etmax_instance *shop = two_jobs();
    assert_ok(etmax_instance_set_common_changeover(shop, 500, NULL));
    assert_ok(etmax_instance_set_present_family(shop, ETMAX_ALL_MACHINES, "F40", NULL));
    for (int family = 0; family < FAMILIES; family++) {
        (void)snprintf(names[family], sizeof names[family], "F%d", family);
        assert_ok(etmax_instance_add_job(shop, NULL, (int64_t[]){1, 1}, 2, 0, 0, NULL));
        assert_ok(etmax_instance_set_family(shop, (size_t)family, names[family], NULL));
    }
    for (int pair = 0; pair < FAMILIES * FAMILIES; pair++) {
        int64_t time = listed_time(pair / FAMILIES, pair % FAMILIES);
        if (time >= 0) {
            assert_ok(etmax_instance_set_changeover(shop, 1, names[pair / FAMILIES],
                                                    names[pair % FAMILIES], time, NULL));
        }
    }
    etmax_instance *copy = NULL;
    assert_ok(etmax_instance_copy(shop, &copy, NULL));
    int64_t objective = objective_in_input_order(shop);
    etmax_instance_free(shop);
    assert_int_equal(objective_in_input_order(copy), objective);
    for (int pair = 0; pair < FAMILIES * FAMILIES; pair++) {
        const char *from = names[pair / FAMILIES];
        const char *to = names[pair % FAMILIES];
        int64_t common = from == to ? 0 : 500;
        int64_t time = listed_time(pair / FAMILIES, pair % FAMILIES);
        assert_int_equal(etmax_instance_changeover(copy, 0, from, to), common);
        assert_int_equal(etmax_instance_changeover(copy, 1, from, to), time < 0 ? common : time);
    }
    assert_int_equal(etmax_instance_changeover(copy, 0, "F1", "new"), 500);
    assert_int_equal(etmax_instance_changeover(copy, 0, "F1", NULL), 0);
    assert_string_equal(etmax_instance_present_family(copy, 1), "F40");
    assert_null(etmax_instance_family(copy, FAMILIES));
    etmax_instance_free(copy);
}

static void bad_rules_are_refused_and_change_nothing(void **state) {
    (void)state;
    etmax_instance *shop = two_jobs();
    assert_bad_argument("'instance'", etmax_instance_set_deadline, NULL, 0, 5);
    assert_bad_argument("index is 2", etmax_instance_set_deadline, shop, 2, 5);
    assert_bad_argument("job 2 has a negative late weight, -3", etmax_instance_set_job_weights,
                        shop, 1, 7, -3);
    assert_bad_argument("10 decimal places", etmax_instance_set_weight_decimals, shop, 10);
    assert_bad_argument("job 1 ends at 4, before it starts at 5", etmax_instance_set_due_window,
                        shop, 0, 5, 4);
    assert_bad_argument("empty", etmax_instance_set_family, shop, 0, "");
    assert_bad_argument("from 'A' to 'B' is negative", etmax_instance_set_changeover, shop, 0, "A",
                        "B", -1);
    assert_bad_argument("'to'", etmax_instance_set_changeover, shop, 0, "A", NULL, 1);
    assert_bad_argument("machine index is 2", etmax_instance_set_changeover, shop, 2, "A", "B", 1);
    assert_bad_argument("machine index is 2", etmax_instance_set_present_family, shop, 2, "A");
    assert_bad_argument("negative", etmax_instance_set_common_changeover, shop, -1);
    assert_int_equal(objective_in_input_order(shop), 17);
    assert_int_equal(etmax_instance_early_weight(shop, 1), 1);
    assert_int_equal(etmax_instance_deadline(shop, 0), ETMAX_NO_DEADLINE);
    assert_null(etmax_instance_family(shop, 0));
    assert_int_equal(etmax_instance_early_weight(NULL, 0), 0);
    assert_int_equal(etmax_instance_due_from(shop, 2), 0);
    etmax_instance_free(shop);
}

static void check_published_refusals(const etmax_instance *shop, const char *rule) {
    etmax_solver *solver = new_solver();
    etmax_schedule *schedule = NULL;
    int64_t bound = 0;
    assert_ok(etmax_solver_set_algorithm(solver, ETMAX_ALGORITHM_PAPER, NULL));
    assert_fails(ETMAX_ERROR_UNSUPPORTED, rule, etmax_solve, solver, shop, &schedule);
    assert_fails(ETMAX_ERROR_UNSUPPORTED, rule, etmax_compute_bound, shop, ETMAX_BOUND_OBJECTIVE,
                 &bound);
    assert_fails(ETMAX_ERROR_UNSUPPORTED, rule, etmax_run_heuristic, shop,
                 ETMAX_HEURISTIC_PROPORTIONAL_TARDINESS, &schedule);
    etmax_solver_free(solver);
}

static void the_published_method_refuses_each_rule_until_it_is_taken_back(void **state) {
    (void)state;
    etmax_instance *shop = two_jobs();
    assert_ok(etmax_instance_set_job_weights(shop, 0, 1, 2, NULL));
    check_published_refusals(shop, "job weights");
    assert_ok(etmax_instance_set_job_weights(shop, 0, 1, 1, NULL));
    assert_ok(etmax_instance_set_due_window(shop, 0, 19, 20, NULL));
    check_published_refusals(shop, "due windows");
    assert_ok(etmax_instance_set_due_window(shop, 0, 20, 20, NULL));
    assert_ok(etmax_instance_set_deadline(shop, 0, 3, NULL));
    check_published_refusals(shop, "hard deadlines");
    assert_ok(etmax_instance_set_deadline(shop, 0, ETMAX_NO_DEADLINE, NULL));
    assert_ok(etmax_instance_set_common_changeover(shop, 1, NULL));
    assert_ok(etmax_instance_set_family(shop, 0, "red", NULL));
    assert_ok(etmax_instance_set_family(shop, 1, "blue", NULL));
    check_published_refusals(shop, "changeovers");
    assert_ok(etmax_instance_set_common_changeover(shop, 0, NULL));
    int64_t bound = 0;
    assert_ok(etmax_compute_bound(shop, ETMAX_BOUND_OBJECTIVE, &bound, NULL));
    etmax_instance_free(shop);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_rule_changes_the_score_as_stated),
        cmocka_unit_test(weights_keep_their_worth_when_the_decimals_change),
        cmocka_unit_test(many_families_survive_growth_and_a_copy),
        cmocka_unit_test(bad_rules_are_refused_and_change_nothing),
        cmocka_unit_test(the_published_method_refuses_each_rule_until_it_is_taken_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
