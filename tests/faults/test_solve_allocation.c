/* Each allocation of a solve fails in turn, and each thread fails to start. */
#include "faults/inject.h"
#include "support/settings.h"
#include "support/workload.h"

/* Returns whether the fault was reached. */
static bool survives(fault planned, etmax_solver *solver, const etmax_instance *instance,
                     verdict undisturbed) {
    etmax_proof_clear(&solver->proof);
    long blocks = live_blocks();
    inject_begin(planned);
    verdict found = workload_solve(undisturbed.kind, solver, instance);
    bool struck = inject_end().struck;
    if (struck && found.code == ETMAX_ERROR_MEMORY) {
        assert_null(found.schedule);
        assert_string_equal(found.error.message, "out of memory");
    } else {
        check_agreement(checked_verdict(instance, found), undisturbed);
        assert_true(found.outcome == ETMAX_OUTCOME_OPTIMAL ||
                    found.outcome == ETMAX_OUTCOME_NODE_LIMIT);
    }
    etmax_proof_clear(&solver->proof);
    if (live_blocks() != blocks) {
        fail_msg("%s: a leak when allocation %ld fails", found.kind->name, planned.allocation);
    }
    return struck;
}

/* Odd seeds skip the heuristics, so that the search has to allocate all that it can. */
static void fail_each_allocation(const workload *kind, size_t jobs, uint64_t seed, size_t threads) {
    etmax_instance *instance = workload_instance(kind, jobs, seed);
    etmax_solver *solver = workload_solver(kind, threads);
    search_deeply(solver, seed % 2);
    assert_ok(etmax_solver_set_node_limit(solver, jobs < 20 ? 1500 : 300, NULL));
    assert_ok(etmax_solver_set_memory_limit(solver, 1 << 20, NULL));
    verdict undisturbed = checked_solve(kind, solver, instance);
    fault planned = {.allocation = 1, .lasting = seed / 2 % 2};
    while (survives(planned, solver, instance, undisturbed)) {
        planned.allocation++;
    }
    assert_true(planned.allocation > 5);
    etmax_solver_free(solver);
    etmax_instance_free(instance);
}

static void a_small_solve_survives_each_failed_allocation(void **state) {
    (void)state;
    for (const workload *kind = workloads; kind->name; kind++) {
        for (uint64_t seed = 0; seed < 2 + test_seeds(2); seed++) {
            fail_each_allocation(kind, 9, seed, 1);
        }
    }
}

/* From 49 jobs on, sorting allocates too. */
static void a_larger_solve_survives_each_failed_allocation(void **state) {
    (void)state;
    for (const workload *kind = workloads; kind->name; kind++) {
        fail_each_allocation(kind, 52, 3, 1);
    }
}

static void the_stages_for_deadlines_survive_each_failed_allocation(void **state) {
    (void)state;
    for (size_t machines = 1; machines <= 3; machines++) {
        const workload kind = {"overbooked", machines, .front = machines == 2};
        etmax_instance *instance = workload_instance(&kind, 6, 1);
        for (size_t job = 0; job < 4; job++) {
            assert_ok(etmax_instance_set_deadline(instance, job, 19, NULL));
        }
        long blocks = live_blocks();
        fault planned = {.allocation = 0};
        for (bool struck = true; struck;) {
            planned.allocation++;
            etmax_solver *solver = new_solver();
            inject_begin(planned);
            verdict found = workload_solve(&kind, solver, instance);
            struck = inject_end().struck;
            assert_true(found.code == ETMAX_OK ? found.outcome == ETMAX_OUTCOME_INFEASIBLE
                                               : found.code == ETMAX_ERROR_MEMORY && struck);
            etmax_schedule_free(found.schedule);
            etmax_solver_free(solver);
            assert_int_equal(live_blocks(), blocks);
        }
        etmax_instance_free(instance);
    }
}

static void several_threads_survive_each_failed_allocation(void **state) {
    (void)state;
    uint64_t kinds = test_seeds(25); /* under Wine a thread takes milliseconds to start */
    for (const workload *kind = workloads; kind->name && kinds > 0; kind++, kinds--) {
        for (uint64_t seed = 1; seed <= test_seeds(2); seed++) {
            fail_each_allocation(kind, 10, seed, 3);
        }
    }
}

static void fewer_threads_do_the_work_when_one_cannot_start(void **state) {
    (void)state;
    int struck = 0;
    for (const workload *kind = workloads; kind->name; kind++) {
        etmax_instance *instance = workload_instance(kind, 10, 2);
        etmax_solver *solver = workload_solver(kind, 4);
        search_deeply(solver, true);
        verdict undisturbed = checked_solve(kind, solver, instance);
        for (long thread = 1; thread <= 3; thread++) {
            struck += survives((fault){.thread = thread}, solver, instance, undisturbed);
            assert_int_equal(etmax_solver_outcome(solver), ETMAX_OUTCOME_OPTIMAL);
        }
        etmax_solver_free(solver);
        etmax_instance_free(instance);
    }
    assert_int_equal(struck > 0, ETMAX_THREADS);
}

static void no_thread_starts_unless_asked_for(void **state) {
    (void)state;
    for (const workload *kind = workloads; kind->name; kind++) {
        etmax_instance *instance = workload_instance(kind, 10, 2);
        etmax_solver *solver = new_solver();
        inject_begin((fault){0});
        checked_solve(kind, solver, instance);
        assert_int_equal(inject_end().threads, 0);
        etmax_solver_free(solver);
        etmax_instance_free(instance);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_small_solve_survives_each_failed_allocation),
        cmocka_unit_test(a_larger_solve_survives_each_failed_allocation),
        cmocka_unit_test(the_stages_for_deadlines_survive_each_failed_allocation),
        cmocka_unit_test(several_threads_survive_each_failed_allocation),
        cmocka_unit_test(fewer_threads_do_the_work_when_one_cannot_start),
        cmocka_unit_test(no_thread_starts_unless_asked_for),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
