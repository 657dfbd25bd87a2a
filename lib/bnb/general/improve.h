/* Looking for better schedules between the questions. The heuristics take turns, and those that
 * have lately found one get more of the time. */
#ifndef ETMAX_BNB_GENERAL_IMPROVE_H
#define ETMAX_BNB_GENERAL_IMPROVE_H

#include "bnb/general/beam.h"
#include "heuristics/anneal.h"
#include "heuristics/soft_anneal.h"

typedef enum etmax_fm_heuristic {
    ETMAX_FM_ANNEALING,
    ETMAX_FM_SOFT_ANNEALING,
    ETMAX_FM_REPAIR,
    ETMAX_FM_BEAM,
    ETMAX_FM_HEURISTICS
} etmax_fm_heuristic;

typedef struct etmax_fm_account {
    int64_t credit;      /* effort granted and not yet used */
    uint64_t spent;      /* in all */
    uint64_t successful; /* what had been spent at its latest success */
} etmax_fm_account;

typedef struct etmax_fm_improver {
    etmax_fm_context *context;
    etmax_fm_account accounts[ETMAX_FM_HEURISTICS];
    etmax_annealer *annealer; /* NULL where it does not apply */
    etmax_soft_annealer *soft_annealer;
    etmax_soft_annealer *repairer;
    int32_t *incumbent;

    /* The next beam. */
    etmax_beam beam;
    int32_t width;
    int caution;         /* its logarithm */
    int64_t beam_effort; /* as expected */
} etmax_fm_improver;

/* False when out of memory; close it in either case. */
bool etmax_fm_improver_open(etmax_fm_improver *improver, etmax_fm_context *context);
void etmax_fm_improver_close(etmax_fm_improver *improver);

/* What the search has made of a question. */
typedef struct etmax_fm_verdict {
    etmax_point limits;
    etmax_answer answer;
    uint64_t effort;
    const int32_t *guess; /* at a sequence, or NULL */
} etmax_fm_verdict;

/* Gives each heuristic its share. They may pose questions of their own to the context. */
void etmax_fm_improve(etmax_fm_improver *improver, etmax_fm_verdict verdict);

#endif
