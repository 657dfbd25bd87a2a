/* A binary heap with the greatest key at entries[0], in an array that the caller provides. */
#ifndef ETMAX_HEURISTICS_POLISH_HEAP_H
#define ETMAX_HEURISTICS_POLISH_HEAP_H

#include <stdint.h>

typedef struct etmax_heap_entry {
    int64_t key;
    int64_t value;
} etmax_heap_entry;

typedef struct etmax_heap {
    etmax_heap_entry *entries;
    int32_t size;
} etmax_heap;

static inline void etmax_heap_rise(etmax_heap *heap, int32_t hole, etmax_heap_entry entry) {
    for (; hole > 0 && heap->entries[(hole - 1) / 2].key < entry.key; hole = (hole - 1) / 2) {
        heap->entries[hole] = heap->entries[(hole - 1) / 2];
    }
    heap->entries[hole] = entry;
}

static inline void etmax_heap_push(etmax_heap *heap, int64_t key, int64_t value) {
    etmax_heap_rise(heap, heap->size++, (etmax_heap_entry){key, value});
}

/* The hole sinks to a leaf, and the last entry rises from there. */
static inline int64_t etmax_heap_pop(etmax_heap *heap) {
    etmax_heap_entry *entries = heap->entries;
    int64_t value = entries[0].value;
    int32_t size = --heap->size;
    int32_t hole = 0;
    for (int32_t child = 1; child < size; child = 2 * hole + 1) {
        child += entries[child + 1].key > entries[child].key;
        entries[hole] = entries[child];
        hole = child;
    }
    etmax_heap_rise(heap, hole, entries[size]);
    return value;
}

#endif
