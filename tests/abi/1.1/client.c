/* A program for release 1.1, which calls each function that it added. Never change it. */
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

static etmax_calendar *make_calendar(void) {
    etmax_calendar *calendar = NULL;
    int64_t monday = 0;
    char text[ETMAX_MOMENT_TEXT_SIZE];
    CALL(etmax_calendar_create, "2027-03-05 08:00", "Mon-Fri 8-16", "2027-03-09", &calendar);
    CALL(etmax_moment_from_text, "2027-03-08 08:00", &monday);
    EXPECT(etmax_calendar_working_time(calendar, monday) == 28800);
    EXPECT(etmax_calendar_moment(calendar, 28800, ETMAX_EDGE_START) == monday);
    etmax_moment_to_text(etmax_calendar_moment(calendar, 28800, ETMAX_EDGE_END), text);
    EXPECT(strcmp(text, "2027-03-05 16:00:00") == 0);
    return calendar;
}

static etmax_instance *read_orders(etmax_reader *reader, const etmax_calendar *calendar) {
    static const char orders[] = "job,Saw,Paint,due,colour\nlid,4,6,08/03/2027,white\ntray,5,1,10/"
                                 "03/2027,black\nbin,9,9,01/03/2027,red\n";
    static const char washing[] = "from,to,time\nblack,white,2\n";
    etmax_instance *shop = NULL;
    int64_t time = 0;
    CALL(etmax_reader_set_calendar, reader, calendar);
    CALL(etmax_reader_set_date_order, reader, ETMAX_DATE_ORDER_DMY);
    CALL(etmax_reader_set_unit, reader, ETMAX_UNIT_HOURS);
    CALL(etmax_reader_set_columns, reader, ETMAX_COLUMN_FAMILY, (const char *[]){"colour"}, 1);
    CALL(etmax_read_memory, reader, orders, sizeof orders - 1, &shop);
    EXPECT(etmax_reader_found_table(reader) &&
           etmax_reader_note_remedy(reader, 100) == ETMAX_REMEDY_NONE);
    EXPECT(etmax_instance_due(shop, 1) == 24 && etmax_instance_unit(shop) == ETMAX_UNIT_HOURS);
    EXPECT(strcmp(etmax_instance_machine_name(shop, 1), "Paint") == 0);
    CALL(etmax_instance_set_common_changeover, shop, 1);
    CALL(etmax_read_changeovers_memory, reader, washing, sizeof washing - 1, shop);
    EXPECT(etmax_read_changeovers_file(reader, "no/such/file", shop, &error) == ETMAX_ERROR_IO);
    EXPECT(etmax_instance_changeover(shop, 0, "black", "white") == 2);
    CALL(etmax_read_time, reader, "120 min", ETMAX_COLUMN_MACHINE, shop, &time);
    EXPECT(time == 2);
    CALL(etmax_instance_set_calendar, shop, ETMAX_UNIT_HOURS, calendar);
    EXPECT(etmax_instance_moment(shop, 1, ETMAX_EDGE_END) ==
           etmax_calendar_moment(calendar, 3600, ETMAX_EDGE_END));
    return shop;
}

static void edit(etmax_instance *shop) {
    CALL(etmax_instance_remove_job, shop, 2);
    CALL(etmax_instance_set_machine_names, shop, (const char *[]){"Saw", "Spray"}, 2);
    CALL(etmax_instance_set_job_times, shop, 1, (int64_t[]){5, 2}, 2);
    CALL(etmax_instance_set_release_time, shop, 1, 1);
    CALL(etmax_instance_set_weight_decimals, shop, 1);
    CALL(etmax_instance_set_job_weights, shop, 0, 5, 20);
    CALL(etmax_instance_set_due_window, shop, 1, 14, 24);
    CALL(etmax_instance_set_deadline, shop, 0, 12);
    CALL(etmax_instance_set_family, shop, 1, "grey");
    CALL(etmax_instance_set_changeover, shop, ETMAX_ALL_MACHINES, "white", "grey", 3);
    CALL(etmax_instance_set_present_family, shop, ETMAX_ALL_MACHINES, "white");
    EXPECT(etmax_instance_early_weight(shop, 0) == 5 && etmax_instance_late_weight(shop, 1) == 10);
    EXPECT(etmax_instance_weight_decimals(shop) == 1 && etmax_instance_due_from(shop, 1) == 14);
    EXPECT(etmax_instance_deadline(shop, 1) == ETMAX_NO_DEADLINE);
    EXPECT(strcmp(etmax_instance_family(shop, 0), etmax_instance_present_family(shop, 1)) == 0);
}

static bool look(const etmax_progress *progress, void *solver) {
    etmax_schedule *best = NULL;
    CALL(etmax_solver_best_so_far, solver, &best);
    EXPECT(etmax_schedule_objective(best) <= progress->objective);
    etmax_schedule_free(best);
    return true;
}

static void solve(etmax_instance *shop, etmax_solver *solver) {
    etmax_schedule *best = NULL;
    etmax_schedule *plan = NULL;
    char text[ETMAX_TIME_TEXT_SIZE];
    CALL(etmax_solver_set_progress, solver, look, solver);
    CALL(etmax_solve, solver, shop, &best);
    CALL(etmax_polish, solver, shop, best, ETMAX_KEEP_OBJECTIVE, &plan);
    EXPECT(etmax_schedule_deadlines_met(plan) && etmax_solver_polish_seconds(solver) >= 0);
    EXPECT(strcmp(etmax_cost_to_text(shop, etmax_schedule_objective(plan), text), "3") == 0);
    etmax_report report = {sizeof report, shop, plan, solver, NULL};
    expect_keys(
        &report,
        "deadlines_met missed polish_seconds machine_names unit start_date end_date due_date "
        "present_families due_from early_weight late_weight hard_deadline setup_family changeover");
    etmax_schedule_free(best);
    etmax_schedule_free(plan);

    size_t count = 0;
    CALL(etmax_instance_set_deadline, shop, 0, 9);
    CALL(etmax_solve, solver, shop, &best);
    const size_t *conflict = etmax_solver_conflict(solver, &count);
    EXPECT(etmax_solver_outcome(solver) == ETMAX_OUTCOME_INFEASIBLE && count == 1 &&
           conflict[0] == 0);
    report.schedule = best;
    expect_keys(&report, "conflict");
    etmax_schedule_free(best);
}

int main(void) {
    etmax_reader *reader = NULL;
    etmax_solver *solver = NULL;
    CALL(etmax_reader_create, &reader);
    CALL(etmax_solver_create, &solver);
    etmax_calendar *calendar = make_calendar();
    etmax_instance *shop = read_orders(reader, calendar);
    CALL(etmax_solver_set_partial_warm_start, solver, shop, (size_t[]){2, 1}, 2);
    edit(shop);
    solve(shop, solver);
    etmax_instance_free(shop);
    etmax_calendar_free(calendar);
    etmax_solver_free(solver);
    etmax_reader_free(reader);
    return EXIT_SUCCESS;
}
