#include "dominance/general/table.h"
#include "support/check.h"

/* The differences from the recorded node. */
typedef struct change {
    int64_t free_at;
    int64_t deadline;
    etmax_point limits;
    uint64_t placed;
    uint64_t suffix;
    bool waiting;
} change;

static bool carries_over(unsigned reasons, change by) {
    etmax_fm_shop shop = {.jobs = 8, .machines = 2};
    etmax_fm_table table;
    assert_true(etmax_fm_table_open(&table, &shop, 1 << 16, false));
    int64_t rows[] = {10, 20, 50, 60};
    etmax_fm_key node = {{1, 2}, {3, 4}, {5, 6}, etmax_availability_at(&shop, rows), false};
    etmax_fm_table_store(&table, &node, reasons, 9);
    node.available.free_at[1] += by.free_at;
    node.available.deadline[0] += by.deadline;
    node.limits.earliness += by.limits.earliness;
    node.limits.tardiness += by.limits.tardiness;
    node.placed.high += by.placed;
    node.suffix.high += by.suffix;
    node.waiting = by.waiting;
    etmax_fm_lookup known = etmax_fm_table_look_up(&table, &node);
    assert_int_equal(known.reasons, known.refuted ? reasons : 0);
    etmax_fm_table_close(&table);
    return known.refuted;
}

static void a_refutation_carries_over_as_far_as_its_reasons_allow(void **state) {
    (void)state;
    static const unsigned kinds[] = {0, ETMAX_ON_START, ETMAX_ON_START | ETMAX_ON_SUFFIX};
    for (int kind = 0; kind < 3; kind++) {
        unsigned reasons = kinds[kind];
        assert_true(carries_over(reasons, (change){0}));
        assert_true(carries_over(reasons, (change){.deadline = -1, .limits = {-1, -1}}));
        assert_false(carries_over(reasons, (change){.free_at = -1}));
        assert_false(carries_over(reasons, (change){.deadline = 1}));
        assert_false(carries_over(reasons, (change){.limits = {1, 0}}));
        assert_false(carries_over(reasons, (change){.limits = {0, 1}}));
        assert_false(carries_over(reasons, (change){.placed = 1}));
        assert_int_equal(carries_over(reasons, (change){.free_at = 1}), kind == 0);
        assert_int_equal(carries_over(reasons, (change){.waiting = true}), kind == 0);
        assert_int_equal(carries_over(reasons, (change){.suffix = 1}), kind < 2);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_refutation_carries_over_as_far_as_its_reasons_allow),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
