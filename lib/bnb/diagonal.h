/* The end of a proof with waiting, under job weights or hard deadlines. The incumbent may then cost
 * the same along a long stretch of a diagonal, where each quadrant of the walk refutes a single
 * point. So a walk that has asked many questions breaks off, and the last diagonal is bisected with
 * slides. */
#ifndef ETMAX_BNB_DIAGONAL_H
#define ETMAX_BNB_DIAGONAL_H

#include "bnb/stage.h"

/* From the incumbent and the bound of a walk that has broken off. Leaves the final ones, and the
 * outcome. */
void etmax_refute_last_diagonal(etmax_stages *stages, const etmax_instance *instance,
                                int32_t *sequence);

#endif
