/* Cores that have been refuted, shared by all threads and all questions. It forgets when full. */
#ifndef ETMAX_BNB_GENERAL_MEMO_H
#define ETMAX_BNB_GENERAL_MEMO_H

#include "bnb/general/ends.h"

typedef struct etmax_print {
    uint64_t low;
    uint64_t high;
} etmax_print;

/* Adds a value to a 128-bit fingerprint of a list. */
static inline etmax_print etmax_print_add(etmax_print print, uint64_t value) {
    return (etmax_print){etmax_mix(print.low + value + UINT64_C(0x9e3779b97f4a7c15)),
                         etmax_mix((print.high ^ value) + UINT64_C(0xd1b54a32d192ed03))};
}

/* Adds a job to the fingerprint of a set, or takes it out. */
static inline etmax_print etmax_print_toggle(etmax_print set, int32_t job) {
    etmax_print print = etmax_print_add((etmax_print){0, 0}, (uint64_t)job);
    return (etmax_print){set.low ^ print.low, set.high ^ print.high};
}

/* A node of the search. */
typedef struct etmax_case {
    etmax_print placed; /* the set of jobs outside the core */
    etmax_print suffix; /* the order of the jobs behind it */
    etmax_point limits;
    etmax_frame frame;
    bool waiting;
} etmax_case;

typedef struct etmax_memo {
    const etmax_plant *plant;
    size_t buckets; /* a power of two, or 0 */
    struct etmax_bucket *heads;
    struct etmax_entry *entries;
    int64_t *rows;
} etmax_memo;

/* Takes at most `bytes`. False when out of memory; close it in either case. */
bool etmax_memo_open(etmax_memo *memo, const etmax_plant *plant, size_t bytes);
void etmax_memo_close(etmax_memo *memo);

/* Records a refutation, what it leant on, and the nodes that it took. */
void etmax_memo_record(etmax_memo *memo, const etmax_case *node, unsigned reasons, uint64_t nodes);

/* Whether a recorded refutation covers the node. If so, adds what it leant on to `reasons`. */
bool etmax_memo_refutes(etmax_memo *memo, const etmax_case *node, unsigned *reasons);

#endif
