/* Proofs past exhaustive reach: the optimum must not depend on how the problem is put. */
#include "support/check.h"

#include <inttypes.h>

#include "bnb/solver.h"

enum { MOST_JOBS = 100, MOST_MACHINES = 3, NODES = 200000 };

typedef struct problem {
    uint64_t seed;
    size_t jobs;
    size_t machines;
    int64_t times[MOST_JOBS * MOST_MACHINES];
    int64_t due[MOST_JOBS];
} problem;

/* What a solve leaves open. It is a single value once it is proven. */
typedef struct range {
    int64_t low;
    int64_t high;
} range;

static uint64_t proofs;

static problem draw_problem(uint64_t seed) {
    static const double classes[][2] = {{0.2, 0.6}, {0.6, 0.6}, {0.6, 1.6}, {0.2, 1.6}, {0.5, 1.0}};
    uint64_t draws = seed;
    etmax_generator generator = ETMAX_GENERATOR_INIT;
    generator.seed = seed;
    generator.machines = seed % 6 < 4 ? 2 : 1 + 2 * (size_t)(seed % 2);
    generator.jobs = (size_t)shop_draw(&draws, 20, generator.machines == 3 ? 24 : MOST_JOBS);
    generator.tardiness_factor = classes[seed % 5][0];
    generator.due_range = classes[seed % 5][1];
    etmax_instance *instance = NULL;
    assert_ok(etmax_generate(&generator, &instance, NULL));
    problem made = {.seed = seed, .jobs = generator.jobs, .machines = generator.machines};
    for (size_t job = 0; job < made.jobs; job++) {
        made.due[job] = etmax_instance_due(instance, job);
        for (size_t machine = 0; machine < made.machines; machine++) {
            made.times[job * made.machines + machine] = etmax_instance_time(instance, job, machine);
        }
    }
    etmax_instance_free(instance);
    return made;
}

static range solve(const problem *given, etmax_solver *solver) {
    etmax_instance *instance = NULL;
    etmax_schedule *schedule = NULL;
    assert_ok(etmax_instance_create(given->jobs, given->machines, given->times, given->due,
                                    &instance, NULL));
    assert_ok(etmax_solver_set_node_limit(solver, NODES, NULL));
    assert_ok(etmax_solve(solver, instance, &schedule, NULL));
    check_schedule(instance, schedule);
    range found = {etmax_solver_lower_bound(solver), etmax_schedule_objective(schedule)};
    etmax_schedule_free(schedule);
    etmax_instance_free(instance);
    return found;
}

static void check_overlap(const problem *given, range one, range other) {
    if (one.low > other.high || other.low > one.high) {
        fail_msg("seed %" PRIu64 ": %" PRId64 " to %" PRId64 " against %" PRId64 " to %" PRId64,
                 given->seed, one.low, one.high, other.low, other.high);
    }
    proofs += one.low == one.high && other.low == other.high;
}

/* A limit may leave some comparisons open, but most must be between two proofs. */
static void compare(uint64_t seeds, range (*vary)(const problem *, etmax_solver *)) {
    proofs = 0;
    for (uint64_t seed = 0; seed < test_seeds(seeds); seed++) {
        problem given = draw_problem(seed);
        etmax_solver *solver = new_solver();
        range plain = solve(&given, solver);
        check_overlap(&given, plain, vary(&given, solver));
        etmax_solver_free(solver);
    }
    assert_true(2 * proofs > test_seeds(seeds));
}

static range solve_shuffled(const problem *given, etmax_solver *solver) {
    problem shuffled = *given;
    size_t order[MOST_JOBS] = {0};
    uint64_t draws = ~given->seed;
    for (size_t job = 0; job < given->jobs; job++) {
        int64_t other = shop_draw(&draws, 0, (int64_t)job);
        order[job] = order[other];
        order[other] = job;
    }
    for (size_t job = 0; job < given->jobs; job++) {
        shuffled.due[job] = given->due[order[job]];
        for (size_t machine = 0; machine < given->machines; machine++) {
            shuffled.times[job * given->machines + machine] =
                given->times[order[job] * given->machines + machine];
        }
    }
    return solve(&shuffled, solver);
}

static range solve_on_threads(const problem *given, etmax_solver *solver) {
    assert_ok(etmax_solver_set_threads(solver, 2 + (size_t)(given->seed % 3), NULL));
    return solve(given, solver);
}

/* Switches off one of the rules that fired in the solver's latest solve. */
static range solve_without_a_rule(const problem *given, etmax_solver *solver) {
    uint64_t draws = given->seed;
    int chosen = ETMAX_RULE_LOCAL_SEARCH;
    for (int rule = 0, fired = 0; rule < ETMAX_RULE_COUNT; rule++) {
        if (solver->statistics.prunings[rule] > 0 && shop_draw(&draws, 0, fired++) == 0) {
            chosen = rule;
        }
    }
    solver->settings.off[chosen] = true;
    return solve(given, solver);
}

static problem scaled(const problem *given, int64_t factor) {
    problem made = *given;
    for (size_t i = 0; i < given->jobs * given->machines; i++) {
        made.times[i] *= factor;
    }
    for (size_t job = 0; job < given->jobs; job++) {
        made.due[job] *= factor;
    }
    return made;
}

static range solve_in_a_finer_unit(const problem *given, etmax_solver *solver) {
    const int64_t factor = 100000;
    problem fine = scaled(given, factor);
    range found = solve(&fine, solver);
    if (given->machines == 2) {
        /* The general search rounds its prices, so only the two-machine search repeats itself. */
        solver->settings.off[ETMAX_RULE_SECOND_OPINION] = true;
        (void)solve(given, solver);
        uint64_t nodes = etmax_solver_nodes(solver);
        (void)solve(&fine, solver);
        assert_int_equal(etmax_solver_nodes(solver), nodes);
    }
    assert_int_equal(found.high % factor, 0);
    return (range){(found.low + factor - 1) / factor, found.high / factor};
}

/* Moving one due date by 1 takes the common divisor away, and moves the optimum by at most 1. */
static range solve_in_a_unit_without_divisor(const problem *given, etmax_solver *solver) {
    const int64_t factor = 1000;
    problem fine = scaled(given, factor);
    fine.due[0]++;
    range found = solve(&fine, solver);
    return (range){(found.low + factor - 2) / factor, (found.high + 1) / factor};
}

static void the_order_of_the_jobs_does_not_matter(void **state) {
    (void)state;
    compare(60, solve_shuffled);
}

static void the_number_of_threads_does_not_matter(void **state) {
    (void)state;
    compare(60, solve_on_threads);
}

static void no_one_rule_matters(void **state) {
    (void)state;
    compare(150, solve_without_a_rule);
}

static void the_optimum_scales_with_the_time_unit(void **state) {
    (void)state;
    compare(40, solve_in_a_finer_unit);
    compare(40, solve_in_a_unit_without_divisor);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_order_of_the_jobs_does_not_matter),
        cmocka_unit_test(the_number_of_threads_does_not_matter),
        cmocka_unit_test(no_one_rule_matters),
        cmocka_unit_test(the_optimum_scales_with_the_time_unit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
