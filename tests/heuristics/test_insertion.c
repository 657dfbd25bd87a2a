#include "heuristics/insertion.h"
#include "model/sequence.h"
#include "support/alloc.h"
#include "support/check.h"

/* Tries a gap drawn at random. Jobs behind the stretch may hide earliness, but never tardiness. */
static void check_move(etmax_stretch *stretch, const int32_t *sequence, bool to_the_end,
                       uint64_t *random) {
    const etmax_instance *instance = stretch->instance;
    int32_t gap = (int32_t)shop_draw(random, 0, stretch->length - 1);
    int32_t job = etmax_stretch_lift(stretch, (int32_t)shop_draw(random, 0, stretch->length - 1));
    int64_t hoped = stretch->gaps[gap].point.earliness;
    if (!stretch->gaps[gap].settled) {
        etmax_stretch_settle(stretch, job, gap);
    }
    etmax_point rated = stretch->gaps[gap].point;
    etmax_stretch_drop(stretch, job, gap);
    int64_t free_at[SHOP_MAX_MACHINES];
    etmax_point real = etmax_evaluate_sequence(instance, sequence, free_at);
    assert_int_equal(rated.tardiness, real.tardiness);
    assert_true(hoped <= rated.earliness && rated.earliness <= real.earliness);
    assert_true(rated.earliness == real.earliness || !(to_the_end || instance->waiting));
}

static void check_stretch(const etmax_instance *instance, int32_t skipped, int32_t behind,
                          uint64_t random) {
    int32_t *sequence = etmax_sequence_with_prefix(instance, NULL);
    int64_t paths[2 * SHOP_MAX_MACHINES];
    etmax_tails tails = etmax_empty_tails(instance, paths);
    for (int32_t i = 1; i <= behind; i++) {
        etmax_extend_tails(instance, &tails, sequence[instance->jobs - i],
                           shop_draw(&random, 0, 1) || i == 1);
    }
    etmax_stretch stretch;
    assert_true(etmax_stretch_open(&stretch, instance, instance->jobs));
    etmax_stretch_rewind(&stretch, sequence + instance->prefix_length);
    etmax_stretch_advance(&stretch, skipped, &tails);
    etmax_stretch_advance(&stretch, instance->jobs - instance->prefix_length - skipped - behind,
                          &tails);
    for (int move = 0; move < 20; move++) {
        check_move(&stretch, sequence, behind <= 1, &random);
    }
    etmax_stretch_close(&stretch);
    free(sequence);
}

static void each_gap_is_rated_as_the_evaluator_would(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(5000); seed++) {
        small_shop problem =
            shop_random(seed, 1 + (int)(seed % 13), 1 + (int)(seed % 5), SHOP_ALL_OPTIONS);
        int32_t skipped = (int32_t)(seed % 3);
        int32_t behind = (int32_t)(seed % 4);
        if (problem.jobs - problem.prefix_length > skipped + behind) {
            etmax_instance *instance = shop_instance(&problem);
            check_stretch(instance, skipped, behind, seed);
            etmax_instance_free(instance);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_gap_is_rated_as_the_evaluator_would)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
