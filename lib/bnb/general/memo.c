#include "bnb/general/memo.h"

#include "support/alloc.h"

enum { WAYS = 4, MOST_BUCKETS_LOG = 16 };

typedef struct etmax_entry {
    etmax_print placed;
    etmax_print suffix;
    etmax_point limits;
    uint64_t nodes;
    unsigned reasons;
} entry;

/* Small, so that most look-ups touch nothing else. A thread that finds it busy goes without. */
typedef struct etmax_bucket {
    atomic_uint busy;
    uint32_t tags[WAYS]; /* 0 for an empty way */
} bucket;

bool etmax_memo_open(etmax_memo *memo, const etmax_plant *plant, size_t bytes) {
    size_t row_bytes = etmax_row(plant, 2) * sizeof(int64_t);
    size_t bucket_bytes = sizeof(bucket) + WAYS * (sizeof(entry) + row_bytes);
    int32_t log = plant->jobs / 2 + 4;
    size_t buckets = (size_t)1 << (log < MOST_BUCKETS_LOG ? log : MOST_BUCKETS_LOG);
    while (buckets > bytes / bucket_bytes) {
        buckets /= 2;
    }
    *memo = (etmax_memo){
        .plant = plant,
        .buckets = buckets,
        .heads = etmax_alloc_zeroed(buckets, sizeof(bucket)),
        .entries = etmax_alloc(buckets * WAYS, sizeof(entry)),
        .rows = etmax_alloc(buckets * WAYS, row_bytes),
    };
    return memo->heads && memo->entries && memo->rows;
}

void etmax_memo_close(etmax_memo *memo) {
    free(memo->heads);
    free(memo->entries);
    free(memo->rows);
}

/* A refutation that leans on its start is filed under that start too. */
static uint64_t hash_of(const etmax_memo *memo, const etmax_case *node, bool by_start) {
    uint64_t hash = node->placed.low;
    for (int32_t machine = 0; by_start && machine < memo->plant->machines; machine++) {
        hash = (hash + 1) * UINT64_C(0x9e3779b97f4a7c15) + (uint64_t)node->frame.free_at[machine];
    }
    return etmax_mix(hash);
}

static uint32_t tag_of(uint64_t hash) {
    return (uint32_t)(hash >> 32) | 1U;
}

static bucket *try_lock(etmax_memo *memo, uint64_t hash) {
    bucket *head = memo->buckets ? &memo->heads[hash & (memo->buckets - 1)] : NULL;
    return head && !atomic_exchange_explicit(&head->busy, 1, memory_order_acquire) ? head : NULL;
}

static void unlock(bucket *head) {
    atomic_store_explicit(&head->busy, 0, memory_order_release);
}

static bool same_print(etmax_print one, etmax_print other) {
    return one.low == other.low && one.high == other.high;
}

static size_t slot_of(const etmax_memo *memo, const bucket *head, int way) {
    return (size_t)(head - memo->heads) * WAYS + (size_t)way;
}

static etmax_case case_in(const etmax_memo *memo, size_t slot) {
    const entry *known = &memo->entries[slot];
    int64_t *rows = memo->rows + slot * etmax_row(memo->plant, 2);
    return (etmax_case){
        known->placed, known->suffix, known->limits, {rows, rows + memo->plant->machines}, false};
}

/* Tighter limits, earlier deadlines and a later start only take orders away, unless a later start
 * or another suffix might have saved a job from being too early. */
static bool covers(const etmax_plant *plant, const etmax_case *known, unsigned reasons,
                   const etmax_case *node) {
    bool covered = same_print(known->placed, node->placed) && !(reasons && node->waiting) &&
                   node->limits.earliness <= known->limits.earliness &&
                   node->limits.tardiness <= known->limits.tardiness &&
                   (!(reasons & ETMAX_ON_SUFFIX) || same_print(known->suffix, node->suffix));
    for (int32_t machine = 0; covered && machine < plant->machines; machine++) {
        int64_t delay = node->frame.free_at[machine] - known->frame.free_at[machine];
        covered = (reasons & ETMAX_ON_START ? delay == 0 : delay >= 0) &&
                  node->frame.deadline[machine] <= known->frame.deadline[machine];
    }
    return covered;
}

static bool look_up(etmax_memo *memo, const etmax_case *node, uint64_t hash, unsigned *reasons) {
    bucket *head = try_lock(memo, hash);
    if (!head) {
        return false;
    }
    bool covered = false;
    for (int way = 0; !covered && way < WAYS; way++) {
        if (head->tags[way] == tag_of(hash)) {
            size_t slot = slot_of(memo, head, way);
            etmax_case known = case_in(memo, slot);
            covered = covers(memo->plant, &known, memo->entries[slot].reasons, node);
            *reasons |= covered ? memo->entries[slot].reasons : 0;
        }
    }
    unlock(head);
    return covered;
}

bool etmax_memo_refutes(etmax_memo *memo, const etmax_case *node, unsigned *reasons) {
    return look_up(memo, node, hash_of(memo, node, false), reasons) ||
           (!node->waiting && look_up(memo, node, hash_of(memo, node, true), reasons));
}

/* An empty way, one that the new entry makes needless, or the one that was cheapest to refute. */
static int choose_way(const etmax_memo *memo, const bucket *head, uint32_t tag,
                      const etmax_case *node, unsigned reasons) {
    const entry *entries = &memo->entries[slot_of(memo, head, 0)];
    int cheapest = 0;
    for (int way = 0; way < WAYS; way++) {
        if (head->tags[way] == 0) {
            return way;
        }
        if (head->tags[way] == tag) {
            etmax_case known = case_in(memo, slot_of(memo, head, way));
            if (covers(memo->plant, node, reasons, &known)) {
                return way;
            }
        }
        cheapest = entries[way].nodes < entries[cheapest].nodes ? way : cheapest;
    }
    return cheapest;
}

void etmax_memo_record(etmax_memo *memo, const etmax_case *node, unsigned reasons, uint64_t nodes) {
    uint64_t hash = hash_of(memo, node, reasons & ETMAX_ON_START);
    bucket *head = try_lock(memo, hash);
    if (head) {
        int way = choose_way(memo, head, tag_of(hash), node, reasons);
        size_t slot = slot_of(memo, head, way);
        head->tags[way] = tag_of(hash);
        memo->entries[slot] = (entry){node->placed, node->suffix, node->limits, nodes, reasons};
        etmax_frame kept = case_in(memo, slot).frame;
        etmax_copy_rows(memo->plant, kept.free_at, node->frame.free_at, 1);
        etmax_copy_rows(memo->plant, kept.deadline, node->frame.deadline, 1);
        unlock(head);
    }
}
