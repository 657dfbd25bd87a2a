#include "dominance/two_machine/fringe_table.h"

#include "support/alloc.h"
#include "support/random.h"

enum { ENTRIES = 1 << 18 };

typedef struct etmax_fringe_entry {
    uint64_t placed;      /* 0 in a free one */
    int64_t version;      /* of the pool */
    int64_t second_free;  /* machine 2's time, */
    int64_t second_limit; /* and what it would be with all the idle time that it can afford */
    etmax_fringe_mode mode;
} entry;

void etmax_fringe_table_reserve(etmax_fringe_table *table, size_t bytes) {
    if (!table->entries && bytes >= ENTRIES * sizeof(entry)) {
        table->entries = etmax_alloc_zeroed(ENTRIES, sizeof(entry));
    }
}

void etmax_fringe_table_close(etmax_fringe_table *table) {
    free(table->entries);
}

static entry entry_of(const etmax_fringe *fringe, const etmax_fringe_node *node) {
    int64_t time = fringe->mode == ETMAX_FRINGE_BACKWARD ? node->leader_free : node->follower_free;
    return (entry){node->placed, fringe->version, time, time + node->spare, fringe->mode};
}

static entry *slot_of(const etmax_fringe_table *table, const etmax_fringe *fringe,
                      const entry *item) {
    uint64_t time = item->mode == ETMAX_FRINGE_NO_WAITING ? (uint64_t)item->second_free : 0;
    uint64_t salt = etmax_mix(((uint64_t)fringe->pool[0].release << 20) + (time << 2) + item->mode);
    return &table->entries[etmax_mix(item->placed ^ salt) % ENTRIES];
}

/* Less idle time to spare never helps. Nor does a later machine 2, where it could have waited. */
bool etmax_fringe_table_refutes(const etmax_fringe_table *table, const etmax_fringe *fringe,
                                const etmax_fringe_node *node) {
    if (!table->entries || node->placed == 0) {
        return false;
    }
    entry item = entry_of(fringe, node);
    const entry *known = slot_of(table, fringe, &item);
    return known->placed == item.placed && known->version == item.version &&
           known->mode == item.mode && known->second_limit >= item.second_limit &&
           (item.mode == ETMAX_FRINGE_NO_WAITING ? known->second_free == item.second_free
                                                 : known->second_free <= item.second_free);
}

void etmax_fringe_table_store(etmax_fringe_table *table, const etmax_fringe *fringe,
                              const etmax_fringe_node *node) {
    if (table->entries) {
        entry item = entry_of(fringe, node);
        *slot_of(table, fringe, &item) = item;
    }
}
