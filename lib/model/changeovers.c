#include "model/changeovers.h"

#include <string.h>

#include "support/alloc.h"
#include "support/arith.h"
#include "support/random.h"

static int64_t *row_at(const etmax_changeovers *table, size_t row) {
    return table->rows + row * table->width;
}

static uint32_t unlisted_row(int32_t from, int32_t to) {
    bool change = from != to && from != ETMAX_NO_FAMILY && to != ETMAX_NO_FAMILY;
    return change ? ETMAX_COMMON_ROW : ETMAX_ZERO_ROW;
}

/* The slot that holds the pair, or else the free one where it belongs. */
static uint32_t *probe(const etmax_changeovers *table, int32_t from, int32_t to) {
    for (size_t at = (size_t)etmax_mix((uint64_t)from << 32 | (uint32_t)to);; at++) {
        uint32_t *slot = &table->slots[at & (table->slot_count - 1)];
        if (*slot == 0 || (table->pairs[*slot].from == from && table->pairs[*slot].to == to)) {
            return slot;
        }
    }
}

uint32_t etmax_find_changeover(const etmax_changeovers *table, int32_t from, int32_t to) {
    if ((from | to) < ETMAX_FEW_FAMILIES) {
        return table->few[from][to];
    }
    uint32_t row = table->slot_count ? *probe(table, from, to) : 0;
    return row ? row : unlisted_row(from, to);
}

bool etmax_is_exception(const etmax_changeovers *table, size_t row) {
    const int64_t *usual =
        row_at(table, unlisted_row(table->pairs[row].from, table->pairs[row].to));
    return memcmp(row_at(table, row), usual, table->width * sizeof *usual) != 0;
}

int64_t etmax_longest_changeover(const etmax_changeovers *table) {
    int64_t longest = 0;
    for (size_t cell = 0; cell < table->row_count * table->width; cell++) {
        longest = etmax_max(longest, table->rows[cell]);
    }
    return longest;
}

static void set_cell(etmax_changeovers *table, int64_t *cell, int64_t time) {
    table->positive += time > 0;
    table->positive -= *cell > 0;
    *cell = time;
}

void etmax_update_first_changeover(etmax_changeovers *table, int32_t family,
                                   etmax_machine_range machines) {
    int64_t *row = table->first + (size_t)family * (size_t)table->machines;
    for (int32_t machine = machines.first; machine <= machines.last; machine++) {
        int32_t from = table->jobs[family] > 0 ? table->present[machine] : ETMAX_NO_FAMILY;
        row[machine] = etmax_changeover_on(etmax_changeover_of(table, from, family), machine);
    }
}

void etmax_count_family_job(etmax_changeovers *table, int32_t family, int32_t change) {
    table->jobs[family] += family == ETMAX_NO_FAMILY ? 0 : change;
    etmax_update_first_changeover(table, family, (etmax_machine_range){0, table->machines - 1});
}

void etmax_reset_changeovers(etmax_changeovers *table, int64_t common) {
    memset(table->column, 0, (size_t)table->machines * sizeof *table->column);
    memset(table->rows, 0, ETMAX_FIRST_LISTED_ROW * table->width * sizeof *table->rows);
    table->sharing = table->machines;
    table->columns = 1;
    table->row_count = ETMAX_FIRST_LISTED_ROW;
    table->positive = 0;
    set_cell(table, row_at(table, ETMAX_COMMON_ROW), common);
    for (int32_t from = 0; from < ETMAX_FEW_FAMILIES; from++) {
        for (int32_t to = 0; to < ETMAX_FEW_FAMILIES; to++) {
            table->few[from][to] = unlisted_row(from, to);
        }
    }
    free(table->slots);
    table->slots = NULL;
    table->slot_count = 0;
    for (int32_t family = 0; family <= table->families.count; family++) {
        etmax_count_family_job(table, family, 0);
    }
}

static bool resize_rows(etmax_changeovers *table, size_t capacity, size_t width) {
    etmax_family_pair *pairs = etmax_resize(table->pairs, capacity, sizeof *pairs);
    table->pairs = pairs ? pairs : table->pairs;
    int64_t *rows = pairs ? etmax_resize(table->rows, capacity, width * sizeof *rows) : NULL;
    if (!rows) {
        return false;
    }
    for (size_t row = table->row_count; width > table->width && row-- > 0;) {
        memmove(rows + row * width, rows + row * table->width, table->width * sizeof *rows);
        memset(rows + row * width + table->width, 0, (width - table->width) * sizeof *rows);
    }
    table->rows = rows;
    table->row_capacity = capacity;
    table->width = width;
    return true;
}

/* Gives a machine a column of its own, unless it has one. */
static bool separate(etmax_changeovers *table, int32_t machine) {
    if (table->column[machine] > 0 || table->sharing == 1) {
        return true;
    }
    size_t wider = (size_t)etmax_min(2 * (int64_t)table->width, table->machines);
    if ((size_t)table->columns == table->width && !resize_rows(table, table->row_capacity, wider)) {
        return false;
    }
    for (size_t row = 0; row < table->row_count; row++) {
        set_cell(table, row_at(table, row) + table->columns, *row_at(table, row));
    }
    table->column[machine] = table->columns++;
    table->sharing--;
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
    uint32_t *slots = etmax_alloc_zeroed(count, sizeof *slots);
    if (!slots) {
        return false;
    }
    free(table->slots);
    table->slots = slots;
    table->slot_count = count;
    for (uint32_t row = ETMAX_FIRST_LISTED_ROW; row < table->row_count; row++) {
        *probe(table, table->pairs[row].from, table->pairs[row].to) = row;
    }
    return true;
}

/* Lists a new pair, with a row of zeros. NULL when out of memory. */
static int64_t *add_row(etmax_changeovers *table, etmax_family_pair pair) {
    bool few = (pair.from | pair.to) < ETMAX_FEW_FAMILIES;
    if (table->row_count == INT32_MAX || (!few && !reserve_slot(table)) ||
        (table->row_count == table->row_capacity &&
         !resize_rows(table, 2 * table->row_capacity, table->width))) {
        return NULL;
    }
    uint32_t row = (uint32_t)table->row_count++;
    *(few ? &table->few[pair.from][pair.to] : probe(table, pair.from, pair.to)) = row;
    table->pairs[row] = pair;
    return memset(row_at(table, row), 0, table->width * sizeof *table->rows);
}

static void copy_row(etmax_changeovers *table, int64_t *to, const int64_t *from) {
    for (int32_t column = 0; column < table->columns; column++) {
        set_cell(table, to + column, from[column]);
    }
}

bool etmax_list_changeover(etmax_changeovers *table, etmax_family_pair pair,
                           etmax_machine_range machines, int64_t time) {
    bool alone = machines.first == machines.last;
    etmax_changeover old = etmax_changeover_of(table, pair.from, pair.to);
    if (alone && etmax_changeover_on(old, machines.first) == time) {
        return true;
    }
    if (alone && !separate(table, machines.first)) {
        return false;
    }
    uint32_t row = etmax_find_changeover(table, pair.from, pair.to);
    int64_t *cells = row < ETMAX_FIRST_LISTED_ROW ? add_row(table, pair) : row_at(table, row);
    if (!cells) {
        return false;
    }
    if (row < ETMAX_FIRST_LISTED_ROW) {
        copy_row(table, cells, row_at(table, row));
    }
    for (int32_t machine = machines.first; machine <= machines.last; machine++) {
        set_cell(table, cells + table->column[machine], time);
        if (table->present[machine] == pair.from) {
            etmax_update_first_changeover(table, pair.to, (etmax_machine_range){machine, machine});
        }
    }
    return true;
}

static bool resize_families(etmax_changeovers *table, size_t capacity) {
    int32_t *jobs = etmax_resize(table->jobs, capacity, sizeof *jobs);
    table->jobs = jobs ? jobs : table->jobs;
    size_t row = (size_t)table->machines * sizeof *table->first;
    int64_t *first = jobs ? etmax_resize(table->first, capacity, row) : NULL;
    table->first = first ? first : table->first;
    table->family_capacity = first ? capacity : table->family_capacity;
    return first != NULL;
}

int32_t etmax_family_named(const etmax_changeovers *table, const char *name) {
    int32_t index =
        table && name ? etmax_names_find(&table->families, name, strlen(name)) : ETMAX_NO_NAME;
    return index == ETMAX_NO_NAME ? ETMAX_NO_FAMILY : index + 1;
}

bool etmax_intern_family(etmax_changeovers *table, const char *name, int32_t *family) {
    int32_t known = table->families.count;
    if ((size_t)known + 1 == table->family_capacity &&
        !resize_families(table, 2 * table->family_capacity)) {
        return false;
    }
    int32_t index = etmax_names_add(&table->families, name, strlen(name));
    *family = index + 1;
    if (index == known) {
        table->jobs[*family] = 0;
        etmax_count_family_job(table, *family, 0);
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
    table->column = etmax_alloc((size_t)machines, sizeof *table->column);
    table->identity = etmax_alloc((size_t)machines, sizeof *table->identity);
    if (!table->present || !table->column || !table->identity || !resize_families(table, 1) ||
        !resize_rows(table, ETMAX_FIRST_LISTED_ROW, 1)) {
        etmax_changeovers_free(table);
        return NULL;
    }
    for (int32_t machine = 0; machine < machines; machine++) {
        table->identity[machine] = machine;
    }
    table->jobs[ETMAX_NO_FAMILY] = 0;
    etmax_reset_changeovers(table, 0);
    return table;
}

/* Fills a new table. `number` is zeroed, and receives each kept family's number in the copy. */
static bool fill_copy(etmax_changeovers *copy, const etmax_changeovers *table, const bool *kept,
                      int32_t *number) {
    bool made = resize_rows(copy, copy->row_capacity, table->width);
    for (int32_t family = 1; made && family <= table->families.count; family++) {
        made = (kept && !kept[family]) ||
               etmax_intern_family(copy, etmax_names_get(&table->families, family - 1),
                                   &number[family]);
    }
    if (!made) {
        return false;
    }
    for (int32_t machine = 0; machine < table->machines; machine++) {
        copy->present[machine] = number[table->present[machine]];
        copy->column[machine] = table->column[machine];
    }
    copy->sharing = table->sharing;
    copy->columns = table->columns;
    copy_row(copy, row_at(copy, ETMAX_COMMON_ROW), row_at(table, ETMAX_COMMON_ROW));
    for (size_t row = ETMAX_FIRST_LISTED_ROW; row < table->row_count; row++) {
        etmax_family_pair pair = {number[table->pairs[row].from], number[table->pairs[row].to]};
        if (!kept || (pair.from && pair.to && etmax_is_exception(table, row))) {
            int64_t *cells = add_row(copy, pair);
            if (!cells) {
                return false;
            }
            copy_row(copy, cells, row_at(table, row));
        }
    }
    for (int32_t family = 1; family <= table->families.count; family++) {
        etmax_count_family_job(copy, number[family], table->jobs[family]);
    }
    return true;
}

etmax_changeovers *etmax_changeovers_copy(const etmax_changeovers *table, const bool *kept) {
    int32_t *number = etmax_alloc_zeroed((size_t)table->families.count + 1, sizeof *number);
    etmax_changeovers *copy = number ? etmax_changeovers_create(table->machines) : NULL;
    if (copy && !fill_copy(copy, table, kept, number)) {
        etmax_changeovers_free(copy);
        copy = NULL;
    }
    free(number);
    return copy;
}

void etmax_changeovers_free(etmax_changeovers *table) {
    if (table) {
        etmax_names_clear(&table->families);
        free(table->present);
        free(table->jobs);
        free(table->first);
        free(table->column);
        free(table->identity);
        free(table->rows);
        free(table->pairs);
        free(table->slots);
        free(table);
    }
}
