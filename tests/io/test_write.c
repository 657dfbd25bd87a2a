/* What the table, the JSON and the chart say. */
#include <stdlib.h>
#include <string.h>

#include "support/reading.h"

/* In this order A ends at 1 and is 1 early, and B ends at 1.9 and is 0.4 late. */
#define TWO_JOBS "job,p1,p2,due\nA,0.7,0.3,2\nB,0.2,0.9,1.5\n"

static void an_evaluation_is_written_in_the_files_units(void **state) {
    (void)state;
    etmax_report report = evaluated(instance_from(TWO_JOBS));
    assert_output(&report, ETMAX_OUTPUT_TABLE,
                  "E + T = 1.4 for the given order, not optimised\n"
                  "  maximum earliness E = 1, set by A\n"
                  "  maximum tardiness T = 0.4, set by B\n"
                  "  makespan 1.9, total earliness 1, total tardiness 0.4\n"
                  "No waiting: every operation starts as early as it can.\n"
                  "2 jobs on 2 machines.\n\n"
                  "#  job       M1       M2    due  early   late\n"
                  "1  A      0-0.7    0.7-1      2      1         < E\n"
                  "2  B    0.7-0.9    1-1.9    1.5           0.4  < T\n");
    assert_output(&report, ETMAX_OUTPUT_JSON, "{\"status\": \"evaluated\", \"objective\": 1.4,",
                  "\"max_earliness\": 1, \"max_tardiness\": 0.4,", "\"allow_idle\": false",
                  "\"makespan\": 1.9, \"total_earliness\": 1, \"total_tardiness\": 0.4",
                  "\"sequence\": [\"A\", \"B\"]",
                  "{\"job\": \"B\", \"start\": [0.7, 1], \"end\": [0.9, 1.9], \"due\": 1.5}]}\n",
                  "!front");
    assert_output(&report, ETMAX_OUTPUT_CSV,
                  "job,p1,p2,due,start1,end1,start2,end2,earliness,tardiness\n"
                  "A,0.7,0.3,2,0,0.7,0.7,1,1,0\nB,0.2,0.9,1.5,0.7,0.9,1,1.9,0,0.4\n");
    /* The axis runs from 0 at pixel 120 to 2 at pixel 1060, so B's last bar is from 590 to 1013. */
    assert_output(&report, ETMAX_OUTPUT_SVG, "<rect x='590' y='123.6' width='423'", "B: 1 to 1.9",
                  "<circle cx='825'", ">Machine 2<", ">E = 1<", ">T = 0.4<", "No waiting",
                  "due date", "!not ready", "</svg>\n");
    release_report(report);
}

static void every_rule_of_the_shop_is_reported(void **state) {
    (void)state;
    etmax_instance *instance =
        instance_from("p1,p2,p3,p4,p5,p6,p7,due,release\n1,1,1,1,1,1,1,90,2\n");
    assert_ok(etmax_instance_set_waiting(instance, true, NULL));
    assert_ok(etmax_instance_set_weights(instance, 3, 0, NULL));
    assert_ok(etmax_instance_set_prefix(instance, (size_t[]){0}, 1, NULL));
    assert_ok(etmax_instance_set_ready_times(instance, (int64_t[7]){1}, 7, NULL));
    etmax_report report = evaluated(instance);
    assert_output(&report, ETMAX_OUTPUT_TABLE, "3 E = 0 for", "Waiting allowed",
                  "the first 1 fixed", "M7", "!M6", "2-3   89-90");
    assert_output(&report, ETMAX_OUTPUT_JSON, "\"weights\": [3, 0], \"allow_idle\": true",
                  "\"sequence\": [\"1\"]", "\"release\": 2");
    assert_output(&report, ETMAX_OUTPUT_SVG, "Waiting allowed", "machine not ready");
    release_report(report);
}

static void names_stay_text(void **state) {
    (void)state;
    etmax_instance *instance = instance_from("p1,due\n9,9\n9,9\n9,9\n9,9\n");
    const char *names[] = {"<a>&\"\\%s", "\033[2J\xC2\x9B\n", "=1+1",
                           "漢\uFFFF and a name that is too long for any column"};
    assert_ok(etmax_instance_set_names(instance, names, 4, NULL));
    etmax_report report = evaluated(instance);
    assert_output(&report, ETMAX_OUTPUT_TABLE, "␛[2J\uFFFD␊", "!\033", "!\uFFFF",
                  "漢\uFFFD and a name that is too long for any…");
    assert_output(&report, ETMAX_OUTPUT_JSON,
                  "[\"<a>&\\\"\\\\%s\", \"\\u001b[2J\\u009b\\u000a\", \"=1+1\", \"漢\\uffff and");
    assert_output(&report, ETMAX_OUTPUT_CSV, "\n'=1+1,", "\n'_x001B_[2J_x009B__x000A_,", "!\uFFFF");
    assert_output(&report, ETMAX_OUTPUT_SVG, "&#60;a&#62;&#38;", "!<a>", "!\033", "!\uFFFF");
    assert_output(&report, ETMAX_OUTPUT_LP, "\\ Job 2 is named '?[2J? '\n");
    release_report(report);
}

static etmax_instance *many_jobs(size_t jobs, size_t machines) {
    etmax_instance *instance = NULL;
    assert_ok(etmax_instance_create(0, machines, NULL, NULL, &instance, NULL));
    uint64_t random = 1;
    for (size_t job = 0; job < jobs; job++) {
        int64_t times[32];
        for (size_t machine = 0; machine < machines; machine++) {
            times[machine] = shop_draw(&random, 1, 99);
        }
        int64_t due = shop_draw(&random, 0, 60 * (int64_t)(jobs + machines));
        assert_ok(etmax_instance_add_job(instance, NULL, times, machines, due, 0, NULL));
    }
    return instance;
}

static void only_a_proof_is_called_optimal(void **state) {
    (void)state;
    for (int stopped = 0; stopped < 2; stopped++) {
        etmax_instance *instance = many_jobs(stopped ? 40 : 5, 30);
        etmax_solver *solver = new_solver();
        etmax_schedule *schedule = NULL;
        assert_ok(etmax_solver_set_node_limit(solver, stopped ? 0 : ETMAX_NO_NODE_LIMIT, NULL));
        assert_ok(etmax_solve(solver, instance, &schedule, NULL));
        etmax_report report = {sizeof report, instance, schedule, solver, NULL};
        const char *verdict =
            stopped ? ", not proven (node limit): lower bound" : ", proven optimal";
        assert_output(&report, ETMAX_OUTPUT_TABLE, verdict);
        assert_output(&report, ETMAX_OUTPUT_SVG, verdict);
        assert_output(&report, ETMAX_OUTPUT_JSON, stopped ? "\"node_limit\"" : "\"optimal\"",
                      stopped ? "!\"gap_percent\": 0," : "\"gap_percent\": 0,", "\"prunings\": {");
        release_report(report);
    }
}

static etmax_report front_of(etmax_instance *instance, bool cancelled) {
    etmax_solver *solver = new_solver();
    etmax_front *front = NULL;
    etmax_schedule *schedule = NULL;
    if (cancelled) {
        etmax_solver_cancel(solver);
    }
    assert_ok(etmax_solve_front(solver, instance, &front, NULL));
    assert_ok(etmax_front_schedule(front, etmax_front_points(front) - 1, &schedule, NULL));
    return (etmax_report){sizeof(etmax_report), instance, schedule, solver, front};
}

static void a_front_says_whether_it_is_whole(void **state) {
    (void)state;
    etmax_report report = front_of(instance_from("job,p1,due\nA,1,6\nB,5,7\n"), false);
    assert_output(&report, ETMAX_OUTPUT_TABLE, "Front: 1 point, complete", "*  2  0  B, A\n");
    release_report(report);

    report = front_of(instance_from("job,p1,due\nA,1,4\nB,5,5\n"), false);
    assert_output(&report, ETMAX_OUTPUT_TABLE, "Front: 2 points, complete",
                  "\n   0  2  B, A\n*  3  1  A, B\n", "not proven (another point is cheaper)");
    assert_output(&report, ETMAX_OUTPUT_JSON, "\"front_complete\": true, \"front_abridged\": false",
                  "{\"max_earliness\": 0, \"max_tardiness\": 2, \"sequence\": [\"B\", \"A\"]},");
    assert_output(&report, ETMAX_OUTPUT_SVG, "2 points, complete", ">0, 2<", ">3, 1<");
    release_report(report);

    etmax_instance *instance = instance_from("job,p1,due\nA,50000,100000\nB,50000,100000\n");
    assert_ok(etmax_instance_set_waiting(instance, true, NULL));
    report = front_of(instance, false);
    assert_output(&report, ETMAX_OUTPUT_TABLE, "abridged");
    assert_output(&report, ETMAX_OUTPUT_JSON, "\"front_abridged\": true");
    assert_output(&report, ETMAX_OUTPUT_SVG, "abridged", "\nL");
    release_report(report);

    report = front_of(many_jobs(40, 30), true);
    assert_output(&report, ETMAX_OUTPUT_TABLE, "incomplete", ", ...\n");
    assert_output(&report, ETMAX_OUTPUT_JSON, "\"cancelled\"", "\"front_complete\": false");
    release_report(report);
}

static void charts_stay_small_and_in_their_frame(void **state) {
    (void)state;
    static const size_t sizes[][2] = {{0, 1}, {50, 20}, {1000, 2}, {60000, 2}};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        etmax_report report = evaluated(many_jobs(sizes[i][0], sizes[i][1]));
        char *svg = written(&report, ETMAX_OUTPUT_SVG);
        assert_true(strlen(svg) < 500000);
        assert_null(strstr(svg, "='-"));
        assert_true(sizes[i][0] == 0 || (strstr(svg, ">E = ") && strstr(svg, ">T = ")));
        free(svg);
        release_report(report);
    }
    etmax_report report =
        evaluated(instance_from("p1,due\n1,-999999999999999000\n0,999999999999999000\n"));
    assert_output(&report, ETMAX_OUTPUT_SVG, "<circle cx='120' cy='160' r='3.5' fill='#fff'",
                  "!='-");
    release_report(report);
}

static void many_ties_are_counted(void **state) {
    (void)state;
    etmax_report report =
        evaluated(instance_from("p1,due\n0,-1\n0,-1\n0,-1\n0,-1\n0,-1\n0,-1\n0,-1\n"));
    assert_output(&report, ETMAX_OUTPUT_TABLE, "E = 0\n",
                  "T = 1, set by 1, 2, 3, 4, 5 and 2 more\n");
    release_report(report);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_evaluation_is_written_in_the_files_units),
        cmocka_unit_test(every_rule_of_the_shop_is_reported),
        cmocka_unit_test(names_stay_text),
        cmocka_unit_test(only_a_proof_is_called_optimal),
        cmocka_unit_test(a_front_says_whether_it_is_whole),
        cmocka_unit_test(charts_stay_small_and_in_their_frame),
        cmocka_unit_test(many_ties_are_counted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
