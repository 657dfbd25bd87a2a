/* lattice: a relaxation that forgets order: one state for each set of jobs that a sequence may
 * begin with, and with changeovers for each family that the set may end in.
 *
 * Forwards, a state learns the earliest and the latest time at which its jobs can leave each
 * machine. The latest is a longest path over all their orders, which is what bounds earliness.
 * Backwards, it learns the deadlines and the need that the best way to finish would set. */
#ifndef ETMAX_BNB_GENERAL_LATTICE_H
#define ETMAX_BNB_GENERAL_LATTICE_H

#include "bnb/general/context.h"

enum { ETMAX_SET_WORDS = 2, ETMAX_LATTICE_JOBS = 64 * ETMAX_SET_WORDS };

typedef struct etmax_job_set {
    uint64_t words[ETMAX_SET_WORDS];
} etmax_job_set;

static inline etmax_job_set etmax_set_with(etmax_job_set set, int32_t job) {
    set.words[job / 64] |= UINT64_C(1) << job % 64;
    return set;
}

typedef struct etmax_lattice {
    const etmax_fm_context *context;
    etmax_core core; /* the jobs outside the state at hand, or at which it gave up; no load */
    int32_t most;    /* the states that the memory limit allows */
    int32_t capacity;
    int32_t count;
    struct etmax_state *states;
    int64_t *rows;  /* two a state */
    int32_t *slots; /* a hash table of state indices plus one, of 2 * capacity */
    size_t slot_mask;
    int64_t *scratch;
} etmax_lattice;

/* For at most ETMAX_LATTICE_JOBS jobs, in `bytes`. False when out of memory; close it either way.
 */
bool etmax_lattice_open(etmax_lattice *lattice, const etmax_fm_context *context, size_t bytes);
void etmax_lattice_close(etmax_lattice *lattice);

/* Builds it for the context's question, in at most `budget` nodes. ETMAX_FOUND here means only that
 * the relaxation has a solution, and can be consulted. */
etmax_answer etmax_lattice_build(etmax_lattice *lattice, uint64_t budget);

/* By how much a partial sequence of these jobs, which leaves the machines so, exceeds its need.
 * Negative if it cannot be completed. */
int64_t etmax_lattice_slack(const etmax_lattice *lattice, etmax_job_set set,
                            etmax_availability available);

#endif
