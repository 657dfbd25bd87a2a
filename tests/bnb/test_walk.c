/* The walk, over an oracle that tries every order and is slow to answer. */
#include "support/check.h"

#include "bnb/plane.h"
#include "bnb/walk.h"
#include "model/sequence.h"
#include "support/alloc.h"

enum { STEPS_A_NODE = 1 << 20 };

typedef struct enumerator {
    etmax_worker *worker;
    int32_t *sequence;
} enumerator;

static void *open_enumerator(void *shared, etmax_worker *worker) {
    (void)shared;
    enumerator *self = etmax_alloc(1, sizeof *self);
    *self = (enumerator){worker, etmax_sequence_with_prefix(worker->instance, NULL)};
    return self;
}

static void close_enumerator(void *state) {
    free(((enumerator *)state)->sequence);
    free(state);
}

static void swap(int32_t *a, int32_t *b) {
    int32_t kept = *a;
    *a = *b;
    *b = kept;
}

/* Steps to the next order of the jobs; after the last, back to the first, and returns false. */
static bool next_order(int32_t *jobs, int32_t count) {
    int32_t pivot = count - 2;
    while (pivot >= 0 && jobs[pivot] > jobs[pivot + 1]) {
        pivot--;
    }
    for (int32_t other = count - 1; pivot >= 0; other--) {
        if (jobs[other] > jobs[pivot]) {
            swap(&jobs[other], &jobs[pivot]);
            break;
        }
    }
    for (int32_t low = pivot + 1, high = count - 1; low < high; low++, high--) {
        swap(&jobs[low], &jobs[high]);
    }
    return pivot >= 0;
}

/* Exact: an order meets some limits of the stretch if its own point can be moved onto it. */
static bool no_order_meets_diagonal(void *state, etmax_point limits, int64_t length,
                                    uint64_t budget) {
    enumerator *self = state;
    const etmax_instance *instance = self->worker->instance;
    bool met = budget == 0;
    do {
        etmax_point point =
            etmax_evaluate_sequence(instance, self->sequence, self->worker->free_at);
        int64_t least = etmax_max(point.earliness - limits.earliness, 0);
        met |= least <= length && point.tardiness <= limits.tardiness - least;
    } while (next_order(self->sequence + instance->prefix_length,
                        instance->jobs - instance->prefix_length));
    return !met;
}

/* An undecided question wastes so much effort that the walk soon climbs. */
static etmax_answer enumerate(void *state, etmax_point limits, uint64_t budget) {
    enumerator *self = state;
    const etmax_instance *instance = self->worker->instance;
    assert_true(limits.earliness >= 0 && limits.tardiness >= 0);
    if (budget < etmax_mix((uint64_t)(limits.earliness * 31 + limits.tardiness)) % 2000) {
        etmax_spend(self->worker, (int64_t)budget * STEPS_A_NODE);
        return ETMAX_UNDECIDED;
    }
    etmax_answer answer = ETMAX_REFUTED;
    do {
        etmax_point point =
            etmax_evaluate_sequence(instance, self->sequence, self->worker->free_at);
        if (answer == ETMAX_REFUTED && etmax_attains(instance, point, limits)) {
            etmax_offer(self->worker, self->sequence);
            answer = ETMAX_FOUND;
        }
    } while (next_order(self->sequence + instance->prefix_length,
                        instance->jobs - instance->prefix_length));
    return answer;
}

static void walk_and_compare(const small_shop *problem, int32_t threads, bool whole_front) {
    etmax_instance *instance = shop_instance(problem);
    etmax_solver *solver = new_solver();
    solver->settings.threads = threads;
    etmax_front *front = whole_front ? etmax_front_create(instance, SIZE_MAX) : NULL;
    etmax_call call = {.solver = solver, .started = etmax_now()};
    etmax_engine engine;
    etmax_worker worker;
    assert_true(etmax_engine_open(&engine, &worker, &solver->settings, &call, instance, front,
                                  etmax_sequence_with_prefix(instance, NULL)));
    etmax_oracle oracle = {.open = open_enumerator, .close = close_enumerator, .ask = enumerate};
    if (problem->seed % 2) {
        worker.rules.thresholds.refutations_before_diagonal = 0;
        oracle.steps_a_node = STEPS_A_NODE;
        oracle.refutes_diagonal = no_order_meets_diagonal;
    }
    etmax_walk(&worker, &oracle);
    etmax_statistics statistics;
    etmax_engine_close(&worker, &statistics, NULL);
    assert_int_equal(statistics.outcome, ETMAX_OUTCOME_OPTIMAL);
    assert_int_equal(statistics.lower_bound, shop_optimum(problem));
    if (front) {
        shop_front expected;
        shop_exhaustive_front(problem, &expected);
        assert_true(etmax_front_finish(front, true));
        assert_int_equal(etmax_front_points(front), expected.count);
        for (size_t i = 0; i < front->listed_count; i++) {
            assert_int_equal(etmax_front_max_earliness(front, i), expected.points[i].earliness);
            assert_int_equal(etmax_front_max_tardiness(front, i), expected.points[i].tardiness);
        }
    }
    etmax_front_free(front);
    etmax_solver_free(solver);
    etmax_instance_free(instance);
}

static void the_walk_finds_the_optimum_and_the_front(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(3000); seed++) {
        small_shop problem =
            shop_random(seed, 2 + (int)(seed % 5), 1 + (int)(seed % 3), SHOP_ALL_OPTIONS);
        int32_t threads = seed % 7 == 0 ? 3 : 1;
        walk_and_compare(&problem, threads, false);
        walk_and_compare(&problem, threads, true);
    }
}

/* The plane's bound is held against the least sum of all the points that it does not refute. */
static void a_stretch_closes_a_diagonal_just_if_its_quadrants_do(void **state) {
    (void)state;
    enum { EDGE = 24 };
    for (uint64_t seed = 0; seed < 20 + test_seeds(2000); seed++) {
        uint64_t draws = seed;
        etmax_plane plane = etmax_plane_start((etmax_point){1, 1}, 2 * (int64_t)EDGE, 1);
        for (int stretch = 0; stretch < 4; stretch++) {
            etmax_point first = {shop_draw(&draws, 0, 1) * shop_draw(&draws, 0, EDGE),
                                 shop_draw(&draws, 0, EDGE)};
            int64_t length =
                shop_draw(&draws, 0, 1) ? first.tardiness : shop_draw(&draws, 0, first.tardiness);
            bool closes = etmax_plane_is_closed_by(&plane, first, length);
            for (int64_t k = 0; k <= length; k++) {
                etmax_plane_refute(&plane, (etmax_point){first.earliness + k, first.tardiness - k});
            }
            int64_t least = INT64_MAX;
            for (etmax_point at = {0, 0}; at.earliness <= plane.edge; at.earliness++) {
                for (at.tardiness = 0; etmax_plane_refutes(&plane, at);) {
                    at.tardiness++;
                }
                least = etmax_min(least, etmax_plane_cost(&plane, at));
            }
            assert_int_equal(etmax_plane_bound(&plane), least);
            assert_int_equal(closes, least > first.earliness + first.tardiness);
        }
        etmax_plane_clear(&plane);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_walk_finds_the_optimum_and_the_front),
        cmocka_unit_test(a_stretch_closes_a_diagonal_just_if_its_quadrants_do),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
