#include <math.h>
#include <string.h>

#include "support/arith.h"
#include "support/check.h"

static etmax_instance *generate(etmax_generator generator) {
    etmax_instance *instance = NULL;
    assert_ok(etmax_generate(&generator, &instance, NULL));
    assert_int_equal(etmax_instance_jobs(instance), generator.jobs);
    assert_int_equal(etmax_instance_machines(instance), generator.machines);
    return instance;
}

/* The values were worked out apart from the library, from SplitMix64 and the formulas. */
static void a_seed_gives_the_same_instance_everywhere(void **state) {
    (void)state;
    static const int64_t expected[][4] = {
        {19, 17, -25, 30}, {6, 8, 11, 16}, {14, 18, -20, 35}, {6, 22, -8, 8}};
    etmax_generator generator = ETMAX_GENERATOR_INIT;
    generator.jobs = 4;
    generator.seed = 42;
    generator.tardiness_factor = 0.6;
    generator.due_range = 1.6;
    generator.negative_due = ETMAX_NEGATIVE_DUE_KEEP;
    for (int released = 0; released < 2; released++) {
        generator.release_range = released ? 0.5 : 0;
        etmax_instance *instance = generate(generator);
        for (size_t job = 0; job < 4; job++) {
            assert_int_equal(etmax_instance_time(instance, job, 0), expected[job][0]);
            assert_int_equal(etmax_instance_time(instance, job, 1), expected[job][1]);
            assert_int_equal(etmax_instance_due(instance, job), expected[job][2]);
            assert_int_equal(etmax_instance_release_time(instance, job),
                             released * expected[job][3]);
        }
        etmax_instance_free(instance);
    }
}

static void times_fill_their_ranges_evenly(void **state) {
    (void)state;
    etmax_generator generator = ETMAX_GENERATOR_INIT;
    generator.jobs = 6000;
    generator.machines = 3;
    generator.first_time_low = 0;
    generator.first_time_high = 2;
    generator.later_time_low = 3;
    generator.later_time_high = 8;
    etmax_instance *instance = generate(generator);
    int counts[9] = {0};
    for (size_t job = 0; job < generator.jobs; job++) {
        for (size_t machine = 0; machine < 3; machine++) {
            int64_t time = etmax_instance_time(instance, job, machine);
            assert_in_range(time, machine ? 3 : 0, machine ? 8 : 2);
            counts[time]++;
        }
    }
    for (int time = 0; time < 9; time++) {
        assert_in_range(counts[time], 1800, 2200);
    }
    etmax_instance_free(instance);
}

static void due_dates_span_their_share_of_johnsons_makespan(void **state) {
    (void)state;
    for (int negative = 0; negative <= ETMAX_NEGATIVE_DUE_KEEP; negative++) {
        etmax_generator generator = ETMAX_GENERATOR_INIT;
        generator.jobs = 4000;
        generator.tardiness_factor = 0.6;
        generator.due_range = 1.6;
        generator.negative_due = (etmax_negative_due)negative;
        etmax_instance *instance = generate(generator);
        etmax_schedule *johnson = NULL;
        assert_ok(etmax_run_heuristic(instance, ETMAX_HEURISTIC_JOHNSON, &johnson, NULL));
        int64_t percent = etmax_schedule_makespan(johnson) / 100;
        int64_t least = INT64_MAX;
        int64_t greatest = INT64_MIN;
        int zeros = 0;
        for (size_t job = 0; job < generator.jobs; job++) {
            least = etmax_min(least, etmax_instance_due(instance, job));
            greatest = etmax_max(greatest, etmax_instance_due(instance, job));
            zeros += etmax_instance_due(instance, job) == 0;
        }
        int64_t low = negative == ETMAX_NEGATIVE_DUE_KEEP ? -40 * percent : 0;
        assert_true(etmax_magnitude(least - low) < percent && (low < 0 || least >= 0));
        assert_true(etmax_magnitude(greatest - 120 * percent) < percent);
        bool clipped = negative == ETMAX_NEGATIVE_DUE_CLIP;
        assert_in_range(zeros, clipped ? 900 : 0, clipped ? 1100 : 3);
        etmax_schedule_free(johnson);
        etmax_instance_free(instance);
    }
}

static void the_ends_of_the_range_are_exact(void **state) {
    (void)state;
    static const struct {
        int64_t makespan;
        double tardiness_factor;
        int64_t due;
    } cases[] = {
        {5, 0.9, 1},   {5, 0.900001, 0}, {5, 1.1, -1},
        {0, 100.0, 0}, {3, 100.0, -297}, {INT64_C(500000000000000005), 0.7, 150000000000000002},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        etmax_generator generator = ETMAX_GENERATOR_INIT;
        generator.jobs = generator.machines = 1;
        generator.first_time_low = generator.first_time_high = cases[i].makespan;
        generator.tardiness_factor = cases[i].tardiness_factor;
        generator.due_range = 0;
        for (int keep = 0; keep < 2; keep++) {
            generator.negative_due = keep ? ETMAX_NEGATIVE_DUE_KEEP : ETMAX_NEGATIVE_DUE_NARROW;
            etmax_instance *instance = generate(generator);
            assert_int_equal(etmax_instance_due(instance, 0),
                             keep ? cases[i].due : etmax_max(cases[i].due, 0));
            etmax_instance_free(instance);
        }
    }
}

/* Resets the generator for the next case. */
static void assert_refused(etmax_generator *generator, etmax_code code, const char *words) {
    etmax_error error = ETMAX_ERROR_INIT;
    etmax_instance *instance = (etmax_instance *)&error;
    assert_int_equal(etmax_generate(generator, &instance, &error), code);
    assert_non_null(strstr(error.message, words));
    assert_null(instance);
    if (generator) {
        *generator = (etmax_generator)ETMAX_GENERATOR_INIT;
    }
}

static void bad_settings_are_refused_by_name(void **state) {
    (void)state;
    etmax_generator generator = {0};
    assert_refused(NULL, ETMAX_ERROR_ARGUMENT, "'generator'");
    assert_refused(&generator, ETMAX_ERROR_ARGUMENT, "ETMAX_GENERATOR_INIT");
    assert_int_equal(etmax_generate(&generator, NULL, NULL), ETMAX_ERROR_ARGUMENT);
    generator.machines = 0;
    assert_refused(&generator, ETMAX_ERROR_ARGUMENT, "one machine");
    generator.jobs = SIZE_MAX;
    assert_refused(&generator, ETMAX_ERROR_OVERFLOW, "past the limits");
    generator.first_time_low = -1;
    assert_refused(&generator, ETMAX_ERROR_ARGUMENT, "first machine");
    generator.later_time_high = 4;
    assert_refused(&generator, ETMAX_ERROR_ARGUMENT, "later machines");
    generator.tardiness_factor = NAN;
    assert_refused(&generator, ETMAX_ERROR_ARGUMENT, "(tau)");
    generator.due_range = -0.1;
    assert_refused(&generator, ETMAX_ERROR_ARGUMENT, "(R)");
    generator.release_range = INFINITY;
    assert_refused(&generator, ETMAX_ERROR_ARGUMENT, "release range");
    generator.negative_due = (etmax_negative_due)3;
    assert_refused(&generator, ETMAX_ERROR_ARGUMENT, "etmax_negative_due");
    generator.first_time_high = INT64_MAX;
    assert_refused(&generator, ETMAX_ERROR_OVERFLOW, "total time");
    generator.first_time_high = ETMAX_MAX_TIME / 40;
    generator.due_range = 100;
    assert_refused(&generator, ETMAX_ERROR_OVERFLOW, "would pass");
    generator.first_time_low = generator.first_time_high = ETMAX_MAX_TIME / 25;
    assert_refused(&generator, ETMAX_ERROR_OVERFLOW, "total time");
    generator.jobs = 0;
    etmax_instance_free(generate(generator));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_seed_gives_the_same_instance_everywhere),
        cmocka_unit_test(times_fill_their_ranges_evenly),
        cmocka_unit_test(due_dates_span_their_share_of_johnsons_makespan),
        cmocka_unit_test(the_ends_of_the_range_are_exact),
        cmocka_unit_test(bad_settings_are_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
