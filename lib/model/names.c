#include "model/names.h"

#include <string.h>

#include "support/alloc.h"
#include "support/prefetch.h"
#include "support/random.h"

static uint32_t hash_of(const char *name, size_t length) {
    uint64_t hash = length;
    for (size_t i = 0; i < length; i++) {
        hash = (hash ^ (unsigned char)name[i]) * UINT64_C(0x100000001b3);
    }
    return (uint32_t)etmax_mix(hash);
}

static int32_t index_in(uint64_t slot) {
    return (int32_t)(uint32_t)slot - 1;
}

/* The slot that holds the name, or else the free one where it belongs. */
static uint64_t *probe(const etmax_names *names, const char *name, size_t length, uint32_t hash) {
    for (size_t at = hash;; at++) {
        uint64_t *slot = &names->slots[at & (names->slot_count - 1)];
        if (*slot == 0) {
            return slot;
        }
        if (*slot >> 32 == hash) {
            const char *stored = etmax_names_get(names, index_in(*slot));
            if (strncmp(stored, name, length) == 0 && stored[length] == '\0') {
                return slot;
            }
        }
    }
}

static bool grow_index(etmax_names *names) {
    size_t slot_count = names->slot_count ? 2 * names->slot_count : 16;
    size_t *offset = etmax_resize(names->offset, slot_count / 2, sizeof *offset);
    if (!offset) {
        return false;
    }
    names->offset = offset;
    uint64_t *slots = etmax_alloc_zeroed(slot_count, sizeof *slots);
    if (!slots) {
        return false;
    }
    for (size_t old = 0; old < names->slot_count; old++) {
        if (names->slots[old]) {
            size_t at = (size_t)(names->slots[old] >> 32);
            while (slots[at & (slot_count - 1)]) {
                at++;
            }
            slots[at & (slot_count - 1)] = names->slots[old];
        }
    }
    free(names->slots);
    names->slots = slots;
    names->slot_count = slot_count;
    return true;
}

static bool reserve_text(etmax_names *names, size_t length) {
    if (names->text_capacity - names->text_used > length) {
        return true;
    }
    size_t half = names->text_used + length + 1;
    char *text = etmax_resize(names->text, half, 2);
    if (text) {
        names->text = text;
        names->text_capacity = 2 * half;
    }
    return text != NULL;
}

int32_t etmax_names_add(etmax_names *names, const char *name, size_t length) {
    if (((size_t)names->count == names->slot_count / 2 && !grow_index(names)) ||
        !reserve_text(names, length)) {
        return ETMAX_NO_NAME;
    }
    uint32_t hash = hash_of(name, length);
    uint64_t *slot = probe(names, name, length, hash);
    if (*slot == 0) {
        memcpy(names->text + names->text_used, name, length);
        names->text[names->text_used + length] = '\0';
        names->offset[names->count++] = names->text_used;
        names->text_used += length + 1;
        *slot = (uint64_t)hash << 32 | (uint32_t)names->count;
    }
    return index_in(*slot);
}

void etmax_names_prefetch(const etmax_names *names, const char *name, size_t length) {
    if (names->slots) {
        etmax_prefetch(&names->slots[hash_of(name, length) & (names->slot_count - 1)]);
    }
}

int32_t etmax_names_find(const etmax_names *names, const char *name, size_t length) {
    uint64_t slot = names->count ? *probe(names, name, length, hash_of(name, length)) : 0;
    return slot ? index_in(slot) : ETMAX_NO_NAME;
}

void etmax_names_remove(etmax_names *names, int32_t index) {
    char *name = names->text + names->offset[index];
    size_t size = strlen(name) + 1;
    names->text_used -= size;
    memmove(name, name + size, names->text_used - names->offset[index]);
    names->count--;
    for (int32_t later = index; later < names->count; later++) {
        names->offset[later] = names->offset[later + 1] - size;
    }
    memset(names->slots, 0, names->slot_count * sizeof *names->slots);
    for (int32_t each = 0; each < names->count; each++) {
        const char *kept = etmax_names_get(names, each);
        uint32_t hash = hash_of(kept, strlen(kept));
        *probe(names, kept, strlen(kept), hash) = (uint64_t)hash << 32 | (uint32_t)(each + 1);
    }
}

bool etmax_names_copy(etmax_names *copy, const etmax_names *names) {
    *copy = (etmax_names){0};
    bool copied = true;
    for (int32_t index = 0; copied && index < names->count; index++) {
        const char *name = etmax_names_get(names, index);
        copied = etmax_names_add(copy, name, strlen(name)) == index;
    }
    return copied;
}

void etmax_names_clear(etmax_names *names) {
    free(names->text);
    free(names->offset);
    free(names->slots);
    *names = (etmax_names){0};
}
