#include "support/planted_segment.h"

#include "support/check.h"
#include "support/settings.h"

/* Gives the earlier places of each chain to its earlier jobs. */
static void order_twins(planted_segment *self) {
    const etmax_f2_shop *f2 = self->whole.shop;
    const int32_t *chain = self->decider.context.twin_chain;
    int32_t *next =
        self->found; /* for each chain, the position of its next job in Johnson's list */
    for (int32_t position = f2->count; position-- > 0;) {
        next[chain[f2->by_johnson[position]]] = position;
    }
    for (int32_t position = 0; position < f2->count; position++) {
        int32_t job = self->order[position] = f2->by_johnson[next[chain[self->order[position]]]++];
        self->position[job] = position;
    }
}

planted_segment *open_planted_segment(uint64_t seed, int32_t most, unsigned options) {
    planted_segment *self = test_calloc(1, sizeof *self);
    self->plant = plant_schedule(seed, most, 2, options);
    self->draws = ~seed;
    etmax_solver *solver = new_solver();
    search_deeply(solver, shop_draw(&self->draws, 0, 1));
    rig_open(&self->rig, solver, self->plant.instance);
    etmax_f2_table_open(&self->table, 1 << 20, false);
    assert_true(etmax_decider_open(&self->decider, &self->rig.worker, &self->table));
    etmax_f2_shop *f2 = &self->decider.context.shop;
    assert_true(etmax_f2_pose(&self->decider.context,
                              (etmax_point){self->plant.earliness, self->plant.tardiness}));
    self->whole = etmax_whole_segment(f2);
    self->whole.first_free = self->plant.instance->ready[0] / f2->unit;
    self->whole.second_free = self->plant.instance->ready[1] / f2->unit;
    self->order = test_calloc((size_t)f2->count, sizeof *self->order);
    self->position = test_calloc((size_t)f2->count, sizeof *self->position);
    self->found = test_calloc((size_t)f2->count, sizeof *self->found);
    for (int32_t job = 0; job < f2->count; job++) {
        self->order[f2->original[job]] = job;
    }
    order_twins(self);
    assert_planted(&self->plant, etmax_segment_solved_by(&self->whole, self->order));
    return self;
}

void close_planted_segment(planted_segment *self, uint64_t prunings[ETMAX_RULE_COUNT]) {
    etmax_decider_close(&self->decider);
    etmax_f2_table_close(&self->table);
    rig_close(&self->rig, prunings);
    etmax_solver_free(self->rig.solver);
    etmax_instance_free(self->plant.instance);
    test_free(self->order);
    test_free(self->position);
    test_free(self->found);
    test_free(self);
}
