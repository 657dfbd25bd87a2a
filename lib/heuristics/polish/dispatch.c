/* Early jobs gain if the long ones go first, and tardy jobs if the long ones go last. So a block
 * that is mostly early is filled from its front, and any other from its back, with time reversed.
 * The next job is one that has become due, or else the longest for its weight that may run now.
 *
 * The rule does not time jobs. It takes the time from the present order, where that has done as
 * much work. The lead, which is the work done on the first machine less that on the last, stays
 * near what it is there. The sweep then times the result, and may refuse it. */
#include "heuristics/polish/dispatch.h"

#include "support/alloc.h"
#include "support/heap.h"
#include "support/sort.h"

/* An item is a job's place in the block, counted in the direction of filling. */
typedef struct item {
    int64_t time; /* when it ends in the present order */
    int64_t work;
    int64_t lead; /* its time on the first machine less that on the last */
    int64_t priority;
    int32_t job; /* ETMAX_NO_JOB once it is placed */
} item;

typedef struct block {
    etmax_sweep *sweep;
    int32_t size;
    bool backwards;
    int64_t scale; /* of the priorities, so that dividing by a weight rounds little */
    item *items;
    int64_t *release; /* from when an item may be placed */
    int64_t *due;     /* and from when it must */
    int32_t *by_release;
    int32_t *by_due;
    etmax_heap ready[2]; /* the released items that shorten the lead, and that lengthen it */
} block;

static int32_t position_of(const block *self, int32_t index) {
    return self->sweep->first + (self->backwards ? self->size - 1 - index : index);
}

static etmax_window directed(const block *self, etmax_window window) {
    return self->backwards ? (etmax_window){-window.closes, -window.opens} : window;
}

/* The margin keeps jobs off the ends of their windows, since the rule's times are rough. */
static void describe(block *self, int32_t index, int64_t margin) {
    const etmax_sweep *sweep = self->sweep;
    const etmax_instance *instance = sweep->best->instance;
    int32_t position = position_of(self, index);
    int32_t job = sweep->sequence[position];
    const int64_t *time = etmax_job_times(instance, job);
    int64_t work = 0;
    for (int32_t machine = 0; machine < instance->machines; machine++) {
        work += time[machine];
    }
    etmax_terms terms = etmax_terms_of(instance, job);
    int64_t weight = self->backwards ? terms.late_weight : terms.early_weight;
    int64_t end = self->backwards ? -sweep->end[position] : sweep->end[position];
    self->items[index] = (item){
        .time = end,
        .work = work,
        .lead = time[0] - time[instance->machines - 1],
        .priority = weight > 0 ? work * self->scale / weight : INT64_MAX,
        .job = job,
    };
    etmax_window allowed = etmax_allowed_window(sweep->best, job, sweep->limits);
    allowed.opens = etmax_max(allowed.opens, instance->release[job] + work);
    allowed = directed(self, allowed);
    int64_t on_time = directed(self, etmax_due_window(instance, job)).closes;
    self->release[index] = etmax_min(end, allowed.opens + margin);
    self->due[index] = etmax_max(end, etmax_min(on_time, allowed.closes - margin));
    self->by_release[index] = self->by_due[index] = index;
}

static bool is_placed(const block *self, int64_t index) {
    return self->items[index].job == ETMAX_NO_JOB;
}

/* The ready item of the highest priority, if possible one with this effect on the lead. */
static int32_t take_ready(block *self, bool lengthens, int32_t otherwise) {
    for (int side = 0; side < 2; side++) {
        etmax_heap *heap = &self->ready[side ? !lengthens : lengthens];
        while (heap->size > 0) {
            int64_t index = etmax_heap_pop(heap).value;
            if (!is_placed(self, index)) {
                return (int32_t)index;
            }
        }
    }
    return otherwise;
}

/* Writes the trial. It aims at a lead that is `bias` above that of the present order. */
static void fill(block *self, int64_t bias) {
    etmax_incumbent *best = self->sweep->best;
    int32_t released = 0;
    int32_t urgent = 0;
    int32_t present = 0; /* the item at which the present order has done as much work */
    int64_t work = 0;    /* beyond that order's, before this item */
    int64_t lead = 0;
    self->ready[0].size = self->ready[1].size = 0;
    for (int32_t placed = 0; placed < self->size && !best->stopped; placed++) {
        etmax_spend(best, 12);
        for (; present < self->size - 1 && work >= self->items[present].work; present++) {
            work -= self->items[present].work;
            lead -= self->items[present].lead;
        }
        int64_t now = self->items[present].time;
        for (; released < self->size && self->release[self->by_release[released]] <= now;
             released++) {
            const item *next = &self->items[self->by_release[released]];
            etmax_heap_push(&self->ready[next->lead > 0],
                            (etmax_heap_entry){-next->priority, self->by_release[released]});
        }
        while (is_placed(self, self->by_due[urgent])) {
            urgent++;
        }
        int32_t index = self->by_due[urgent];
        item *chosen =
            &self->items[self->due[index] <= now ? index : take_ready(self, lead < bias, index)];
        self->sweep->trial[position_of(self, placed)] = chosen->job;
        chosen->job = ETMAX_NO_JOB;
        work += chosen->work;
        lead += chosen->lead;
    }
}

static void try_block(block *self, int32_t first, int32_t stop, bool fresh) {
    etmax_sweep *sweep = self->sweep;
    etmax_sweep_advance(sweep, first, stop);
    self->size = stop - first;
    self->backwards = sweep->outlook[first].slope > sweep->outlook[stop].slope;
    int64_t duration = sweep->end[stop - 1] - sweep->end[first];
    /* A shorter queue at the last machine gives it gaps, which make early jobs later. Only an order
     * that is still far from polished has room for that. */
    bool starves = fresh && !self->backwards;
    int64_t few_jobs = 4 * (duration / self->size);
    int64_t margin = duration / (starves ? 16 : 64) + few_jobs;
    int64_t bias = starves ? margin / 2 : 0;
    for (int32_t index = 0; index < self->size; index++) {
        describe(self, index, margin);
    }
    etmax_spend(sweep->best, 4 * (int64_t)self->size);
    if (sweep->best->stopped) {
        return;
    }
    if (!etmax_sort(self->by_release, self->size, self->release) ||
        !etmax_sort(self->by_due, self->size, self->due)) {
        sweep->best->out_of_memory = sweep->best->stopped = true;
        return;
    }
    /* Backwards a bias lengthens the queue, so that chance opens no gap before a tardy job. */
    fill(self, self->backwards ? few_jobs : bias);
    if (!sweep->best->stopped) {
        etmax_sweep_try(sweep, stop);
    }
}

void etmax_sweep_blocks(etmax_sweep *sweep, int32_t size, int round) {
    etmax_incumbent *best = sweep->best;
    size_t count = (size_t)size;
    block self = {
        .sweep = sweep,
        .scale = INT64_MAX / etmax_max(best->instance->extent.total_time, 1),
        .items = etmax_alloc(count, sizeof(item)),
        .release = etmax_alloc(count, sizeof(int64_t)),
        .due = etmax_alloc(count, sizeof(int64_t)),
        .by_release = etmax_alloc(count, sizeof(int32_t)),
        .by_due = etmax_alloc(count, sizeof(int32_t)),
        .ready = {{etmax_alloc(count, sizeof(etmax_heap_entry)), 0},
                  {etmax_alloc(count, sizeof(etmax_heap_entry)), 0}},
    };
    if (!self.items || !self.release || !self.due || !self.by_release || !self.by_due ||
        !self.ready[0].at || !self.ready[1].at) {
        best->out_of_memory = best->stopped = true;
    } else {
        int32_t jobs = best->instance->jobs;
        int32_t first = best->instance->prefix_length;
        int32_t opening = size - size / 8 * (round * 3 % 8);
        for (int32_t stop = first + opening; first < jobs && !best->stopped;
             first = stop, stop += size) {
            try_block(&self, first, (int32_t)etmax_min(stop, jobs), round == 0);
        }
    }
    free(self.items);
    free(self.release);
    free(self.due);
    free(self.by_release);
    free(self.by_due);
    free(self.ready[0].at);
    free(self.ready[1].at);
}
