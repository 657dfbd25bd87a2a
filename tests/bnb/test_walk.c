/* The walk, over an oracle that tries every order and is slow to answer. */
#include "support/check.h"

#include "bnb/walk.h"
#include "model/sequence.h"
#include "support/alloc.h"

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

static etmax_answer enumerate(void *state, etmax_point limits, uint64_t budget) {
    enumerator *self = state;
    const etmax_instance *instance = self->worker->instance;
    if (budget < etmax_mix((uint64_t)(limits.earliness * 31 + limits.tardiness)) % 2000) {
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
    etmax_engine engine;
    etmax_worker worker;
    assert_true(etmax_engine_open(&engine, &worker, &solver->settings, &solver->cancel, instance,
                                  front, etmax_sequence_with_prefix(instance, NULL)));
    etmax_oracle oracle = {.open = open_enumerator, .close = close_enumerator, .ask = enumerate};
    etmax_walk(&worker, &oracle);
    etmax_statistics statistics;
    etmax_engine_close(&worker, &statistics);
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

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_walk_finds_the_optimum_and_the_front),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
