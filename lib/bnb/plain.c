/* The plain search, as an oracle for the walk. It tries every order job by job, and turns back only
 * where the job just placed misses its window. So it knows nothing of the shop but
 * model/evaluate.h, and is exact for any feature that is timed there. */
#include "bnb/methods.h"
#include "bnb/walk.h"
#include "heuristics/new_jobs.h"
#include "model/orders.h"
#include "support/alloc.h"

typedef struct searcher {
    etmax_worker *worker;
    const int32_t *by_due;
    int32_t *sequence;
    int32_t *rank; /* in by_due, of the job at each position */
    bool *placed;  /* by rank */
    int64_t *rows; /* the machines' times before each position */
} searcher;

static void close_searcher(void *state) {
    searcher *self = state;
    free(self->sequence);
    free(self->rank);
    free(self->placed);
    free(self->rows);
    free(self);
}

static void *open_searcher(void *by_due, etmax_worker *worker) {
    size_t jobs = (size_t)worker->instance->jobs;
    searcher *self = etmax_alloc(1, sizeof *self);
    if (!self) {
        return NULL;
    }
    *self = (searcher){worker,
                       by_due,
                       etmax_duplicate(by_due, jobs, sizeof(int32_t)),
                       etmax_alloc(jobs + 1, sizeof(int32_t)),
                       etmax_alloc(jobs, sizeof(bool)),
                       etmax_alloc(jobs + 1, (size_t)worker->instance->machines * sizeof(int64_t))};
    if (!self->sequence || !self->rank || !self->placed || !self->rows) {
        close_searcher(self);
        return NULL;
    }
    return self;
}

static int64_t *row_before(const searcher *self, int32_t position) {
    return self->rows + (size_t)position * (size_t)self->worker->instance->machines;
}

/* Puts the next job by due date that fits at the position. False if none is left. */
static bool place_next(searcher *self, int32_t position, etmax_point limits) {
    const etmax_instance *instance = self->worker->instance;
    int64_t *free_at = row_before(self, position + 1);
    for (int32_t *rank = &self->rank[position]; ++*rank < instance->jobs;) {
        if (self->placed[*rank]) {
            continue;
        }
        int32_t job = self->sequence[position] = self->by_due[*rank];
        memcpy(free_at, row_before(self, position), (size_t)instance->machines * sizeof *free_at);
        int64_t end = etmax_run_job_within(instance, etmax_job_before(self->sequence, position),
                                           job, limits.earliness, free_at);
        etmax_window window = etmax_window_of(instance, job, limits);
        if (window.opens <= end && end <= window.closes) {
            self->placed[*rank] = true;
            return true;
        }
    }
    return false;
}

static etmax_answer ask(void *state, etmax_point limits, uint64_t budget) {
    searcher *self = state;
    const etmax_instance *instance = self->worker->instance;
    int32_t fixed = instance->prefix_length;
    if (!etmax_fit_prefix(instance, limits, row_before(self, fixed))) {
        return ETMAX_REFUTED;
    }
    memset(self->placed, false, (size_t)instance->jobs);
    self->rank[fixed] = fixed - 1;
    for (int32_t position = fixed;
         budget > 0 && etmax_visit(self->worker, instance->extent.operations); budget--) {
        if (place_next(self, position, limits)) {
            self->rank[++position] = fixed - 1;
        } else if (position > fixed) {
            self->placed[self->rank[--position]] = false;
        } else {
            return ETMAX_REFUTED;
        }
        if (position == instance->jobs) {
            etmax_offer_within(self->worker, self->sequence, limits);
            return ETMAX_FOUND;
        }
    }
    return ETMAX_UNDECIDED;
}

/* Moves jobs of the incumbent to their best places, for as long as an undecided question took. */
static void improve(void *state, uint64_t effort, etmax_answer answer) {
    enum { REACH = 16 };
    searcher *self = state;
    etmax_worker *worker = self->worker;
    const etmax_instance *instance = worker->instance;
    int32_t fixed = instance->prefix_length;
    uint64_t end = worker->effort + (answer == ETMAX_UNDECIDED ? effort : 0);
    etmax_copy_incumbent(worker, self->sequence);
    while (worker->effort < end && etmax_spend(worker, instance->extent.operations * 2 * REACH)) {
        int32_t position = fixed + etmax_random_below(&worker->random, instance->jobs - fixed);
        etmax_move_to_best_gap(instance, self->sequence, self->sequence[position], REACH,
                               worker->free_at);
        etmax_offer(worker, self->sequence);
    }
}

void etmax_plain_solve(etmax_worker *worker) {
    int32_t *by_due = etmax_ordered_sequence(worker->instance, ETMAX_ORDER_EDD);
    if (!by_due) {
        etmax_give_up(worker);
        return;
    }
    etmax_offer(worker, by_due);
    etmax_walk(worker, &(etmax_oracle){.shared = by_due,
                                       .open = open_searcher,
                                       .close = close_searcher,
                                       .ask = ask,
                                       .between_questions = improve});
    free(by_due);
}
