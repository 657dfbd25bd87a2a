#include "heuristics/batches.h"

#include <string.h>

#include "model/sequence.h"
#include "support/alloc.h"

/* Here a job is its rank by due date. */
typedef struct batcher {
    const etmax_instance *instance;
    const int32_t *by_due;
    int32_t count;
    int32_t *next; /* of the same family; `count` if there is none */
    bool *placed;
} batcher;

/* `first` is scratch for each family. */
static void link_families(batcher *self, int32_t *first) {
    for (int32_t family = 0; family <= self->instance->changeovers->families.count; family++) {
        first[family] = self->count;
    }
    for (int32_t rank = self->count; rank-- > 0;) {
        int32_t family = self->instance->family[self->by_due[rank]];
        self->next[rank] = first[family];
        first[family] = rank;
    }
}

static void build(batcher *self, int64_t horizon, int32_t *jobs) {
    const int64_t *due = self->instance->due;
    memset(self->placed, false, (size_t)self->count);
    for (int32_t urgent = 0; urgent < self->count; urgent++) {
        int64_t latest = due[self->by_due[urgent]] + horizon;
        for (int32_t rank = urgent;
             rank < self->count && !self->placed[rank] && due[self->by_due[rank]] <= latest;
             rank = self->next[rank]) {
            self->placed[rank] = true;
            *jobs++ = self->by_due[rank];
        }
    }
}

bool etmax_offer_batches(const etmax_instance *instance, const int32_t *by_due, etmax_host host) {
    size_t count = (size_t)(instance->jobs - instance->prefix_length);
    batcher self = {instance, by_due, (int32_t)count, etmax_alloc(count, sizeof(int32_t)),
                    etmax_alloc(count, sizeof(bool))};
    int32_t *first = etmax_alloc((size_t)instance->changeovers->families.count + 1, sizeof *first);
    int32_t *sequence = etmax_sequence_with_prefix(instance, NULL);
    bool made = self.next && self.placed && first && sequence;
    if (made) {
        link_families(&self, first);
        int64_t range = instance->due[by_due[count - 1]] - instance->due[by_due[0]];
        int64_t step = 1 + range / (int64_t)count;
        for (int64_t horizon = range; etmax_charge(host.meter, 8 * (int64_t)count);
             horizon -= etmax_max(horizon / 4, step)) {
            build(&self, etmax_max(horizon, 0), sequence + instance->prefix_length);
            etmax_hand_over(host, sequence);
            if (horizon <= 0) {
                break;
            }
        }
    }
    free(self.next);
    free(self.placed);
    free(first);
    free(sequence);
    return made;
}
