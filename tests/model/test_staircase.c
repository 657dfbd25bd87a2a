/* A staircase against a grid that marks every point of every quadrant. */
#include "support/check.h"

#include "model/staircase.h"

enum { SIDE = 20 };

static void check_steps(const etmax_staircase *staircase, bool marked[SIDE][SIDE]) {
    for (int64_t cell = 0; cell < (int64_t)SIDE * SIDE; cell++) {
        etmax_point point = {cell / SIDE, cell % SIDE};
        assert_int_equal(etmax_step_over(staircase, point) != NULL,
                         marked[point.earliness][point.tardiness]);
    }
    size_t count = 0;
    for (const etmax_step *step = etmax_first_step(staircase); step; step = step->next, count++) {
        assert_true(!step->next || (step->next->point.tardiness > step->point.tardiness &&
                                    step->next->point.earliness < step->point.earliness));
        assert_ptr_equal(etmax_steps_from_tardiness(staircase, step->point.tardiness + 1).before,
                         step);
        assert_ptr_equal(etmax_steps_from_earliness(staircase, step->point.earliness).at, step);
    }
    assert_int_equal(count, staircase->count);
}

static void it_holds_the_union_of_its_quadrants(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < 10 + test_seeds(200); seed++) {
        etmax_staircase staircase = {.attained = seed % 2};
        bool marked[SIDE][SIDE] = {{false}};
        uint64_t draws = seed;
        for (int added = 0; added < 2 * SIDE; added++) {
            int64_t earliness = shop_draw(&draws, 0, SIDE - 4);
            etmax_point corner = {earliness, SIDE - 4 - earliness + shop_draw(&draws, 0, 3)};
            assert_true(etmax_add_step(&staircase, (etmax_step){.point = corner}));
            for (int64_t cell = 0; cell < (int64_t)SIDE * SIDE; cell++) {
                etmax_point at = {cell / SIDE, cell % SIDE};
                marked[at.earliness][at.tardiness] |=
                    staircase.attained ? etmax_within(corner, at) : etmax_within(at, corner);
            }
            check_steps(&staircase, marked);
        }
        etmax_staircase_clear(&staircase);
        assert_null(etmax_first_step(&staircase));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(it_holds_the_union_of_its_quadrants)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
