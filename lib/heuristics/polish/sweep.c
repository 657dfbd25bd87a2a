#include "heuristics/polish/sweep.h"

#include "heuristics/polish/balance.h"
#include "model/evaluate.h"
#include "support/alloc.h"

enum { HORIZON = 24 }; /* the least distance from a change to the frontier */

bool etmax_sweep_open(etmax_sweep *sweep, etmax_incumbent *best) {
    const etmax_instance *instance = best->instance;
    size_t jobs = (size_t)instance->jobs;
    size_t machines = (size_t)instance->machines;
    *sweep = (etmax_sweep){
        .best = best,
        .sequence = etmax_alloc(jobs, sizeof(int32_t)),
        .trial = etmax_alloc(jobs, sizeof(int32_t)),
        .free_at = etmax_alloc((jobs + 1) * machines, sizeof(int64_t)),
        .end = etmax_alloc(jobs, sizeof(int64_t)),
        .hold = etmax_alloc(instance->waiting ? jobs : 0, sizeof(int64_t)),
        .outlook = etmax_alloc(jobs + 1, sizeof(etmax_outlook)),
        .origin = etmax_alloc(machines, sizeof(int64_t)),
        .scratch = etmax_alloc(machines, sizeof(int64_t)),
    };
    return sweep->sequence && sweep->trial && sweep->free_at && sweep->end && sweep->hold &&
           sweep->outlook && sweep->origin && sweep->scratch &&
           (!instance->waiting || etmax_idler_open(&sweep->idler, instance));
}

void etmax_sweep_close(etmax_sweep *sweep) {
    etmax_idler_close(&sweep->idler);
    free(sweep->sequence);
    free(sweep->trial);
    free(sweep->free_at);
    free(sweep->end);
    free(sweep->hold);
    free(sweep->outlook);
    free(sweep->origin);
    free(sweep->scratch);
}

static int64_t *machines_before(const etmax_sweep *sweep, int32_t position) {
    return sweep->free_at + (size_t)position * (size_t)sweep->best->instance->machines;
}

/* Runs a job at a position, and returns its completion. A hold stays with its position, but keeps
 * no job waiting that would be on time. */
static inline int64_t run(const etmax_sweep *sweep, int32_t position, int32_t previous, int32_t job,
                          const int64_t *before, int64_t *after) {
    const etmax_instance *instance = sweep->best->instance;
    etmax_operations operations = etmax_operations_of(instance, previous, job);
    int64_t hold = 0;
    if (instance->waiting) {
        int64_t held = etmax_min(sweep->hold[position] + operations.time[instance->machines - 1],
                                 etmax_due_window(instance, job).opens);
        hold = etmax_max(held, etmax_window_of(instance, job, sweep->limits).opens);
    }
    return etmax_run_held(operations, hold, before, after);
}

static void retime(etmax_sweep *sweep, int32_t from, int32_t stop) {
    for (int32_t position = from; position < stop; position++) {
        sweep->end[position] = run(sweep, position, etmax_job_before(sweep->sequence, position),
                                   sweep->sequence[position], machines_before(sweep, position),
                                   machines_before(sweep, position + 1));
    }
    etmax_spend(sweep->best, stop - from);
}

/* Keeps an estimate far from overflow. */
static int64_t clamped(int64_t value) {
    return etmax_max(-ETMAX_MAX_TIME, etmax_min(value, ETMAX_MAX_TIME));
}

static int64_t clamped_product(int64_t a, int64_t b) {
    int64_t one = etmax_magnitude(a);
    int64_t other = etmax_magnitude(b);
    int64_t size = (one | other) <= INT32_MAX ? one * other : etmax_saturating_multiply(one, other);
    return clamped((a < 0) == (b < 0) ? size : -size);
}

/* Copies the incumbent, with its machines' times and its holds. */
static void load_incumbent(etmax_sweep *sweep) {
    const etmax_incumbent *best = sweep->best;
    const etmax_instance *instance = best->instance;
    int32_t last = instance->machines - 1;
    etmax_reset_machines(instance, sweep->free_at);
    for (int32_t position = 0; position < instance->jobs; position++) {
        int32_t job = sweep->sequence[position] = best->sequence[position];
        int64_t end = sweep->end[position] = best->end[position];
        etmax_operations operations =
            etmax_operations_of(instance, etmax_job_before(best->sequence, position), job);
        const int64_t *before = machines_before(sweep, position);
        int64_t *after = machines_before(sweep, position + 1);
        if (etmax_run_forwards(operations, before, after) < end) {
            sweep->hold[position] = end - operations.time[last];
            etmax_run_held(operations, end, before, after);
        } else if (instance->waiting) {
            sweep->hold[position] = 0;
        }
    }
}

static void gather_outlook(etmax_sweep *sweep) {
    const etmax_instance *instance = sweep->best->instance;
    etmax_outlook rest = sweep->outlook[instance->jobs] =
        (etmax_outlook){{-INT64_MAX, INT64_MAX}, 0};
    for (int32_t position = instance->jobs - 1; position >= 0; position--) {
        int32_t job = sweep->sequence[position];
        int64_t end = sweep->end[position];
        etmax_window allowed = etmax_allowed_window(sweep->best, job, sweep->limits);
        etmax_window due = etmax_due_window(instance, job);
        etmax_terms terms = etmax_terms_of(instance, job);
        if (!instance->waiting) { /* else a job waits for its window */
            rest.drift.opens = etmax_max(rest.drift.opens, allowed.opens - end);
        }
        rest.drift.closes = etmax_min(rest.drift.closes, allowed.closes - end);
        rest.slope = clamped(rest.slope + (end > due.closes ? terms.late_weight : 0) -
                             (end < due.opens ? terms.early_weight : 0));
        sweep->outlook[position] = rest;
    }
}

/* Whether a change may raise E at the expense of T, or the reverse. */
static bool trades(const etmax_instance *instance) {
    return etmax_is_short(instance) && !instance->waiting;
}

void etmax_sweep_begin(etmax_sweep *sweep, etmax_scoring scoring) {
    const etmax_instance *instance = sweep->best->instance;
    sweep->scoring = scoring;
    sweep->limits = etmax_shared_limits(sweep->best);
    sweep->before = trades(instance) ? (etmax_point){0, 0} : sweep->limits;
    sweep->changed = false;
    sweep->first = 0;
    sweep->frontier = etmax_is_short(instance) ? instance->jobs : 0;
    load_incumbent(sweep);
    gather_outlook(sweep);
    etmax_spend(sweep->best, 4 * (int64_t)instance->jobs);
}

/* The maxima `so_far`, raised by the jobs at some positions. */
static etmax_point raised(const etmax_sweep *sweep, etmax_point so_far, int32_t from,
                          int32_t stop) {
    const etmax_instance *instance = sweep->best->instance;
    for (int32_t position = from; trades(instance) && position < stop; position++) {
        so_far = etmax_incur(instance, so_far, sweep->sequence[position], sweep->end[position]);
    }
    return so_far;
}

void etmax_sweep_advance(etmax_sweep *sweep, int32_t first, int32_t stop) {
    const etmax_instance *instance = sweep->best->instance;
    int32_t frontier = (int32_t)etmax_min(stop + etmax_max(stop - first, HORIZON), instance->jobs);
    if (frontier > sweep->frontier) {
        memcpy(sweep->origin, machines_before(sweep, frontier),
               (size_t)instance->machines * sizeof *sweep->origin);
        retime(sweep, sweep->frontier, frontier);
        sweep->frontier = frontier;
    }
    sweep->before = raised(sweep, sweep->before, sweep->first, first);
    sweep->first = first;
}

/* Adds an estimate for the jobs from a position on: all move as the last machine does there. */
static etmax_sum with_drift(const etmax_sweep *sweep, etmax_sum change, int32_t position) {
    int32_t last = sweep->best->instance->machines - 1;
    int64_t offset = sweep->scratch[last] - machines_before(sweep, position)[last];
    return etmax_sum_plus(change, clamped_product(offset, sweep->outlook[position].slope));
}

/* No job past the frontier moves farther, either way, than some machine does there. */
static bool drift_fits(const etmax_sweep *sweep) {
    etmax_window drift = sweep->outlook[sweep->frontier].drift;
    for (int32_t machine = 0; machine < sweep->best->instance->machines; machine++) {
        int64_t offset = sweep->scratch[machine] - sweep->origin[machine];
        if (offset < drift.opens || offset > drift.closes) {
            return false;
        }
    }
    return true;
}

static inline bool is_in_step(const etmax_sweep *sweep, int32_t position) {
    const int64_t *now = machines_before(sweep, position);
    int32_t machine = sweep->best->instance->machines - 1;
    while (machine >= 0 && sweep->scratch[machine] == now[machine]) {
        machine--;
    }
    return machine < 0;
}

/* A trial as far as it is timed. The scratch has its machines. */
typedef struct trial {
    int32_t position;
    int32_t previous;
    etmax_point point;
    etmax_sum change;
} trial;

/* Times one more job. False if that is not allowed. */
static inline bool extend(const etmax_sweep *sweep, trial *self, int32_t job) {
    const etmax_incumbent *best = sweep->best;
    const etmax_instance *instance = best->instance;
    int32_t position = self->position++;
    int64_t end = run(sweep, position, self->previous, job, sweep->scratch, sweep->scratch);
    etmax_point own = etmax_own_point(instance, job, end);
    etmax_point old = etmax_own_point(instance, sweep->sequence[position], sweep->end[position]);
    self->previous = job;
    self->change =
        etmax_sum_plus(self->change, own.earliness + own.tardiness - old.earliness - old.tardiness);
    if (!etmax_within(own, self->point)) {
        self->point = etmax_incur(instance, self->point, job, end);
        if (!trades(instance) || !etmax_is_allowed(best, self->point)) {
            return false;
        }
    }
    return !etmax_is_overdue(best, job, end);
}

/* Times the trial until the machines are in step with the present order, or to the frontier.
 * Returns whether it is allowed and better. */
static bool run_trial(const etmax_sweep *sweep, trial *self, int32_t stop) {
    const etmax_instance *instance = sweep->best->instance;
    memcpy(sweep->scratch, machines_before(sweep, sweep->first),
           (size_t)instance->machines * sizeof *sweep->scratch);
    /* The next job's changeover depends on the change too. */
    int32_t affected = stop + (etmax_has_changeovers(instance) && stop < instance->jobs);
    while (self->position < sweep->frontier &&
           (self->position < affected || !is_in_step(sweep, self->position))) {
        if (self->position == affected && !etmax_is_short(instance) &&
            !etmax_sum_is_negative(with_drift(sweep, self->change, affected))) {
            return false;
        }
        const int32_t *order = self->position < stop ? sweep->trial : sweep->sequence;
        if (!extend(sweep, self, order[self->position])) {
            return false;
        }
    }
    if (self->position < instance->jobs && !is_in_step(sweep, self->position)) {
        return sweep->scoring == ETMAX_SCORE_DRIFT && drift_fits(sweep) &&
               etmax_sum_is_negative(with_drift(sweep, self->change, self->position));
    }
    return etmax_sum_is_negative(self->change) &&
           etmax_is_allowed(sweep->best,
                            raised(sweep, self->point, self->position, instance->jobs));
}

static void copy_change(const etmax_sweep *sweep, int32_t *to, const int32_t *from, int32_t stop) {
    memcpy(to + sweep->first, from + sweep->first, (size_t)(stop - sweep->first) * sizeof *to);
}

/* A quick test, where there is one, that no timing of the sweep's order keeps the objective. */
static bool costs_too_much(const etmax_sweep *sweep) {
    const etmax_instance *instance = sweep->best->instance;
    if (!etmax_delay_trades_evenly(instance)) {
        return false;
    }
    etmax_point evaluation = etmax_evaluate_sequence(instance, sweep->sequence, sweep->scratch);
    return etmax_least_cost(instance, evaluation) > sweep->best->objective;
}

/* Here each change goes to the incumbent at once, and the sweep's own times are not kept. */
static bool try_retimed(etmax_sweep *sweep, int32_t stop) {
    etmax_incumbent *best = sweep->best;
    copy_change(sweep, sweep->sequence, sweep->trial, stop);
    bool better = !costs_too_much(sweep) && etmax_balance(&sweep->idler, best, sweep->sequence);
    etmax_spend(best, best->instance->jobs);
    copy_change(sweep, sweep->sequence, best->sequence, stop);
    sweep->changed |= better;
    return better;
}

bool etmax_sweep_try(etmax_sweep *sweep, int32_t stop) {
    if (sweep->scoring == ETMAX_SCORE_RETIMED) {
        return try_retimed(sweep, stop);
    }
    trial self = {
        sweep->first, etmax_job_before(sweep->sequence, sweep->first), sweep->before, {0, 0}};
    bool better = run_trial(sweep, &self, stop);
    etmax_spend(sweep->best, self.position - sweep->first + 2);
    if (better) {
        copy_change(sweep, sweep->sequence, sweep->trial, stop);
        retime(sweep, sweep->first, self.position);
        sweep->changed = true;
    }
    return better;
}

bool etmax_sweep_finish(etmax_sweep *sweep) {
    etmax_incumbent *best = sweep->best;
    if (!sweep->changed || sweep->scoring == ETMAX_SCORE_RETIMED) {
        return sweep->changed;
    }
    if (best->instance->waiting) {
        return etmax_insert_idle_time(&sweep->idler, best, sweep->sequence, sweep->limits) &&
               etmax_propose(best, sweep->sequence, sweep->idler.end);
    }
    retime(sweep, sweep->frontier, best->instance->jobs);
    return etmax_propose(best, sweep->sequence, sweep->end);
}
