/* The heuristics for any number of machines, under a host that checks what they offer. */
#include "heuristics/anneal.h"
#include "heuristics/batches.h"
#include "heuristics/dispatch.h"
#include "heuristics/phases.h"
#include "heuristics/soft_anneal.h"
#include "model/evaluate.h"
#include "model/orders.h"
#include "support/alloc.h"
#include "support/check.h"

typedef enum method { ANNEALING, PHASES, SOFT_ANNEALING, BATCHES, DISPATCH } method;

typedef struct mock_host {
    const etmax_instance *instance;
    int64_t patience; /* the effort after which it says stop */
    int64_t best;
    int refusals;
} mock_host;

static bool spend(void *context, int64_t effort) {
    mock_host *self = context;
    self->patience -= effort;
    self->refusals += self->patience < 0;
    return self->patience >= 0;
}

static void offer(void *context, const int32_t *sequence) {
    mock_host *self = context;
    const etmax_instance *instance = self->instance;
    bool *seen = test_calloc((size_t)instance->jobs, sizeof *seen);
    for (int32_t position = 0; position < instance->jobs; position++) {
        assert_false(seen[sequence[position]]);
        seen[sequence[position]] = true;
        assert_true(position >= instance->prefix_length ||
                    sequence[position] == instance->prefix[position]);
    }
    test_free(seen);
    int64_t free_at[SHOP_MAX_MACHINES];
    if (etmax_overrun(instance, sequence, free_at) > 0) {
        return;
    }
    etmax_point point = etmax_evaluate_sequence(instance, sequence, free_at);
    self->best = etmax_min(self->best, etmax_least_cost(instance, point));
}

/* Runs a heuristic from due-date order, which counts as offered. */
static mock_host run(const etmax_instance *instance, method chosen, int64_t patience) {
    mock_host self = {instance, patience, INT64_MAX, 0};
    etmax_host host = {{&self, spend}, offer};
    int32_t *by_due = etmax_ordered_sequence(instance, ETMAX_ORDER_EDD);
    offer(&self, by_due);
    if (chosen == ANNEALING) {
        etmax_annealer *annealer = etmax_annealer_create(instance, host, 1, false);
        etmax_anneal(annealer, by_due, INT64_MAX / 2);
        etmax_annealer_free(annealer);
    } else if (chosen == SOFT_ANNEALING) {
        etmax_soft_annealer *annealer = etmax_soft_annealer_create(instance, host, 1, false);
        etmax_soft_anneal(annealer, by_due, NULL, INT64_MAX / 2);
        etmax_soft_annealer_free(annealer);
    } else if (chosen == BATCHES) {
        assert_true(etmax_offer_batches(instance, by_due + instance->prefix_length, host));
    } else if (chosen == DISPATCH) {
        assert_true(etmax_offer_dispatch_orders(instance, by_due + instance->prefix_length, host));
    } else {
        assert_true(etmax_offer_phases(instance, by_due + instance->prefix_length, host));
    }
    free(by_due);
    return self;
}

/* Its due dates run far past the makespan, so its earliness is great. Three jobs are fixed. */
static etmax_instance *long_instance(size_t jobs) {
    etmax_generator generator = ETMAX_GENERATOR_INIT;
    generator.jobs = jobs;
    generator.machines = 4;
    generator.due_range = 1.6;
    etmax_instance *instance = NULL;
    assert_ok(etmax_generate(&generator, &instance, NULL));
    int32_t *by_due = etmax_ordered_sequence(instance, ETMAX_ORDER_EDD);
    size_t prefix[] = {(size_t)by_due[2], (size_t)by_due[0], (size_t)by_due[1]};
    assert_ok(etmax_instance_set_prefix(instance, prefix, 3, NULL));
    free(by_due);
    return instance;
}

static void annealing_nearly_always_finds_the_optimum_of_a_small_shop(void **state) {
    (void)state;
    uint64_t seeds = 50 + test_seeds(250);
    uint64_t missed = 0;
    for (uint64_t seed = 0; seed < seeds; seed++) {
        small_shop problem = shop_random(seed, 6, 1 + (int)(seed % 5), SHOP_ALL_OPTIONS);
        if (problem.jobs - problem.prefix_length >= 2) {
            etmax_instance *instance = shop_instance(&problem);
            missed += run(instance, ANNEALING, 100000).best != shop_optimum(&problem);
            run(instance, PHASES, INT64_MAX);
            etmax_instance_free(instance);
        }
    }
    assert_true(missed <= seeds / 20);
}

static void phases_and_annealing_beat_due_date_order_on_a_long_sequence(void **state) {
    (void)state;
    etmax_instance *instance = long_instance(1000);
    int64_t plain = run(instance, PHASES, 0).best;
    assert_true(run(instance, PHASES, INT64_MAX).best < plain * 7 / 8);
    assert_true(run(instance, ANNEALING, 20000000).best < plain * 19 / 20);
    etmax_instance_free(instance);
}

static void soft_annealing_nearly_always_finds_the_optimum_under_any_rules(void **state) {
    (void)state;
    uint64_t seeds = 50 + test_seeds(250);
    uint64_t missed = 0;
    for (uint64_t seed = 0; seed < seeds; seed++) {
        small_shop problem =
            shop_random(seed, 6, 1 + (int)(seed % 5), SHOP_ANYTHING & ~SHOP_DEADLINES);
        if (problem.jobs - problem.prefix_length >= 2) {
            etmax_instance *instance = shop_instance(&problem);
            missed += run(instance, SOFT_ANNEALING, 500000).best != shop_optimum(&problem);
            run(instance, DISPATCH, INT64_MAX);
            if (instance->changeovers) {
                run(instance, BATCHES, INT64_MAX);
            }
            etmax_instance_free(instance);
        }
    }
    assert_true(missed <= seeds / 20);
}

static void batches_and_dispatching_beat_due_date_order_under_their_rules(void **state) {
    (void)state;
    for (method chosen = BATCHES; chosen <= DISPATCH; chosen++) {
        etmax_generator generator = ETMAX_GENERATOR_INIT;
        generator.jobs = 1000;
        generator.tardiness_factor = 0.6;
        generator.late_weight_high = chosen == DISPATCH ? 5 : 0;
        generator.families = 4;
        generator.changeover_high = chosen == BATCHES ? 20 : 0;
        etmax_instance *instance = NULL;
        assert_ok(etmax_generate(&generator, &instance, NULL));
        int64_t plain = run(instance, PHASES, 0).best;
        assert_true(run(instance, chosen, INT64_MAX).best < plain * 2 / 3);
        assert_int_equal(run(instance, chosen, 20000).refusals, 1);
        assert_in_range(run(instance, SOFT_ANNEALING, 200000).refusals, 1, 2);
        etmax_instance_free(instance);
    }
}

static void each_stops_when_told(void **state) {
    (void)state;
    etmax_instance *instance = long_instance(200);
    for (int64_t patience = 0; patience < 12000; patience += 397) {
        assert_in_range(run(instance, PHASES, patience).refusals, 1, 2);
        assert_in_range(run(instance, ANNEALING, patience).refusals, 1, 2);
    }
    etmax_instance_free(instance);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(annealing_nearly_always_finds_the_optimum_of_a_small_shop),
        cmocka_unit_test(phases_and_annealing_beat_due_date_order_on_a_long_sequence),
        cmocka_unit_test(soft_annealing_nearly_always_finds_the_optimum_under_any_rules),
        cmocka_unit_test(batches_and_dispatching_beat_due_date_order_under_their_rules),
        cmocka_unit_test(each_stops_when_told),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
