/* What a search has ruled out, and the points of the schedules that it has scored. Each new entry
 * of either kind is held against all of the other, so no contradiction goes unseen. */
#ifndef ETMAX_BNB_PROOF_H
#define ETMAX_BNB_PROOF_H

#include "model/staircase.h"

/* A bit for each rule of rules.def. */
typedef uint64_t etmax_rule_set;

/* A zeroed one claims nothing. */
typedef struct etmax_proof {
    const char *method;
    etmax_staircase refuted; /* both in the axes of etmax_in_axes() */
    etmax_staircase scored;
    int64_t bound; /* INT64_MAX if the hard deadlines cannot be met */
    etmax_rule_set bound_by;
} etmax_proof;

etmax_proof etmax_proof_start(void);
void etmax_proof_clear(etmax_proof *proof);

/* These fail with ETMAX_ERROR_INTERNAL on a contradiction, or else when out of memory. The rules
 * are those that have pruned on the way to the claim, and `incumbent` is the least cost scored. */
etmax_code etmax_prove_quadrant(etmax_proof *proof, etmax_point limits, etmax_rule_set rules,
                                etmax_error *error);
etmax_code etmax_prove_bound(etmax_proof *proof, int64_t bound, int64_t incumbent,
                             etmax_rule_set rules, etmax_error *error);

/* These two take the evaluation of a sequence that meets the hard deadlines. */
etmax_code etmax_enter_score(etmax_proof *proof, const etmax_instance *instance,
                             etmax_point evaluation, etmax_error *error);
etmax_code etmax_check_score(const etmax_proof *proof, const etmax_instance *instance,
                             etmax_point evaluation, etmax_error *error);

#endif
