#include "bnb/general/lattice.h"

#include "bnb/general/node.h"
#include "bounds/general/intervals.h"
#include "support/alloc.h"

enum { FIRST_CAPACITY = 64, SCRATCH_ROWS = 6, SLOT_EFFORT = 16 };

typedef struct etmax_state {
    etmax_job_set set;
    int32_t family; /* of its last job */
    bool alive;
} state;

/* Forwards the two rows of a state are its earliest and latest times; the backward pass replaces
 * them with its need and its deadlines. Either way, merging takes the wider interval. */
static int64_t *low_row(const etmax_lattice *lattice, int32_t index) {
    return lattice->rows + 2 * etmax_row(lattice->core.shop, index);
}

static void widen(int32_t machines, int64_t *restrict rows, const int64_t *restrict by) {
    for (int32_t machine = 0; machine < machines; machine++) {
        rows[machine] = etmax_min(rows[machine], by[machine]);
        rows[machines + machine] = etmax_max(rows[machines + machine], by[machines + machine]);
    }
}

/* The slot that holds the set, or the empty one where it belongs. */
static int32_t *find_slot(const etmax_lattice *lattice, etmax_job_set set, int32_t family) {
    size_t at = (size_t)etmax_mix(
        set.words[0] ^ ((set.words[1] + ((uint64_t)family << 32)) * UINT64_C(0x9e3779b97f4a7c15)));
    for (;; at++) {
        int32_t *slot = &lattice->slots[at & lattice->slot_mask];
        if (*slot == 0 || (memcmp(&lattice->states[*slot - 1].set, &set, sizeof set) == 0 &&
                           lattice->states[*slot - 1].family == family)) {
            return slot;
        }
    }
}

/* The index of the set's state, or -1 if no sequence begins with it. */
static int32_t find_alive(const etmax_lattice *lattice, etmax_job_set set, int32_t family) {
    int32_t index = *find_slot(lattice, set, family) - 1;
    return index >= 0 && lattice->states[index].alive ? index : -1;
}

static bool reserve(etmax_lattice *lattice, int32_t capacity) {
    size_t row_bytes = etmax_row(lattice->core.shop, 2) * sizeof(int64_t);
    state *states = etmax_resize(lattice->states, (size_t)capacity, sizeof *states);
    lattice->states = states ? states : lattice->states;
    int64_t *rows = etmax_resize(lattice->rows, (size_t)capacity, row_bytes);
    lattice->rows = rows ? rows : lattice->rows;
    int32_t *slots = etmax_resize(lattice->slots, 2 * (size_t)capacity, sizeof *slots);
    lattice->slots = slots ? slots : lattice->slots;
    lattice->capacity = states && rows && slots ? capacity : lattice->capacity;
    return lattice->capacity == capacity;
}

/* Sizes the hash table for `size` states. False if there is no room, or the engine stops. */
static bool rehash(etmax_lattice *lattice, int32_t size) {
    if (size > lattice->most || (size > lattice->capacity && !reserve(lattice, size))) {
        return false;
    }
    lattice->slot_mask = 2 * (size_t)size - 1;
    memset(lattice->slots, 0, 2 * (size_t)size * sizeof *lattice->slots);
    for (int32_t index = 0; index < lattice->count; index++) {
        *find_slot(lattice, lattice->states[index].set, lattice->states[index].family) = index + 1;
        if (!etmax_spend(lattice->context->worker, SLOT_EFFORT)) {
            return false;
        }
    }
    return true;
}

/* Needs room for one more state. */
static void merge(etmax_lattice *lattice, etmax_job_set set, int32_t family, const int64_t *rows) {
    int32_t *slot = find_slot(lattice, set, family);
    if (*slot) {
        widen(lattice->core.shop->machines, low_row(lattice, *slot - 1), rows);
    } else {
        lattice->states[lattice->count] = (state){set, family, true};
        etmax_copy_rows(lattice->core.shop, low_row(lattice, lattice->count), rows, 2);
        *slot = ++lattice->count;
    }
}

static void focus(etmax_core *core, etmax_job_set set) {
    int32_t count = 0;
    for (int32_t rank = 0; rank < core->shop->jobs; rank++) {
        int32_t job = core->question->by_opening[rank];
        bool open = core->open[job] = !(set.words[job / 64] >> job % 64 & 1);
        core->jobs[count] = job;
        count += open;
    }
    core->count = count;
}

static void expand(etmax_lattice *lattice, int32_t index) {
    etmax_core *core = &lattice->core;
    const etmax_fm_shop *shop = core->shop;
    state *at = &lattice->states[index];
    int64_t *rows = low_row(lattice, index);
    focus(core, at->set);
    at->alive =
        etmax_cap_intervals(&lattice->context->bounder, core, at->family, rows) &&
        etmax_apply_earliness_bounds(&lattice->context->bounder, core, rows + shop->machines);
    for (int32_t i = 0; at->alive && i < core->count; i++) {
        int32_t job = core->jobs[i];
        if (etmax_apply_twin_order(lattice->context, core, ETMAX_FIRST, job) &&
            etmax_append_to_intervals(core, at->family, job, rows, lattice->scratch)) {
            merge(lattice, etmax_set_with(at->set, job), shop->family[job], lattice->scratch);
        }
    }
}

/* The need and the deadlines if `job` comes next, in `rows`. False if it cannot. */
static bool look_back(const etmax_lattice *lattice, int32_t index, int32_t job, int64_t *rows) {
    const etmax_core *core = &lattice->core;
    const state *at = &lattice->states[index];
    int64_t *ends = lattice->scratch;
    int32_t next = find_alive(lattice, etmax_set_with(at->set, job), core->shop->family[job]);
    return next >= 0 &&
           etmax_append_to_intervals(core, at->family, job, low_row(lattice, index), ends) &&
           etmax_prepend_to_intervals(core, at->family, job, ends, low_row(lattice, next), rows);
}

static void settle(etmax_lattice *lattice, int32_t index) {
    etmax_core *core = &lattice->core;
    const etmax_fm_shop *shop = core->shop;
    int64_t *one = lattice->scratch + etmax_row(shop, 2);
    int64_t *all = lattice->scratch + etmax_row(shop, 4);
    for (int32_t machine = 0; machine < shop->machines; machine++) {
        all[machine] = ETMAX_NEVER;
        all[shop->machines + machine] = -1;
    }
    bool alive = false;
    focus(core, lattice->states[index].set);
    for (int32_t i = 0; i < core->count; i++) {
        if (look_back(lattice, index, core->jobs[i], one)) {
            widen(shop->machines, all, one);
            alive = true;
        }
    }
    lattice->states[index].alive = alive;
    etmax_copy_rows(shop, low_row(lattice, index), all, 2);
}

static bool visit(const etmax_lattice *lattice) {
    const etmax_fm_shop *shop = lattice->core.shop;
    return etmax_visit(lattice->context->worker, 3 * (int64_t)etmax_row(shop, shop->jobs));
}

/* States are made in order of size, so each is complete when its turn comes. */
static bool go_forwards(etmax_lattice *lattice, uint64_t budget) {
    int32_t size = FIRST_CAPACITY;
    for (int32_t index = 0; index < lattice->count; index++) {
        while (lattice->count + lattice->core.shop->jobs > size) {
            size *= 2;
            if (!rehash(lattice, size)) {
                return false;
            }
        }
        if ((uint64_t)lattice->count > budget || !visit(lattice)) {
            return false;
        }
        expand(lattice, index);
    }
    return true;
}

etmax_answer etmax_lattice_build(etmax_lattice *lattice, uint64_t budget) {
    etmax_core *core = &lattice->core;
    const etmax_fm_shop *shop = core->shop;
    etmax_availability root = etmax_availability_at(shop, lattice->scratch);
    lattice->count = 0;
    if (!etmax_find_root_availability(core, &root)) {
        return ETMAX_REFUTED;
    }
    if (!rehash(lattice, FIRST_CAPACITY)) {
        return ETMAX_UNDECIDED;
    }
    etmax_copy_rows(shop, root.deadline, root.free_at, 1);
    merge(lattice, (etmax_job_set){{0}}, root.family[ETMAX_FIRST], lattice->scratch);
    if (!go_forwards(lattice, budget)) {
        return ETMAX_UNDECIDED;
    }
    /* The full sets, one for each last family, come last and need nothing. */
    int32_t index = lattice->count - 1;
    for (focus(core, lattice->states[index].set); core->count == 0;
         focus(core, lattice->states[--index].set)) {
        memset(low_row(lattice, index), 0, etmax_row(shop, 1) * sizeof(int64_t));
    }
    if (index == lattice->count - 1) {
        return ETMAX_REFUTED;
    }
    for (; index >= 0; index--) {
        if (lattice->states[index].alive) {
            if (!visit(lattice)) {
                return ETMAX_UNDECIDED;
            }
            settle(lattice, index);
        }
    }
    return lattice->states[0].alive ? ETMAX_FOUND : ETMAX_REFUTED;
}

int64_t etmax_lattice_slack(const etmax_lattice *lattice, etmax_job_set set,
                            etmax_availability available) {
    int32_t machines = lattice->core.shop->machines;
    int32_t index = find_alive(lattice, set, available.family[ETMAX_FIRST]);
    const int64_t *free_at = available.free_at;
    int64_t slack = -1;
    for (int32_t machine = 0; index >= 0 && machine < machines; machine++) {
        const int64_t *need = low_row(lattice, index);
        if (free_at[machine] > need[machines + machine]) {
            return -1;
        }
        slack = etmax_max(slack, free_at[machine] - need[machine]);
    }
    return slack;
}

bool etmax_lattice_open(etmax_lattice *lattice, const etmax_fm_context *context, size_t bytes) {
    const etmax_fm_shop *shop = context->question.shop;
    size_t state_bytes = sizeof(state) + etmax_row(shop, 2) * sizeof(int64_t) + 2 * sizeof(int32_t);
    size_t most = bytes / state_bytes;
    *lattice = (etmax_lattice){
        .context = context,
        .most = most < INT32_MAX / 4 ? (int32_t)most : INT32_MAX / 4,
        .scratch = etmax_alloc(etmax_row(shop, SCRATCH_ROWS), sizeof(int64_t)),
    };
    return lattice->scratch && etmax_core_open(&lattice->core, &context->question);
}

void etmax_lattice_close(etmax_lattice *lattice) {
    etmax_core_close(&lattice->core);
    free(lattice->states);
    free(lattice->rows);
    free(lattice->slots);
    free(lattice->scratch);
}
