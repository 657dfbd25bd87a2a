/* The relaxations for earliness: the idle profile, its bound to go and the lattice,
 * each also with delays. None may refute limits that a schedule meets. */
#include <inttypes.h>

#include "bnb/general/decide.h"
#include "model/orders.h"
#include "support/alloc.h"
#include "support/check.h"
#include "support/planted.h"
#include "support/rig.h"
#include "support/settings.h"

enum { BYTES = 1 << 22, STEPS = 300000, OPTIONS = SHOP_READY | SHOP_RELEASE | SHOP_ALL_RULES };

typedef struct rig {
    uint64_t seed;
    uint64_t draws;
    etmax_solver *solver;
    engine_rig engine;
    etmax_fm_shared shared;
    etmax_fm_decider decider;
    uint64_t with_delay; /* refutations */
    uint64_t by_sliding;
} rig;

static void open_rig(rig *self, const etmax_instance *instance, uint64_t seed) {
    *self = (rig){.seed = seed, .draws = ~seed, .solver = new_solver()};
    search_deeply(self->solver, true);
    rig_open(&self->engine, self->solver, instance);
    int32_t *by_due = etmax_ordered_sequence(instance, ETMAX_ORDER_EDD);
    etmax_worker *worker = &self->engine.worker;
    assert_true(etmax_fm_shared_open(&self->shared, worker, by_due + instance->prefix_length, 0));
    assert_true(etmax_fm_decider_open(&self->decider, &self->shared, worker, BYTES));
    assert_true(self->decider.has_profiler);
    free(by_due);
}

static void close_rig(rig *self, uint64_t *prunings) {
    etmax_fm_decider_close(&self->decider);
    etmax_fm_shared_close(&self->shared);
    rig_close(&self->engine, prunings);
    etmax_solver_free(self->solver);
}

/* The name of the first relaxation that refutes, or NULL. Periods may be coarse or fine. */
static const char *find_refuter(rig *self, etmax_point limits, int64_t delay) {
    etmax_fm_decider *decider = &self->decider;
    etmax_lattice *lattice = &decider->lattice;
    assert_true(etmax_fm_pose(&decider->context, limits));
    decider->context.question.delay = delay;
    if (etmax_profiler_run(&decider->profiler, INT64_C(1) << shop_draw(&self->draws, 8, 23)) ==
        ETMAX_REFUTED) {
        return "the profile";
    }
    lattice->to_go = shop_draw(&self->draws, 0, 3) ? &decider->profiler.to_go : NULL;
    /* With few bits, they slide along a short list too. */
    lattice->members.bits =
        shop_draw(&self->draws, 0, 1) ? (int32_t)shop_draw(&self->draws, 2, 6) : ETMAX_SET_BITS;
    etmax_answer answer = etmax_lattice_build(lattice, STEPS);
    self->by_sliding += answer == ETMAX_REFUTED && lattice->first > 0;
    return answer == ETMAX_REFUTED ? "the lattice" : NULL;
}

/* If the limits can be met, so can any stretch of their diagonal that holds them. */
static void ask(rig *self, etmax_point limits, bool feasible) {
    const etmax_instance *instance = self->engine.worker.instance;
    int64_t delay = 0;
    if (!instance->users.weights && !instance->users.deadlines &&
        shop_draw(&self->draws, 0, 2) == 0) {
        int64_t back = shop_draw(&self->draws, 0, 1) * shop_draw(&self->draws, 0, limits.earliness);
        delay = back + shop_draw(&self->draws, 0, 1) * shop_draw(&self->draws, 0, limits.tardiness);
        limits = (etmax_point){limits.earliness - back, limits.tardiness + back};
    }
    const char *refuter = find_refuter(self, limits, delay);
    self->with_delay += refuter && delay > 0;
    if (refuter && feasible) {
        fail_msg("seed %" PRIu64 ": %s refutes (%" PRId64 ", %" PRId64 ") with a delay of %" PRId64,
                 self->seed, refuter, limits.earliness, limits.tardiness, delay);
    }
}

static void check_fired(const uint64_t *prunings) {
    static const etmax_rule fired[] = {ETMAX_RULE_IDLE_PROFILE, ETMAX_RULE_IDLE_TO_GO};
    check_rules_fired(prunings, fired, sizeof fired / sizeof *fired);
}

/* The refutations just below each point train the credits for it. */
static void no_point_of_the_exhaustive_front_is_refuted(void **state) {
    (void)state;
    uint64_t prunings[ETMAX_RULE_COUNT] = {0};
    uint64_t with_delay = 0;
    uint64_t by_sliding = 0;
    shop_front *front = test_malloc(sizeof *front);
    for (uint64_t seed = 0; seed < 200 + test_seeds(5000); seed++) {
        unsigned options = (seed % 3 ? OPTIONS & ~SHOP_ALL_RULES : OPTIONS) | SHOP_PREFIX;
        small_shop problem = shop_random(seed, 2 + (int)(seed % 7), 1 + (int)(seed % 5), options);
        if (problem.jobs - problem.prefix_length < 2) {
            continue;
        }
        etmax_instance *instance = shop_instance(&problem);
        shop_exhaustive_front(&problem, front);
        rig self;
        open_rig(&self, instance, seed);
        for (int question = 0; front->count > 0 && question < 6; question++) {
            shop_point point = front->points[shop_draw(&self.draws, 0, front->count - 1)];
            ask(&self, (etmax_point){etmax_max(point.earliness - 1, 0), point.tardiness}, false);
            ask(&self, (etmax_point){point.earliness, point.tardiness}, true);
        }
        with_delay += self.with_delay;
        by_sliding += self.by_sliding;
        close_rig(&self, prunings);
        etmax_instance_free(instance);
    }
    test_free(front);
    check_fired(prunings);
    assert_true(with_delay > 0 && by_sliding > 0);
}

static void no_planted_schedule_is_refuted(void **state) {
    (void)state;
    uint64_t prunings[ETMAX_RULE_COUNT] = {0};
    for (uint64_t seed = 0; seed < 20 + test_seeds(400); seed++) {
        planted plant = plant_schedule(seed, seed % 7 ? 100 : 2000, 1 + (int)(seed / 6 % 5),
                                       seed / 30 % 3 ? OPTIONS & ~SHOP_ALL_RULES : OPTIONS);
        rig self;
        open_rig(&self, plant.instance, seed);
        ask(&self, (etmax_point){plant.earliness * 7 / 8, plant.tardiness}, false);
        ask(&self, (etmax_point){plant.earliness, plant.tardiness}, true);
        ask(&self, (etmax_point){plant.earliness, plant.tardiness}, true);
        close_rig(&self, prunings);
        etmax_instance_free(plant.instance);
    }
    check_fired(prunings);
}

/* The least earliness that the profile allows at this tardiness, and the best guess on the way. */
static int64_t bisect_earliness(rig *self, etmax_point met) {
    etmax_profiler *profiler = &self->decider.profiler;
    int64_t low = 0;
    for (int64_t high = met.earliness; low < high;) {
        int64_t middle = low + (high - low) / 2;
        assert_true(etmax_fm_pose(&self->decider.context, (etmax_point){middle, met.tardiness}));
        if (etmax_profiler_run(profiler, 100000000) == ETMAX_REFUTED) {
            low = middle + 1;
        } else {
            etmax_offer(&self->engine.worker, etmax_profiler_guess(profiler));
            high = middle;
        }
    }
    return low;
}

/* Due dates run far past the makespan, so the earliness is great. With five machines the bound
 * needs its credits to come so close. */
static void the_profile_and_its_guess_are_near_a_good_schedule(void **state) {
    (void)state;
    for (size_t machines = 2; machines <= 5; machines += 3) {
        etmax_generator generator = ETMAX_GENERATOR_INIT;
        generator.jobs = 100;
        generator.machines = machines;
        generator.tardiness_factor = 0.2;
        generator.due_range = 1.6;
        etmax_instance *instance = NULL;
        etmax_schedule *good = NULL;
        etmax_solver *solver = new_solver();
        assert_ok(etmax_generate(&generator, &instance, NULL));
        assert_ok(etmax_solver_set_node_limit(solver, 30000, NULL));
        assert_ok(etmax_solve(solver, instance, &good, NULL));
        etmax_point met = {etmax_schedule_max_earliness(good), etmax_schedule_max_tardiness(good)};
        rig self;
        open_rig(&self, instance, 0);
        assert_in_range(bisect_earliness(&self, met), met.earliness * 92 / 100, met.earliness);
        int64_t guessed = etmax_best_value(&self.engine.worker);
        assert_true(machines > 2 || guessed < etmax_schedule_objective(good) * 110 / 100);
        uint64_t prunings[ETMAX_RULE_COUNT] = {0};
        close_rig(&self, prunings);
        etmax_schedule_free(good);
        etmax_solver_free(solver);
        etmax_instance_free(instance);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_point_of_the_exhaustive_front_is_refuted),
        cmocka_unit_test(no_planted_schedule_is_refuted),
        cmocka_unit_test(the_profile_and_its_guess_are_near_a_good_schedule),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
