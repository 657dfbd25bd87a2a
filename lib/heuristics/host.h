/* What a heuristic may ask of whoever runs it. */
#ifndef ETMAX_HEURISTICS_HOST_H
#define ETMAX_HEURISTICS_HOST_H

#include <stdbool.h>
#include <stdint.h>

typedef struct etmax_host {
    void *context;
    /* Accounts for about `effort` elementary steps. False means: stop now. */
    bool (*spend)(void *context, int64_t effort);
    /* Hands over a sequence of all jobs that begins with the fixed prefix. */
    void (*offer)(void *context, const int32_t *sequence);
} etmax_host;

#endif
