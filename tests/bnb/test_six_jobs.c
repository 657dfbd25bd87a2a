/* The example of docs/split.md. */
#include "support/check.h"

#include "bnb/two_machine/decide.h"
#include "bounds/two_machine/bounds.h"
#include "bounds/two_machine/delays.h"
#include "support/rig.h"

enum { JOBS = 6, EFFORT = 1 << 20 };

static etmax_answer split_at(etmax_decider *decider, etmax_point limits, int32_t *order) {
    assert_true(etmax_f2_pose(&decider->context, limits));
    etmax_segment whole = etmax_whole_segment(&decider->context.shop);
    return etmax_run_procedure(decider, ETMAX_SPLIT, &whole, EFFORT, order);
}

static int64_t greatest_need(etmax_decider *decider) {
    etmax_segment whole = etmax_whole_segment(&decider->context.shop);
    etmax_list_f2_candidates(&whole, &decider->ends.candidates);
    assert_int_equal(etmax_release_excess(&whole, &decider->ends.candidates), 0);
    return decider->ends.candidates.need;
}

static void the_split_gives_the_answers_of_the_manual(void **state) {
    (void)state;
    static const int64_t times[] = {4, 3, 6, 2, 1, 6, 3, 1, 4, 7, 3, 3};
    static const int64_t due[] = {9, 12, 18, 16, 29, 34};
    static const int32_t best[] = {0, 1, 3, 2, 4, 5};
    etmax_instance *instance = NULL;
    assert_ok(etmax_instance_create(JOBS, 2, times, due, &instance, NULL));
    engine_rig rig;
    etmax_f2_table table;
    etmax_decider decider;
    rig_open(&rig, new_solver(), instance);
    etmax_f2_table_open(&table, 0, false);
    assert_true(etmax_decider_open(&decider, &rig.worker, &table));

    assert_int_equal(rig.engine.incumbent_point.earliness, 5);
    assert_int_equal(rig.engine.incumbent_point.tardiness, 3);
    etmax_segment whole = etmax_whole_segment(&decider.context.shop);
    assert_int_equal(etmax_delay_shortfall(&whole, decider.context.scratch), 2);
    int32_t order[JOBS];
    assert_int_equal(split_at(&decider, (etmax_point){4, 2}, order), ETMAX_FOUND);
    assert_int_equal(greatest_need(&decider), 8);
    assert_memory_equal(order, best, sizeof best);
    assert_int_equal(split_at(&decider, (etmax_point){3, 1}, order), ETMAX_REFUTED);
    assert_int_equal(split_at(&decider, (etmax_point){5, 1}, order), ETMAX_REFUTED);
    assert_int_equal(split_at(&decider, (etmax_point){3, 3}, order), ETMAX_REFUTED);
    assert_int_equal(greatest_need(&decider), 9);

    uint64_t prunings[ETMAX_RULE_COUNT] = {0};
    etmax_decider_close(&decider);
    etmax_f2_table_close(&table);
    rig_close(&rig, prunings);
    etmax_solver_free(rig.solver);
    etmax_instance_free(instance);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_split_gives_the_answers_of_the_manual)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
