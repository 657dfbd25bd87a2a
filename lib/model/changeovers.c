#include "model/changeovers.h"

#include <string.h>

#include "support/alloc.h"
#include "support/random.h"

enum { ZERO_ROW, COMMON_ROW, FIRST_LISTED_ROW };

typedef struct etmax_changeover_slot {
    int32_t from;
    int32_t to;
    uint32_t row; /* 0 in a free slot */
} slot;

static uint32_t unlisted_row(int32_t from, int32_t to) {
    return from == to || from == ETMAX_NO_FAMILY || to == ETMAX_NO_FAMILY ? ZERO_ROW : COMMON_ROW;
}

/* The slot that holds the pair, or else the free one where it belongs. */
static slot *probe(slot *slots, size_t count, int32_t from, int32_t to) {
    for (size_t at = (size_t)etmax_mix((uint64_t)from << 32 | (uint32_t)to);; at++) {
        slot *next = &slots[at & (count - 1)];
        if (next->row == 0 || (next->from == from && next->to == to)) {
            return next;
        }
    }
}

uint32_t etmax_find_changeover(const etmax_changeovers *table, int32_t from, int32_t to) {
    if ((from | to) < ETMAX_FEW_FAMILIES) {
        return table->few[from][to];
    }
    uint32_t row = table->slot_count ? probe(table->slots, table->slot_count, from, to)->row : 0;
    return row ? row : unlisted_row(from, to);
}

static uint64_t hash_of_pair(slot pair) {
    return etmax_mix(etmax_mix((uint64_t)pair.from << 32 | (uint32_t)pair.to) + pair.row);
}

uint64_t etmax_hash_of_listed_pairs(const etmax_changeovers *table) {
    uint64_t sum = 0;
    for (int32_t from = 0; from < ETMAX_FEW_FAMILIES; from++) {
        for (int32_t to = 0; to < ETMAX_FEW_FAMILIES; to++) {
            sum += hash_of_pair((slot){from, to, table->few[from][to]});
        }
    }
    for (size_t at = 0; at < table->slot_count; at++) {
        sum += table->slots[at].row ? hash_of_pair(table->slots[at]) : 0;
    }
    return sum;
}

static void update_first(etmax_changeovers *table, int32_t family, int32_t first, int32_t last) {
    int64_t *row = table->first + (size_t)family * (size_t)table->machines;
    for (int32_t machine = first; machine <= last; machine++) {
        row[machine] = etmax_changeover_row(table, table->present[machine], family)[machine];
    }
}

static void update_all_first(etmax_changeovers *table, int32_t first, int32_t last) {
    for (int32_t family = 0; family <= table->families.count; family++) {
        update_first(table, family, first, last);
    }
}

void etmax_reset_changeovers(etmax_changeovers *table, int64_t common) {
    for (int32_t machine = 0; machine < table->machines; machine++) {
        table->rows[machine] = 0;
        table->rows[table->machines + machine] = common;
    }
    table->row_count = FIRST_LISTED_ROW;
    for (int32_t from = 0; from < ETMAX_FEW_FAMILIES; from++) {
        for (int32_t to = 0; to < ETMAX_FEW_FAMILIES; to++) {
            table->few[from][to] = unlisted_row(from, to);
        }
    }
    free(table->slots);
    table->slots = NULL;
    table->slot_count = 0;
    update_all_first(table, 0, table->machines - 1);
}

void etmax_set_up_machines(etmax_changeovers *table, int32_t family, int32_t first, int32_t last) {
    for (int32_t machine = first; machine <= last; machine++) {
        table->present[machine] = family;
    }
    update_all_first(table, first, last);
}

/* Makes room for `wanted` rows. */
static bool reserve_rows(const etmax_changeovers *table, int64_t **rows, size_t *capacity,
                         size_t wanted) {
    if (wanted > *capacity) {
        int64_t *grown = etmax_resize(*rows, 2 * wanted, (size_t)table->machines * sizeof *grown);
        if (!grown) {
            return false;
        }
        *rows = grown;
        *capacity = 2 * wanted;
    }
    return true;
}

/* Keeps the slots at most half full, with one more row. */
static bool reserve_slot(etmax_changeovers *table) {
    size_t count = table->slot_count ? table->slot_count : 16;
    while (count < 2 * table->row_count) {
        count *= 2;
    }
    if (count == table->slot_count) {
        return true;
    }
    slot *slots = etmax_alloc_zeroed(count, sizeof *slots);
    if (!slots) {
        return false;
    }
    for (const slot *old = table->slots; old && old < table->slots + table->slot_count; old++) {
        if (old->row) {
            *probe(slots, count, old->from, old->to) = *old;
        }
    }
    free(table->slots);
    table->slots = slots;
    table->slot_count = count;
    return true;
}

bool etmax_list_changeover(etmax_changeovers *table, int32_t from, int32_t to, int32_t first,
                           int32_t last, int64_t time) {
    size_t machines = (size_t)table->machines;
    uint32_t row = etmax_find_changeover(table, from, to);
    if (row < FIRST_LISTED_ROW) {
        bool few = (from | to) < ETMAX_FEW_FAMILIES;
        if (table->row_count == INT32_MAX ||
            !reserve_rows(table, &table->rows, &table->row_capacity, table->row_count + 1) ||
            (!few && !reserve_slot(table))) {
            return false;
        }
        memcpy(table->rows + table->row_count * machines, table->rows + row * machines,
               machines * sizeof *table->rows);
        row = (uint32_t)table->row_count++;
        if (few) {
            table->few[from][to] = row;
        } else {
            *probe(table->slots, table->slot_count, from, to) = (slot){from, to, row};
        }
    }
    for (int32_t machine = first; machine <= last; machine++) {
        table->rows[row * machines + (size_t)machine] = time;
    }
    update_first(table, to, first, last);
    return true;
}

bool etmax_intern_family(etmax_changeovers *table, const char *name, int32_t *family) {
    int32_t known = table->families.count;
    if (!reserve_rows(table, &table->first, &table->first_capacity, (size_t)known + 2)) {
        return false;
    }
    int32_t index = etmax_names_add(&table->families, name, strlen(name));
    *family = index + 1;
    if (index == known) {
        update_first(table, *family, 0, table->machines - 1);
    }
    return index != ETMAX_NO_NAME;
}

etmax_changeovers *etmax_changeovers_create(int32_t machines) {
    etmax_changeovers *table = etmax_alloc_zeroed(1, sizeof *table);
    if (!table) {
        return NULL;
    }
    table->machines = machines;
    table->present = etmax_alloc_zeroed((size_t)machines, sizeof *table->present);
    if (!table->present || !reserve_rows(table, &table->first, &table->first_capacity, 1) ||
        !reserve_rows(table, &table->rows, &table->row_capacity, FIRST_LISTED_ROW)) {
        etmax_changeovers_free(table);
        return NULL;
    }
    etmax_reset_changeovers(table, 0);
    return table;
}

etmax_changeovers *etmax_changeovers_copy(const etmax_changeovers *table) {
    etmax_changeovers *copy = etmax_duplicate(table, 1, sizeof *table);
    if (!copy) {
        return NULL;
    }
    size_t row = (size_t)table->machines * sizeof(int64_t);
    copy->first_capacity = (size_t)table->families.count + 1;
    copy->row_capacity = table->row_count;
    copy->present = etmax_duplicate(table->present, (size_t)table->machines, sizeof(int32_t));
    copy->first = etmax_duplicate(table->first, copy->first_capacity, row);
    copy->rows = etmax_duplicate(table->rows, copy->row_capacity, row);
    copy->slots = etmax_duplicate(table->slots, table->slot_count, sizeof(slot));
    if (!etmax_names_copy(&copy->families, &table->families) || !copy->present || !copy->first ||
        !copy->rows || !copy->slots) {
        etmax_changeovers_free(copy);
        return NULL;
    }
    return copy;
}

void etmax_changeovers_free(etmax_changeovers *table) {
    if (table) {
        etmax_names_clear(&table->families);
        free(table->present);
        free(table->first);
        free(table->rows);
        free(table->slots);
        free(table);
    }
}
