/* The states of the lattice, in layers by the size of their sets. Each layer has a hash table of
 * its own, so the one being filled tends to stay in the cache. */
#ifndef ETMAX_DOMINANCE_GENERAL_STATES_H
#define ETMAX_DOMINANCE_GENERAL_STATES_H

#include "subproblem/general/members.h"
#include "support/meter.h"

typedef struct etmax_state {
    etmax_job_set set;
    int32_t family; /* of its last job */
    bool alive;
    int64_t rows[]; /* two */
} etmax_state;

typedef struct etmax_layer {
    int32_t first; /* state */
    int32_t count;
    size_t first_slot;
    size_t slot_mask;
} etmax_layer;

typedef struct etmax_states {
    int32_t machines;
    size_t state_bytes;
    size_t most_bytes;
    char *block;
    size_t capacity; /* in states */
    int32_t *slots;  /* indices into the layer, plus one */
    size_t slot_capacity;
    int32_t layer_count;
    etmax_layer *layers;
} etmax_states;

/* They will take at most `bytes`. False when out of memory; close them in either case. */
bool etmax_states_open(etmax_states *states, int32_t machines, int32_t layers, size_t bytes);
void etmax_states_close(etmax_states *states);

/* Begins a layer after the first `kept` ones. */
void etmax_begin_layer(etmax_states *states, int32_t kept);

/* Makes room in the last layer for so many more states. It may move them all. False if there is no
 * room, or the meter says stop. */
bool etmax_reserve_states(etmax_states *states, int32_t more, etmax_meter meter);

/* Adds a state to the last layer, or widens the intervals of the one that is there. */
void etmax_merge_state(etmax_states *states, etmax_job_set set, int32_t family,
                       const int64_t *rows);

/* NULL if the layer has no such state that is alive. */
const etmax_state *etmax_find_state(const etmax_states *states, int32_t layer, etmax_job_set set,
                                    int32_t family);

static inline etmax_state *etmax_state_at(const etmax_states *states, int32_t layer,
                                          int32_t index) {
    size_t place = (size_t)states->layers[layer].first + (size_t)index;
    return (etmax_state *)(states->block + place * states->state_bytes);
}

/* The first row takes the lesser values, and the second the greater. */
static inline void etmax_widen_rows(int32_t machines, int64_t *restrict rows,
                                    const int64_t *restrict by) {
    for (int32_t machine = 0; machine < machines; machine++) {
        rows[machine] = etmax_min(rows[machine], by[machine]);
        rows[machines + machine] = etmax_max(rows[machines + machine], by[machines + machine]);
    }
}

#endif
