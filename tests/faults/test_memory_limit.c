#include "faults/inject.h"
#include "support/settings.h"
#include "support/workload.h"

/* Returns the most memory that the solve held. */
static long solve_within(size_t limit, etmax_solver *solver, const etmax_instance *instance,
                         verdict roomy) {
    assert_ok(etmax_solver_set_memory_limit(solver, limit, NULL));
    inject_begin((fault){0});
    verdict found = workload_solve(roomy.kind, solver, instance);
    long peak = inject_end().peak_bytes;
    check_agreement(checked_verdict(instance, found), roomy);
    return peak;
}

static void the_optimum_is_proven_in_any_amount_of_memory(void **state) {
    (void)state;
    for (const workload *kind = workloads; kind->name; kind++) {
        for (uint64_t seed = 0; seed < test_seeds(12); seed++) {
            etmax_instance *instance = workload_instance(kind, 10, seed);
            etmax_solver *solver = workload_solver(kind, seed % 3 == 2 ? 2 : 1);
            search_deeply(solver, true);
            verdict roomy = checked_solve(kind, solver, instance);
            for (size_t limit = 1 << 18; limit; limit /= 8) {
                solve_within(limit - 1, solver, instance, roomy);
                assert_int_equal(etmax_solver_outcome(solver), ETMAX_OUTCOME_OPTIMAL);
            }
            etmax_solver_free(solver);
            etmax_instance_free(instance);
        }
    }
}

/* What a solve holds without tables stands for its working arrays. These grow a little with the
 * course that the search takes, so they count twice. */
static void the_tables_keep_to_the_limit(void **state) {
    (void)state;
    enum { LIMIT = 100000 };
    int capped = 0;
    for (const workload *kind = workloads; kind->name; kind++) {
        etmax_instance *instance = workload_instance(kind, 30, 3);
        etmax_solver *solver = workload_solver(kind, 1);
        search_deeply(solver, true);
        assert_ok(etmax_solver_set_node_limit(solver, 20000, NULL));
        inject_begin((fault){0});
        verdict roomy = checked_solve(kind, solver, instance);
        long wanted = inject_end().peak_bytes;
        long allowed = LIMIT + 2 * solve_within(0, solver, instance, roomy);
        assert_in_range(solve_within(LIMIT, solver, instance, roomy), 1, allowed);
        capped += wanted > allowed;
        etmax_solver_free(solver);
        etmax_instance_free(instance);
    }
    assert_true(capped > 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_optimum_is_proven_in_any_amount_of_memory),
        cmocka_unit_test(the_tables_keep_to_the_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
