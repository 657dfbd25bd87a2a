#include "heuristics/dispatch.h"

#include "heuristics/schrage.h"
#include "model/evaluate.h"
#include "model/sequence.h"
#include "support/alloc.h"
#include "support/sort.h"

enum { BISECTIONS = 10, EFFORT_A_JOB = 64 };

typedef struct dispatcher {
    const etmax_instance *instance;
    etmax_host host;
    int32_t count;
    int32_t *by_release;
    int64_t *release; /* of each job, onto the last machine */
    int32_t *sequence;
    int64_t *free_at;
    etmax_heap_entry *heap;
    etmax_point limits; /* of the order at hand */
    bool stopped;
    bool out_of_memory;
} dispatcher;

static etmax_task task_on_last(const void *tasks, int32_t rank) {
    const dispatcher *self = tasks;
    int32_t job = self->by_release[rank];
    return (etmax_task){.release = self->release[job],
                        .deadline = etmax_window_of(self->instance, job, self->limits).closes};
}

/* Returns what the order incurs. */
static etmax_point build(dispatcher *self, etmax_point limits) {
    const etmax_instance *instance = self->instance;
    int32_t last = instance->machines - 1;
    for (const int32_t *job = self->by_release; job < self->by_release + self->count; job++) {
        self->release[*job] =
            etmax_window_of(instance, *job, limits).opens - etmax_job_times(instance, *job)[last];
    }
    self->out_of_memory |= !etmax_sort(self->by_release, self->count, self->release);
    etmax_point point = etmax_run_prefix(instance, limits.earliness, self->free_at);
    self->limits = limits;
    etmax_schrage rule = {self, task_on_last, self->count, {self->heap, 0}, 0};
    for (int32_t position = instance->prefix_length; position < instance->jobs; position++) {
        int32_t job = self->sequence[position] =
            self->by_release[etmax_schrage_next(&rule, self->free_at[last])];
        int64_t end = etmax_run_job_within(instance, etmax_job_before(self->sequence, position),
                                           job, limits.earliness, self->free_at);
        point = etmax_incur(instance, point, job, end);
        self->stopped = !etmax_charge(self->host.meter, EFFORT_A_JOB + instance->machines);
        if (self->stopped) {
            return point;
        }
    }
    etmax_hand_over(self->host, self->sequence);
    self->stopped = self->out_of_memory || !etmax_charge(self->host.meter, self->count);
    return point;
}

/* Limits that are too tight order the jobs badly, so each limit in turn is bisected for about the
 * least that its own order meets. */
static void search_limits(dispatcher *self) {
    etmax_point limits = build(self, (etmax_point){0, 0});
    for (int pass = 0; pass < 3; pass++) {
        int64_t *limit = pass % 2 ? &limits.earliness : &limits.tardiness;
        int64_t low = 0;
        int64_t high = *limit;
        for (int step = 0; step < BISECTIONS && low < high && !self->stopped; step++) {
            *limit = low + (high - low) / 2;
            etmax_point point = build(self, limits);
            int64_t incurred = pass % 2 ? point.earliness : point.tardiness;
            low = incurred <= *limit ? low : *limit + 1;
            high = etmax_min(high, incurred);
        }
        *limit = high;
    }
}

bool etmax_offer_dispatch_orders(const etmax_instance *instance, const int32_t *by_due,
                                 etmax_host host) {
    size_t count = (size_t)(instance->jobs - instance->prefix_length);
    dispatcher self = {
        .instance = instance,
        .host = host,
        .count = (int32_t)count,
        .by_release = etmax_duplicate(by_due, count, sizeof *by_due),
        .release = etmax_alloc((size_t)instance->jobs, sizeof(int64_t)),
        .sequence = etmax_sequence_with_prefix(instance, NULL),
        .free_at = etmax_alloc((size_t)instance->machines, sizeof(int64_t)),
        .heap = etmax_alloc(count, sizeof(etmax_heap_entry)),
    };
    self.out_of_memory =
        !self.by_release || !self.release || !self.sequence || !self.free_at || !self.heap;
    if (!self.out_of_memory) {
        search_limits(&self);
    }
    free(self.by_release);
    free(self.release);
    free(self.sequence);
    free(self.free_at);
    free(self.heap);
    return !self.out_of_memory;
}
