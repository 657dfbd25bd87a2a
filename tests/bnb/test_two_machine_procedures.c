/* Each procedure of the two-machine search on its own, so that no other answers for it. It is asked
 * at the points of the front, where one unit too much in a bound refutes a real schedule, and just
 * below them. */
#include "support/check.h"

#include <inttypes.h>

#include "bnb/two_machine/decide.h"
#include "support/rig.h"
#include "support/settings.h"

typedef struct bench {
    engine_rig rig;
    etmax_f2_table table;
    etmax_decider decider;
    int32_t *order;
    uint64_t seed;
} bench;

typedef struct tally {
    uint64_t answers[3];
    uint64_t prunings[ETMAX_RULE_COUNT];
} tally;

typedef struct subject {
    etmax_procedure run;
    bool waiting;
    bool decides; /* given enough effort, whatever the segment */
    etmax_rule off[4];
    int off_count;
} subject;

static void open_bench(bench *self, const etmax_instance *instance, const subject *tested) {
    etmax_solver *solver = new_solver();
    search_deeply(solver, true);
    for (int i = 0; i < tested->off_count; i++) {
        solver->settings.off[tested->off[i]] = true;
    }
    rig_open(&self->rig, solver, instance);
    etmax_f2_table_open(&self->table, 1 << 20, false);
    assert_true(etmax_decider_open(&self->decider, &self->rig.worker, &self->table));
    self->order = test_calloc((size_t)instance->jobs, sizeof *self->order);
}

static void close_bench(bench *self, tally *counts) {
    etmax_decider_close(&self->decider);
    etmax_f2_table_close(&self->table);
    rig_close(&self->rig, counts->prunings);
    etmax_solver_free(self->rig.solver);
    test_free(self->order);
}

static etmax_answer run(bench *self, etmax_procedure procedure, const etmax_segment *segment,
                        uint64_t effort) {
    return etmax_run_procedure(&self->decider, procedure, segment, effort, self->order);
}

static void check_order(bench *self, etmax_point limits) {
    const etmax_instance *instance = self->rig.worker.instance;
    bool *seen = test_calloc((size_t)instance->jobs, sizeof *seen);
    for (int32_t position = 0; position < instance->jobs; position++) {
        assert_false(seen[self->order[position]]);
        seen[self->order[position]] = true;
        self->order[position] = self->decider.context.shop.original[self->order[position]];
    }
    test_free(seen);
    assert_true(etmax_offer_within(&self->rig.worker, self->order, limits));
}

static void ask(bench *self, const subject *tested, etmax_point limits, bool possible,
                tally *counts) {
    etmax_f2_shop *f2 = &self->decider.context.shop;
    bool in_units = limits.earliness % f2->unit == 0; /* the walk asks in no other way */
    if (limits.earliness < 0 || limits.tardiness < 0 || (possible && !in_units)) {
        return;
    }
    assert_true(etmax_f2_pose(&self->decider.context, limits));
    etmax_segment root = etmax_whole_segment(f2);
    root.first_free = f2->instance->ready[0] / f2->unit;
    root.second_free = f2->instance->ready[1] / f2->unit;
    bool small = root.count <= SHOP_MAX_JOBS;
    uint64_t effort = (tested->decides && small ? 1 << 24 : 400) * etmax_node_effort(&root);
    etmax_answer answer = run(self, tested->run, &root, effort);
    if (answer == (possible ? ETMAX_REFUTED : ETMAX_FOUND) ||
        (answer == ETMAX_UNDECIDED && tested->decides && small)) {
        fail_msg("seed %" PRIu64 ": answer %d at (%" PRId64 ", %" PRId64 ")", self->seed, answer,
                 limits.earliness, limits.tardiness);
    }
    if (answer == ETMAX_FOUND) {
        check_order(self, limits);
    }
    counts->answers[answer]++;
}

static void ask_along_front(const subject *tested, const etmax_instance *instance,
                            const shop_front *front, uint64_t seed, tally *counts) {
    bench self = {.seed = seed};
    open_bench(&self, instance, tested);
    int64_t edge = etmax_no_limit(instance);
    int64_t above = edge + 1;
    /* With waiting the points come in straight stretches, of which a sample will do. */
    for (int i = 0; i < front->count; i += 1 + (tested->waiting ? front->count / 4 : 0)) {
        shop_point point = front->points[i];
        above = i > 0 ? front->points[i - 1].tardiness : above;
        ask(&self, tested, (etmax_point){point.earliness - 1, above - 1}, false, counts);
        ask(&self, tested, (etmax_point){point.earliness, point.tardiness - 1}, false, counts);
        ask(&self, tested, (etmax_point){point.earliness, point.tardiness}, true, counts);
    }
    close_bench(&self, counts);
}

static void try_small_shops(const subject *tested, uint64_t seeds, tally *counts) {
    for (uint64_t seed = 0; seed < test_seeds(seeds + seeds / 2); seed++) {
        int jobs = 2 + (int)(seed % (tested->waiting ? 6 : 9));
        small_shop problem =
            shop_random(seed, jobs, 2, SHOP_READY | (seed < test_seeds(seeds) ? 0 : SHOP_TERMS));
        problem.waiting = tested->waiting;
        shop_front front;
        shop_exhaustive_front(&problem, &front);
        etmax_instance *instance = shop_instance(&problem);
        ask_along_front(tested, instance, &front, seed, counts);
        etmax_instance_free(instance);
    }
}

/* Wide due dates as in the hard classes or, if `dense`, few jobs to choose from at both ends. Every
 * fourth is in a finer time unit. */
static etmax_instance *larger_instance(uint64_t seed, bool dense) {
    uint64_t draws = seed;
    int64_t jobs = dense ? shop_draw(&draws, 20, 60) : shop_draw(&draws, 14, 24);
    int64_t longest = seed % 4 == 3 ? 5000 : shop_draw(&draws, 4, 25);
    int64_t latest =
        jobs * longest * (dense ? shop_draw(&draws, 3, 5) : shop_draw(&draws, 5, 10)) / 10;
    etmax_instance *instance = NULL;
    assert_ok(etmax_instance_create(0, 2, NULL, NULL, &instance, NULL));
    while (jobs-- > 0) {
        int64_t times[2] = {0};
        for (int machine = 0; machine < 2; machine++) {
            times[machine] = shop_draw(&draws, longest / 5, longest);
        }
        assert_ok(etmax_instance_add_job(instance, NULL, times, 2, shop_draw(&draws, 0, latest), 0,
                                         NULL));
    }
    return instance;
}

/* Past exhaustive reach, the front comes from a search that leaves the procedure out. */
static void try_larger_shops(const subject *tested, etmax_rule rule, uint64_t seeds,
                             tally *counts) {
    etmax_solver *solver = new_solver();
    solver->settings.off[rule] = true;
    assert_ok(etmax_solver_set_node_limit(solver, 30000, NULL));
    for (uint64_t seed = 0; seed < test_seeds(seeds); seed++) {
        etmax_instance *instance = larger_instance(seed, rule == ETMAX_RULE_PAIR_FRINGES);
        etmax_front *found = NULL;
        assert_ok(etmax_solve_front(solver, instance, &found, NULL));
        shop_front front = {.count = (int)etmax_front_points(found)};
        for (size_t i = 0; i < (size_t)front.count; i++) {
            front.points[i] = (shop_point){etmax_front_max_earliness(found, i),
                                           etmax_front_max_tardiness(found, i)};
        }
        if (etmax_front_is_complete(found)) {
            ask_along_front(tested, instance, &front, seed, counts);
        }
        etmax_front_free(found);
        etmax_instance_free(instance);
    }
    etmax_solver_free(solver);
}

static void check_tally(const tally *counts, const etmax_rule *fired, size_t count) {
    assert_true(counts->answers[ETMAX_FOUND] > 0);
    check_rules_fired(counts->prunings, fired, count);
}

static void the_search_at_both_ends_decides_everything(void **state) {
    (void)state;
    static const etmax_rule fired[] = {
        ETMAX_RULE_PAIR_FIRST_MACHINE, ETMAX_RULE_PAIR_SECOND_MACHINE, ETMAX_RULE_PAIR_MAKESPAN,
        ETMAX_RULE_PAIR_RELEASES,      ETMAX_RULE_PAIR_DELAYS,         ETMAX_RULE_PAIR_TWINS,
        ETMAX_RULE_PAIR_TABLE,         ETMAX_RULE_PAIR_COMPLETION};
    tally counts = {0};
    /* A completion would hide a child that a bound has wrongly struck. */
    subject tested = {ETMAX_ENDS_BY_ROTATION, false, true, {ETMAX_RULE_PAIR_COMPLETION}, 1};
    try_small_shops(&tested, 2000, &counts);
    tested.waiting = true;
    try_small_shops(&tested, 500, &counts);
    try_small_shops(&(subject){.run = ETMAX_ENDS_BY_ROTATION, .decides = true}, 300, &counts);
    check_tally(&counts, fired, sizeof fired / sizeof *fired);
}

static void the_split_is_right(void **state) {
    (void)state;
    static const etmax_rule fired[] = {ETMAX_RULE_PAIR_IDLE,   ETMAX_RULE_PAIR_KNAPSACK,
                                       ETMAX_RULE_PAIR_FIXING, ETMAX_RULE_PAIR_CROWDING,
                                       ETMAX_RULE_PAIR_REACH,  ETMAX_RULE_PAIR_TAIL,
                                       ETMAX_RULE_PAIR_SPLIT};
    tally counts = {0};
    subject tested = {.run = ETMAX_SPLIT};
    try_small_shops(&tested, 3000, &counts);
    try_larger_shops(&tested, ETMAX_RULE_PAIR_SPLIT, 150, &counts);
    check_tally(&counts, fired, sizeof fired / sizeof *fired);
    assert_true(counts.answers[ETMAX_REFUTED] > 0);
}

static void the_fringes_are_right(void **state) {
    (void)state;
    tally counts = {0};
    subject tested = {.run = ETMAX_FRINGES};
    try_larger_shops(&tested, ETMAX_RULE_PAIR_FRINGES, 100, &counts);
    try_small_shops(&tested, 2000, &counts);
    tested.waiting = true;
    try_small_shops(&tested, 500, &counts);
    check_tally(&counts, NULL, 0);
    assert_true(counts.answers[ETMAX_REFUTED] > 0);
}

static void growing_prefixes_decides_everything_with_waiting(void **state) {
    (void)state;
    tally counts = {0};
    try_small_shops(&(subject){.run = ETMAX_PREFIXES, .waiting = true, .decides = true}, 600,
                    &counts);
    check_tally(&counts, NULL, 0);
}

static void the_local_search_finds_most_solutions(void **state) {
    (void)state;
    tally counts = {0};
    try_small_shops(&(subject){.run = ETMAX_LOCAL_SEARCH}, 200, &counts);
    assert_int_equal(counts.answers[ETMAX_REFUTED], 0);
    /* Two of three questions have no solution. */
    assert_true(4 * counts.answers[ETMAX_FOUND] > counts.answers[ETMAX_UNDECIDED]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_search_at_both_ends_decides_everything),
        cmocka_unit_test(the_split_is_right),
        cmocka_unit_test(the_fringes_are_right),
        cmocka_unit_test(growing_prefixes_decides_everything_with_waiting),
        cmocka_unit_test(the_local_search_finds_most_solutions),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
