/* What a live scheduler uses: a start that survives edits, and the best schedule during a solve. */
#include <stdlib.h>

#include "bnb/solver.h"
#include "bnb/start.h"
#include "model/schedule.h"
#include "support/reading.h"
#include "support/refusal.h"
#include "support/settings.h"
#include "support/workload.h"

/* The jobs' names run together, in the order that a solve would start from. */
static void assert_start(etmax_solver *solver, const etmax_instance *instance,
                         const char *expected) {
    char names[16] = "";
    int32_t *sequence = etmax_starting_sequence(&(etmax_call){.solver = solver}, instance);
    for (size_t position = 0; position < etmax_instance_jobs(instance); position++) {
        names[position] = *etmax_instance_name(instance, (size_t)sequence[position]);
    }
    assert_string_equal(names, expected);
    free(sequence);
}

static void a_partial_start_follows_its_jobs(void **state) {
    (void)state;
    etmax_instance *shop = instance_from("job,p,due\nA,5,25\nB,5,20\nC,5,15\nD,5,10\nE,5,5\n");
    etmax_solver *solver = new_solver();
    const size_t odd_order[] = {3, 4, 0, 2, 1};
    assert_ok(etmax_solver_set_partial_warm_start(solver, shop, odd_order, 5, NULL));
    assert_start(solver, shop, "DEACB");
    assert_ok(etmax_instance_remove_job(shop, 0, NULL));
    assert_start(solver, shop, "DECB");
    assert_ok(etmax_instance_remove_job(shop, 3, NULL));
    assert_ok(etmax_instance_add_job(shop, "F", (int64_t[]){5}, 1, 15, 0, NULL));
    assert_ok(etmax_instance_add_job(shop, "G", (int64_t[]){5}, 1, 5, 0, NULL));
    etmax_instance *copy = NULL;
    assert_ok(etmax_instance_copy(shop, &copy, NULL));
    assert_start(solver, copy, "GDCFB");
    assert_ok(etmax_instance_set_prefix(copy, (size_t[]){3, 0}, 2, NULL));
    assert_start(solver, copy, "FBGDC");

    const size_t repeated[] = {1, 1};
    const size_t unknown[] = {5};
    assert_fails(ETMAX_ERROR_ARGUMENT, "repeats job 'C'", etmax_solver_set_partial_warm_start,
                 solver, shop, repeated, 2);
    assert_fails(ETMAX_ERROR_ARGUMENT, "below 5", etmax_solver_set_partial_warm_start, solver, shop,
                 unknown, 1);
    assert_fails(ETMAX_ERROR_ARGUMENT, "instance", etmax_solver_set_partial_warm_start, solver,
                 NULL, unknown, 1);
    assert_start(solver, shop, "GDCFB");
    assert_ok(etmax_solver_set_warm_start(solver, odd_order, 5, NULL));
    assert_start(solver, shop, "FGBDC");
    assert_ok(etmax_solver_set_partial_warm_start(solver, NULL, NULL, 0, NULL));
    assert_start(solver, shop, "BCDFG");
    etmax_solver_free(solver);
    etmax_instance_free(copy);
    etmax_instance_free(shop);
}

/* SHOP_INFEASIBLE if it misses a deadline. Frees the schedule. */
static int64_t worth_of(etmax_schedule *schedule) {
    int64_t value = etmax_schedule_deadlines_met(schedule) ? etmax_schedule_objective(schedule)
                                                           : SHOP_INFEASIBLE;
    etmax_schedule_free(schedule);
    return value;
}

static void one_new_job_goes_to_the_best_gap(void **state) {
    (void)state;
    enum { JOBS = 9 };
    for (uint64_t seed = 0; seed < test_seeds(600); seed++) {
        small_shop problem = shop_random(seed, JOBS, 1 + (int)(seed % 4), SHOP_ANYTHING);
        etmax_instance *shop = shop_instance(&problem);
        etmax_solver *solver = new_solver();
        etmax_schedule *schedule = NULL;
        size_t order[JOBS] = {8, 3, 1, 7, 0, 5, 2, 6, 4};
        assert_ok(etmax_solver_set_partial_warm_start(solver, shop, order + 1, JOBS - 1, NULL));
        int64_t best = SHOP_INFEASIBLE;
        for (size_t gap = 0; gap < JOBS; gap++) {
            order[gap ? gap - 1 : 0] = order[gap];
            order[gap] = 8;
            assert_ok(etmax_evaluate(shop, order, JOBS, &schedule, NULL));
            best = etmax_min(best, worth_of(schedule));
        }
        int32_t *start = etmax_starting_sequence(&(etmax_call){.solver = solver}, shop);
        assert_ok(etmax_schedule_build(shop, start, &schedule, NULL));
        assert_int_equal(worth_of(schedule), best);
        free(start);
        etmax_solver_free(solver);
        etmax_instance_free(shop);
    }
}

typedef struct display {
    const etmax_solver *solver;
    const etmax_instance *instance;
    int shown;
    int without_deadlines;
} display;

static bool show(const etmax_progress *progress, void *context) {
    display *self = context;
    etmax_schedule *best = NULL;
    assert_ok(etmax_solver_best_so_far(self->solver, &best, NULL));
    check_schedule(self->instance, best);
    int64_t value = worth_of(best);
    bool exact = self->solver->settings.threads == 1 && progress->objective != INT64_MAX;
    assert_in_range(value, exact ? progress->objective : progress->lower_bound,
                    progress->objective);
    self->shown++;
    self->without_deadlines += value == SHOP_INFEASIBLE;
    return true;
}

static void the_callback_sees_the_best_schedule_and_changes_nothing(void **state) {
    (void)state;
    display seen = {0};
    int solves = 0;
    for (const workload *kind = workloads; kind->name; kind++) {
        for (size_t threads = 1; threads <= 2; threads++, solves++) {
            etmax_instance *instance = workload_instance(kind, 30, 2);
            etmax_solver *solver = workload_solver(kind, threads);
            seen.solver = solver;
            seen.instance = instance;
            assert_ok(etmax_solver_set_node_limit(solver, 500, NULL));
            assert_ok(etmax_solver_set_progress(solver, show, &seen, NULL));
            verdict watched = checked_solve(kind, solver, instance);
            assert_ok(etmax_solver_set_progress(solver, NULL, NULL, NULL));
            verdict alone = checked_solve(kind, solver, instance);
            assert_true(threads > 1 ||
                        (watched.nodes == alone.nodes && watched.value == alone.value));
            etmax_schedule *best = NULL;
            assert_fails(ETMAX_ERROR_ARGUMENT, "progress callback", etmax_solver_best_so_far,
                         solver, &best);
            etmax_solver_free(solver);
            etmax_instance_free(instance);
        }
    }
    assert_true(seen.shown > 2 * solves);
}

/* Deadlines and the slide search other instances than the caller's. */
static void the_best_schedule_is_the_callers_in_every_subsolve(void **state) {
    (void)state;
    display seen = {0};
    uint64_t slides = 0;
    for (uint64_t seed = 0; seed < 400 + test_seeds(400); seed++) {
        small_shop problem = shop_random(seed, 6, 2, SHOP_ANYTHING);
        etmax_instance *instance = shop_instance(&problem);
        etmax_solver *solver = new_solver();
        etmax_schedule *schedule = NULL;
        seen.solver = solver;
        seen.instance = instance;
        search_deeply(solver, true);
        assert_ok(etmax_solver_set_progress(solver, show, &seen, NULL));
        assert_ok(etmax_solve(solver, instance, &schedule, NULL));
        assert_int_equal(worth_of(schedule), shop_optimum(&problem));
        slides += etmax_solver_prunings(solver, ETMAX_RULE_SLIDE);
        etmax_solver_free(solver);
        etmax_instance_free(instance);
    }
    assert_true(slides > 0 && seen.without_deadlines > 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_partial_start_follows_its_jobs),
        cmocka_unit_test(one_new_job_goes_to_the_best_gap),
        cmocka_unit_test(the_callback_sees_the_best_schedule_and_changes_nothing),
        cmocka_unit_test(the_best_schedule_is_the_callers_in_every_subsolve),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
