/* The states of the dynamic programme: sets of jobs that can run first, each with the amounts of
 * idle time that machine 2 can have gathered by then. A layer holds the sets of one size. */
#ifndef ETMAX_BNB_TWO_MACHINE_LAYERS_H
#define ETMAX_BNB_TWO_MACHINE_LAYERS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { ETMAX_IDLE_WORDS = 4, ETMAX_IDLE_BITS = 64 * ETMAX_IDLE_WORDS, ETMAX_SET_SPAN = 64 };

typedef struct etmax_idle_set {
    uint64_t word[ETMAX_IDLE_WORDS];
} etmax_idle_set;

typedef struct etmax_layer_state {
    int32_t base;    /* the first position of the release list that is not in the set */
    int32_t size;    /* of the set */
    uint64_t beyond; /* bit k: whether position base + k is in it */
    int64_t first;   /* the times of its jobs */
    int64_t second;
    etmax_idle_set idle;
} etmax_layer_state;

typedef struct etmax_layers {
    etmax_layer_state *states; /* layer after layer */
    size_t count;
    size_t capacity;
    size_t limit;
    size_t current;  /* where the layer being expanded begins */
    size_t next;     /* and the one being filled */
    bool whole;      /* no earlier layer has been dropped for room */
    uint32_t *index; /* of the layer being filled: offsets from 1 */
    size_t index_size;
    size_t index_capacity;
} etmax_layers;

/* Empties the layers, which may grow to `bytes`. A zeroed struct is ready for this. */
void etmax_layers_reset(etmax_layers *layers, size_t bytes);
void etmax_layers_clear(etmax_layers *layers);

/* Adds a state to the next layer, or its idle times to the one with the same set. May move the
 * states, and `current` with them. False if there is no room. */
bool etmax_layers_add(etmax_layers *layers, const etmax_layer_state *state);

/* Makes the next layer the current one. */
void etmax_layers_advance(etmax_layers *layers);

/* The values from `low` to `high`, as far as a set can hold them. */
static inline etmax_idle_set etmax_idle_range(int64_t low, int64_t high) {
    etmax_idle_set set;
    for (int word = 0; word < ETMAX_IDLE_WORDS; word++, low -= 64, high -= 64) {
        uint64_t from = low <= 0 ? UINT64_MAX : UINT64_MAX << (low & 63);
        uint64_t to = high >= 63 ? UINT64_MAX : UINT64_MAX >> (~high & 63);
        set.word[word] = low < 64 && high >= 0 ? from & to : 0;
    }
    return set;
}

/* The least and the greatest value of a set that has some. */
int etmax_least_idle(const etmax_idle_set *set);
int etmax_most_idle(const etmax_idle_set *set);

#endif
