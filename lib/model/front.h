/* The archive of sequences that no other one found beats in both earliness and tardiness. */
#ifndef ETMAX_MODEL_FRONT_H
#define ETMAX_MODEL_FRONT_H

#include <etmax/front.h>

#include "model/evaluate.h"
#include "model/staircase.h"

typedef struct etmax_front_entry {
    etmax_point point;
    const int32_t *sequence;
} etmax_front_entry;

struct etmax_front {
    etmax_instance *instance;  /* its own copy, presolved */
    uint64_t fingerprint;      /* of the instance as it was stated */
    etmax_staircase archive;   /* of evaluations, in the axes of etmax_in_axes() */
    size_t most_sequences;     /* that the memory limit allows */
    int64_t spacing;           /* up to which it forgets a sequence between two others */
    etmax_front_entry *listed; /* what the caller sees: the steps, and their delayed timings */
    size_t listed_count;
    bool complete;
    bool abridged;
};

/* Whether a sequence with this evaluation is known to meet both limits, delayed if need be. */
static inline bool etmax_attains(const etmax_instance *instance, etmax_point evaluation,
                                 etmax_point limits) {
    return etmax_within(etmax_in_axes(instance, evaluation), etmax_in_axes(instance, limits));
}

/* An empty archive, or NULL when out of memory. Its sequences will take at most `bytes`, if that is
 * room for a few; then it forgets those of the points that are nearest to others. */
etmax_front *etmax_front_create(const etmax_instance *instance, size_t bytes);

/* Records a sequence unless another is as good, and drops those that it beats. False when
 * out of memory. */
bool etmax_front_record(etmax_front *front, etmax_point evaluation, const int32_t *sequence);

static inline bool etmax_front_has_forgotten(const etmax_front *front) {
    return front->archive.sequences < front->archive.count;
}

/* Lists the points for the caller, once the search is over. False when out of memory. */
bool etmax_front_finish(etmax_front *front, bool complete);

#endif
