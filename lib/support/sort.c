#include "support/sort.h"

#include <string.h>

#include "support/alloc.h"
#include "support/arith.h"

enum { SHORT_LIST = 48, LONG_LIST = 4096, NARROW_DIGIT = 7, WIDE_DIGIT = 12 };

typedef struct keyed {
    uint64_t key;
    int32_t item;
} keyed;

static void insertion_sort(int32_t *items, int32_t count, const int64_t *key) {
    for (int32_t i = 1; i < count; i++) {
        int32_t item = items[i];
        int32_t place = i;
        for (; place > 0 && key[items[place - 1]] > key[item]; place--) {
            items[place] = items[place - 1];
        }
        items[place] = item;
    }
}

/* One pass of a radix sort, on the `width` bits from `shift` up. */
static void distribute(const keyed *from, keyed *to, int32_t count, int shift, int width,
                       int32_t *next) {
    uint64_t mask = (UINT64_C(1) << width) - 1;
    memset(next, 0, ((size_t)1 << width) * sizeof *next);
    for (int32_t i = 0; i < count; i++) {
        next[(from[i].key >> shift) & mask]++;
    }
    int32_t start = 0;
    for (uint64_t digit = 0; digit <= mask; digit++) {
        int32_t size = next[digit];
        next[digit] = start;
        start += size;
    }
    for (int32_t i = 0; i < count; i++) {
        to[next[(from[i].key >> shift) & mask]++] = from[i];
    }
}

bool etmax_sort(int32_t *items, int32_t count, const int64_t *key) {
    if (count <= SHORT_LIST) {
        insertion_sort(items, count, key);
        return true;
    }
    int width = count < LONG_LIST ? NARROW_DIGIT : WIDE_DIGIT;
    keyed *buffer = etmax_alloc_zeroed(2 * (size_t)count, sizeof *buffer);
    int32_t *next = etmax_alloc((size_t)1 << width, sizeof *next);
    bool allocated = buffer && next;
    if (allocated) {
        keyed *from = buffer;
        keyed *to = buffer + count;
        int64_t least = INT64_MAX;
        for (int32_t i = 0; i < count; i++) {
            least = etmax_min(least, key[items[i]]);
        }
        uint64_t used = 0;
        for (int32_t i = 0; i < count; i++) {
            from[i] = (keyed){(uint64_t)key[items[i]] - (uint64_t)least, items[i]};
            used |= from[i].key;
        }
        for (int shift = 0; shift < 64 && used >> shift; shift += width) {
            distribute(from, to, count, shift, width, next);
            keyed *sorted = to;
            to = from;
            from = sorted;
        }
        for (int32_t i = 0; i < count; i++) {
            items[i] = from[i].item;
        }
    }
    free(buffer);
    free(next);
    return allocated;
}
