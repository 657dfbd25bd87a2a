/* The families of an instance, and the time that each machine needs between two of them.
 *
 * Families count from 1. A row holds a time for each machine. Only the pairs that were set have
 * rows of their own, so a family for each job costs no more than what is listed. */
#ifndef ETMAX_MODEL_CHANGEOVERS_H
#define ETMAX_MODEL_CHANGEOVERS_H

#include "model/names.h"

enum {
    ETMAX_PRESENT_FAMILY = -1, /* whichever each machine is set up for at the start */
    ETMAX_NO_FAMILY = 0,
    ETMAX_FEW_FAMILIES = 32 /* pairs of families below this are looked up without hashing */
};

typedef struct etmax_changeovers {
    int32_t machines;
    etmax_names families; /* family f has the name f - 1 */
    int32_t *present;     /* each machine's family at the start */
    int64_t *first;       /* for each family and none, the row from the present families */
    size_t first_capacity;

    /* The rows: zeros, the common time, and then the listed pairs. */
    int64_t *rows;
    size_t row_count;
    size_t row_capacity;
    uint32_t few[ETMAX_FEW_FAMILIES][ETMAX_FEW_FAMILIES];
    struct etmax_changeover_slot *slots; /* open addressing, for the other pairs */
    size_t slot_count;                   /* 0 or a power of two */
} etmax_changeovers;

/* Both return NULL when out of memory. */
etmax_changeovers *etmax_changeovers_create(int32_t machines);
etmax_changeovers *etmax_changeovers_copy(const etmax_changeovers *table);
void etmax_changeovers_free(etmax_changeovers *table);

/* The family of a name, which is added if it is new. False when out of memory. */
bool etmax_intern_family(etmax_changeovers *table, const char *name, int32_t *family);

/* Sets a pair on the machines from `first` to `last`. False when out of memory. */
bool etmax_list_changeover(etmax_changeovers *table, int32_t from, int32_t to, int32_t first,
                           int32_t last, int64_t time);

/* Forgets the listed pairs. */
void etmax_reset_changeovers(etmax_changeovers *table, int64_t common);

/* Sets the present family of the machines from `first` to `last`. */
void etmax_set_up_machines(etmax_changeovers *table, int32_t family, int32_t first, int32_t last);

/* Of which pair has which row. */
uint64_t etmax_hash_of_listed_pairs(const etmax_changeovers *table);

/* The index of a pair's row. */
uint32_t etmax_find_changeover(const etmax_changeovers *table, int32_t from, int32_t to);

static inline const int64_t *etmax_changeover_row(const etmax_changeovers *table, int32_t from,
                                                  int32_t to) {
    size_t machines = (size_t)table->machines;
    if (from == ETMAX_PRESENT_FAMILY) {
        return table->first + (size_t)to * machines;
    }
    uint32_t row = (from | to) < ETMAX_FEW_FAMILIES ? table->few[from][to]
                                                    : etmax_find_changeover(table, from, to);
    return table->rows + row * machines;
}

/* The time of a change of family that is not listed. */
static inline int64_t etmax_common_changeover(const etmax_changeovers *table) {
    return table->rows[table->machines];
}

#endif
