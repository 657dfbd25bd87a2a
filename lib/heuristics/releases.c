#include "heuristics/releases.h"

#include <string.h>

#include "model/evaluate.h"
#include "model/sequence.h"
#include "support/alloc.h"
#include "support/sort.h"

enum { HALVINGS = 5, EFFORT_A_JOB = 16 };

typedef struct sorter {
    const etmax_instance *instance;
    const int32_t *by_due;
    etmax_host host;
    int32_t *sequence;
    int64_t *key;
    int64_t *free_at;
    int64_t best;
    int64_t best_lead;
    bool out_of_memory;
} sorter;

/* False to stop. */
static bool try_lead(sorter *self, int64_t lead) {
    const etmax_instance *instance = self->instance;
    int32_t *jobs = self->sequence + instance->prefix_length;
    int32_t count = instance->jobs - instance->prefix_length;
    for (int32_t job = 0; job < instance->jobs; job++) {
        self->key[job] = etmax_max(instance->release[job], instance->due[job] + lead);
    }
    memcpy(jobs, self->by_due, (size_t)count * sizeof *jobs);
    self->out_of_memory = !etmax_sort(jobs, count, self->key);
    if (self->out_of_memory || !etmax_charge(self->host.meter, EFFORT_A_JOB * (int64_t)count)) {
        return false;
    }
    etmax_point point = etmax_evaluate_sequence(instance, self->sequence, self->free_at);
    int64_t cost = etmax_cost(instance, etmax_best_timing(instance, point));
    bool goes_on = etmax_charge(self->host.meter, (int64_t)count * instance->machines);
    if (goes_on && cost < self->best &&
        etmax_overrun(instance, self->sequence, self->free_at) == 0) {
        self->best = cost;
        self->best_lead = lead;
        etmax_hand_over(self->host, self->sequence);
    }
    return goes_on;
}

bool etmax_offer_release_orders(const etmax_instance *instance, const int32_t *by_due,
                                etmax_host host) {
    sorter self = {
        .instance = instance,
        .by_due = by_due,
        .host = host,
        .sequence = etmax_sequence_with_prefix(instance, NULL),
        .key = etmax_alloc((size_t)instance->jobs, sizeof(int64_t)),
        .free_at = etmax_alloc((size_t)instance->machines, sizeof(int64_t)),
        .best = INT64_MAX,
    };
    self.out_of_memory = !self.sequence || !self.key || !self.free_at;
    bool goes_on = !self.out_of_memory && try_lead(&self, 0);
    for (int halving = 1; goes_on && halving <= HALVINGS; halving++) {
        int64_t lead = self.best_lead;
        int64_t step = instance->extent.latest_release >> halving;
        goes_on = try_lead(&self, lead + step) &&
                  (self.best_lead != lead || try_lead(&self, lead - step));
    }
    free(self.sequence);
    free(self.key);
    free(self.free_at);
    return !self.out_of_memory;
}
