/* How a long computation learns that it must stop, without knowing who runs it. */
#ifndef ETMAX_SUPPORT_METER_H
#define ETMAX_SUPPORT_METER_H

#include <stdbool.h>
#include <stdint.h>

typedef struct etmax_meter {
    void *context;
    bool (*charge)(void *context, int64_t effort);
} etmax_meter;

/* Accounts for about `effort` elementary steps. False means: stop now. */
static inline bool etmax_charge(etmax_meter meter, int64_t effort) {
    return meter.charge(meter.context, effort);
}

#endif
