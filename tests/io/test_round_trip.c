/* CSV that the library writes reads back as the same jobs. */
#include <stdlib.h>
#include <string.h>

#include "support/reading.h"

/* Pieces of names that mean something to a spreadsheet, a terminal or the reader. */
static const char *const pieces[] = {
    "=",        "+",    "-",     "@",   "'",  "\"", ",",   ";",  "|",   " ",      "\t",
    "\n",       "\r",   "\033[", "#",   "//", "_",  "_x",  "00", "0A_", "005F",   "_x001B_",
    "Total",    "Max",  "due",   "job", "p1", "1",  "2.5", "é",  "کار", "\u00A0", "\u200F",
    "\xC2\x9B", "sep=", "--",    "min", "d",  "`",  ":",   "M",  "\032"};

static void name_jobs(etmax_instance *instance, uint64_t *state) {
    char text[SHOP_MAX_JOBS][64];
    const char *names[SHOP_MAX_JOBS];
    size_t jobs = etmax_instance_jobs(instance);
    do {
        for (size_t job = 0; job < jobs; job++) {
            size_t used = 0;
            for (int64_t left = shop_draw(state, 1, 4); left > 0; left--) {
                const char *piece = pieces[shop_draw(state, 0, COUNT_OF(pieces) - 1)];
                used += (size_t)snprintf(text[job] + used, sizeof text[job] - used, "%s", piece);
            }
            names[job] = text[job];
        }
    } while (etmax_instance_set_names(instance, names, jobs, NULL) != ETMAX_OK);
}

static void check_same_job(const etmax_instance *original, size_t job, const etmax_instance *copy,
                           size_t row) {
    int64_t scale = 1;
    for (int i = etmax_instance_decimals(copy); i < etmax_instance_decimals(original); i++) {
        scale *= 10;
    }
    size_t found = SIZE_MAX;
    assert_ok(etmax_instance_find_job(original, etmax_instance_name(copy, row), &found, NULL));
    assert_int_equal(found, job);
    for (size_t machine = 0; machine < etmax_instance_machines(original); machine++) {
        assert_int_equal(scale * etmax_instance_time(copy, row, machine),
                         etmax_instance_time(original, job, machine));
    }
    assert_int_equal(scale * etmax_instance_due(copy, row), etmax_instance_due(original, job));
    assert_int_equal(scale * etmax_instance_release_time(copy, row),
                     etmax_instance_release_time(original, job));
}

static void check_harmless(const char *csv) {
    for (const char *at = csv; *at; at++) {
        assert_true(*at == '\n' || (unsigned char)*at >= ' ');
        if (*at == '\n' && at[1]) {
            assert_null(strchr("=+-@", at[1 + (at[1] == '"')]));
        }
    }
}

static void check_round_trip(const etmax_report *report) {
    char *csv = written(report, ETMAX_OUTPUT_CSV);
    check_harmless(csv);
    etmax_instance *copy = instance_from(csv);
    if (etmax_instance_jobs(copy) != etmax_instance_jobs(report->instance) ||
        etmax_instance_machines(copy) != etmax_instance_machines(report->instance)) {
        fail_msg("the size changed:\n%s", csv);
    }
    for (size_t row = 0; row < etmax_instance_jobs(copy); row++) {
        size_t job = report->schedule ? etmax_schedule_sequence(report->schedule)[row] : row;
        check_same_job(report->instance, job, copy, row);
    }
    etmax_instance_free(copy);
    free(csv);
}

static void instances_and_schedules_read_back(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(2000); seed++) {
        small_shop problem =
            shop_random(seed, (int)(seed % 8), 1 + (int)(seed % 5), SHOP_ALL_OPTIONS);
        etmax_instance *instance = shop_instance(&problem);
        uint64_t random = seed;
        assert_ok(etmax_instance_set_decimals(instance, (int)shop_draw(&random, 0, 9), NULL));
        if (shop_draw(&random, 0, 9) > 0) {
            name_jobs(instance, &random);
        }
        etmax_schedule *schedule = NULL;
        assert_ok(etmax_evaluate(instance, NULL, 0, &schedule, NULL));
        etmax_report report = ETMAX_REPORT_INIT;
        report.instance = instance;
        report.schedule = shop_draw(&random, 0, 1) ? schedule : NULL;
        check_round_trip(&report);
        etmax_schedule_free(schedule);
        etmax_instance_free(instance);
    }
}

static void the_widest_schedule_reads_back(void **state) {
    (void)state;
    static int64_t times[ETMAX_MAX_MACHINES];
    for (size_t machine = 0; machine < ETMAX_MAX_MACHINES; machine++) {
        times[machine] = (int64_t)machine;
    }
    etmax_instance *instance = NULL;
    etmax_schedule *schedule = NULL;
    assert_ok(etmax_instance_create(1, ETMAX_MAX_MACHINES, times, times + 5, &instance, NULL));
    assert_ok(etmax_evaluate(instance, NULL, 0, &schedule, NULL));
    check_round_trip(&(etmax_report){sizeof(etmax_report), instance, schedule, NULL, NULL});
    etmax_schedule_free(schedule);
    etmax_instance_free(instance);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(instances_and_schedules_read_back),
        cmocka_unit_test(the_widest_schedule_reads_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
