/* The idle profile as a procedure: passes with ever better credits, and where they refute nothing,
 * a bound to go and a guess at a schedule. */
#ifndef ETMAX_BNB_GENERAL_PROFILER_H
#define ETMAX_BNB_GENERAL_PROFILER_H

#include "bnb/general/context.h"
#include "bounds/general/credits.h"
#include "bounds/general/to_go.h"
#include "heuristics/long_path.h"

typedef struct etmax_profiler {
    const etmax_fm_context *context;
    etmax_profile profile;
    etmax_credits credits;
    etmax_to_go to_go;
    etmax_path_builder builder;
    etmax_fm_cut *cuts;
    double gain; /* in margin, that better credits have lately brought */
    int skipped; /* the questions since they were last improved */
} etmax_profiler;

/* False when out of memory or stopped; close it in either case. */
bool etmax_profiler_open(etmax_profiler *profiler, const etmax_fm_context *context);
void etmax_profiler_close(etmax_profiler *profiler);

/* Takes at least one pass at the context's question, and up to about `effort` steps. ETMAX_FOUND
 * means only that the relaxation has a solution; the profile and the bound to go are then up to
 * date. */
etmax_answer etmax_profiler_run(etmax_profiler *profiler, int64_t effort);

/* After ETMAX_FOUND: a sequence that follows that solution. NULL if the engine stops. */
const int32_t *etmax_profiler_guess(etmax_profiler *profiler);

#endif
