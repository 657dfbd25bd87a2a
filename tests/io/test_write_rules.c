/* What the table, the JSON and the chart say of windows, weights, deadlines and changeovers. */
#include "support/reading.h"

#define CLASH "job,p1,due,hard_deadline\nA,4,4,5\nB,3,3,5\nC,1,9,50\n"

static etmax_report solved(etmax_instance *instance, bool cancelled) {
    etmax_solver *solver = new_solver();
    etmax_schedule *schedule = NULL;
    if (cancelled) {
        etmax_solver_cancel(solver);
    }
    assert_ok(etmax_solve(solver, instance, &schedule, NULL));
    return (etmax_report){sizeof(etmax_report), instance, schedule, solver, NULL};
}

static void replace_schedule(etmax_report *report, const size_t *sequence, size_t count) {
    etmax_schedule *schedule = NULL;
    assert_ok(etmax_evaluate(report->instance, sequence, count, &schedule, NULL));
    etmax_schedule_free((etmax_schedule *)report->schedule);
    report->schedule = schedule;
}

/* A runs from 1 to 3 and is 1.5 early; B from 4 to 8, 2 late; C from 8 to 9, within its window. */
static void every_rule_is_shown(void **state) {
    (void)state;
    etmax_instance *instance =
        instance_from("job,p1,due,due_from,early_weight,late_weight,hard_deadline,setup_family\n"
                      "A,2,6,4.5,0.25,,,<red>\nB,4,6,,,3,7,blue\nC,1,10,8,,,,\n");
    assert_ok(etmax_instance_set_common_changeover(instance, 10, NULL));
    assert_ok(etmax_instance_set_present_family(instance, 0, "blue", NULL));
    etmax_report report = evaluated(instance);
    assert_output(
        &report, ETMAX_OUTPUT_TABLE,
        "Deadlines missed. E + T = 6.375 for the given order, not optimised\n"
        "  1 job misses its deadline: B by 1\n"
        "  maximum earliness E = 0.375, set by A\n"
        "  maximum tardiness T = 6, set by B\n"
        "  makespan 9, total earliness 0.375, total tardiness 6\n",
        "#  job  family  change       M1  from    due  deadline  early   late  weights E/T  "
        "weighted\n"
        "1  A    <red>        1      1-3   4.5      6              1.5              0.25/1     "
        "0.375  < E\n"
        "2  B    blue         1      4-8            6         7             2          1/3         "
        "6  < T  < misses its deadline\n"
        "3  C                        8-9     8     10                                  1/1\n");
    assert_output(
        &report, ETMAX_OUTPUT_JSON, "\"objective\": 6.375, \"max_earliness\": 0.375,",
        "\"deadlines_met\": false, \"missed\": [\"B\"],", "\"present_families\": [\"blue\"]",
        "\"due\": 6, \"due_from\": 4.5, \"early_weight\": 0.25, \"late_weight\": 1, ",
        "\"hard_deadline\": null, \"setup_family\": \"<red>\", \"changeover\": [1]}",
        "\"hard_deadline\": 7,", "\"setup_family\": null, \"changeover\": [0]}", "!conflict");
    /* The axis has 94 pixels for each unit of time, from pixel 120. */
    assert_output(&report, ETMAX_OUTPUT_SVG, "changeover for B (blue): 3 to 4", "&#60;red&#62;",
                  "!<red>", "<rect x='543' y='172.5' width='141'", "<path d='M778 191V203",
                  ">E = 0.375<", ">×3<", "B by 1.<", "due window", "missed deadline");
    release_report(report);
}

static void a_plain_instance_shows_no_rule(void **state) {
    (void)state;
    etmax_instance *instance = instance_from("p1,due\n2,1\n");
    assert_ok(etmax_instance_set_weight_decimals(instance, 2, NULL));
    etmax_report report = evaluated(instance);
    assert_output(&report, ETMAX_OUTPUT_JSON, "\"objective\": 1,", "\"deadlines_met\": true,",
                  "!missed", "\"due\": 1}");
    assert_output(&report, ETMAX_OUTPUT_CSV, "job,p1,due,start1,");
    assert_output(&report, ETMAX_OUTPUT_SVG, "!deadline", "!weight<", "!changeover");
    release_report(report);
}

static void an_infeasible_outcome_names_the_conflict(void **state) {
    (void)state;
    etmax_report report = solved(instance_from(CLASH), false);
    for (size_t i = 0; i < 2; i++) {
        assert_output(&report, i ? ETMAX_OUTPUT_SVG : ETMAX_OUTPUT_TABLE,
                      "Infeasible: no order meets", "These deadlines cannot all be met: A, B",
                      " by 2", "!optimal", "!gap");
    }
    assert_output(&report, ETMAX_OUTPUT_JSON, "\"status\": \"infeasible\"",
                  "\"conflict\": [\"A\", \"B\"]", "\"gap_percent\": null");

    etmax_report other = evaluated(instance_from("p1,due\n1,1\n"));
    other.solver = report.solver;
    assert_output(&other, ETMAX_OUTPUT_JSON, "\"evaluated\"", "!conflict");
    other.solver = NULL;
    release_report(other);
    release_report(report);
}

static void a_miss_is_never_optimal_and_has_no_gap(void **state) {
    (void)state;
    etmax_report report = solved(instance_from(CLASH), true);
    assert_output(&report, ETMAX_OUTPUT_TABLE, "not proven infeasible (cancelled)", "!optimal",
                  "!gap");
    assert_output(&report, ETMAX_OUTPUT_JSON, "\"cancelled\"", "\"gap_percent\": null");
    release_report(report);

    /* Both orders cost 0, which is the bound. */
    report = solved(instance_from("p1,due,due_from,hard_deadline\n1,2,1,\n1,2,1,1\n"), false);
    replace_schedule(&report, (size_t[]){0, 1}, 2);
    assert_output(&report, ETMAX_OUTPUT_TABLE, "Deadlines missed", "!optimal");
    assert_output(&report, ETMAX_OUTPUT_JSON, "!optimal", "\"gap_percent\": null");
    release_report(report);
}

static void a_later_schedule_at_the_bound_is_optimal(void **state) {
    (void)state;
    etmax_report report = solved(instance_from("p1,due\n1,3\n2,2\n"), true);
    assert_output(&report, ETMAX_OUTPUT_JSON, "\"cancelled\"");
    replace_schedule(&report, (size_t[]){1, 0}, 2);
    assert_output(&report, ETMAX_OUTPUT_JSON, "\"status\": \"optimal\", \"objective\": 0,");
    assert_output(&report, ETMAX_OUTPUT_TABLE, "proven optimal");
    release_report(report);
}

static void costs_keep_all_eighteen_places(void **state) {
    (void)state;
    etmax_instance *instance = instance_from("p1,due,late_weight\n0.000000003,0,0.000000007\n");
    char text[ETMAX_TIME_TEXT_SIZE];
    assert_string_equal(etmax_cost_to_text(instance, INT64_MIN, text), "-9.223372036854775808");
    assert_null(etmax_cost_to_text(NULL, 1, text));
    assert_null(etmax_cost_to_text(instance, 1, NULL));

    etmax_solver *solver = new_solver();
    etmax_front *front = NULL;
    assert_ok(etmax_solve_front(solver, instance, &front, NULL));
    etmax_report report = evaluated(instance);
    report.solver = solver;
    report.front = front;
    assert_output(&report, ETMAX_OUTPUT_TABLE, "E + T = 0.000000000000000021,",
                  "0  0.000000000000000021  1\n", "makespan 0.000000003,");
    assert_output(&report, ETMAX_OUTPUT_JSON, "\"lower_bound\": 0.000000000000000021,",
                  "\"total_tardiness\": 0.000000000000000021,",
                  "\"max_tardiness\": 0.000000000000000021, \"sequence\"");
    assert_output(&report, ETMAX_OUTPUT_SVG, ">0, 0.000000000000000021<", ">0.00000000000000002<");
    release_report(report);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_rule_is_shown),
        cmocka_unit_test(a_plain_instance_shows_no_rule),
        cmocka_unit_test(an_infeasible_outcome_names_the_conflict),
        cmocka_unit_test(a_miss_is_never_optimal_and_has_no_gap),
        cmocka_unit_test(a_later_schedule_at_the_bound_is_optimal),
        cmocka_unit_test(costs_keep_all_eighteen_places),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
