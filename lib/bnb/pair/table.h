/* The refuted segments of one solve, shared by its questions and its threads. */
#ifndef ETMAX_BNB_PAIR_TABLE_H
#define ETMAX_BNB_PAIR_TABLE_H

#include "model/segment.h"
#include "support/thread.h"

enum { ETMAX_TABLE_SHARDS = 64 };

typedef struct etmax_table_shard {
    etmax_mutex lock;
    struct etmax_table_entry *entries;
    size_t capacity; /* 0 or a power of two */
    size_t stored;   /* since it last grew */
} etmax_table_shard;

typedef struct etmax_table {
    size_t shard_count;
    size_t shard_limit; /* in entries */
    etmax_table_shard shards[ETMAX_TABLE_SHARDS];
} etmax_table;

/* It grows as it fills, up to `bytes` or until an allocation fails. Then it forgets. */
void etmax_table_open(etmax_table *table, size_t bytes, bool shared);
void etmax_table_close(etmax_table *table);

/* Whether a segment that is no harder has been refuted. */
bool etmax_table_refutes(etmax_table *table, const etmax_segment *segment);
void etmax_table_store(etmax_table *table, const etmax_segment *segment);

#endif
