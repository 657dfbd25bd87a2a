/* A list of distinct names with a hash index. A zeroed struct is the empty list. */
#ifndef ETMAX_MODEL_NAMES_H
#define ETMAX_MODEL_NAMES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct etmax_names {
    int32_t count;
    char *text; /* all names, each closed by a zero byte */
    size_t text_used;
    size_t text_capacity;
    size_t *offset;    /* room for slot_count / 2 names */
    uint64_t *slots;   /* open addressing: the hash above, the job + 1 below; 0 is free */
    size_t slot_count; /* a power of two */
} etmax_names;

enum { ETMAX_NO_NAME = -1 };

/* Appends a name, unless it is there. Returns its index, which for a new name is the former count,
 * or ETMAX_NO_NAME when out of memory. The name holds no zero byte and need not end in one. */
int32_t etmax_names_add(etmax_names *names, const char *name, size_t length);

/* Starts fetching a name's slot, so that adding the name a little later need not wait for memory.
 */
void etmax_names_prefetch(const etmax_names *names, const char *name, size_t length);

/* The index of a name, or ETMAX_NO_NAME. */
int32_t etmax_names_find(const etmax_names *names, const char *name, size_t length);

static inline const char *etmax_names_get(const etmax_names *names, int32_t index) {
    return names->text + names->offset[index];
}

/* The later names move up. Takes time linear in the list. */
void etmax_names_remove(etmax_names *names, int32_t index);

/* Overwrites `copy`. False when out of memory; clear the copy in either case. */
bool etmax_names_copy(etmax_names *copy, const etmax_names *names);

/* Releases the memory and leaves the empty list. */
void etmax_names_clear(etmax_names *names);

#endif
