/* The families of an instance, and the time that each machine needs between two of them.
 *
 * Families count from 1. Only the pairs that were set have rows of their own, and only the machines
 * that were set alone have columns of their own. So the table is as large as what was stated. */
#ifndef ETMAX_MODEL_CHANGEOVERS_H
#define ETMAX_MODEL_CHANGEOVERS_H

#include "model/names.h"

enum {
    ETMAX_PRESENT_FAMILY = -1, /* whichever each machine is set up for at the start */
    ETMAX_NO_FAMILY = 0,
    ETMAX_FEW_FAMILIES = 32 /* pairs of families below this are looked up without hashing */
};

enum { ETMAX_ZERO_ROW, ETMAX_COMMON_ROW, ETMAX_FIRST_LISTED_ROW };

typedef struct etmax_family_pair {
    int32_t from;
    int32_t to;
} etmax_family_pair;

typedef struct etmax_machine_range {
    int32_t first;
    int32_t last;
} etmax_machine_range;

typedef struct etmax_changeovers {
    int32_t machines;
    int32_t *present; /* each machine's family at the start */

    etmax_names families; /* family f has the name f - 1 */
    int32_t *jobs;        /* how many each family has */
    int64_t *first; /* for each that has any, a time on each machine from its present family */
    size_t family_capacity;

    int32_t *column;   /* of each machine in a row, */
    int32_t *identity; /* and in `first` */
    int32_t sharing;   /* the machines of column 0 */
    int32_t columns;
    size_t width; /* of a row, with zeros after the columns */

    int64_t *rows;
    etmax_family_pair *pairs; /* of each row */
    size_t row_count;
    size_t row_capacity;
    size_t positive; /* how many cells of the rows are above 0 */
    uint32_t few[ETMAX_FEW_FAMILIES][ETMAX_FEW_FAMILIES];
    uint32_t *slots;   /* the rows of the other pairs, by open addressing; 0 is free */
    size_t slot_count; /* 0 or a power of two */

    size_t next_tidying; /* when the families and the rows come to so many */
} etmax_changeovers;

/* The changeover between two families, on every machine. */
typedef struct etmax_changeover {
    const int64_t *time; /* NULL stands for none */
    const int32_t *column;
} etmax_changeover;

static inline int64_t etmax_changeover_on(etmax_changeover changeover, int32_t machine) {
    return changeover.time ? changeover.time[changeover.column[machine]] : 0;
}

/* NULL when out of memory. */
etmax_changeovers *etmax_changeovers_create(int32_t machines);
void etmax_changeovers_free(etmax_changeovers *table);

/* A copy, or NULL when out of memory. `kept` is NULL, or says for each family whether the copy has
 * it. Those keep their order, and the pairs that are as if they were not listed are left out. */
etmax_changeovers *etmax_changeovers_copy(const etmax_changeovers *table, const bool *kept);

/* The family of a name, which is added if it is new. False when out of memory. */
bool etmax_intern_family(etmax_changeovers *table, const char *name, int32_t *family);

/* The same without adding it: ETMAX_NO_FAMILY if it is new, or if either argument is NULL. */
int32_t etmax_family_named(const etmax_changeovers *table, const char *name);

/* Counts one job more in a family, or with a change of -1 one less. */
void etmax_count_family_job(etmax_changeovers *table, int32_t family, int32_t change);

/* Sets a pair on one machine or on all. False when out of memory. */
bool etmax_list_changeover(etmax_changeovers *table, etmax_family_pair pair,
                           etmax_machine_range machines, int64_t time);

/* Forgets the listed pairs. */
void etmax_reset_changeovers(etmax_changeovers *table, int64_t common);

/* Brings a family's row of `first` up to date, after the present families have changed. */
void etmax_update_first_changeover(etmax_changeovers *table, int32_t family,
                                   etmax_machine_range machines);

/* Of all pairs, whether or not they have jobs. */
int64_t etmax_longest_changeover(const etmax_changeovers *table);

/* Whether a listed pair differs from what it would be otherwise. */
bool etmax_is_exception(const etmax_changeovers *table, size_t row);

/* The index of a pair's row. */
uint32_t etmax_find_changeover(const etmax_changeovers *table, int32_t from, int32_t to);

/* From ETMAX_PRESENT_FAMILY, `to` must have jobs. */
static inline etmax_changeover etmax_changeover_of(const etmax_changeovers *table, int32_t from,
                                                   int32_t to) {
    if (from == ETMAX_PRESENT_FAMILY) {
        return (etmax_changeover){table->first + (size_t)to * (size_t)table->machines,
                                  table->identity};
    }
    uint32_t row = (from | to) < ETMAX_FEW_FAMILIES ? table->few[from][to]
                                                    : etmax_find_changeover(table, from, to);
    return (etmax_changeover){table->rows + row * table->width, table->column};
}

/* The time of a change of family that is not listed. */
static inline int64_t etmax_common_changeover(const etmax_changeovers *table) {
    return table->rows[ETMAX_COMMON_ROW * table->width];
}

#endif
