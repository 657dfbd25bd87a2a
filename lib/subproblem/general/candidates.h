/* Which jobs can go first in a core, and which last. */
#ifndef ETMAX_SUBPROBLEM_GENERAL_CANDIDATES_H
#define ETMAX_SUBPROBLEM_GENERAL_CANDIDATES_H

#include "subproblem/general/core.h"

typedef struct etmax_fm_candidates {
    etmax_candidate_list at[2];
} etmax_fm_candidates;

/* False when out of memory; close them in either case. */
bool etmax_fm_candidates_open(etmax_fm_candidates *candidates, const etmax_fm_shop *shop);
void etmax_fm_candidates_close(etmax_fm_candidates *candidates);

/* Makes all the jobs of the core candidates. */
static inline void etmax_nominate_all(const etmax_core *core, etmax_candidate_list *list) {
    list->count = core->count;
    for (int32_t block = 0; block < list->blocks; block++) {
        list->set[block] = core->set[block];
    }
}

static inline etmax_job_cursor etmax_candidates_of(const etmax_candidate_list *list) {
    return etmax_jobs_of(list->set, list->count);
}

static inline int64_t etmax_start_of(const etmax_candidate_list *list, int32_t job,
                                     int32_t machine) {
    return etmax_lane_get(&list->start, job, machine);
}

static inline void etmax_strike_out_if(bool out, etmax_candidate_list *list, int32_t job) {
    list->set[(uint32_t)job / ETMAX_BLOCK] ^=
        (etmax_job_bits)((unsigned)out << (uint32_t)job % ETMAX_BLOCK);
    list->count -= out;
}

/* Times the candidates at one end, and strikes out those that miss their windows there, or start on
 * a machine after its time in `latest`. None is left if the meter says stop. */
etmax_struck etmax_time_candidates(const etmax_core *core, const etmax_availability *available,
                                   etmax_side side, const int64_t *latest,
                                   etmax_candidate_list *list, etmax_meter meter);

/* The end with fewer candidates, or else the one with less slack. */
etmax_side etmax_narrower_side(const etmax_fm_candidates *candidates);

#endif
