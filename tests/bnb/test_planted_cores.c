/* The general search at 30 to 2,000 jobs: nothing may exclude a planted schedule. */
#include "support/check.h"

#include "bnb/general/node.h"
#include "bnb/general/tree.h"
#include "bounds/general/bottleneck.h"
#include "model/orders.h"
#include "support/alloc.h"
#include "support/planted.h"
#include "support/rig.h"
#include "support/settings.h"

enum { OPTIONS = SHOP_READY | SHOP_RELEASE | SHOP_WAITING, STEPS = 2000000 };

typedef struct planted_core {
    planted plant;
    engine_rig rig;
    etmax_fm_shared shared;
    etmax_fm_context context;
    etmax_tree tree;
    int32_t *order; /* the planted one, in the search's numbers, with twins in their order */
    uint64_t draws;
} planted_core;

/* Exchanges twins until they are in their order. */
static void find_order(planted_core *self) {
    etmax_core *core = &self->tree.core;
    for (int32_t job = 0; job < core->count; job++) {
        self->order[core->shop->original[job]] = job;
    }
    for (int32_t position = 0; core->count > 0; position++) {
        while (etmax_twin_blocks(&self->shared.twins, core, ETMAX_FIRST, self->order[position])) {
            int32_t later = position;
            while (self->order[later] !=
                   self->shared.twins.nearer[ETMAX_FIRST][self->order[position]]) {
                later++;
            }
            etmax_swap_jobs(self->order, position, later);
        }
        etmax_core_toggle(core, self->order[position]);
    }
    etmax_core_fill(core);
}

/* Places the planted jobs from both ends at random. */
static void check_nodes(planted_core *self) {
    etmax_core *core = &self->tree.core;
    etmax_fm_candidates *candidates = &self->tree.candidates;
    int64_t rows[ETMAX_AVAILABILITY_ROWS * SHOP_MAX_MACHINES];
    etmax_availability available = etmax_availability_at(core->shop, rows);
    assert_planted(&self->plant, etmax_find_root_availability(core, &available));
    for (const int32_t *first = self->order; core->count > 0;) {
        const int32_t *last = first + core->count - 1;
        unsigned reasons = 0;
        assert_planted(&self->plant, etmax_find_candidates(&self->context, core, available,
                                                           candidates, &reasons));
        assert_planted(&self->plant, etmax_has_job(candidates->at[ETMAX_FIRST].set, *first));
        assert_planted(&self->plant, etmax_has_job(candidates->at[ETMAX_LAST].set, *last));
        if (shop_draw(&self->draws, 0, 1)) {
            etmax_append(core, *first, &available);
            etmax_core_toggle(core, *first++);
        } else {
            etmax_prepend(core, *last, &available);
            etmax_core_toggle(core, *last);
        }
    }
    etmax_core_fill(core);
}

static void check_bottleneck(planted_core *self) {
    etmax_core *core = &self->tree.core;
    etmax_bottleneck bottleneck;
    assert_true(etmax_bottleneck_open(&bottleneck, core->shop));
    assert_true(etmax_find_bottleneck(&bottleneck, core, self->context.bounder.meter));
    assert_planted(&self->plant, bottleneck.overload.excess <= 0);
    etmax_keep_bottleneck(&bottleneck, core, shop_draw(&self->draws, 0, 100));
    core->waiting = true;
    if (core->count > 0 && core->count < self->plant.jobs && !core->shop->changeovers) {
        assert_planted(&self->plant,
                       etmax_tree_search(&self->tree, (etmax_plan){.budget = STEPS / 30}) !=
                           ETMAX_REFUTED);
    }
    core->waiting = self->plant.instance->waiting;
    etmax_core_fill(core);
    etmax_bottleneck_close(&bottleneck);
}

/* Returns whether the lattice was small enough to build. */
static bool check_lattice(planted_core *self) {
    etmax_lattice lattice;
    assert_true(etmax_lattice_open(&lattice, &self->context, 1 << 22));
    etmax_answer answer = etmax_lattice_build(&lattice, STEPS + 5000 * (uint64_t)self->plant.jobs);
    assert_planted(&self->plant, answer != ETMAX_REFUTED);
    int64_t rows[ETMAX_AVAILABILITY_ROWS * SHOP_MAX_MACHINES];
    etmax_availability available = etmax_availability_at(&self->shared.shop, rows);
    etmax_find_root_availability(&self->tree.core, &available);
    etmax_job_set set = {{0}};
    for (int32_t position = 0; answer == ETMAX_FOUND && position < self->plant.jobs; position++) {
        etmax_append(&self->tree.core, self->order[position], &available);
        assert_planted(&self->plant,
                       etmax_extend_set(&lattice.members, position,
                                        lattice.members.member[self->order[position]], &set));
        assert_planted(&self->plant,
                       etmax_lattice_slack(&lattice, set, position + 1, available) >= 0);
    }
    etmax_lattice_close(&lattice);
    return answer == ETMAX_FOUND;
}

static void open_planted_core(planted_core *self, etmax_solver *solver, uint64_t seed) {
    self->draws = ~seed;
    self->plant =
        plant_schedule(seed, seed % 5 ? ETMAX_SET_BITS : 2000, (int)shop_draw(&self->draws, 1, 5),
                       OPTIONS | (seed % 7 < 3 ? 0 : SHOP_ALL_RULES));
    rig_open(&self->rig, solver, self->plant.instance);
    int32_t *by_due = etmax_ordered_sequence(self->plant.instance, ETMAX_ORDER_EDD);
    assert_true(etmax_fm_shared_open(&self->shared, &self->rig.worker, by_due, 1 << 20));
    free(by_due);
    assert_true(etmax_fm_context_open(&self->context, &self->shared, &self->rig.worker));
    assert_true(etmax_tree_open(&self->tree, &self->context));
    assert_true(
        etmax_fm_pose(&self->context, (etmax_point){self->plant.earliness, self->plant.tardiness}));
    self->order = test_calloc((size_t)self->plant.jobs, sizeof *self->order);
    find_order(self);
}

static void no_rule_excludes_a_planted_schedule(void **state) {
    (void)state;
    static const etmax_rule fired[] = {ETMAX_RULE_MACHINE_LOAD,     ETMAX_RULE_MACHINE_DEADLINES,
                                       ETMAX_RULE_MACHINE_RELEASES, ETMAX_RULE_TWIN_ORDER,
                                       ETMAX_RULE_REFUTED_CORE,     ETMAX_RULE_FAMILY_LOAD};
    uint64_t prunings[ETMAX_RULE_COUNT] = {0};
    uint64_t lattices[2] = {0}; /* of short lists and of long ones */
    etmax_solver *solver = new_solver();
    search_deeply(solver, true);
    for (uint64_t seed = 0; seed < 20 + test_seeds(800); seed++) {
        planted_core self;
        solver->settings.instructions = (etmax_instructions)(seed / 4 % 3);
        open_planted_core(&self, solver, seed);
        check_nodes(&self);
        check_bottleneck(&self);
        lattices[self.plant.jobs > ETMAX_SET_BITS] += check_lattice(&self);
        if (self.plant.jobs <= ETMAX_SET_BITS) {
            assert_planted(&self.plant,
                           etmax_tree_search(&self.tree, (etmax_plan){.budget = STEPS}) !=
                               ETMAX_REFUTED);
        }
        test_free(self.order);
        etmax_tree_close(&self.tree);
        etmax_fm_context_close(&self.context);
        etmax_fm_shared_close(&self.shared);
        rig_close(&self.rig, prunings);
        etmax_instance_free(self.plant.instance);
    }
    etmax_solver_free(solver);
    check_rules_fired(prunings, fired, sizeof fired / sizeof *fired);
    assert_true(lattices[0] > 0 && lattices[1] > 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(no_rule_excludes_a_planted_schedule)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
