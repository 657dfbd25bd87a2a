/* A row for each operation, parallel machines, and the machines' names. */
#include <stdlib.h>
#include <string.h>

#include "support/reading.h"

static const char two_jobs[] = "job,p1,p2,due\nlid,4,6,12\ntray,5,2,20\n";

static void operations_are_gathered_into_jobs(void **state) {
    (void)state;
    static const accepted cases[] = {
        {"job,stage,time,due\nlid,saw,4,12\nlid,drill,6,12\ntray,saw,5,20\ntray,drill,2,20\n",
         two_jobs, "from their order: 'saw', 'drill'"},
        {"job,machine,time,due\nlid,2,4,12\ntray,2,5,20\nlid,1,6,12\ntray,1,2,20\n", two_jobs,
         "from their order: '2', '1'"},
        {"job,stage,time,due\nlid,2,6,12\ntray,1,5,\nlid,1,4,\ntray,2,2,20\n", two_jobs,
         "from column stage"},
        {"Order;Op no;Operation;Work center;Run "
         "time;Due\nlid;20;bore;310;6;12\nlid;10;cut;450;4;12\ntray;10;trim;450;5;20\ntray;20;ream;"
         "310;2;20\n",
         two_jobs, "from column Op no: '450', '310'"},
        {"job,step,time,due\nlid,Op 20,6,12\nlid,Op 10,4,12\ntray,Op 10,5,20\ntray,Op 20,2,20\n",
         two_jobs, "from column step"},
        {"job,step,time,due\nlid,saw,4,12\nlid,drill,6,12\ntray,saw,5,20\ntray,drill,2,20\n",
         two_jobs, "from their order"},
        {"job,machine,time,due\nlid,saw,4,12\n,drill,6,\ntray,saw,5,20\n,drill,2,\nTotal,,17,\n",
         two_jobs, "skipped 1 row"},
        {"job,machine,time,due\nA,saw,1,9\n,drill,1,\nB,saw,1,9\n,drill,3,\n",
         "job,p1,p2,due\nA,1,1,9\nB,1,3,9\n", "an operation"},
        {"job,machine,time,due,release,late_weight,setup_family\nA,saw,1,9,,,red\nA,drill,2,9,,3,"
         "\nB,saw,3,8,2,,\nB,drill,4,8,,,\n",
         "job,p1,p2,due,release,early_weight,late_weight,setup_family\nA,1,2,9,0,1,3,red\nB,3,4,8,"
         "2,1,1,\n",
         "an operation"},
    };
    check_accepted(NULL, cases, COUNT_OF(cases));

    etmax_reader *reader = new_reader();
    name_columns(reader, ETMAX_COLUMN_STAGE, "where", NULL);
    name_columns(reader, ETMAX_COLUMN_STEP, "where", NULL);
    name_columns(reader, ETMAX_COLUMN_QUANTITY, "qty", NULL);
    name_columns(reader, ETMAX_COLUMN_SETUP, "setup", NULL);
    check_accepted(reader,
                   &(accepted){"job,where,qty,setup,time,due\nlid,M2,2,0,3,12\n,M1,,2,1,\ntray,M1,"
                               "1,0,5,20\ntray,M2,2,0,1,20\n",
                               two_jobs, "'M1', 'M2'"},
                   1);
    etmax_reader_free(reader);
}

/* More jobs than the sample has rows, so that no name need repeat within it. */
static void the_order_of_the_rows_does_not_matter(void **state) {
    (void)state;
    enum { JOBS = 1500, MACHINES = 3, ROWS = JOBS * MACHINES, ROOM = 40 * ROWS };
    char *text = test_malloc(ROOM);
    for (int stride = 1; stride < 2000; stride += 660) { /* each is prime to the rows */
        int length = snprintf(text, ROOM, "job,seq,machine,time,due\n");
        for (int row = 0; row < ROWS; row++) {
            int job = row * stride % ROWS % JOBS;
            int step = MACHINES - 1 - row * stride % ROWS / JOBS;
            length += snprintf(text + length, 40, "J%d,%d,%c,%d,%d\n", job, 10 * step, 'Z' - step,
                               job + step, job);
        }
        etmax_instance *instance = instance_from(text);
        assert_int_equal(etmax_instance_jobs(instance), JOBS);
        assert_string_equal(etmax_instance_machine_name(instance, 2), "X");
        for (size_t job = 0; job < JOBS; job++) {
            int64_t number = strtol(etmax_instance_name(instance, job) + 1, NULL, 10);
            assert_int_equal(etmax_instance_due(instance, job), number);
            assert_int_equal(etmax_instance_time(instance, job, 0), number);
            assert_int_equal(etmax_instance_time(instance, job, 2), number + 2);
        }
        etmax_instance_free(instance);
    }
    test_free(text);
}

static void what_is_no_flow_shop_is_refused(void **state) {
    (void)state;
    static const refused cases[] = {
        {"job,step,machine,time,due\nA,1,saw,4,9\nA,2,drill,6,9\nB,1,drill,5,9\nB,2,saw,2,9\n",
         "line 4: job 'B' visits 'drill', 'saw', but job 'A' visits 'saw', 'drill'. Different "
         "routes make a job shop",
         ETMAX_REMEDY_NONE},
        {"job,machine,time,due\nA,1,4,9\nA,2,6,9\nB,2,5,9\nB,1,2,9\n", "a job shop",
         ETMAX_REMEDY_STEP_COLUMN},
        {"job,machine,time,due\nA,saw,4,9\nA,drill,6,9\nB,saw,5,9\n", "a job still queues",
         ETMAX_REMEDY_NONE},
        {"job,machine,time,due\nA,saw,4,9\nB,saw,5,9\nB,drill,6,9\n", "a job shop",
         ETMAX_REMEDY_NONE},
        {"job,machine,time,due\nA,saw,4,9\nA,drill,6,9\nA,saw,5,9\n",
         "lines 2 and 4: job 'A' visits 'saw' twice", ETMAX_REMEDY_NONE},
        {"job,step,machine,time,due\nA,1,saw,4,9\nA,1,laser,6,9\n", "the same step twice",
         ETMAX_REMEDY_STEP_COLUMN},
        {"job,machine,time,due\nA,saw,4,9\nA,drill,6,11\n",
         "lines 2 and 3, column due: job 'A' has two different due dates", ETMAX_REMEDY_NONE},
        {"job,machine,time,due\nA,saw,4,\nA,drill,6,\n", "empty in all rows of job 'A'",
         ETMAX_REMEDY_NONE},
        {"job,machine,time,due\nA,saw,4,9\nA,drill,4,9\nA,,6,9\n",
         "line 4, column machine: the cell is empty", ETMAX_REMEDY_NONE},
        {"job,step,machine,time,due\nA,1,saw,4,9\nA,1.5,drill,6,9\n", "'1.5' is no step",
         ETMAX_REMEDY_STEP_COLUMN},
        {"job,machine,run time,move time,due\nA,saw,4,1,9\nA,drill,6,1,9\n", "just one of times",
         ETMAX_REMEDY_COLUMNS},
        {"job,stage,p1,p2,due\nA,new,4,1,9\nA,new,6,1,9\n", "a job name is repeated",
         ETMAX_REMEDY_COLUMNS},
        {"job,machine,time,due\nA,M1,4,9\nB,M1,4,9\nC,M2,6,9\n",
         "column machine: this gives each job to one machine, such as 'M1' or 'M2'. Parallel",
         ETMAX_REMEDY_COLUMNS},
        {"Machine ID,p1,p2,due\n1,4,4,9\n2,6,4,9\n", "Parallel machines are not modelled",
         ETMAX_REMEDY_COLUMNS},
    };
    check_refused(NULL, cases, COUNT_OF(cases));
    static const accepted harmless[] = {
        {"job,machine,time,due\nA,saw,4,9\nB,Saw,6,9\n", "job,p1,due\nA,4,9\nB,6,9\n",
         "ignored columns: 'machine'"},
        {"job,stage,cost center,time,due\nA,new,x,4,9\nB,held,y,6,9\n",
         "job,p1,due\nA,4,9\nB,6,9\n", "ignored columns"},
    };
    check_accepted(NULL, harmless, COUNT_OF(harmless));
}

static void machines_keep_names_that_say_something(void **state) {
    (void)state;
    static const char *const cases[][3] = {
        {"Saw,Paint", "Saw", "Paint"},
        {"Saw time (min),Time on paint line [min]", "Saw", "paint line"},
        {"切断（min）,塗装（min）", "切断", "塗装"},
        {"p_saw,paint_h", "saw", "paint"},
        {"\"Saw 12\"\"\",Paint (old)", "Saw 12\"", "Paint (old)"},
        {"Stage 1,Stage 2", "Stage 1", "Stage 2"},
        {"M3,M0", "M0", "M3"},
        {"Säge,Лак", "Säge", "Лак"},
        {"p1,p2", NULL, NULL},
        {"Processing time for machine 1,Processing time for machine 2", NULL, NULL},
        {"Oven,Oven", NULL, NULL},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char table[128];
        (void)snprintf(table, sizeof table, "job,%s,due\nA,1,2,3\n", cases[i][0]);
        etmax_instance *instance = instance_from(table);
        for (size_t machine = 0; machine < 2; machine++) {
            const char *name = etmax_instance_machine_name(instance, machine);
            assert_string_equal(name ? name : "none",
                                cases[i][machine + 1] ? cases[i][machine + 1] : "none");
        }
        etmax_instance_free(instance);
    }
    etmax_report report = evaluated(instance_from("job,Saw <b>,Paint & dry,due\nA,1,2,3\n"));
    assert_output(&report, ETMAX_OUTPUT_TABLE, "job      Saw <b>  Paint & dry    due",
                  "A            0-1          1-3      3");
    assert_output(&report, ETMAX_OUTPUT_JSON, "\"machine_names\": [\"Saw <b>\", \"Paint & dry\"]",
                  "!\"unit\"");
    assert_output(&report, ETMAX_OUTPUT_SVG, ">Saw &#60;b&#62;<", "!Machine 1");
    assert_output(&report, ETMAX_OUTPUT_CSV, "job,p1,p2,due,");
    release_report(report);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(operations_are_gathered_into_jobs),
        cmocka_unit_test(the_order_of_the_rows_does_not_matter),
        cmocka_unit_test(what_is_no_flow_shop_is_refused),
        cmocka_unit_test(machines_keep_names_that_say_something),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
