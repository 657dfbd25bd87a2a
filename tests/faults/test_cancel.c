/* A cancel is never lost, and never passes for a proof. */
#include <pthread.h>
#include <signal.h>
#include <time.h>

#include "faults/inject.h"
#include "support/settings.h"
#include "support/workload.h"

static const double FOREVER = 60; /* a solve that takes this long has missed its cancel */

static void check_stopped(verdict found) {
    if (found.outcome != ETMAX_OUTCOME_CANCELLED && found.outcome != ETMAX_OUTCOME_OPTIMAL) {
        fail_msg("%s: ended with %s", found.kind->name, etmax_outcome_name(found.outcome));
    }
}

static void a_cancel_before_the_solve_stops_that_solve_alone(void **state) {
    (void)state;
    for (const workload *kind = workloads; kind->name; kind++) {
        etmax_instance *instance = workload_instance(kind, 9, 2);
        etmax_solver *solver = workload_solver(kind, 2);
        etmax_solver_cancel(solver);
        assert_int_equal(workload_solve(kind, solver, NULL).code, ETMAX_ERROR_ARGUMENT);
        verdict stopped = checked_solve(kind, solver, instance);
        assert_int_equal(stopped.outcome, ETMAX_OUTCOME_CANCELLED);
        assert_int_equal(stopped.nodes, 0);
        verdict next = checked_solve(kind, solver, instance);
        assert_int_equal(next.outcome, ETMAX_OUTCOME_OPTIMAL);
        check_agreement(stopped, next);

        etmax_solver_cancel(solver);
        etmax_solver_clear_cancel(solver);
        assert_int_equal(checked_solve(kind, solver, instance).outcome, ETMAX_OUTCOME_OPTIMAL);
        etmax_solver_free(solver);
        etmax_instance_free(instance);
    }
}

/* The allocations mark the steps of the set-up, so a cancel at each of them lands in each step. */
static void cancel_at_each_allocation(const workload *kind, size_t jobs, uint64_t seed) {
    enum { NODES = 500, NODES_TO_NOTICE = 4096, ALLOCATIONS_FOR_THE_RESULT = 8 };
    etmax_instance *instance = workload_instance(kind, jobs, seed);
    etmax_solver *solver = workload_solver(kind, 1);
    search_deeply(solver, seed % 2);
    assert_ok(etmax_solver_set_memory_limit(solver, 1 << 20, NULL));
    assert_ok(etmax_solver_set_node_limit(solver, NODES, NULL));
    inject_begin((fault){0});
    verdict undisturbed = workload_solve(kind, solver, instance);
    long allocations = inject_end().allocations - ALLOCATIONS_FOR_THE_RESULT;
    undisturbed = checked_verdict(instance, undisturbed);
    assert_ok(etmax_solver_set_node_limit(solver, NODES + NODES_TO_NOTICE, NULL));
    for (long allocation = 1; allocation <= allocations; allocation++) {
        inject_begin((fault){.allocation = allocation, .cancels = solver});
        verdict found = checked_solve(kind, solver, instance);
        inject_end();
        check_stopped(found);
        check_agreement(found, undisturbed);
    }
    etmax_solver_free(solver);
    etmax_instance_free(instance);
}

static void a_cancel_during_the_set_up_is_heard(void **state) {
    (void)state;
    for (const workload *kind = workloads; kind->name; kind++) {
        for (uint64_t seed = 2; seed < 3 + test_seeds(1); seed++) {
            cancel_at_each_allocation(kind, 9, seed);
            cancel_at_each_allocation(kind, 60, seed);
        }
    }
}

static etmax_solver *_Atomic signalled_solver;

static void cancel_on_signal(int number) {
    (void)number;
    /* NOLINTNEXTLINE(bugprone-signal-handler,cert-sig30-c): it is safe there */
    etmax_solver_cancel(signalled_solver);
}

typedef struct interruption {
    etmax_solver *solver;
    struct timespec delay;
    bool by_signal;
    pthread_t solving_thread;
} interruption;

static void *interrupt(void *argument) {
    const interruption *plan = argument;
    nanosleep(&plan->delay, NULL);
    if (plan->by_signal) {
#ifdef _WIN32
        (void)signal(SIGINT, cancel_on_signal); /* there a handler runs on a thread of its own */
        (void)raise(SIGINT);
#else
        pthread_kill(plan->solving_thread, SIGUSR1);
#endif
    } else {
        etmax_solver_cancel(plan->solver);
    }
    return NULL;
}

static verdict solve_interrupted(const workload *kind, const etmax_instance *instance,
                                 uint64_t round) {
    etmax_solver *solver = workload_solver(kind, 1 + (size_t)(round % 3));
    assert_ok(etmax_solver_set_time_limit(solver, FOREVER, NULL));
    signalled_solver = solver;
    interruption plan = {solver, {0, 20000L << (round % 10)}, round % 2, pthread_self()};
    pthread_t thread;
    assert_int_equal(pthread_create(&thread, NULL, interrupt, &plan), 0);
    verdict found = workload_solve(kind, solver, instance);
    assert_int_equal(pthread_join(thread, NULL), 0);
    signalled_solver = NULL;
    etmax_solver_free(solver);
    return checked_verdict(instance, found);
}

static void a_cancel_from_a_thread_or_a_signal_handler_stops_the_search(void **state) {
    (void)state;
#ifndef _WIN32
    struct sigaction action = {0};
    action.sa_handler = cancel_on_signal;
    assert_int_equal(sigaction(SIGUSR1, &action, NULL), 0);
#endif
    int during_search = 0;
    for (const workload *kind = workloads; kind->name; kind++) {
        etmax_instance *instance = workload_instance(kind, 80, 3);
        verdict latest = solve_interrupted(kind, instance, 9);
        for (uint64_t round = 0; round < 10 + test_seeds(10); round++) {
            verdict found = solve_interrupted(kind, instance, round);
            check_stopped(found);
            check_agreement(found, latest);
            during_search += found.outcome == ETMAX_OUTCOME_CANCELLED && found.nodes > 0;
            latest = found;
        }
        etmax_instance_free(instance);
    }
    assert_true(during_search > 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cancel_before_the_solve_stops_that_solve_alone),
        cmocka_unit_test(a_cancel_during_the_set_up_is_heard),
        cmocka_unit_test(a_cancel_from_a_thread_or_a_signal_handler_stops_the_search),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
