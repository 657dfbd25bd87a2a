#ifndef ETMAX_DOMINANCE_TWINS_H
#define ETMAX_DOMINANCE_TWINS_H

#include "model/segment.h"

/* Strikes the front from all jobs of a kind but the one due first, and the back from all but the
 * one due last. Returns how many jobs lost an end. */
int32_t etmax_strike_twins(const etmax_segment *segment, uint8_t *ends);

#endif
