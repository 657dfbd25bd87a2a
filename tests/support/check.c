#include "support/check.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

uint64_t test_seeds(uint64_t usual) {
    const char *percent = getenv("ETMAX_TEST_PERCENT");
    return percent ? 1 + usual * strtoull(percent, NULL, 10) / 100 : usual;
}

static const char *family_name(int family) {
    static const char *const names[SHOP_MAX_FAMILIES + 1] = {NULL, "A", "B", "C", "D",
                                                             "E",  "F", "G", "H", "I"};
    return names[family];
}

static void add_terms(const small_shop *problem, etmax_instance *instance) {
    for (size_t job = 0; job < (size_t)problem->jobs; job++) {
        if (problem->weighted) {
            assert_ok(etmax_instance_set_job_weights(instance, job, problem->early_weight[job],
                                                     problem->late_weight[job], NULL));
        }
        if (problem->width[job] > 0) {
            assert_ok(etmax_instance_set_due_window(
                instance, job, problem->due[job] - problem->width[job], problem->due[job], NULL));
        }
        if (problem->has_deadline[job]) {
            assert_ok(etmax_instance_set_deadline(instance, job, problem->deadline[job], NULL));
        }
    }
}

static void add_changeovers(const small_shop *problem, etmax_instance *instance) {
    for (size_t job = 0; job < (size_t)problem->jobs; job++) {
        assert_ok(
            etmax_instance_set_family(instance, job, family_name(problem->family[job]), NULL));
    }
    for (size_t machine = 0; machine < (size_t)problem->machines; machine++) {
        assert_ok(etmax_instance_set_present_family(
            instance, machine, family_name(problem->present_family[machine]), NULL));
        for (int from = 1; from <= problem->families; from++) {
            for (int to = 1; to <= problem->families; to++) {
                assert_ok(etmax_instance_set_changeover(
                    instance, machine, family_name(from), family_name(to),
                    problem->changeover[machine][from][to], NULL));
            }
        }
    }
}

etmax_instance *shop_instance(const small_shop *problem) {
    size_t machines = (size_t)problem->machines;
    etmax_instance *instance = NULL;
    assert_ok(etmax_instance_create(0, machines, NULL, NULL, &instance, NULL));
    for (int job = 0; job < problem->jobs; job++) {
        assert_ok(etmax_instance_add_job(instance, NULL, problem->time[job], machines,
                                         problem->due[job], problem->release[job], NULL));
    }
    assert_ok(etmax_instance_set_ready_times(instance, problem->ready, machines, NULL));
    assert_ok(etmax_instance_set_weights(instance, problem->earliness_weight,
                                         problem->tardiness_weight, NULL));
    assert_ok(etmax_instance_set_waiting(instance, problem->waiting, NULL));
    assert_ok(
        etmax_instance_set_prefix(instance, problem->prefix, (size_t)problem->prefix_length, NULL));
    add_terms(problem, instance);
    if (problem->families > 0) {
        add_changeovers(problem, instance);
    }
    return instance;
}

etmax_solver *new_solver(void) {
    etmax_solver *solver = NULL;
    assert_ok(etmax_solver_create(&solver, NULL));
    return solver;
}

static void check_order(const etmax_instance *instance, const etmax_schedule *schedule) {
    size_t jobs = etmax_instance_jobs(instance);
    assert_int_equal(etmax_schedule_jobs(schedule), jobs);
    const size_t *sequence = etmax_schedule_sequence(schedule);
    bool *seen = test_calloc(jobs + 1, sizeof *seen);
    for (size_t position = 0; position < jobs; position++) {
        assert_true(sequence[position] < jobs && !seen[sequence[position]]);
        seen[sequence[position]] = true;
        if (position < etmax_instance_prefix_length(instance)) {
            assert_int_equal(sequence[position], etmax_instance_prefix_job(instance, position));
        }
    }
    test_free(seen);
}

/* Returns the job's completion. */
static int64_t check_timing(const etmax_instance *instance, const etmax_schedule *schedule,
                            size_t position) {
    size_t job = etmax_schedule_sequence(schedule)[position];
    int64_t now = etmax_instance_release_time(instance, job);
    for (size_t machine = 0; machine < etmax_instance_machines(instance); machine++) {
        int64_t free_at = position ? etmax_schedule_end(schedule, position - 1, machine)
                                   : etmax_instance_ready_time(instance, machine);
        const char *before =
            position
                ? etmax_instance_family(instance, etmax_schedule_sequence(schedule)[position - 1])
                : etmax_instance_present_family(instance, machine);
        free_at += etmax_instance_changeover(instance, machine, before,
                                             etmax_instance_family(instance, job));
        int64_t earliest = now > free_at ? now : free_at;
        int64_t start = etmax_schedule_start(schedule, position, machine);
        assert_true(etmax_instance_waiting(instance) ? start >= earliest : start == earliest);
        now = start + etmax_instance_time(instance, job, machine);
        assert_int_equal(etmax_schedule_end(schedule, position, machine), now);
    }
    return now;
}

void check_schedule(const etmax_instance *instance, const etmax_schedule *schedule) {
    check_order(instance, schedule);
    int64_t earliness = 0;
    int64_t tardiness = 0;
    bool met = true;
    for (size_t position = 0; position < etmax_instance_jobs(instance); position++) {
        size_t job = etmax_schedule_sequence(schedule)[position];
        int64_t end = check_timing(instance, schedule, position);
        int64_t early = etmax_instance_early_weight(instance, job) *
                        (etmax_instance_due_from(instance, job) - end);
        int64_t late =
            etmax_instance_late_weight(instance, job) * (end - etmax_instance_due(instance, job));
        earliness = early > earliness ? early : earliness;
        tardiness = late > tardiness ? late : tardiness;
        met = met && end <= etmax_instance_deadline(instance, job);
    }
    assert_int_equal(etmax_schedule_deadlines_met(schedule), met);
    assert_int_equal(etmax_schedule_max_earliness(schedule), earliness);
    assert_int_equal(etmax_schedule_max_tardiness(schedule), tardiness);
    assert_int_equal(etmax_schedule_objective(schedule),
                     etmax_instance_earliness_weight(instance) * earliness +
                         etmax_instance_tardiness_weight(instance) * tardiness);
}

/* The deadlines of the conflict alone must be impossible. */
static void check_conflict(const etmax_solver *solver, const small_shop *problem) {
    size_t count = 0;
    const size_t *jobs = etmax_solver_conflict(solver, &count);
    small_shop fewer = *problem;
    memset(fewer.has_deadline, false, sizeof fewer.has_deadline);
    for (size_t i = 0; i < count; i++) {
        assert_true(problem->has_deadline[jobs[i]] && !fewer.has_deadline[jobs[i]]);
        fewer.has_deadline[jobs[i]] = true;
    }
    assert_int_equal(shop_optimum(&fewer), SHOP_INFEASIBLE);
}

etmax_outcome check_solve(etmax_solver *solver, const small_shop *problem, int64_t optimum) {
    etmax_instance *instance = shop_instance(problem);
    etmax_schedule *schedule = NULL;
    assert_ok(etmax_solve(solver, instance, &schedule, NULL));
    check_schedule(instance, schedule);
    int64_t value = etmax_schedule_deadlines_met(schedule) ? etmax_schedule_objective(schedule)
                                                           : SHOP_INFEASIBLE;
    int64_t bound = etmax_solver_lower_bound(solver);
    etmax_outcome outcome = etmax_solver_outcome(solver);
    etmax_schedule_free(schedule);
    etmax_instance_free(instance);
    if (outcome == ETMAX_OUTCOME_INFEASIBLE) {
        check_conflict(solver, problem);
    }
    if (value < optimum || bound > optimum || outcome == ETMAX_OUTCOME_NONE ||
        (outcome == ETMAX_OUTCOME_OPTIMAL) != (bound == value)) {
        fail_msg("seed %" PRIu64 ", %d jobs: %s with %" PRId64 " >= %" PRId64
                 ", but the optimum is %" PRId64,
                 problem->seed, problem->jobs, etmax_outcome_name(outcome), value, bound, optimum);
    }
    return outcome;
}

void check_optimum(etmax_solver *solver, const small_shop *problem) {
    int64_t optimum = shop_optimum(problem);
    assert_int_equal(check_solve(solver, problem, optimum),
                     optimum == SHOP_INFEASIBLE ? ETMAX_OUTCOME_INFEASIBLE : ETMAX_OUTCOME_OPTIMAL);
}

void check_front(etmax_solver *solver, const small_shop *problem) {
    shop_front expected;
    shop_exhaustive_front(problem, &expected);
    etmax_instance *instance = shop_instance(problem);
    etmax_front *front = NULL;
    assert_ok(etmax_solve_front(solver, instance, &front, NULL));
    bool feasible = expected.count > 0;
    assert_int_equal(etmax_front_is_complete(front), feasible);
    assert_int_equal(etmax_solver_outcome(solver),
                     feasible ? ETMAX_OUTCOME_OPTIMAL : ETMAX_OUTCOME_INFEASIBLE);
    if (etmax_front_points(front) != (feasible ? (size_t)expected.count : 1)) {
        fail_msg("seed %" PRIu64 ", %d jobs: %zu points, but the front has %d", problem->seed,
                 problem->jobs, etmax_front_points(front), expected.count);
    }
    for (size_t i = 0; i < (size_t)expected.count; i++) {
        etmax_schedule *schedule = NULL;
        assert_ok(etmax_front_schedule(front, i, &schedule, NULL));
        check_schedule(instance, schedule);
        assert_true(etmax_schedule_deadlines_met(schedule));
        assert_int_equal(etmax_front_max_earliness(front, i), expected.points[i].earliness);
        assert_int_equal(etmax_front_max_tardiness(front, i), expected.points[i].tardiness);
        assert_int_equal(etmax_schedule_max_earliness(schedule), expected.points[i].earliness);
        assert_int_equal(etmax_schedule_max_tardiness(schedule), expected.points[i].tardiness);
        etmax_schedule_free(schedule);
    }
    etmax_front_free(front);
    etmax_instance_free(instance);
}
