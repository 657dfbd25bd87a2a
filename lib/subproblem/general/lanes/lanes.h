/* Jobs side by side, so that one instruction rates many of them.
 *
 * A table in lanes holds the jobs in blocks, and a block has a row of its jobs for each column. The
 * kernels that work on such tables exist once for each instruction set. All their results are
 * equal: the vector ones count in 32 bits, and are used only where no time can overflow that. */
#ifndef ETMAX_SUBPROBLEM_GENERAL_LANES_LANES_H
#define ETMAX_SUBPROBLEM_GENERAL_LANES_LANES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "support/bits.h"

enum { ETMAX_BLOCK = 16 /* jobs */ };

/* A set of jobs is an array of these, one for each block. */
typedef uint16_t etmax_job_bits;

static inline int32_t etmax_count_blocks(int32_t jobs) {
    return (jobs + ETMAX_BLOCK - 1) / ETMAX_BLOCK;
}

static inline bool etmax_has_job(const etmax_job_bits *set, int32_t job) {
    return set[(uint32_t)job / ETMAX_BLOCK] >> (uint32_t)job % ETMAX_BLOCK & 1;
}

static inline void etmax_toggle_job(etmax_job_bits *set, int32_t job) {
    set[(uint32_t)job / ETMAX_BLOCK] ^= (etmax_job_bits)(1U << (uint32_t)job % ETMAX_BLOCK);
}

/* Goes through a set. Jobs that it has passed may be taken out meanwhile. */
typedef struct etmax_job_cursor {
    const etmax_job_bits *next;
    int32_t left; /* jobs */
    int32_t base;
    uint32_t bits;
    int32_t job;
} etmax_job_cursor;

static inline etmax_job_cursor etmax_jobs_of(const etmax_job_bits *set, int32_t count) {
    return (etmax_job_cursor){.next = set, .left = count, .base = -ETMAX_BLOCK};
}

static inline bool etmax_next_job(etmax_job_cursor *cursor) {
    if (cursor->left-- == 0) {
        return false;
    }
    for (; cursor->bits == 0; cursor->base += ETMAX_BLOCK) {
        cursor->bits = *cursor->next++;
    }
    cursor->job = cursor->base + etmax_lowest_bit(cursor->bits);
    cursor->bits &= cursor->bits - 1;
    return true;
}

typedef struct etmax_lane_table {
    void *cells; /* from etmax_lane_table_open() */
    void *block;
    int32_t columns;
    bool narrow; /* 32 bits a cell, and not 64 */
} etmax_lane_table;

/* A table of zeros. False when out of memory; close it in either case. */
bool etmax_lane_table_open(etmax_lane_table *table, int32_t jobs, int32_t columns, bool narrow);
void etmax_lane_table_close(etmax_lane_table *table);

static inline size_t etmax_lane_of(const etmax_lane_table *table, int32_t job, int32_t column) {
    size_t row = (size_t)job / ETMAX_BLOCK * (size_t)table->columns + (size_t)column;
    return row * ETMAX_BLOCK + (size_t)job % ETMAX_BLOCK;
}

/* A view of the table from a block on. */
static inline etmax_lane_table etmax_lanes_from(etmax_lane_table table, int32_t block) {
    size_t lane = etmax_lane_of(&table, block * ETMAX_BLOCK, 0);
    table.cells = (char *)table.cells + lane * (table.narrow ? sizeof(int32_t) : sizeof(int64_t));
    return table;
}

static inline int64_t etmax_lane_get(const etmax_lane_table *table, int32_t job, int32_t column) {
    size_t lane = etmax_lane_of(table, job, column);
    return table->narrow ? ((const int32_t *)table->cells)[lane]
                         : ((const int64_t *)table->cells)[lane];
}

static inline void etmax_lane_set(etmax_lane_table *table, int32_t job, int32_t column,
                                  int64_t value) {
    size_t lane = etmax_lane_of(table, job, column);
    if (table->narrow) {
        ((int32_t *)table->cells)[lane] = (int32_t)value;
    } else {
        ((int64_t *)table->cells)[lane] = value;
    }
}

#endif
