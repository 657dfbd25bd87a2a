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

static etmax_generator four_jobs(void) {
    etmax_generator generator = ETMAX_GENERATOR_INIT;
    generator.jobs = 4;
    generator.seed = 42;
    generator.tardiness_factor = 0.6;
    generator.due_range = 1.6;
    generator.negative_due = ETMAX_NEGATIVE_DUE_KEEP;
    return generator;
}

/* The values were worked out apart from the library, from SplitMix64 and the formulas. */
static void a_seed_gives_the_same_instance_everywhere(void **state) {
    (void)state;
    static const int64_t expected[][4] = {
        {19, 17, -25, 30}, {6, 8, 11, 16}, {14, 18, -20, 35}, {6, 22, -8, 8}};
    etmax_generator generator = four_jobs();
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

/* What an instance is made of. Each part after the first has its own settings. */
enum {
    TIMES_AND_DUE_DATES,
    RELEASES,
    EARLY,
    LATE,
    WINDOWS,
    DEADLINES,
    FAMILIES,
    CHANGEOVERS,
    PARTS
};
enum { EVERY_PART = (1 << PARTS) - 1 };

static etmax_generator with_parts(etmax_generator generator, int parts) {
    generator.release_range = parts >> RELEASES & 1 ? 0.5 : 0;
    generator.early_weight_high = parts >> EARLY & 1 ? 3 : 0;
    generator.late_weight_high = parts >> LATE & 1 ? 9 : 0;
    generator.window_width_high = parts >> WINDOWS & 1 ? 100 : 0;
    generator.deadline_share = parts >> DEADLINES & 1 ? 0.5 : 0;
    generator.families = parts >> FAMILIES & 1 ? 2 : 0;
    generator.changeover_low = parts >> CHANGEOVERS & 1 ? 2 : 0;
    generator.changeover_high = parts >> CHANGEOVERS & 1 ? 20 : 0;
    return generator;
}

/* These values too were worked out apart from the library. */
static void a_seed_gives_the_same_rules_everywhere(void **state) {
    (void)state;
    static const struct {
        int64_t early_weight;
        int64_t late_weight;
        int64_t due_from;
        int64_t deadline;
        const char *family;
    } expected[] = {{2, 7, -37, 36, "F2"},
                    {3, 3, -61, ETMAX_NO_DEADLINE, "F1"},
                    {2, 2, -115, ETMAX_NO_DEADLINE, "F1"},
                    {2, 3, -24, 76, "F2"}};
    static const int64_t changeovers[2][2] = {{19, 13}, {2, 17}};
    etmax_instance *instance = generate(with_parts(four_jobs(), EVERY_PART));
    for (size_t job = 0; job < 4; job++) {
        assert_int_equal(etmax_instance_early_weight(instance, job), expected[job].early_weight);
        assert_int_equal(etmax_instance_late_weight(instance, job), expected[job].late_weight);
        assert_int_equal(etmax_instance_due_from(instance, job), expected[job].due_from);
        assert_int_equal(etmax_instance_deadline(instance, job), expected[job].deadline);
        assert_string_equal(etmax_instance_family(instance, job), expected[job].family);
    }
    for (size_t machine = 0; machine < 2; machine++) {
        assert_int_equal(etmax_instance_changeover(instance, machine, "F1", "F2"),
                         changeovers[0][machine]);
        assert_int_equal(etmax_instance_changeover(instance, machine, "F2", "F1"),
                         changeovers[1][machine]);
        assert_int_equal(etmax_instance_changeover(instance, machine, "F1", "F1"), 0);
    }
    etmax_instance_free(instance);
}

/* A job's value in each part, on two machines. */
static void read_parts(const etmax_instance *instance, size_t job, int64_t values[PARTS]) {
    const char *family = etmax_instance_family(instance, job);
    int64_t due = etmax_instance_due(instance, job);
    values[TIMES_AND_DUE_DATES] = 10000 * due + 100 * etmax_instance_time(instance, job, 0) +
                                  etmax_instance_time(instance, job, 1);
    values[RELEASES] = etmax_instance_release_time(instance, job);
    values[EARLY] = etmax_instance_early_weight(instance, job);
    values[LATE] = etmax_instance_late_weight(instance, job);
    values[WINDOWS] = due - etmax_instance_due_from(instance, job);
    values[DEADLINES] = etmax_instance_deadline(instance, job);
    values[FAMILIES] = family ? family[1] : 0;
    values[CHANGEOVERS] = etmax_instance_changeover(instance, job % 2, family, "F1");
}

/* The instance has these parts as the full one has them, and lacks the others. */
static void assert_parts(const etmax_instance *instance, const etmax_instance *full, int parts) {
    static const int64_t absent[PARTS] = {[EARLY] = 1, [LATE] = 1, [DEADLINES] = ETMAX_NO_DEADLINE};
    for (size_t job = 0; job < etmax_instance_jobs(full); job++) {
        int64_t values[PARTS];
        int64_t present[PARTS];
        read_parts(instance, job, values);
        read_parts(full, job, present);
        for (int part = 0; part < PARTS; part++) {
            assert_int_equal(values[part], parts >> part & 1 ? present[part] : absent[part]);
        }
    }
}

static void each_rule_changes_nothing_else(void **state) {
    (void)state;
    etmax_generator generator = four_jobs();
    generator.jobs = 30;
    etmax_instance *full = generate(with_parts(generator, EVERY_PART));
    for (int parts = 1; parts <= EVERY_PART; parts += 2) {
        if ((parts >> FAMILIES & 1) || !(parts >> CHANGEOVERS & 1)) {
            etmax_instance *instance = generate(with_parts(generator, parts));
            assert_parts(instance, full, parts);
            etmax_instance_free(instance);
        }
    }
    etmax_instance_free(full);
}

/* Its padding, and whatever follows it in memory, may hold anything. */
static void the_struct_of_release_1_0_gives_its_old_instance(void **state) {
    (void)state;
    struct first_generator {
        size_t size, jobs, machines;
        uint64_t seed;
        int64_t first_time_low, first_time_high, later_time_low, later_time_high;
        double tardiness_factor, due_range, release_range;
        etmax_negative_due negative_due;
    } old = {sizeof old, 4, 2, 42, 5, 25, 5, 25, 0.6, 1.6, 0.5, ETMAX_NEGATIVE_DUE_KEEP};
    etmax_generator passed;
    memset(&passed, 0xff, sizeof passed);
    memcpy(&passed, &old, offsetof(struct first_generator, negative_due) + sizeof old.negative_due);
    etmax_instance *instance = generate(passed);
    etmax_instance *full = generate(with_parts(four_jobs(), EVERY_PART));
    assert_parts(instance, full, 1 << TIMES_AND_DUE_DATES | 1 << RELEASES);
    etmax_instance_free(instance);
    etmax_instance_free(full);
}

static void rules_fill_their_ranges_evenly(void **state) {
    (void)state;
    etmax_generator generator = with_parts(four_jobs(), EVERY_PART);
    generator.jobs = 6000;
    generator.late_weight_high = 3;
    generator.window_width_high = 2;
    generator.deadline_share = 0.1;
    generator.families = 3;
    etmax_instance *instance = generate(generator);
    int counts[PARTS][3] = {{0}};
    int deadlines = 0;
    for (size_t job = 0; job < generator.jobs; job++) {
        static const int64_t least[][2] = {{EARLY, 1}, {LATE, 1}, {WINDOWS, 0}, {FAMILIES, '1'}};
        int64_t values[PARTS];
        read_parts(instance, job, values);
        for (size_t i = 0; i < sizeof least / sizeof *least; i++) {
            int64_t rank = values[least[i][0]] - least[i][1];
            assert_in_range(rank, 0, 2);
            counts[least[i][0]][rank]++;
        }
        deadlines += values[DEADLINES] != ETMAX_NO_DEADLINE;
    }
    for (int rank = 0; rank < 3; rank++) {
        for (int part = EARLY; part <= WINDOWS; part++) {
            assert_in_range(counts[part][rank], 1800, 2200);
        }
        assert_int_equal(counts[FAMILIES][rank], 2000);
    }
    assert_in_range(deadlines, 500, 700);
    etmax_instance_free(instance);
}

static void each_job_can_have_its_own_family(void **state) {
    (void)state;
    etmax_generator generator = with_parts(four_jobs(), EVERY_PART);
    generator.jobs = 40;
    generator.families = SIZE_MAX;
    etmax_instance *instance = generate(generator);
    for (size_t job = 0; job < generator.jobs; job++) {
        for (size_t other = 0; other < generator.jobs; other++) {
            int64_t time =
                etmax_instance_changeover(instance, 1, etmax_instance_family(instance, job),
                                          etmax_instance_family(instance, other));
            assert_in_range(time, job == other ? 0 : 2, job == other ? 0 : 20);
        }
    }
    etmax_instance_free(instance);
}

static void deadlines_alone_can_be_met(void **state) {
    (void)state;
    etmax_solver *solver = new_solver();
    for (uint64_t seed = 0; seed < test_seeds(30); seed++) {
        etmax_generator generator = four_jobs();
        generator.jobs = 7;
        generator.machines = 1 + (size_t)(seed % 4);
        generator.seed = seed;
        generator.deadline_share = 1;
        etmax_instance *instance = generate(generator);
        for (size_t job = 0; job < generator.jobs; job++) {
            int64_t deadline = etmax_instance_deadline(instance, job);
            assert_true(etmax_instance_due(instance, job) <= deadline &&
                        deadline != ETMAX_NO_DEADLINE);
        }
        etmax_schedule *schedule = NULL;
        assert_ok(etmax_solve(solver, instance, &schedule, NULL));
        assert_int_equal(etmax_solver_outcome(solver), ETMAX_OUTCOME_OPTIMAL);
        etmax_schedule_free(schedule);
        etmax_instance_free(instance);
    }
    etmax_solver_free(solver);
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

static void bad_rules_are_refused_by_name(void **state) {
    (void)state;
    etmax_generator generator = ETMAX_GENERATOR_INIT;
    generator.size -= sizeof generator.changeover_high;
    assert_refused(&generator, ETMAX_ERROR_ARGUMENT, "size is unknown");
    generator.early_weight_high = -1;
    assert_refused(&generator, ETMAX_ERROR_ARGUMENT, "early weight");
    generator.late_weight_high = -1;
    assert_refused(&generator, ETMAX_ERROR_ARGUMENT, "late weight");
    generator.late_weight_high = INT64_MAX;
    assert_refused(&generator, ETMAX_ERROR_OVERFLOW, "job weight");
    generator.window_width_high = -1;
    assert_refused(&generator, ETMAX_ERROR_ARGUMENT, "window");
    generator.window_width_high = INT64_MAX;
    assert_refused(&generator, ETMAX_ERROR_ARGUMENT, "window");
    generator.deadline_share = 1.01;
    assert_refused(&generator, ETMAX_ERROR_ARGUMENT, "deadline");
    generator.deadline_share = NAN;
    assert_refused(&generator, ETMAX_ERROR_ARGUMENT, "deadline");
    generator.changeover_low = 1;
    assert_refused(&generator, ETMAX_ERROR_ARGUMENT, "least changeover");
    generator.changeover_high = 1;
    assert_refused(&generator, ETMAX_ERROR_ARGUMENT, "need families");
    generator.families = 2;
    generator.changeover_high = INT64_MAX;
    assert_refused(&generator, ETMAX_ERROR_OVERFLOW, "longest changeover");
    generator.jobs = generator.families = 65536;
    generator.changeover_high = 1;
    assert_refused(&generator, ETMAX_ERROR_OVERFLOW, "65536 families");
    generator = with_parts(generator, EVERY_PART);
    generator.jobs = 0;
    etmax_instance_free(generate(generator));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_seed_gives_the_same_instance_everywhere),
        cmocka_unit_test(times_fill_their_ranges_evenly),
        cmocka_unit_test(due_dates_span_their_share_of_johnsons_makespan),
        cmocka_unit_test(the_ends_of_the_range_are_exact),
        cmocka_unit_test(a_seed_gives_the_same_rules_everywhere),
        cmocka_unit_test(each_rule_changes_nothing_else),
        cmocka_unit_test(the_struct_of_release_1_0_gives_its_old_instance),
        cmocka_unit_test(rules_fill_their_ranges_evenly),
        cmocka_unit_test(each_job_can_have_its_own_family),
        cmocka_unit_test(deadlines_alone_can_be_met),
        cmocka_unit_test(bad_settings_are_refused_by_name),
        cmocka_unit_test(bad_rules_are_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
