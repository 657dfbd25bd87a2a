/* A line that may wait, as an oracle for the walk.
 *
 * For each rank it finds the soonest that all ranks up to it can be done within the limits: a cut.
 * A block can start at any earlier cut. One with fewer ranks done and no smaller shift is never the
 * better, so the cuts worth keeping form a stack of rising shifts. */
#include "bnb/single/single.h"
#include "bnb/walk.h"
#include "model/sequence.h"
#include "support/alloc.h"

typedef struct cut {
    int32_t rank;  /* the lowest that is not done */
    int64_t shift; /* the machine's time, less the work that is done */
    int64_t room;  /* the least room_of() from this rank up to the next cut's */
} cut;

typedef struct asker {
    etmax_worker *worker;
    const etmax_line *line;
    etmax_point limits;
    int64_t free_at[2]; /* after the prefix */
    cut *cuts;
    int32_t cut_count;
    int32_t *block_start;
    int32_t *sequence;
} asker;

typedef struct block {
    int64_t shift; /* INT64_MAX if there is none */
    int32_t start;
} block;

/* By how much the job may end after the work of all ranks up to its own. */
static int64_t room_of(const asker *self, const etmax_line_job *job) {
    return self->limits.tardiness - etmax_line_lateness(job);
}

/* Keeps the block if it is sooner and ends in time. `room` is the least of the jobs it passes. */
static void consider(const asker *self, const etmax_line_job *leader, block next, int64_t room,
                     block *best) {
    if (next.shift < best->shift && next.shift + leader->time <= room &&
        next.shift <= room_of(self, leader)) {
        *best = next;
    }
}

/* The best block that a job can lead. `room` is the least of all lower ranks. */
static block best_block(const asker *self, const etmax_line_job *leader, int64_t room,
                        int64_t *effort) {
    int64_t release = leader->due - self->limits.earliness - leader->time;
    int64_t start = etmax_line_start(self->line, leader, self->free_at);
    block best = {INT64_MAX, 0};
    consider(self, leader, (block){etmax_max(start, release), 0}, room, &best);
    room = INT64_MAX;
    for (int32_t i = self->cut_count - 1; i >= 0; i--, ++*effort) {
        const cut *from = &self->cuts[i];
        int64_t needed = release - self->line->ranked[from->rank].work_before;
        room = etmax_min(room, from->room);
        consider(self, leader, (block){etmax_max(from->shift, needed), from->rank}, room, &best);
        /* At earlier cuts the leader needs no less of a shift, and there is no more room. */
        if (needed >= from->shift || needed + leader->time > room) {
            break;
        }
    }
    return best;
}

static void limit_room(asker *self, int64_t room) {
    if (self->cut_count > 0) {
        cut *top = &self->cuts[self->cut_count - 1];
        top->room = etmax_min(top->room, room);
    }
}

static void push_cut(asker *self, int32_t rank, int64_t shift) {
    while (self->cut_count > 0 && self->cuts[self->cut_count - 1].shift >= shift) {
        limit_room(self, self->cuts[--self->cut_count].room);
    }
    self->cuts[self->cut_count++] = (cut){rank, shift, INT64_MAX};
}

static etmax_answer find_blocks(asker *self) {
    int64_t room = INT64_MAX;
    block best = {INT64_MAX, 0};
    self->cut_count = 0;
    for (int32_t rank = 0; rank < self->line->count; rank++) {
        const etmax_line_job *job = &self->line->ranked[rank];
        int64_t effort = 1;
        best = best_block(self, job, room, &effort);
        if (!etmax_spend(self->worker, effort)) {
            return ETMAX_UNDECIDED;
        }
        room = etmax_min(room, room_of(self, job));
        limit_room(self, room_of(self, job));
        if (best.shift != INT64_MAX) {
            self->block_start[rank] = best.start;
            push_cut(self, rank + 1, best.shift);
        }
    }
    return best.shift != INT64_MAX ? ETMAX_FOUND : ETMAX_REFUTED;
}

static etmax_answer ask(void *state, etmax_point limits, uint64_t budget) {
    (void)budget; /* a question is one node */
    asker *self = state;
    const etmax_instance *instance = self->worker->instance;
    if (!etmax_visit(self->worker, instance->prefix_length)) {
        return ETMAX_UNDECIDED;
    }
    self->limits = limits;
    if (etmax_run_prefix(instance, limits.earliness, self->free_at).tardiness > limits.tardiness) {
        return ETMAX_REFUTED;
    }
    etmax_answer answer = find_blocks(self);
    if (answer == ETMAX_FOUND) {
        etmax_line_lay_out(self->line, self->block_start, self->sequence + instance->prefix_length);
        etmax_offer(self->worker, self->sequence);
    }
    return answer;
}

static void close_asker(void *state) {
    asker *self = state;
    free(self->cuts);
    free(self->block_start);
    free(self->sequence);
    free(self);
}

static void *open_asker(void *shared, etmax_worker *worker) {
    const etmax_line *line = shared;
    asker *self = etmax_alloc(1, sizeof *self);
    if (!self) {
        return NULL;
    }
    *self = (asker){
        .worker = worker,
        .line = line,
        .cuts = etmax_alloc((size_t)line->count, sizeof(cut)),
        .block_start = etmax_alloc((size_t)line->count, sizeof(int32_t)),
        .sequence = etmax_sequence_with_prefix(worker->instance, NULL),
    };
    if (!self->cuts || !self->block_start || !self->sequence) {
        close_asker(self);
        return NULL;
    }
    return self;
}

void etmax_line_solve_with_waiting(etmax_worker *worker, etmax_line *line) {
    etmax_oracle oracle = {.shared = line, .open = open_asker, .close = close_asker, .ask = ask};
    etmax_walk(worker, &oracle);
}
