/* refuted_core: a transposition table of refuted cores, shared by all threads and all questions. It
 * forgets when full. */
#ifndef ETMAX_DOMINANCE_GENERAL_TABLE_H
#define ETMAX_DOMINANCE_GENERAL_TABLE_H

#include <stdatomic.h>

#include "subproblem/general/core.h"
#include "support/random.h"

typedef struct etmax_hash {
    uint64_t low;
    uint64_t high;
} etmax_hash;

/* Adds a value to a 128-bit hash of a list. */
static inline etmax_hash etmax_hash_add(etmax_hash hash, uint64_t value) {
    return (etmax_hash){etmax_mix(hash.low + value + UINT64_C(0x9e3779b97f4a7c15)),
                        etmax_mix((hash.high ^ value) + UINT64_C(0xd1b54a32d192ed03))};
}

/* Adds a job to the hash of a set, or takes it out. */
static inline etmax_hash etmax_hash_toggle(etmax_hash set, int32_t job) {
    etmax_hash hash = etmax_hash_add((etmax_hash){0, 0}, (uint64_t)job);
    return (etmax_hash){set.low ^ hash.low, set.high ^ hash.high};
}

/* A node of the search. */
typedef struct etmax_fm_key {
    etmax_hash placed;  /* the set of jobs outside the core */
    etmax_hash suffix;  /* the order of the jobs behind it */
    etmax_point limits; /* they stand for the windows that they gave */
    etmax_availability available;
    bool waiting;
} etmax_fm_key;

typedef struct etmax_fm_table {
    const etmax_fm_shop *shop;
    bool shared; /* by several threads */
    atomic_bool any_by_start;
    size_t buckets; /* a power of two, or 0 */
    struct etmax_fm_bucket *heads;
    struct etmax_fm_entry *entries;
    int64_t *rows;
} etmax_fm_table;

/* Takes at most `bytes`. False when out of memory; close it in either case. */
bool etmax_fm_table_open(etmax_fm_table *table, const etmax_fm_shop *shop, size_t bytes,
                         bool shared);
void etmax_fm_table_close(etmax_fm_table *table);

/* Records a refutation, what it leant on, and the nodes that it took. */
void etmax_fm_table_store(etmax_fm_table *table, const etmax_fm_key *node, unsigned reasons,
                          uint64_t nodes);

typedef struct etmax_fm_lookup {
    bool refuted;     /* a recorded refutation covers the node */
    unsigned reasons; /* what that leant on */
} etmax_fm_lookup;

etmax_fm_lookup etmax_fm_table_look_up(etmax_fm_table *table, const etmax_fm_key *node);

#endif
