#include "bnb/general/beam.h"

#include <float.h>

#include "bnb/general/node.h"
#include "support/alloc.h"
#include "support/heap.h"

/* A node's rows. The first two are its availability. */
enum { FREE_AT, DEADLINE, LOAD, FIRST_WORK, ROWS };

/* The weight of slack grows with the jobs placed over the jobs left, from this. */
static const double AT_THE_TOP = 0.2;

/* How a node came from one of the level above. */
typedef struct step {
    int32_t parent;
    int32_t job; /* or its complement, if it goes last */
} step;

typedef struct level {
    int32_t count;
    int64_t *rows;
    etmax_job_bits *sets;
    int32_t *families; /* two a node */
} level;

typedef struct search {
    etmax_beam *beam;
    const etmax_fm_shop *shop;
    int32_t width;
    double caution;
    int64_t horizon; /* no job ends later */
    level above;
    level below;
    step *steps;     /* `width` for each level */
    etmax_heap best; /* of the next level's steps, the worst first */
    float cutoff;
    float *rank; /* of each of them */
} search;

static size_t bytes_a_node(const etmax_fm_shop *shop) {
    size_t in_a_level =
        etmax_row(shop, ROWS) * sizeof(int64_t) + etmax_set_bytes(shop) + 2 * sizeof(int32_t);
    return 2 * in_a_level + (size_t)shop->jobs * sizeof(step) + sizeof(etmax_heap_entry) +
           sizeof(float);
}

bool etmax_beam_open(etmax_beam *beam, const etmax_fm_context *context, size_t bytes) {
    const etmax_fm_shop *shop = context->question.shop;
    size_t widest = bytes / bytes_a_node(shop);
    *beam = (etmax_beam){
        .context = context,
        .rank = etmax_alloc((size_t)etmax_count_blocks(shop->jobs), ETMAX_BLOCK * sizeof(float)),
        .no_idle = etmax_alloc(etmax_row(shop, 1), sizeof(int64_t)),
        .sequence = etmax_alloc((size_t)shop->instance->jobs, sizeof(int32_t)),
        .widest = widest < INT32_MAX / 8 ? (int32_t)widest : INT32_MAX / 8,
    };
    return beam->rank && beam->no_idle && beam->sequence &&
           etmax_core_open(&beam->core, &context->question) &&
           etmax_fm_candidates_open(&beam->candidates, shop);
}

void etmax_beam_close(etmax_beam *beam) {
    etmax_fm_candidates_close(&beam->candidates);
    etmax_core_close(&beam->core);
    free(beam->rank);
    free(beam->no_idle);
    free(beam->sequence);
}

static int64_t *row_of(const search *self, const level *in, int32_t node, int row) {
    return in->rows + etmax_row(self->shop, node * ROWS + row);
}

static etmax_job_bits *set_of(const search *self, const level *in, int32_t node) {
    return in->sets + (size_t)node * (size_t)etmax_count_blocks(self->shop->jobs);
}

/* Points the core at a node, and returns its availability. */
static etmax_availability focus(const search *self, const level *in, int32_t node,
                                etmax_core *core) {
    const int32_t *family = in->families + 2 * (size_t)node;
    core->set = set_of(self, in, node);
    core->load = row_of(self, in, node, LOAD);
    return (etmax_availability){row_of(self, in, node, FREE_AT),
                                row_of(self, in, node, DEADLINE),
                                {family[ETMAX_FIRST], family[ETMAX_LAST]}};
}

/* The work on a machine at one end of a node. */
static int64_t work_at(const search *self, int32_t node, etmax_side side, int32_t machine) {
    int64_t first = row_of(self, &self->above, node, FIRST_WORK)[machine];
    return side == ETMAX_FIRST ? first
                               : self->shop->load[machine] -
                                     row_of(self, &self->above, node, LOAD)[machine] - first;
}

/* An end without jobs counts as all idle. */
static float idle_share(const search *self, int32_t node, etmax_side side) {
    const int64_t *border =
        row_of(self, &self->above, node, side == ETMAX_FIRST ? FREE_AT : DEADLINE);
    float busy = 0;
    for (int32_t machine = 0; machine < self->shop->machines; machine++) {
        int64_t length = side == ETMAX_FIRST ? border[machine] : self->horizon - border[machine];
        float share = (float)work_at(self, node, side, machine) / (float)(etmax_max(length, 0) + 1);
        busy += share;
    }
    return (float)self->shop->machines - busy;
}

/* Floats of one sign are in the order of their bits. */
static int64_t worst_first(float rank) {
    int32_t bits = 0;
    memcpy(&bits, &rank, sizeof bits);
    return bits < 0 ? (int64_t)(bits & INT32_MAX) : -(int64_t)bits;
}

static void keep(search *self, step *steps, step child, float rank) {
    int64_t slot =
        self->best.size < self->width ? self->best.size : etmax_heap_pop(&self->best).value;
    steps[slot] = child;
    self->rank[slot] = rank;
    etmax_heap_push(&self->best, (etmax_heap_entry){worst_first(rank), slot});
    if (self->best.size == self->width) {
        self->cutoff = self->rank[self->best.at[0].value];
    }
}

static void branch(search *self, etmax_core *core, int32_t node, step *steps) {
    etmax_beam *beam = self->beam;
    const etmax_fm_shop *shop = self->shop;
    unsigned reasons = 0;
    if (!etmax_find_candidates(beam->context, core, focus(self, &self->above, node, core),
                               &beam->candidates, &reasons)) {
        return;
    }
    etmax_side side = etmax_narrower_side(&beam->candidates);
    etmax_candidate_list *list = &beam->candidates.at[side];
    int64_t origin = side == ETMAX_FIRST ? 0 : -self->horizon;
    for (int32_t machine = 0; machine < shop->machines; machine++) {
        beam->no_idle[machine] = origin + work_at(self, node, side, machine);
    }
    double depth = (double)(shop->jobs - core->count + 1) / core->count;
    etmax_ranking ranking = {
        .time = &shop->time_in_lanes,
        .origin = origin,
        .no_idle = beam->no_idle,
        .base = idle_share(self, node, !side),
        .slack_weight = (float)(self->caution * (AT_THE_TOP + depth) / (double)self->horizon),
        .cutoff = self->cutoff,
    };
    shop->kernels->rank(&ranking, list, beam->rank);
    for (etmax_job_cursor at = etmax_candidates_of(list); etmax_next_job(&at);) {
        if (beam->rank[at.job] < self->cutoff) {
            keep(self, steps, (step){node, side == ETMAX_FIRST ? at.job : ~at.job},
                 beam->rank[at.job]);
        }
    }
}

static void descend(search *self, etmax_core core, step from, int32_t node) {
    const etmax_fm_shop *shop = self->shop;
    level *below = &self->below;
    int32_t *family = below->families + 2 * (size_t)node;
    int32_t job = from.job < 0 ? ~from.job : from.job;
    etmax_copy_rows(shop, row_of(self, below, node, 0), row_of(self, &self->above, from.parent, 0),
                    ROWS);
    memcpy(set_of(self, below, node), set_of(self, &self->above, from.parent),
           etmax_set_bytes(shop));
    memcpy(family, self->above.families + 2 * (size_t)from.parent, 2 * sizeof *family);
    etmax_availability available = focus(self, below, node, &core);
    if (from.job < 0) {
        etmax_prepend(&core, job, &available);
    } else {
        etmax_append(&core, job, &available);
        int64_t *work = row_of(self, below, node, FIRST_WORK);
        for (int32_t machine = 0; machine < shop->machines; machine++) {
            work[machine] += etmax_time_on(shop, job, machine);
        }
    }
    memcpy(family, available.family, sizeof available.family);
    etmax_core_toggle(&core, job);
}

static step *steps_at(const search *self, int32_t depth) {
    return self->steps + (size_t)depth * (size_t)self->width;
}

/* Walks up from a leaf twice: to count the jobs at the first end, and to place all jobs. */
static void offer_leaf(const search *self, int32_t leaf) {
    const etmax_fm_shop *shop = self->shop;
    int32_t *sequence = self->beam->sequence;
    int32_t first = shop->instance->prefix_length;
    for (int32_t depth = shop->jobs - 1, node = leaf; depth >= 0; depth--) {
        first += steps_at(self, depth)[node].job >= 0;
        node = steps_at(self, depth)[node].parent;
    }
    for (int32_t depth = shop->jobs - 1, node = leaf, last = first; depth >= 0; depth--) {
        step taken = steps_at(self, depth)[node];
        sequence[taken.job < 0 ? last++ : --first] =
            shop->original[taken.job < 0 ? ~taken.job : taken.job];
        node = taken.parent;
    }
    etmax_offer(self->beam->context->worker, sequence);
}

static bool plant_root(search *self) {
    const etmax_fm_shop *shop = self->shop;
    const etmax_core *whole = &self->beam->core;
    etmax_availability root = etmax_availability_at(shop, self->above.rows);
    if (!etmax_find_root_availability(whole, &root)) {
        return false;
    }
    for (int32_t job = 0; job < shop->jobs; job++) {
        self->horizon =
            etmax_max(self->horizon, etmax_min(whole->window[job].closes, root.deadline[0]));
    }
    etmax_copy_rows(shop, row_of(self, &self->above, 0, LOAD), whole->load, 1);
    memset(row_of(self, &self->above, 0, FIRST_WORK), 0, etmax_row(shop, 1) * sizeof(int64_t));
    memcpy(self->above.sets, whole->set, etmax_set_bytes(shop));
    memcpy(self->above.families, root.family, sizeof root.family);
    self->above.count = 1;
    return true;
}

static void run(search *self) {
    etmax_worker *worker = self->beam->context->worker;
    etmax_core core = self->beam->core;
    for (int32_t depth = 0; core.count > 0 && self->above.count > 0; depth++, core.count--) {
        self->best.size = 0;
        self->cutoff = FLT_MAX;
        for (int32_t node = 0; node < self->above.count; node++) {
            if (!etmax_visit(worker, 2 * etmax_node_steps(self->shop))) {
                return;
            }
            branch(self, &core, node, steps_at(self, depth));
        }
        self->below.count = self->best.size;
        for (int32_t node = 0; node < self->below.count; node++) {
            if (!etmax_spend(worker, 8 * (int64_t)self->shop->machines + 64)) {
                return;
            }
            descend(self, core, steps_at(self, depth)[node], node);
        }
        level spare = self->above;
        self->above = self->below;
        self->below = spare;
    }
    etmax_copy_incumbent(worker, self->beam->sequence);
    for (int32_t leaf = 0;
         leaf < self->above.count && etmax_spend(worker, 8 * (int64_t)self->shop->jobs); leaf++) {
        offer_leaf(self, leaf);
    }
}

static bool open_level(level *self, const etmax_fm_shop *shop, size_t width) {
    self->rows = etmax_alloc(width, etmax_row(shop, ROWS) * sizeof(int64_t));
    self->sets = etmax_alloc(width, etmax_set_bytes(shop));
    self->families = etmax_alloc(width, 2 * sizeof(int32_t));
    return self->rows && self->sets && self->families;
}

static void close_level(level *self) {
    free(self->rows);
    free(self->sets);
    free(self->families);
}

void etmax_beam_search(etmax_beam *beam, int32_t width, double caution) {
    const etmax_fm_shop *shop = beam->core.shop;
    search self = {
        .beam = beam,
        .shop = shop,
        .width = width,
        .caution = caution,
        .horizon = 1,
        .steps = etmax_alloc((size_t)width, (size_t)shop->jobs * sizeof(step)),
        .best = {etmax_alloc((size_t)width, sizeof(etmax_heap_entry)), 0},
        .rank = etmax_alloc((size_t)width, sizeof(float)),
    };
    if (!self.steps || !self.best.at || !self.rank ||
        !open_level(&self.above, shop, (size_t)width) ||
        !open_level(&self.below, shop, (size_t)width)) {
        etmax_give_up(beam->context->worker);
    } else if (plant_root(&self)) {
        run(&self);
    }
    close_level(&self.above);
    close_level(&self.below);
    free(self.steps);
    free(self.best.at);
    free(self.rank);
}
