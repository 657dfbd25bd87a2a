/* An EDD list that may not wait.
 *
 * Started at time 0, the list has a staircase of efficient points, whose coordinates may be
 * negative. Two greedy passes lead from one step to the next. A first job only moves the staircase
 * and adds its own block, so one more pass tries every first job on a step. */
#include "bnb/single/single.h"
#include "model/sequence.h"
#include "support/alloc.h"

enum { NO_RANK = -1 };
static const int64_t NO_LATENESS = -4 * ETMAX_MAX_TIME;

typedef struct staircase {
    etmax_worker *worker;
    const etmax_edd_list *list;
    int64_t free_at[2];   /* after the prefix */
    etmax_point incurred; /* by the prefix */
    int32_t *block_start;
    int32_t *sequence;
} staircase;

typedef struct first_job {
    int32_t rank;
    etmax_point point; /* the best that the whole shop can then do on the step */
} first_job;

/* From the rank `open` on, always runs the lowest rank that is at most `allowance` early. If any
 * order keeps to that, this one does, with the least lateness; which is returned. */
static int64_t run_greedily(const etmax_edd_list *list, int32_t open, int64_t allowance,
                            int32_t *block_start) {
    int64_t lateness = NO_LATENESS;
    int64_t passed = NO_LATENESS; /* over the ranks from `open` up to the one at hand */
    for (int32_t rank = open; rank < list->count; rank++) {
        const etmax_edd_job *job = &list->ranked[rank];
        if (job->due - job->time - list->ranked[open].work_before > allowance) {
            passed = etmax_max(passed, etmax_edd_lateness(job));
        } else {
            lateness = etmax_max(lateness, etmax_max(passed + job->time, etmax_edd_lateness(job)));
            block_start[rank] = open;
            open = rank + 1;
            passed = NO_LATENESS;
        }
    }
    return lateness;
}

/* The cheapest; or for a front, the least tardy among those less early than `ceiling`. */
static first_job best_first_job(const staircase *self, etmax_point step, bool front,
                                int64_t ceiling) {
    const etmax_instance *instance = self->worker->instance;
    first_job best = {NO_RANK, {0, 0}};
    int64_t best_value = INT64_MAX;
    int64_t passed = NO_LATENESS;
    for (int32_t rank = 0; rank < self->list->count; rank++) {
        const etmax_edd_job *job = &self->list->ranked[rank];
        int64_t start = etmax_edd_start(self->list, job, self->free_at);
        int64_t earliness = etmax_max(step.earliness, job->due - job->time) - start;
        int64_t lateness = etmax_max(step.tardiness, passed + job->time) + start;
        etmax_point point = {etmax_max(self->incurred.earliness, earliness),
                             etmax_max(self->incurred.tardiness, lateness)};
        int64_t value = front ? point.tardiness : etmax_cost(instance, point);
        if (point.earliness < ceiling &&
            (value < best_value ||
             (value == best_value && point.earliness < best.point.earliness))) {
            best = (first_job){rank, point};
            best_value = value;
        }
        passed = etmax_max(passed, etmax_edd_lateness(job));
    }
    return best;
}

static void offer(staircase *self, first_job first) {
    const etmax_edd_list *list = self->list;
    int64_t start = etmax_edd_start(list, &list->ranked[first.rank], self->free_at);
    self->block_start[first.rank] = 0;
    run_greedily(list, first.rank + 1, first.point.earliness + start, self->block_start);
    etmax_edd_lay_out(list, self->block_start,
                      self->sequence + self->worker->instance->prefix_length);
    etmax_offer(self->worker, self->sequence);
}

/* Offers all that is wanted of a step. False if the engine said stop. */
static bool use_step(staircase *self, etmax_point step) {
    etmax_worker *worker = self->worker;
    bool front = worker->engine->front != NULL;
    for (int64_t ceiling = INT64_MAX; etmax_visit(worker, 4 * (int64_t)self->list->count);) {
        first_job first = best_first_job(self, step, front, ceiling);
        if (first.rank == NO_RANK) {
            return true;
        }
        if (front || etmax_cost(worker->instance, first.point) < etmax_best_value(worker)) {
            offer(self, first);
        }
        if (!front) {
            return true;
        }
        ceiling = first.point.earliness;
    }
    return false;
}

/* The steps that are left are no less tardy than the next and no less early than the last, and a
 * worse step makes no first job cheaper. */
static void bound_later_steps(staircase *self, etmax_point least) {
    etmax_worker *worker = self->worker;
    if (etmax_uses(worker, ETMAX_RULE_SINGLE_STAIRCASE)) {
        first_job first = best_first_job(self, least, false, INT64_MAX);
        etmax_raise_bound(
            worker, etmax_min(etmax_cost(worker->instance, first.point), etmax_best_value(worker)));
        if (etmax_stopped(worker)) {
            etmax_count_pruning(&worker->rules, ETMAX_RULE_SINGLE_STAIRCASE);
        }
    }
}

/* From the least tardy step to the least early one. */
static void walk_steps(staircase *self, const etmax_edd_list *mirror) {
    int64_t least_earliness = run_greedily(mirror, 0, INT64_MAX, self->block_start);
    etmax_point step = {INT64_MAX, 0};
    while (step.earliness > least_earliness) {
        step.tardiness = run_greedily(self->list, 0, step.earliness - 1, self->block_start);
        bound_later_steps(self, (etmax_point){least_earliness, step.tardiness});
        step.earliness = run_greedily(mirror, 0, step.tardiness, self->block_start);
        if (etmax_stopped(self->worker) || !use_step(self, step)) {
            return;
        }
    }
    etmax_complete_front(self->worker);
}

void etmax_edd_solve_without_waiting(etmax_worker *worker, const etmax_edd_list *list) {
    if (!etmax_spend(worker, 16 * (int64_t)list->count)) {
        return;
    }
    etmax_edd_list mirror = etmax_edd_mirror(list);
    staircase self = {
        .worker = worker,
        .list = list,
        .block_start = etmax_alloc((size_t)list->count, sizeof(int32_t)),
        .sequence = etmax_sequence_with_prefix(worker->instance, NULL),
    };
    self.incurred = etmax_run_prefix(worker->instance, 0, self.free_at);
    if (mirror.ranked && self.block_start && self.sequence) {
        walk_steps(&self, &mirror);
    } else {
        etmax_give_up(worker);
    }
    free(mirror.ranked);
    free(self.block_start);
    free(self.sequence);
}
