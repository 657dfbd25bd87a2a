/* The archive of sequences that no other one found beats in both earliness and tardiness. */
#ifndef ETMAX_MODEL_FRONT_H
#define ETMAX_MODEL_FRONT_H

#include <etmax/front.h>

#include "model/evaluate.h"

typedef struct etmax_front_entry {
    etmax_point point;
    int32_t *sequence; /* NULL if it has been forgotten */
} etmax_front_entry;

struct etmax_front {
    etmax_instance *instance;   /* its own copy */
    etmax_front_entry *entries; /* evaluations, by rising earliness; they own the sequences */
    size_t entry_count;
    size_t sequences;
    size_t most_sequences;     /* that the memory limit allows */
    etmax_front_entry *listed; /* what the caller sees: the entries, and their delayed timings */
    size_t listed_count;
    bool complete;
    bool abridged;
};

/* Whether a sequence with this evaluation is known to meet both limits, delayed if need be. */
static inline bool etmax_attains(const etmax_instance *instance, etmax_point evaluation,
                                 etmax_point limits) {
    int64_t delay = etmax_delay_trades_evenly(instance)
                        ? etmax_max(0, evaluation.earliness - limits.earliness)
                        : 0;
    return evaluation.earliness - delay <= limits.earliness &&
           evaluation.tardiness + delay <= limits.tardiness;
}

/* An empty archive, or NULL when out of memory. Its sequences will take at most `bytes`, if that is
 * room for a few; then it forgets those of the points that are nearest to others. */
etmax_front *etmax_front_create(const etmax_instance *instance, size_t bytes);

/* Records a sequence unless an entry is as good, and drops the entries that it beats. False when
 * out of memory. */
bool etmax_front_record(etmax_front *front, etmax_point evaluation, const int32_t *sequence);

static inline bool etmax_front_has_forgotten(const etmax_front *front) {
    return front->sequences < front->entry_count;
}

/* Lists the points for the caller, once the search is over. False when out of memory. */
bool etmax_front_finish(etmax_front *front, bool complete);

#endif
