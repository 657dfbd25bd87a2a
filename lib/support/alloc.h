/* Array allocation with a checked size. NULL always means failure, even for 0 items. */
#ifndef ETMAX_SUPPORT_ALLOC_H
#define ETMAX_SUPPORT_ALLOC_H

#include <stddef.h>
#include <stdlib.h>

void *etmax_alloc(size_t count, size_t size);
void *etmax_alloc_zeroed(size_t count, size_t size);

/* Like realloc: on failure the old block stays valid. */
void *etmax_resize(void *block, size_t count, size_t size);

/* The block, or a larger one if its `capacity` is below `count` items. On failure both stay valid.
 */
void *etmax_grow(void *block, size_t count, size_t *capacity, size_t size);

/* A new array that holds a copy of the items, which may be NULL if there are none. */
void *etmax_duplicate(const void *items, size_t count, size_t size);

#endif
