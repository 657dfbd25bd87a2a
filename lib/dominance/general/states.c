#include "dominance/general/states.h"

#include "support/alloc.h"

enum { SLOTS_A_STATE = 3, SLOT_EFFORT = 16, BETWEEN_CHARGES = 1024 };

bool etmax_states_open(etmax_states *states, int32_t machines, int32_t layers, size_t bytes) {
    *states = (etmax_states){
        .machines = machines,
        .state_bytes = sizeof(etmax_state) + 2 * (size_t)machines * sizeof(int64_t),
        .most_bytes = bytes,
        .layers = etmax_alloc((size_t)layers, sizeof(etmax_layer)),
    };
    return states->layers != NULL;
}

void etmax_states_close(etmax_states *states) {
    free(states->layers);
    free(states->block);
    free(states->slots);
}

void etmax_begin_layer(etmax_states *states, int32_t kept) {
    etmax_layer *layer = &states->layers[kept];
    *layer = (etmax_layer){0};
    if (kept > 0) {
        layer->first = layer[-1].first + layer[-1].count;
        layer->first_slot = layer[-1].first_slot + layer[-1].slot_mask + 1;
    }
    states->layer_count = kept + 1;
}

/* The slot that holds the state, or the empty one where it belongs. */
static inline int32_t *find_slot(const etmax_states *states, int32_t layer, etmax_job_set set,
                                 int32_t family) {
    const etmax_layer *in = &states->layers[layer];
    uint64_t hash = set.words[0] + (set.words[1] + (uint64_t)family) * UINT64_C(0xd1b54a32d192ed03);
    hash = (hash ^ hash >> 32) * UINT64_C(0x9e3779b97f4a7c15);
    for (size_t at = (size_t)(hash >> 32);; at++) {
        int32_t *slot = &states->slots[in->first_slot + (at & in->slot_mask)];
        const etmax_state *state = *slot ? etmax_state_at(states, layer, *slot - 1) : NULL;
        if (!state || (state->set.words[0] == set.words[0] && state->set.words[1] == set.words[1] &&
                       state->family == family)) {
            return slot;
        }
    }
}

/* Grows an array by half beyond what is wanted, as far as it has `room` in bytes. */
static void *grow(void *array, size_t *capacity, size_t wanted, size_t size, size_t room) {
    size_t most = room / size < INT32_MAX ? room / size : INT32_MAX;
    size_t grown = wanted + wanted / 2 < most ? wanted + wanted / 2 : most;
    void *moved = grown >= wanted ? etmax_resize(array, grown, size) : NULL;
    *capacity = moved ? grown : *capacity;
    return moved ? moved : array;
}

static bool rehash(etmax_states *states, size_t wanted, etmax_meter meter) {
    int32_t last = states->layer_count - 1;
    etmax_layer *layer = &states->layers[last];
    size_t size = layer->slot_mask + 1;
    while (size < wanted || (last > 0 && size <= layer[-1].slot_mask / 2)) {
        size *= 2;
    }
    if (layer->first_slot + size > states->slot_capacity) {
        states->slots = grow(states->slots, &states->slot_capacity, layer->first_slot + size,
                             sizeof *states->slots,
                             states->most_bytes - states->capacity * states->state_bytes);
    }
    if (layer->first_slot + size > states->slot_capacity) {
        return false;
    }
    layer->slot_mask = size - 1;
    memset(states->slots + layer->first_slot, 0, size * sizeof *states->slots);
    for (int32_t index = 0; index < layer->count; index++) {
        const etmax_state *state = etmax_state_at(states, last, index);
        *find_slot(states, last, state->set, state->family) = index + 1;
        if (index % BETWEEN_CHARGES == BETWEEN_CHARGES - 1 &&
            !etmax_charge(meter, (int64_t)SLOT_EFFORT * BETWEEN_CHARGES)) {
            return false;
        }
    }
    return true;
}

bool etmax_reserve_states(etmax_states *states, int32_t more, etmax_meter meter) {
    const etmax_layer *layer = &states->layers[states->layer_count - 1];
    size_t count = (size_t)layer->count + (size_t)more;
    if ((size_t)layer->first + count > states->capacity) {
        size_t for_slots = states->slot_capacity * sizeof *states->slots;
        for_slots = for_slots > states->most_bytes / 4 ? for_slots : states->most_bytes / 4;
        states->block = grow(states->block, &states->capacity, (size_t)layer->first + count,
                             states->state_bytes, states->most_bytes - for_slots);
    }
    return (size_t)layer->first + count <= states->capacity &&
           (SLOTS_A_STATE * count <= layer->slot_mask ||
            rehash(states, SLOTS_A_STATE * count + 1, meter));
}

void etmax_merge_state(etmax_states *states, etmax_job_set set, int32_t family,
                       const int64_t *rows) {
    int32_t last = states->layer_count - 1;
    int32_t *slot = find_slot(states, last, set, family);
    if (*slot) {
        etmax_widen_rows(states->machines, etmax_state_at(states, last, *slot - 1)->rows, rows);
        return;
    }
    *slot = ++states->layers[last].count;
    etmax_state *state = etmax_state_at(states, last, *slot - 1);
    *state = (etmax_state){set, family, true};
    memcpy(state->rows, rows, 2 * (size_t)states->machines * sizeof *rows);
}

const etmax_state *etmax_find_state(const etmax_states *states, int32_t layer, etmax_job_set set,
                                    int32_t family) {
    int32_t index = *find_slot(states, layer, set, family) - 1;
    const etmax_state *state = index >= 0 ? etmax_state_at(states, layer, index) : NULL;
    return state && state->alive ? state : NULL;
}
