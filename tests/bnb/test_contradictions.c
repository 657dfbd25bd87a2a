/* A bound is made to lie. Whatever then scores a schedule that it has ruled out must say so.
 *
 * The linker sends the library's calls of that bound through this file. */
#include "support/check.h"

#include <string.h>

#include "bounds/general/bounds.h"
#include "support/known.h"
#include "support/odd_shop.h"
#include "support/settings.h"

static int lies_left;

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names
etmax_core_bound __real_etmax_narrow_by_deadlines, __wrap_etmax_narrow_by_deadlines;

bool __wrap_etmax_narrow_by_deadlines(const etmax_bounder *with, const etmax_core *core,
                                      etmax_fm_candidates *candidates) {
    if (lies_left > 0 && core->count == core->shop->jobs) {
        lies_left--;
        etmax_count_pruning(with->rules, ETMAX_RULE_MACHINE_DEADLINES);
        return false;
    }
    return __real_etmax_narrow_by_deadlines(with, core, candidates);
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

static void check_withdrawn(const etmax_solver *solver, const etmax_instance *instance,
                            const etmax_error *error) {
    etmax_schedule *kept = NULL;
    assert_int_equal(error->code, ETMAX_ERROR_INTERNAL);
    assert_non_null(strstr(error->message, "machine_deadlines"));
    assert_int_equal(etmax_solver_outcome(solver), ETMAX_OUTCOME_NONE);
    assert_int_equal(etmax_solver_lower_bound(solver), 0);
    assert_ok(etmax_solver_best_so_far(solver, &kept, NULL));
    check_schedule(instance, kept);
    etmax_schedule_free(kept);
}

/* Returns whether the solve has met a contradiction. If not, its result must at least be
 * consistent. */
static bool solve_with_a_lie(etmax_solver *solver, const etmax_instance *instance,
                             bool whole_front) {
    etmax_error error = ETMAX_ERROR_INIT;
    etmax_schedule *schedule = NULL;
    etmax_front *front = NULL;
    lies_left = 1;
    assert_ok(etmax_solver_set_node_limit(solver, 2000, NULL));
    if (whole_front ? etmax_solve_front(solver, instance, &front, &error)
                    : etmax_solve(solver, instance, &schedule, &error)) {
        assert_true(!schedule && !front);
        check_withdrawn(solver, instance, &error);
        return true;
    }
    assert_true(!schedule ||
                etmax_solver_lower_bound(solver) <= etmax_schedule_objective(schedule));
    assert_false(etmax_solver_outcome(solver) == ETMAX_OUTCOME_INFEASIBLE &&
                 etmax_schedule_deadlines_met(schedule));
    etmax_schedule_free(schedule);
    etmax_front_free(front);
    assert_int_equal(etmax_solver_best_so_far(solver, &schedule, NULL), ETMAX_ERROR_ARGUMENT);
    return false;
}

static void a_schedule_in_a_refuted_quadrant_is_an_internal_error(void **state) {
    (void)state;
    int errors[2] = {0, 0};
    etmax_solver *solver = new_solver();
    for (uint64_t seed = 0; seed < 60; seed++) {
        etmax_instance *instance = odd_shop(seed, 3, seed % 3 ? 0 : ETMAX_WITH_WAITING);
        errors[seed % 2] += solve_with_a_lie(solver, instance, seed % 2);
        etmax_instance_free(instance);
    }
    assert_true(errors[false] > 0 && errors[true] > 0);
    etmax_solver_free(solver);
}

/* The start is the reverse of the planted order, which meets the deadlines. */
static void a_schedule_that_meets_impossible_deadlines_is_one_too(void **state) {
    (void)state;
    int errors = 0;
    etmax_solver *solver = new_solver();
    solver->settings.off[ETMAX_RULE_FIRST_ORDERS] = true;
    for (uint64_t seed = 0; seed < 60; seed++) {
        etmax_instance *instance = odd_shop(seed, 3, ETMAX_WITH_DEADLINES);
        size_t reverse[ODD_SHOP_JOBS];
        size_t jobs = etmax_instance_jobs(instance);
        for (size_t position = 0; position < jobs; position++) {
            reverse[position] = jobs - 1 - position;
        }
        assert_ok(etmax_solver_set_warm_start(solver, reverse, jobs, NULL));
        errors += solve_with_a_lie(solver, instance, false);
        etmax_instance_free(instance);
    }
    assert_true(errors > 0);
    etmax_solver_free(solver);
}

/* Without heuristics, endless lies prove the first schedule optimal, and nothing in the solve
 * tells. */
static void polishing_and_reports_find_what_the_solve_has_missed(void **state) {
    (void)state;
    etmax_instance *instance = odd_shop(1, 3, 0);
    etmax_solver *solver = new_solver();
    etmax_schedule *good = NULL;
    etmax_schedule *poor = NULL;
    etmax_schedule *polished = NULL;
    lies_left = 0;
    assert_ok(etmax_solver_set_node_limit(solver, 2000, NULL));
    assert_ok(etmax_solve(solver, instance, &good, NULL));
    known_schedules *known = test_calloc(1, sizeof *known);
    know_order(known, etmax_schedule_sequence(good), etmax_schedule_jobs(good));
    watch_solver(known, solver);
    search_deeply(solver, true);
    solver->settings.off[ETMAX_RULE_LATTICE] = solver->settings.off[ETMAX_RULE_BOTTLENECK] = true;
    lies_left = 1000000;
    assert_ok(etmax_solve(solver, instance, &poor, NULL));
    assert_int_equal(etmax_solver_outcome(solver), ETMAX_OUTCOME_OPTIMAL);
    assert_true(etmax_schedule_objective(good) < etmax_schedule_objective(poor));
    assert_non_null(strstr(known->objection, "machine_deadlines"));

    etmax_error error = ETMAX_ERROR_INIT;
    etmax_report report = {sizeof report, instance, good, solver, NULL};
    size_t length = 0;
    assert_int_equal(etmax_write_memory(&report, ETMAX_OUTPUT_JSON, NULL, 0, &length, &error),
                     ETMAX_ERROR_INTERNAL);
    assert_non_null(strstr(error.message, "machine_deadlines"));
    error = (etmax_error)ETMAX_ERROR_INIT;
    assert_int_equal(etmax_polish(solver, instance, good, ETMAX_KEEP_OBJECTIVE, &polished, &error),
                     ETMAX_ERROR_INTERNAL);
    assert_null(polished);
    check_withdrawn(solver, instance, &error);
    assert_ok(etmax_write_memory(&report, ETMAX_OUTPUT_JSON, NULL, 0, &length, NULL));
    test_free(known);
    etmax_schedule_free(good);
    etmax_schedule_free(poor);
    etmax_solver_free(solver);
    etmax_instance_free(instance);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_schedule_in_a_refuted_quadrant_is_an_internal_error),
        cmocka_unit_test(a_schedule_that_meets_impossible_deadlines_is_one_too),
        cmocka_unit_test(polishing_and_reports_find_what_the_solve_has_missed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
