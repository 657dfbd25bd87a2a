/* One machine with windows of unequal width, and with release times where it may wait. */
#include "support/check.h"

#include "bnb/single/carlier.h"
#include "model/orders.h"
#include "support/alloc.h"
#include "support/planted.h"
#include "support/rig.h"
#include "support/settings.h"

static void it_agrees_with_exhaustive_search(void **state) {
    (void)state;
    etmax_solver *solver = new_solver();
    for (uint64_t seed = 0; seed < 50 + test_seeds(2000); seed++) {
        bool waiting = seed % 3 == 0;
        unsigned options =
            SHOP_TERMS | SHOP_WEIGHTS | SHOP_READY | SHOP_PREFIX | (waiting ? SHOP_RELEASE : 0);
        small_shop problem = shop_random(seed, 2 + (int)(seed / 3 % (waiting ? 5 : 9)), 1, options);
        problem.waiting = waiting;
        etmax_instance *instance = shop_instance(&problem);
        assert_true(method_for(instance) <= ETMAX_METHOD_CARLIER);
        etmax_instance_free(instance);
        search_deeply(solver, seed % 5 < 3);
        check_front(solver, &problem);
        check_optimum(solver, &problem);
    }
    etmax_solver_free(solver);
}

/* Returns the nodes that it took. */
static uint64_t ask_at_planted_limits(const planted *plant, etmax_solver *solver) {
    uint64_t prunings[ETMAX_RULE_COUNT] = {0};
    engine_rig rig;
    etmax_carlier search;
    rig_open(&rig, solver, plant->instance);
    int32_t *order = etmax_ordered_sequence(plant->instance, ETMAX_ORDER_EDD);
    etmax_point limits = {plant->earliness, plant->tardiness};
    assert_true(etmax_carlier_open(&search, &rig.worker, order));
    assert_true(etmax_machine_set_windows(&search.machine, limits, plant->instance->ready[0]));
    etmax_answer answer = etmax_carlier_search(&search, 1000);
    assert_planted(plant, answer != ETMAX_REFUTED);
    for (int32_t position = 0; answer == ETMAX_FOUND && position < plant->jobs; position++) {
        order[position] = search.machine.original[search.order[position]];
    }
    assert_planted(plant, answer != ETMAX_FOUND || etmax_offer_within(&rig.worker, order, limits));
    free(order);
    etmax_carlier_close(&search);
    rig_close(&rig, prunings);
    return etmax_solver_nodes(solver);
}

static void it_never_refutes_a_planted_schedule(void **state) {
    (void)state;
    uint64_t branched = 0;
    etmax_solver *solver = new_solver();
    for (uint64_t seed = 0; seed < 20 + test_seeds(400); seed++) {
        planted plant = plant_schedule(seed, 1000, 1, SHOP_TERMS | SHOP_READY | SHOP_WAITING);
        branched += ask_at_planted_limits(&plant, solver) > 1;
        etmax_instance_free(plant.instance);
    }
    assert_true(branched > 0);
    etmax_solver_free(solver);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_agrees_with_exhaustive_search),
        cmocka_unit_test(it_never_refutes_a_planted_schedule),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
