#include "dominance/general/table.h"

#include "support/alloc.h"

enum { WAYS = 4, MOST_BUCKETS_LOG = 16 };

typedef struct etmax_fm_entry {
    etmax_hash placed;
    etmax_hash suffix;
    etmax_point limits;
    uint64_t nodes;
    unsigned reasons;
    int32_t family[2];
} entry;

/* Small, so that most look-ups touch nothing else. A thread that finds it busy goes without. */
typedef struct etmax_fm_bucket {
    atomic_uint busy;
    uint32_t tags[WAYS]; /* 0 for an empty way */
} bucket;

bool etmax_fm_table_open(etmax_fm_table *table, const etmax_fm_shop *shop, size_t bytes,
                         bool shared) {
    size_t row_bytes = etmax_row(shop, 2) * sizeof(int64_t);
    size_t bucket_bytes = sizeof(bucket) + WAYS * (sizeof(entry) + row_bytes);
    int32_t log = shop->jobs / 2 + 4;
    size_t buckets = (size_t)1 << (log < MOST_BUCKETS_LOG ? log : MOST_BUCKETS_LOG);
    while (buckets > bytes / bucket_bytes) {
        buckets /= 2;
    }
    *table = (etmax_fm_table){
        .shop = shop,
        .buckets = buckets,
        .shared = shared,
        .heads = etmax_alloc_zeroed(buckets, sizeof(bucket)),
        .entries = etmax_alloc(buckets * WAYS, sizeof(entry)),
        .rows = etmax_alloc(buckets * WAYS, row_bytes),
    };
    return table->heads && table->entries && table->rows;
}

void etmax_fm_table_close(etmax_fm_table *table) {
    free(table->heads);
    free(table->entries);
    free(table->rows);
}

/* A refutation that leans on its start is filed under that start too. */
static uint64_t hash_of(const etmax_fm_table *table, const etmax_fm_key *node, bool by_start) {
    const int32_t *family = node->available.family;
    uint64_t hash =
        node->placed.low + ((uint64_t)family[ETMAX_FIRST] << 32) + (uint64_t)family[ETMAX_LAST];
    for (int32_t machine = 0; by_start && machine < table->shop->machines; machine++) {
        hash =
            (hash + 1) * UINT64_C(0x9e3779b97f4a7c15) + (uint64_t)node->available.free_at[machine];
    }
    return etmax_mix(hash);
}

static uint32_t tag_of(uint64_t hash) {
    return (uint32_t)(hash >> 32) | 1U;
}

static bucket *try_lock(etmax_fm_table *table, uint64_t hash) {
    bucket *head = table->buckets ? &table->heads[hash & (table->buckets - 1)] : NULL;
    return head && table->shared && atomic_exchange_explicit(&head->busy, 1, memory_order_acquire)
               ? NULL
               : head;
}

static void unlock(bucket *head) {
    atomic_store_explicit(&head->busy, 0, memory_order_release);
}

static bool same_hash(etmax_hash one, etmax_hash other) {
    return one.low == other.low && one.high == other.high;
}

static size_t slot_of(const etmax_fm_table *table, const bucket *head, int way) {
    return (size_t)(head - table->heads) * WAYS + (size_t)way;
}

static etmax_fm_key key_in(const etmax_fm_table *table, size_t slot) {
    const entry *known = &table->entries[slot];
    int64_t *rows = table->rows + slot * etmax_row(table->shop, 2);
    return (etmax_fm_key){known->placed,
                          known->suffix,
                          known->limits,
                          {rows,
                           rows + table->shop->machines,
                           {known->family[ETMAX_FIRST], known->family[ETMAX_LAST]}},
                          false};
}

/* Without branches, which would be mispredicted. */
static bool is_no_looser(const etmax_fm_shop *shop, etmax_availability one,
                         etmax_availability other) {
    int64_t signs = 0;
    for (size_t machine = 0, machines = etmax_row(shop, 1); machine < machines; machine++) {
        signs |= (one.free_at[machine] - other.free_at[machine]) |
                 (other.deadline[machine] - one.deadline[machine]);
    }
    return signs >= 0;
}

/* Tighter limits, earlier deadlines and a later start only take orders away, unless a later start
 * or another suffix might have saved a job from being too early. */
static inline bool covers(const etmax_fm_shop *shop, const etmax_fm_key *known, unsigned reasons,
                          const etmax_fm_key *node) {
    bool covered = is_no_looser(shop, node->available, known->available) &&
                   same_hash(known->placed, node->placed) && !(reasons && node->waiting) &&
                   memcmp(known->available.family, node->available.family,
                          sizeof node->available.family) == 0 &&
                   node->limits.earliness <= known->limits.earliness &&
                   node->limits.tardiness <= known->limits.tardiness &&
                   (!(reasons & ETMAX_ON_SUFFIX) || same_hash(known->suffix, node->suffix));
    return covered &&
           (!(reasons & ETMAX_ON_START) || memcmp(node->available.free_at, known->available.free_at,
                                                  etmax_row(shop, 1) * sizeof(int64_t)) == 0);
}

static etmax_fm_lookup look_up(etmax_fm_table *table, const etmax_fm_key *node, uint64_t hash) {
    etmax_fm_lookup result = {false, 0};
    bucket *head = try_lock(table, hash);
    if (!head) {
        return result;
    }
    for (int way = 0; !result.refuted && way < WAYS; way++) {
        if (head->tags[way] == tag_of(hash)) {
            size_t slot = slot_of(table, head, way);
            etmax_fm_key known = key_in(table, slot);
            if (covers(table->shop, &known, table->entries[slot].reasons, node)) {
                result = (etmax_fm_lookup){true, table->entries[slot].reasons};
            }
        }
    }
    unlock(head);
    return result;
}

etmax_fm_lookup etmax_fm_table_look_up(etmax_fm_table *table, const etmax_fm_key *node) {
    etmax_fm_lookup result = look_up(table, node, hash_of(table, node, false));
    return result.refuted || node->waiting ||
                   !atomic_load_explicit(&table->any_by_start, memory_order_relaxed)
               ? result
               : look_up(table, node, hash_of(table, node, true));
}

/* An empty way, one that the new entry makes needless, or the one that was cheapest to refute. */
static int choose_way(const etmax_fm_table *table, const bucket *head, uint32_t tag,
                      const etmax_fm_key *node, unsigned reasons) {
    const entry *entries = &table->entries[slot_of(table, head, 0)];
    int cheapest = 0;
    for (int way = 0; way < WAYS; way++) {
        if (head->tags[way] == 0) {
            return way;
        }
        if (head->tags[way] == tag) {
            etmax_fm_key known = key_in(table, slot_of(table, head, way));
            if (covers(table->shop, node, reasons, &known)) {
                return way;
            }
        }
        cheapest = entries[way].nodes < entries[cheapest].nodes ? way : cheapest;
    }
    return cheapest;
}

void etmax_fm_table_store(etmax_fm_table *table, const etmax_fm_key *node, unsigned reasons,
                          uint64_t nodes) {
    uint64_t hash = hash_of(table, node, reasons & ETMAX_ON_START);
    bucket *head = try_lock(table, hash);
    if (head) {
        if (reasons & ETMAX_ON_START) {
            atomic_store_explicit(&table->any_by_start, true, memory_order_relaxed);
        }
        int way = choose_way(table, head, tag_of(hash), node, reasons);
        size_t slot = slot_of(table, head, way);
        head->tags[way] = tag_of(hash);
        table->entries[slot] =
            (entry){node->placed,
                    node->suffix,
                    node->limits,
                    nodes,
                    reasons,
                    {node->available.family[ETMAX_FIRST], node->available.family[ETMAX_LAST]}};
        etmax_availability kept = key_in(table, slot).available;
        etmax_copy_rows(table->shop, kept.free_at, node->available.free_at, 1);
        etmax_copy_rows(table->shop, kept.deadline, node->available.deadline, 1);
        unlock(head);
    }
}
