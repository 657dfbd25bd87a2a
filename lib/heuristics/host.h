/* What a heuristic may ask of whoever runs it. */
#ifndef ETMAX_HEURISTICS_HOST_H
#define ETMAX_HEURISTICS_HOST_H

#include "support/meter.h"

typedef struct etmax_host {
    etmax_meter meter;
    /* Takes a sequence of all jobs that begins with the fixed prefix, and the meter's context. */
    void (*offer)(void *context, const int32_t *sequence);
} etmax_host;

static inline void etmax_hand_over(etmax_host host, const int32_t *sequence) {
    host.offer(host.meter.context, sequence);
}

#endif
