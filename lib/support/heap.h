/* A binary heap in an array that the caller provides, with the least key first. */
#ifndef ETMAX_SUPPORT_HEAP_H
#define ETMAX_SUPPORT_HEAP_H

#include <stdint.h>

typedef struct etmax_heap_entry {
    int64_t key;
    int64_t value;
} etmax_heap_entry;

typedef struct etmax_heap {
    etmax_heap_entry *at;
    int32_t size;
} etmax_heap;

static inline void etmax_heap_push(etmax_heap *heap, etmax_heap_entry entry) {
    etmax_heap_entry *at = heap->at;
    int32_t place = heap->size++;
    for (; place > 0 && at[(place - 1) / 2].key > entry.key; place = (place - 1) / 2) {
        at[place] = at[(place - 1) / 2];
    }
    at[place] = entry;
}

static inline etmax_heap_entry etmax_heap_pop(etmax_heap *heap) {
    etmax_heap_entry *at = heap->at;
    int32_t size = --heap->size;
    etmax_heap_entry least = at[0];
    etmax_heap_entry entry = at[size];
    int32_t place = 0;
    for (int32_t below = 1; below < size; below = 2 * place + 1) {
        below += below + 1 < size && at[below + 1].key < at[below].key;
        if (at[below].key >= entry.key) {
            break;
        }
        at[place] = at[below];
        place = below;
    }
    at[place] = entry;
    return least;
}

#endif
