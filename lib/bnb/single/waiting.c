/* An EDD list that may wait, as an oracle for the walk.
 *
 * For each rank it finds the soonest that all ranks up to it can be done within the limits: a
 * boundary. A block can start at any earlier boundary. One with fewer ranks done and no smaller
 * offset is never the better, so the boundaries worth keeping form a stack of rising offsets. */
#include "bnb/single/single.h"
#include "bnb/walk.h"
#include "model/sequence.h"
#include "support/alloc.h"

typedef struct boundary {
    int32_t rank;   /* the lowest that is not done */
    int64_t offset; /* the machine's time, less the work that is done */
    int64_t room;   /* the least room_of() from this rank up to the next boundary's */
} boundary;

typedef struct oracle_state {
    etmax_worker *worker;
    const etmax_edd_list *list;
    etmax_point limits;
    int64_t free_at[2]; /* after the prefix */
    boundary *boundaries;
    int32_t boundary_count;
    int32_t *block_start;
    int32_t *sequence;
} oracle_state;

typedef struct block {
    int64_t offset; /* INT64_MAX if there is none */
    int32_t start;
} block;

static etmax_window window_of(const oracle_state *self, const etmax_edd_job *job) {
    return etmax_window_of(self->worker->instance, job->job, self->limits);
}

/* By how much the job may end after the work of all ranks up to its own. */
static int64_t room_of(const oracle_state *self, const etmax_edd_job *job) {
    return window_of(self, job).closes - job->work_before - job->time;
}

/* Keeps the block if it is sooner and ends in time. `room` is the least of the jobs it passes. */
static void consider(const oracle_state *self, const etmax_edd_job *leader, block next,
                     int64_t room, block *best) {
    if (next.offset < best->offset && next.offset + leader->time <= room &&
        next.offset <= room_of(self, leader)) {
        *best = next;
    }
}

/* The best block that a job can lead. `room` is the least of all lower ranks. */
static block best_block(const oracle_state *self, const etmax_edd_job *leader, int64_t room,
                        int64_t *effort) {
    int64_t release = window_of(self, leader).opens - leader->time;
    int64_t start = etmax_edd_start(self->list, leader, self->free_at);
    block best = {INT64_MAX, 0};
    consider(self, leader, (block){etmax_max(start, release), 0}, room, &best);
    room = INT64_MAX;
    for (int32_t i = self->boundary_count - 1; i >= 0; i--, ++*effort) {
        const boundary *from = &self->boundaries[i];
        int64_t needed = release - self->list->ranked[from->rank].work_before;
        room = etmax_min(room, from->room);
        consider(self, leader, (block){etmax_max(from->offset, needed), from->rank}, room, &best);
        /* At earlier boundaries the leader needs no less of an offset, and there is no more room.
         */
        if (needed >= from->offset || needed + leader->time > room) {
            break;
        }
    }
    return best;
}

static void limit_room(oracle_state *self, int64_t room) {
    if (self->boundary_count > 0) {
        boundary *top = &self->boundaries[self->boundary_count - 1];
        top->room = etmax_min(top->room, room);
    }
}

static void push_boundary(oracle_state *self, int32_t rank, int64_t offset) {
    while (self->boundary_count > 0 &&
           self->boundaries[self->boundary_count - 1].offset >= offset) {
        limit_room(self, self->boundaries[--self->boundary_count].room);
    }
    self->boundaries[self->boundary_count++] = (boundary){rank, offset, INT64_MAX};
}

static etmax_answer find_blocks(oracle_state *self) {
    int64_t room = INT64_MAX;
    block best = {INT64_MAX, 0};
    self->boundary_count = 0;
    for (int32_t rank = 0; rank < self->list->count; rank++) {
        const etmax_edd_job *job = &self->list->ranked[rank];
        int64_t effort = 1;
        best = best_block(self, job, room, &effort);
        if (!etmax_spend(self->worker, effort)) {
            return ETMAX_UNDECIDED;
        }
        room = etmax_min(room, room_of(self, job));
        limit_room(self, room_of(self, job));
        if (best.offset != INT64_MAX) {
            self->block_start[rank] = best.start;
            push_boundary(self, rank + 1, best.offset);
        }
    }
    return best.offset != INT64_MAX ? ETMAX_FOUND : ETMAX_REFUTED;
}

static etmax_answer ask(void *state, etmax_point limits, uint64_t budget) {
    (void)budget; /* a question is one node */
    oracle_state *self = state;
    const etmax_instance *instance = self->worker->instance;
    if (!etmax_visit(self->worker, instance->prefix_length)) {
        return ETMAX_UNDECIDED;
    }
    self->limits = limits;
    if (!etmax_fit_prefix(instance, limits, self->free_at)) {
        return ETMAX_REFUTED;
    }
    etmax_answer answer = find_blocks(self);
    if (answer == ETMAX_FOUND) {
        etmax_edd_lay_out(self->list, self->block_start, self->sequence + instance->prefix_length);
        etmax_offer(self->worker, self->sequence);
    }
    return answer;
}

static void close_state(void *state) {
    oracle_state *self = state;
    free(self->boundaries);
    free(self->block_start);
    free(self->sequence);
    free(self);
}

static void *open_state(void *shared, etmax_worker *worker) {
    const etmax_edd_list *list = shared;
    oracle_state *self = etmax_alloc(1, sizeof *self);
    if (!self) {
        return NULL;
    }
    *self = (oracle_state){
        .worker = worker,
        .list = list,
        .boundaries = etmax_alloc((size_t)list->count, sizeof(boundary)),
        .block_start = etmax_alloc((size_t)list->count, sizeof(int32_t)),
        .sequence = etmax_sequence_with_prefix(worker->instance, NULL),
    };
    if (!self->boundaries || !self->block_start || !self->sequence) {
        close_state(self);
        return NULL;
    }
    return self;
}

void etmax_edd_solve_with_waiting(etmax_worker *worker, etmax_edd_list *list) {
    etmax_oracle oracle = {.shared = list, .open = open_state, .close = close_state, .ask = ask};
    etmax_walk(worker, &oracle);
}
