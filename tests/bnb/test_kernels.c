/* The kernels of every instruction set, which must all search alike. A processor that lacks one
 * runs the next in its place. With only the portable ones there is nothing to compare, which counts
 * as a skip. */
#include "bnb/general/beam.h"
#include "model/orders.h"
#include "support/alloc.h"
#include "support/check.h"
#include "support/planted.h"
#include "support/rig.h"
#include "support/settings.h"

static void the_choice_respects_the_setting_and_the_range(void **state) {
    (void)state;
    const etmax_kernels *portable = &etmax_portable_kernels;
    assert_ptr_equal(etmax_choose_kernels(ETMAX_PORTABLE_INSTRUCTIONS, 100), portable);
    assert_ptr_equal(etmax_choose_kernels(ETMAX_ANY_INSTRUCTIONS, INT32_MAX / 7), portable);
#if ETMAX_X86_KERNELS
    const etmax_kernels *avx2 = __builtin_cpu_supports("avx2") ? &etmax_avx2_kernels : portable;
    assert_ptr_equal(etmax_choose_kernels(ETMAX_UP_TO_AVX2, 100), avx2);
    assert_ptr_equal(etmax_choose_kernels(ETMAX_ANY_INSTRUCTIONS, 100),
                     __builtin_cpu_supports("avx512f") ? &etmax_avx512_kernels : avx2);
#endif
}

static void check_alike(const etmax_instance *instance, bool deep, uint64_t nodes) {
    etmax_statistics first = {0};
    etmax_schedule *expected = NULL;
    for (int allowed = ETMAX_PORTABLE_INSTRUCTIONS; allowed >= ETMAX_ANY_INSTRUCTIONS; allowed--) {
        etmax_solver *solver = new_solver();
        etmax_schedule *schedule = NULL;
        solver->settings.instructions = (etmax_instructions)allowed;
        solver->settings.first_method = ETMAX_METHOD_GENERAL;
        search_deeply(solver, deep);
        assert_ok(etmax_solver_set_node_limit(solver, nodes, NULL));
        assert_ok(etmax_solve(solver, instance, &schedule, NULL));
        first = expected ? first : solver->statistics;
        expected = expected ? expected : schedule;
        assert_int_equal(solver->statistics.nodes, first.nodes);
        assert_int_equal(solver->statistics.lower_bound, first.lower_bound);
        assert_memory_equal(solver->statistics.prunings, first.prunings, sizeof first.prunings);
        assert_memory_equal(etmax_schedule_sequence(schedule), etmax_schedule_sequence(expected),
                            etmax_instance_jobs(instance) * sizeof(size_t));
        if (schedule != expected) {
            etmax_schedule_free(schedule);
        }
        etmax_solver_free(solver);
    }
    etmax_schedule_free(expected);
}

static void skip_without_vector_kernels(void) {
    if (etmax_choose_kernels(ETMAX_ANY_INSTRUCTIONS, 100) == &etmax_portable_kernels) {
        skip();
    }
}

static void all_kernels_give_the_same_search(void **state) {
    (void)state;
    skip_without_vector_kernels();
    for (uint64_t seed = 0; seed < 6 + test_seeds(40); seed++) {
        etmax_instance *instance =
            varied_shop(seed, seed % 10 == 5 ? 3000 : 60, 1 + (int)(seed % SHOP_MAX_MACHINES),
                        SHOP_READY | SHOP_RELEASE | SHOP_WAITING | (seed % 3 ? 0 : SHOP_ALL_RULES));
        check_alike(instance, seed % 4 == 1, etmax_instance_jobs(instance) > 60 ? 100 : 3000);
        etmax_instance_free(instance);
    }
}

/* All the times, dates and limits are then near the greatest that 32 bits may count. */
static void they_agree_at_the_end_of_their_range(void **state) {
    (void)state;
    skip_without_vector_kernels();
    for (uint64_t seed = 0; seed < 10 + test_seeds(300); seed++) {
        small_shop problem = shop_random(seed, 6, 1 + (int)(seed % 4), SHOP_ALL_OPTIONS);
        etmax_instance *instance = shop_instance(&problem);
        int64_t factor = (1 << 28) / etmax_max(etmax_span(instance), 1);
        etmax_instance_free(instance);
        for (int job = 0; job < problem.jobs; job++) {
            problem.due[job] *= factor;
            problem.release[job] *= factor;
            for (int machine = 0; machine < problem.machines; machine++) {
                problem.time[job][machine] *= factor;
            }
        }
        instance = shop_instance(&problem);
        check_alike(instance, seed % 2, 2000);
        etmax_instance_free(instance);
    }
}

/* A beam with room for every node is the whole tree. */
static void a_wide_beam_finds_a_schedule_within_the_limits(void **state) {
    (void)state;
    shop_front *front = test_malloc(sizeof *front);
    for (uint64_t seed = 0; seed < 10 + test_seeds(400); seed++) {
        small_shop problem = shop_random(seed, 6, 1 + (int)(seed % 4),
                                         SHOP_ANYTHING & ~(SHOP_WAITING | SHOP_DEADLINES));
        if (problem.jobs - problem.prefix_length < 2) {
            continue;
        }
        shop_exhaustive_front(&problem, front);
        shop_point point = front->points[seed % (uint64_t)front->count];
        etmax_instance *instance = shop_instance(&problem);
        etmax_solver *solver = new_solver();
        engine_rig rig;
        etmax_fm_shared shared;
        etmax_fm_context context;
        etmax_beam beam;
        rig_open(&rig, solver, instance);
        int32_t *by_due = etmax_ordered_sequence(instance, ETMAX_ORDER_EDD);
        assert_true(
            etmax_fm_shared_open(&shared, &rig.worker, by_due + instance->prefix_length, 0));
        assert_true(etmax_fm_context_open(&context, &shared, &rig.worker));
        assert_true(etmax_beam_open(&beam, &context, SIZE_MAX));
        assert_true(etmax_fm_pose(&context, (etmax_point){point.earliness, point.tardiness}));
        etmax_beam_search(&beam, 720, 100);
        assert_non_null(etmax_step_over(&rig.front->archive, context.question.limits));
        uint64_t prunings[ETMAX_RULE_COUNT] = {0};
        etmax_beam_close(&beam);
        etmax_fm_context_close(&context);
        etmax_fm_shared_close(&shared);
        rig_close(&rig, prunings);
        free(by_due);
        etmax_solver_free(solver);
        etmax_instance_free(instance);
    }
    test_free(front);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_choice_respects_the_setting_and_the_range),
        cmocka_unit_test(all_kernels_give_the_same_search),
        cmocka_unit_test(they_agree_at_the_end_of_their_range),
        cmocka_unit_test(a_wide_beam_finds_a_schedule_within_the_limits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
