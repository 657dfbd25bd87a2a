/* lattice: a relaxation that forgets order: one state for each set of jobs that a sequence may
 * begin with, and with changeovers for each family that the set may end in.
 *
 * Forwards, a state learns the earliest and the latest time at which its jobs can leave each
 * machine. The latest is a longest path over all their orders, which is what bounds earliness.
 * Backwards, it learns the deadlines and the need that the best way to finish would set. */
#ifndef ETMAX_BNB_GENERAL_LATTICE_H
#define ETMAX_BNB_GENERAL_LATTICE_H

#include "bnb/general/context.h"
#include "bounds/general/to_go.h"
#include "dominance/general/states.h"

enum { ETMAX_STATE_EFFORT = 40, ETMAX_STEP_EFFORT = 16 };

typedef struct etmax_lattice {
    const etmax_fm_context *context;
    etmax_members members;
    etmax_states states;
    int32_t *twin;            /* the member that must be before each, or itself */
    int64_t longest_step;     /* by which one job can put off the last machine's time */
    int32_t *first_rank;      /* on each machine, of a member that some state lacks */
    const etmax_to_go *to_go; /* NULL, or for the question at hand */
    int32_t first;            /* the first member with a bit, in the layer at hand */
    etmax_job_set common;     /* to the states of the layer at hand */
    int64_t *common_credits;  /* theirs */
    int64_t *scratch;
} etmax_lattice;

/* It will take at most `bytes`. False when out of memory; close it in either case. */
bool etmax_lattice_open(etmax_lattice *lattice, const etmax_fm_context *context, size_t bytes);
void etmax_lattice_close(etmax_lattice *lattice);

/* Builds it for all the jobs, in about `budget` steps. ETMAX_FOUND here means only that the
 * relaxation has a solution. */
etmax_answer etmax_lattice_build(etmax_lattice *lattice, uint64_t budget);

/* The second half of a build. */
etmax_answer etmax_lattice_go_backwards(etmax_lattice *lattice);

/* After a build that has a solution: by how much a partial sequence of `size` jobs, which
 * leaves the machines so, exceeds its need. Negative if it cannot be completed. */
int64_t etmax_lattice_slack(const etmax_lattice *lattice, etmax_job_set set, int32_t size,
                            etmax_availability available);

#endif
