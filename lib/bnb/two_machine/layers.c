#include "bnb/two_machine/layers.h"

#include <string.h>

#include "support/alloc.h"
#include "support/bits.h"
#include "support/random.h"

enum { LEAST_INDEX_SIZE = 64, INDEX_ENTRIES_PER_STATE = 4 };

void etmax_layers_reset(etmax_layers *layers, size_t bytes) {
    size_t limit = bytes / (sizeof(etmax_layer_state) + INDEX_ENTRIES_PER_STATE * sizeof(uint32_t));
    layers->limit = limit < INT32_MAX ? limit : INT32_MAX;
    layers->count = layers->current = layers->next = layers->index_size = 0;
    layers->whole = true;
}

void etmax_layers_clear(etmax_layers *layers) {
    free(layers->states);
    free(layers->index);
}

static uint32_t *find(const etmax_layers *layers, const etmax_layer_state *state) {
    const etmax_layer_state *layer = layers->states + layers->next;
    for (size_t at = (size_t)etmax_mix(state->beyond + ((uint64_t)state->base << 40));; at++) {
        uint32_t *entry = &layers->index[at & (layers->index_size - 1)];
        if (*entry == 0 ||
            (layer[*entry - 1].beyond == state->beyond && layer[*entry - 1].base == state->base)) {
            return entry;
        }
    }
}

static bool grow_index(etmax_layers *layers) {
    size_t size = layers->index_size ? 2 * layers->index_size : LEAST_INDEX_SIZE;
    while (size < layers->next - layers->current) {
        size *= 2;
    }
    if (size > layers->index_capacity) {
        uint32_t *index = etmax_resize(layers->index, size, sizeof *index);
        if (!index) {
            return false;
        }
        layers->index = index;
        layers->index_capacity = size;
    }
    layers->index_size = size;
    memset(layers->index, 0, size * sizeof *layers->index);
    for (size_t at = layers->next; at < layers->count; at++) {
        *find(layers, &layers->states[at]) = (uint32_t)(at - layers->next + 1);
    }
    return true;
}

/* At the limit, the earlier layers go: without them there can still be a refutation. */
static bool make_room(etmax_layers *layers) {
    size_t capacity = 2 * layers->capacity + 64;
    capacity = capacity < layers->limit ? capacity : layers->limit;
    etmax_layer_state *states =
        capacity > layers->capacity ? etmax_resize(layers->states, capacity, sizeof *states) : NULL;
    if (states) {
        layers->states = states;
        layers->capacity = capacity;
    } else if (layers->current > 0) {
        layers->count -= layers->current;
        layers->next -= layers->current;
        memmove(layers->states, layers->states + layers->current, layers->count * sizeof *states);
        layers->current = 0;
        layers->whole = false;
    }
    return layers->count < layers->capacity;
}

bool etmax_layers_add(etmax_layers *layers, const etmax_layer_state *state) {
    if ((layers->count == layers->capacity && !make_room(layers)) ||
        (2 * (layers->count - layers->next) >= layers->index_size && !grow_index(layers))) {
        return false;
    }
    uint32_t *entry = find(layers, state);
    if (*entry == 0) {
        layers->states[layers->count++] = *state;
        *entry = (uint32_t)(layers->count - layers->next);
        return true;
    }
    etmax_idle_set *idle = &layers->states[layers->next + *entry - 1].idle;
    for (int word = 0; word < ETMAX_IDLE_WORDS; word++) {
        idle->word[word] |= state->idle.word[word];
    }
    return true;
}

void etmax_layers_advance(etmax_layers *layers) {
    layers->current = layers->next;
    layers->next = layers->count;
    layers->index_size = 0;
}

int etmax_least_idle(const etmax_idle_set *set) {
    int word = 0;
    while (word < ETMAX_IDLE_WORDS - 1 && set->word[word] == 0) {
        word++;
    }
    return 64 * word + etmax_lowest_bit(set->word[word]);
}

int etmax_most_idle(const etmax_idle_set *set) {
    int word = ETMAX_IDLE_WORDS - 1;
    while (word > 0 && set->word[word] == 0) {
        word--;
    }
    return 64 * word + etmax_highest_bit(set->word[word]);
}
