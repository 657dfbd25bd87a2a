/* A refutation carries over to the same jobs from the same machine times, in windows and a range of
 * ends that are no wider. With waiting, it also does to a machine 2 that is free later. */
#include "dominance/two_machine/table.h"

#include <string.h>

#include "support/alloc.h"
#include "support/random.h"

enum { WAYS = 4, FIRST_CAPACITY = 64 };

typedef struct etmax_f2_table_entry {
    uint64_t hash[2]; /* of the jobs: 128 bits, and 0 in a free entry */
    int64_t first_free;
    int64_t second_free;
    int64_t least_end; /* INT64_MIN with waiting, which has no use for it */
    int64_t most_end;
    int64_t earliness; /* the limits stand for the windows that they gave */
    int64_t tardiness;
} entry;

static entry entry_of(const etmax_segment *segment) {
    const etmax_f2_job *jobs = segment->shop->job;
    int32_t last = segment->count - 1;
    entry item = {{segment->hash[0], segment->hash[1]},
                  segment->first_free,
                  segment->second_free,
                  segment->least_end,
                  etmax_last_deadline(segment),
                  segment->shop->limits.earliness,
                  segment->shop->limits.tardiness};
    bool late_enough = segment->least_end <= segment->second_free + segment->second_total;
    bool released = etmax_release(&jobs[segment->by_release[last]]) <= segment->second_free;
    if (late_enough) { /* with every window open too, waiting would change nothing */
        item.least_end = segment->waiting || released ? INT64_MIN : ETMAX_LONG_AGO;
        item.earliness = released ? INT64_MAX : item.earliness;
    }
    return item;
}

static bool waits(const entry *item) {
    return item->least_end == INT64_MIN;
}

static uint64_t address(const entry *item) {
    uint64_t times =
        (uint64_t)item->first_free << 32 ^ (waits(item) ? 0 : (uint64_t)item->second_free);
    return item->hash[0] ^ etmax_mix(times);
}

static bool covers(const entry *known, const entry *other) {
    return known->hash[0] == other->hash[0] && known->hash[1] == other->hash[1] &&
           known->first_free == other->first_free &&
           (waits(known) ? known->second_free <= other->second_free
                         : known->second_free == other->second_free) &&
           known->least_end <= other->least_end && known->most_end >= other->most_end &&
           known->earliness >= other->earliness && known->tardiness >= other->tardiness;
}

static entry *bucket(const etmax_f2_table_shard *shard, const entry *item) {
    return &shard->entries[(size_t)address(item) & (shard->capacity - WAYS)];
}

/* The newest goes first. It displaces one that it covers, or else the oldest. */
static void insert(etmax_f2_table_shard *shard, const entry *item) {
    entry *ways = bucket(shard, item);
    size_t displaced = 0;
    while (displaced < WAYS - 1 && ways[displaced].hash[0] && !covers(item, &ways[displaced])) {
        displaced++;
    }
    memmove(ways + 1, ways, displaced * sizeof *ways);
    ways[0] = *item;
}

static void grow(etmax_f2_table_shard *shard, size_t limit) {
    size_t capacity = shard->capacity ? 2 * shard->capacity : FIRST_CAPACITY;
    entry *entries = capacity <= limit ? etmax_alloc_zeroed(capacity, sizeof *entries) : NULL;
    shard->stored = 0;
    if (!entries) {
        return;
    }
    entry *old = shard->entries;
    size_t index = shard->capacity;
    shard->entries = entries;
    shard->capacity = capacity;
    while (index-- > 0) {
        if (old[index].hash[0]) {
            insert(shard, &old[index]);
        }
    }
    free(old);
}

void etmax_f2_table_open(etmax_f2_table *table, size_t bytes, bool shared) {
    /* Shards also keep each growth short, and its extra memory small. */
    table->shard_count = shared || bytes > (size_t)1 << 20 ? ETMAX_TABLE_SHARDS : 1;
    table->shard_limit = bytes / table->shard_count / sizeof(entry);
    for (size_t i = 0; i < table->shard_count; i++) {
        table->shards[i] = (etmax_f2_table_shard){.lock = ETMAX_MUTEX_INIT};
    }
}

void etmax_f2_table_close(etmax_f2_table *table) {
    for (size_t i = 0; i < table->shard_count; i++) {
        free(table->shards[i].entries);
        etmax_mutex_destroy(&table->shards[i].lock);
    }
}

static etmax_f2_table_shard *lock_shard(etmax_f2_table *table, const entry *item) {
    etmax_f2_table_shard *shard = &table->shards[item->hash[1] & (table->shard_count - 1)];
    etmax_lock(&shard->lock);
    return shard;
}

bool etmax_f2_table_refutes(etmax_f2_table *table, const etmax_segment *segment) {
    entry item = entry_of(segment);
    etmax_f2_table_shard *shard = lock_shard(table, &item);
    const entry *ways = shard->capacity ? bucket(shard, &item) : NULL;
    bool refuted = false;
    for (size_t way = 0; ways && !refuted && way < WAYS && ways[way].hash[0]; way++) {
        refuted = covers(&ways[way], &item);
    }
    etmax_unlock(&shard->lock);
    return refuted;
}

void etmax_f2_table_store(etmax_f2_table *table, const etmax_segment *segment) {
    entry item = entry_of(segment);
    etmax_f2_table_shard *shard = lock_shard(table, &item);
    if (shard->stored++ >= shard->capacity / 2) {
        grow(shard, table->shard_limit);
    }
    if (shard->capacity) {
        insert(shard, &item);
    }
    etmax_unlock(&shard->lock);
}
