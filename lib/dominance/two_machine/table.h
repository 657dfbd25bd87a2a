/* pair_table: a transposition table of the refuted segments of one solve, shared by its questions
 * and its threads. */
#ifndef ETMAX_DOMINANCE_TWO_MACHINE_TABLE_H
#define ETMAX_DOMINANCE_TWO_MACHINE_TABLE_H

#include "subproblem/two_machine/segment.h"
#include "support/thread.h"

enum { ETMAX_TABLE_SHARDS = 64 };

typedef struct etmax_f2_table_shard {
    etmax_mutex lock;
    struct etmax_f2_table_entry *entries;
    size_t capacity; /* 0 or a power of two */
    size_t stored;   /* since it last grew */
} etmax_f2_table_shard;

typedef struct etmax_f2_table {
    size_t shard_count;
    size_t shard_limit; /* in entries */
    etmax_f2_table_shard shards[ETMAX_TABLE_SHARDS];
} etmax_f2_table;

/* It grows as it fills, up to `bytes` or until an allocation fails. Then it forgets. */
void etmax_f2_table_open(etmax_f2_table *table, size_t bytes, bool shared);
void etmax_f2_table_close(etmax_f2_table *table);

/* Whether a segment that is no harder has been refuted. */
bool etmax_f2_table_refutes(etmax_f2_table *table, const etmax_segment *segment);
void etmax_f2_table_store(etmax_f2_table *table, const etmax_segment *segment);

#endif
