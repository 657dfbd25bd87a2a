/* A program for release 1.0, which calls each of its functions. Never change it. */
#include <etmax/etmax.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define EXPECT(condition) expect(condition, __LINE__)
#define CALL(function, ...) expect(function(__VA_ARGS__, &error) == ETMAX_OK, __LINE__)

static etmax_error error = ETMAX_ERROR_INIT;

static void expect(bool met, int line) {
    if (!met) {
        fprintf(stderr, "line %d does not hold; the latest error is '%s'\n", line, error.message);
        exit(EXIT_FAILURE);
    }
}

static const char *output_of(const etmax_report *report, etmax_output output) {
    static char text[1 << 16];
    size_t length = 0;
    CALL(etmax_write_memory, report, output, text, sizeof text, &length);
    EXPECT(length == strlen(text));
    return text;
}

/* The keys are separated by spaces. */
static void expect_keys(const etmax_report *report, const char *keys) {
    const char *json = output_of(report, ETMAX_OUTPUT_JSON);
    for (const char *at = keys; *at; at += strspn(at, " ")) {
        char key[64];
        size_t length = strcspn(at, " ");
        (void)snprintf(key, sizeof key, "\"%.*s\":", (int)length, at);
        EXPECT(strstr(json, key) != NULL);
        at += length;
    }
}

static etmax_instance *build(void) {
    etmax_instance *shop = NULL;
    CALL(etmax_instance_create, 2, 2, (int64_t[]){9, 6, 4, 11}, (int64_t[]){30, 12}, &shop);
    CALL(etmax_instance_set_names, shop, (const char *[]){"frame", "axle"}, 2);
    CALL(etmax_instance_add_job, shop, "gear", (int64_t[]){5, 9}, 2, 28, 0);
    CALL(etmax_instance_set_weights, shop, 1, 3);
    EXPECT(etmax_instance_jobs(shop) == 3 && etmax_instance_machines(shop) == 2);
    EXPECT(etmax_instance_time(shop, 1, 1) == 11 && etmax_instance_due(shop, 2) == 28);
    EXPECT(etmax_instance_earliness_weight(shop) == 1 &&
           etmax_instance_tardiness_weight(shop) == 3);
    size_t job = 0;
    CALL(etmax_instance_find_job, shop, "gear", &job);
    EXPECT(job == 2 && strcmp(etmax_instance_name(shop, job), "gear") == 0);
    return shop;
}

static void use_options(const etmax_instance *original) {
    etmax_instance *shop = NULL;
    etmax_schedule *plan = NULL;
    CALL(etmax_instance_copy, original, &shop);
    CALL(etmax_instance_set_common_due, shop, 0);
    CALL(etmax_instance_set_due_dates, shop, (int64_t[]){50, 20, 40}, 3);
    CALL(etmax_instance_set_release_times, shop, (int64_t[]){0, 12, 0}, 3);
    CALL(etmax_instance_set_ready_times, shop, (int64_t[]){1, 2}, 2);
    CALL(etmax_instance_set_prefix, shop, (size_t[]){2}, 1);
    CALL(etmax_instance_set_waiting, shop, true);
    CALL(etmax_instance_set_decimals, shop, 1);
    EXPECT(etmax_instance_release_time(shop, 1) == 12 && etmax_instance_ready_time(shop, 1) == 2);
    EXPECT(etmax_instance_prefix_length(shop) == 1 && etmax_instance_prefix_job(shop, 0) == 2);
    EXPECT(etmax_instance_waiting(shop) && etmax_instance_decimals(shop) == 1);
    CALL(etmax_evaluate, shop, (size_t[]){2, 1, 0}, 3, &plan);
    EXPECT(etmax_schedule_waiting(plan) && etmax_schedule_objective(plan) == 45);
    etmax_schedule_free(plan);
    etmax_instance_free(shop);
}

static bool count_call(const etmax_progress *progress, void *calls) {
    EXPECT(progress->size >= sizeof *progress && progress->lower_bound <= progress->objective);
    EXPECT(progress->seconds >= 0 && progress->nodes < ETMAX_NO_NODE_LIMIT);
    ++*(int *)calls;
    return true;
}

static void check_optimum(const etmax_solver *solver, const etmax_schedule *plan) {
    EXPECT(strcmp(etmax_outcome_name(etmax_solver_outcome(solver)), "optimal") == 0);
    EXPECT(etmax_schedule_objective(plan) == 13 && etmax_solver_lower_bound(solver) == 13);
    EXPECT(etmax_schedule_jobs(plan) == 3 && etmax_schedule_machines(plan) == 2);
    EXPECT(memcmp(etmax_schedule_sequence(plan), (size_t[]){1, 2, 0}, 3 * sizeof(size_t)) == 0);
    EXPECT(etmax_schedule_start(plan, 2, 0) == 9 && etmax_schedule_end(plan, 1, 1) == 24);
    EXPECT(etmax_schedule_max_earliness(plan) == 4 && etmax_schedule_max_tardiness(plan) == 3);
    EXPECT(etmax_schedule_total_earliness(plan) == 4 && etmax_schedule_total_tardiness(plan) == 3);
    EXPECT(etmax_schedule_makespan(plan) == 30 && etmax_solver_seconds(solver) >= 0);
    EXPECT(etmax_solver_nodes(solver) < 1000 && etmax_rule_name(0) &&
           etmax_solver_prunings(solver, 0) < 1000);
}

static void solve(const etmax_instance *shop, etmax_solver *solver) {
    int calls = 0;
    etmax_schedule *plan = NULL;
    CALL(etmax_solver_set_time_limit, solver, 600);
    CALL(etmax_solver_set_node_limit, solver, ETMAX_NO_NODE_LIMIT);
    CALL(etmax_solver_set_gap_limit, solver, 0);
    CALL(etmax_solver_set_memory_limit, solver, 1 << 20);
    CALL(etmax_solver_set_threads, solver, 2);
    CALL(etmax_solver_set_progress, solver, count_call, &calls);
    CALL(etmax_solver_set_warm_start, solver, (size_t[]){1, 0}, 2);
    EXPECT(etmax_solve(solver, shop, &plan, &error) == ETMAX_ERROR_ARGUMENT && !plan);
    CALL(etmax_solver_set_warm_start, solver, (size_t[]){2, 1, 0}, 3);
    etmax_solver_cancel(solver);
    CALL(etmax_solve, solver, shop, &plan);
    EXPECT(etmax_solver_outcome(solver) == ETMAX_OUTCOME_CANCELLED);
    for (int algorithm = ETMAX_ALGORITHM_PAPER; algorithm >= ETMAX_ALGORITHM_AUTO; algorithm--) {
        etmax_schedule_free(plan);
        etmax_solver_cancel(solver);
        etmax_solver_clear_cancel(solver);
        CALL(etmax_solver_set_algorithm, solver, (etmax_algorithm)algorithm);
        CALL(etmax_solve, solver, shop, &plan);
        check_optimum(solver, plan);
    }
    EXPECT(calls > 0);
    CALL(etmax_solver_set_progress, solver, NULL, NULL);
    etmax_schedule_free(plan);

    int64_t bound = -1;
    CALL(etmax_compute_bound, shop, ETMAX_BOUND_OBJECTIVE, &bound);
    CALL(etmax_run_heuristic, shop, ETMAX_HEURISTIC_EDD, &plan);
    EXPECT(bound >= 0 && bound <= 13 && etmax_schedule_objective(plan) == 13);
    etmax_schedule_free(plan);
}

static void write_front(const etmax_instance *shop, etmax_solver *solver) {
    etmax_front *front = NULL;
    etmax_schedule *plan = NULL;
    CALL(etmax_solve_front, solver, shop, &front);
    size_t last = etmax_front_points(front) - 1;
    EXPECT(etmax_front_is_complete(front) && !etmax_front_is_abridged(front));
    EXPECT(etmax_front_max_earliness(front, last) == 4 &&
           etmax_front_max_tardiness(front, last) == 3);
    CALL(etmax_front_schedule, front, last, &plan);
    etmax_report report = ETMAX_REPORT_INIT;
    report.instance = shop;
    report.schedule = plan;
    report.solver = solver;
    report.front = front;
    expect_keys(
        &report,
        "status objective max_earliness max_tardiness lower_bound gap_percent nodes seconds "
        "prunings jobs machines weights allow_idle makespan total_earliness total_tardiness "
        "sequence schedule job start end due front front_complete front_abridged");
    EXPECT(strstr(output_of(&report, ETMAX_OUTPUT_JSON), "\"optimal\"") != NULL);
    EXPECT(strcmp(output_of(&report, ETMAX_OUTPUT_CSV),
                  "job,p1,p2,due,start1,end1,start2,end2,earliness,tardiness\n"
                  "axle,4,11,12,0,4,4,15,0,3\ngear,5,9,28,4,9,15,24,4,0\nframe,9,6,30,9,18,24,30,0,"
                  "0\n") == 0);
    EXPECT(strstr(output_of(&report, ETMAX_OUTPUT_TABLE), "axle") != NULL);
    EXPECT(strstr(output_of(&report, ETMAX_OUTPUT_SVG), "</svg>") != NULL);
    EXPECT(strstr(output_of(&report, ETMAX_OUTPUT_LP), "z_3_3") != NULL);
    etmax_schedule_free(plan);
    etmax_front_free(front);
}

static void read_text(etmax_reader *reader) {
    static const char text[] = "a;b;c;note\n2,5;1;8;x\n1;3,25;4;y\n";
    etmax_instance *shop = NULL;
    EXPECT(etmax_read_memory(reader, "p1,p2\n1,2\n", 10, &shop, &error) == ETMAX_ERROR_FORMAT);
    EXPECT(error.code == ETMAX_ERROR_FORMAT &&
           etmax_reader_remedy(reader) == ETMAX_REMEDY_SKIP_DUE);
    CALL(etmax_reader_set_layout, reader, ETMAX_LAYOUT_TABLE);
    CALL(etmax_reader_set_index, reader, 0);
    CALL(etmax_reader_set_decimal_mark, reader, ',');
    CALL(etmax_reader_set_min_decimals, reader, 3);
    CALL(etmax_reader_set_skip_due, reader, false);
    CALL(etmax_reader_set_columns, reader, ETMAX_COLUMN_MACHINE, (const char *[]){"b", "a"}, 2);
    CALL(etmax_reader_set_columns, reader, ETMAX_COLUMN_DUE, (const char *[]){"3"}, 1);
    CALL(etmax_read_memory, reader, text, sizeof text - 1, &shop);
    EXPECT(etmax_instance_time(shop, 1, 0) == 3250 && etmax_reader_note(reader, 100) == NULL);
    etmax_instance_free(shop);

    int decimals = 0;
    int64_t time = 0;
    char number[ETMAX_TIME_TEXT_SIZE];
    CALL(etmax_time_from_text, "-999999999.999999999", &decimals, &time);
    EXPECT(strcmp(etmax_time_to_text(time, decimals, number), "-999999999.999999999") == 0);
}

/* A seed names the same shop in every release. */
static void store_and_load(etmax_reader *reader, const char *path) {
    etmax_generator generator = ETMAX_GENERATOR_INIT;
    generator.jobs = 2;
    etmax_instance *shops[3] = {NULL};
    CALL(etmax_generate, &generator, &shops[0]);
    etmax_report report = ETMAX_REPORT_INIT;
    report.instance = shops[0];
    CALL(etmax_write_file, &report, ETMAX_OUTPUT_CSV, path);
    CALL(etmax_read_file, reader, path, &shops[1]);
    FILE *stream = fopen(path, "w+b");
    CALL(etmax_write_stream, &report, ETMAX_OUTPUT_CSV, stream);
    rewind(stream);
    CALL(etmax_read_stream, reader, stream, &shops[2]);
    EXPECT(fclose(stream) == 0 && remove(path) == 0);
    for (size_t i = 0; i < 3; i++) {
        report.instance = shops[i];
        EXPECT(strcmp(output_of(&report, ETMAX_OUTPUT_CSV),
                      "job,p1,p2,due\n1,8,14,30\n2,24,17,25\n") == 0);
        etmax_instance_free(shops[i]);
    }
}

/* The argument is a path that it may write to. */
int main(int argc, char **argv) {
    EXPECT(argc == 2 && strncmp(etmax_version(), "1.", 2) == 0);
    etmax_solver *solver = NULL;
    etmax_reader *reader = NULL;
    CALL(etmax_solver_create, &solver);
    CALL(etmax_reader_create, &reader);
    etmax_instance *shop = build();
    use_options(shop);
    solve(shop, solver);
    write_front(shop, solver);
    store_and_load(reader, argv[1]);
    read_text(reader);
    etmax_instance_free(shop);
    etmax_reader_free(reader);
    etmax_solver_free(solver);
    return EXIT_SUCCESS;
}
