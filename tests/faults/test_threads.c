/* The host's threads share one instance, and the library's threads share one solve. */
#include <pthread.h>

#include "support/settings.h"
#include "support/workload.h"

enum { GUESTS = 6 };

typedef struct guest {
    const workload *kind;
    const etmax_instance *instance;
    etmax_solver *solver;
    pthread_t thread;
    verdict found;
    etmax_code write_code;
} guest;

static void *solve_and_write(void *argument) {
    guest *self = argument;
    self->found = workload_solve(self->kind, self->solver, self->instance);
    etmax_report report = {sizeof report, self->instance, self->found.schedule, self->solver, NULL};
    size_t length = 0;
    self->write_code = etmax_write_memory(&report, ETMAX_OUTPUT_JSON, NULL, 0, &length, NULL);
    return NULL;
}

static void share(const workload *kind, size_t jobs, uint64_t seed) {
    etmax_instance *instance = workload_instance(kind, jobs, seed);
    guest guests[GUESTS];
    for (size_t i = 0; i < GUESTS; i++) {
        etmax_solver *solver = workload_solver(kind, 1 + i / 2);
        search_deeply(solver, i % 2);
        assert_ok(etmax_solver_set_node_limit(solver, 5000, NULL));
        assert_ok(etmax_solver_set_memory_limit(solver, 1 << 20, NULL));
        guests[i] = (guest){.kind = kind, .instance = instance, .solver = solver};
        assert_int_equal(pthread_create(&guests[i].thread, NULL, solve_and_write, &guests[i]), 0);
    }
    for (size_t i = 0; i < GUESTS; i++) {
        assert_int_equal(pthread_join(guests[i].thread, NULL), 0);
    }
    verdict alone = checked_solve(kind, guests[0].solver, instance);
    assert_int_equal(guests[0].found.value, alone.value);
    assert_int_equal(guests[0].found.nodes, alone.nodes);
    for (size_t i = 0; i < GUESTS; i++) {
        assert_ok(guests[i].write_code);
        check_agreement(checked_verdict(instance, guests[i].found), alone);
        etmax_solver_free(guests[i].solver);
    }
    etmax_instance_free(instance);
}

static void many_solvers_share_one_instance(void **state) {
    (void)state;
    for (const workload *kind = workloads; kind->name; kind++) {
        for (uint64_t seed = 2; seed < 3 + test_seeds(3); seed++) {
            share(kind, 10, seed);
            share(kind, 30, seed);
        }
    }
}

static void the_most_threads_find_the_exhaustive_optimum(void **state) {
    (void)state;
    etmax_solver *solver = new_solver();
    search_deeply(solver, true);
    for (uint64_t seed = 0; seed < test_seeds(200); seed++) {
        assert_ok(etmax_solver_set_threads(solver, seed == 1 ? ETMAX_MAX_THREADS : 4, NULL));
        small_shop problem = shop_random(seed, 7, 2 + (int)(seed % 2), SHOP_ALL_OPTIONS);
        check_optimum(solver, &problem);
        check_front(solver, &problem);
    }
    etmax_solver_free(solver);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(many_solvers_share_one_instance),
        cmocka_unit_test(the_most_threads_find_the_exhaustive_optimum),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
