#include "support/alloc.h"

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

static bool fits(size_t count, size_t size) {
    return count <= (size_t)PTRDIFF_MAX / size;
}

void *etmax_alloc(size_t count, size_t size) {
    return fits(count, size) ? malloc(count ? count * size : size) : NULL;
}

void *etmax_alloc_zeroed(size_t count, size_t size) {
    return fits(count, size) ? calloc(count ? count : 1, size) : NULL;
}

void *etmax_resize(void *block, size_t count, size_t size) {
    return fits(count, size) ? realloc(block, count ? count * size : size) : NULL;
}

void *etmax_duplicate(const void *items, size_t count, size_t size) {
    void *copy = etmax_alloc(count, size);
    if (copy && count) {
        memcpy(copy, items, count * size);
    }
    return copy;
}

void *etmax_grow(void *block, size_t count, size_t *capacity, size_t size) {
    if (count > *capacity) {
        block = count < SIZE_MAX / 4 ? etmax_resize(block, 2 * count + 30, size) : NULL;
        *capacity = block ? 2 * count + 30 : *capacity;
    }
    return block;
}
