/* Beam search: the tree, level by level, keeping only the most promising nodes of each.
 *
 * A node promises more the less idle time its ends have, as a share of their length, and towards
 * the bottom the more slack it has. The guide follows Libralesso, Focke, Secardin and Jost (2020).
 */
#ifndef ETMAX_BNB_GENERAL_BEAM_H
#define ETMAX_BNB_GENERAL_BEAM_H

#include "bnb/general/context.h"

typedef struct etmax_beam {
    const etmax_fm_context *context;
    etmax_core core; /* the node at hand */
    etmax_fm_candidates candidates;
    float *rank;      /* of each job */
    int64_t *no_idle; /* row */
    int32_t *sequence;
    int32_t widest; /* that the memory limit allows */
} etmax_beam;

/* A search will take at most `bytes`. False when out of memory; close it in either case. */
bool etmax_beam_open(etmax_beam *beam, const etmax_fm_context *context, size_t bytes);
void etmax_beam_close(etmax_beam *beam);

/* Offers the sequences that a beam of this width finds in the context's windows. `caution` weighs
 * slack against idle time. */
void etmax_beam_search(etmax_beam *beam, int32_t width, double caution);

#endif
