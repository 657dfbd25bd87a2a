/* The walk hands the plane's questions to the workers, and their answers back.
 *
 * The plane counts in the instance's greatest time unit. Where a delay turns (E, T) into
 * (E - k, T + k), the answer is monotone in E + T and T: these then serve as the plane's axes.
 */
#include "bnb/walk.h"

#include "bnb/climb.h"
#include "bnb/diagonal.h"
#include "bnb/slide.h"
#include "support/alloc.h"
#include "support/error.h"

/* Giving up wastes the work, so a question may always take one part in so many of all the work on
 * its kind. */
enum { FAIR_PART = 12, FAIR_PART_OF_THE_CLIMB = 32 };

/* Until the least cost is known, it gets this many times the effort of the rest of a front. */
enum { COST_BEFORE_FRONT = 3 };

enum { EFFORT_A_QUESTION = 256, MOST_SAMPLES = 2048 /* of a stretch */ };

typedef enum purpose { FOR_COST, FOR_BOUND, FOR_FRONT, PURPOSES } purpose;

typedef struct task {
    etmax_worker *worker; /* NULL while it has no question */
    etmax_point question;
    purpose purpose;
    uint64_t budget;
} task;

typedef struct walk {
    const etmax_oracle *oracle;
    const etmax_instance *instance;
    int64_t unit;
    etmax_mutex lock; /* guards the rest */
    etmax_plane plane;
    etmax_climb climb;
    uint64_t effort[PURPOSES];
    uint64_t wasted;        /* on questions for the cost that stayed undecided */
    task *tasks;            /* one a worker */
    int64_t questions_left; /* before it returns; see slide.h */
} walk;

static etmax_point to_plane(const walk *self, etmax_point point) {
    point = etmax_in_axes(self->instance, point);
    return (etmax_point){point.earliness / self->unit, point.tardiness / self->unit};
}

static etmax_point in_time(const walk *self, etmax_point point) {
    return (etmax_point){point.earliness * self->unit, point.tardiness * self->unit};
}

static etmax_point from_plane(const walk *self, etmax_point point) {
    return etmax_from_axes(self->instance, in_time(self, point));
}

static void refute(walk *self, etmax_worker *worker, etmax_point limits, etmax_rule_set rules) {
    etmax_refute(worker, in_time(self, limits), rules);
    etmax_plane_refute(&self->plane, limits);
}

static bool can_be_early(const etmax_instance *instance) {
    for (int32_t job = 0; job < instance->jobs; job++) {
        if (etmax_own_point(instance, job, 0).earliness > 0) {
            return true;
        }
    }
    return false;
}

static etmax_point plane_weights(const etmax_instance *instance) {
    int64_t early = instance->earliness_weight;
    int64_t tardy = instance->tardiness_weight;
    if (etmax_delay_trades_evenly(instance)) {
        return (etmax_point){etmax_min(early, tardy), etmax_max(0, tardy - early)};
    }
    return (etmax_point){can_be_early(instance) ? early : 0, tardy};
}

static void publish_bound(walk *self, etmax_worker *worker) {
    int64_t bound = etmax_plane_bound(&self->plane);
    etmax_raise_bound(worker, bound == INT64_MAX ? bound : bound * self->unit);
}

static purpose choose_purpose(const walk *self, const etmax_worker *worker, int64_t bound,
                              int64_t best) {
    const uint64_t *effort = self->effort;
    if (worker->engine->front && (bound >= best || effort[FOR_COST] + effort[FOR_BOUND] >
                                                       COST_BEFORE_FRONT * effort[FOR_FRONT])) {
        return FOR_FRONT;
    }
    bool climbs = self->oracle->steps_a_node > 0 &&
                  etmax_climb_is_due(&self->climb, &self->plane, self->wasted, bound, best);
    return climbs ? FOR_BOUND : FOR_COST;
}

static uint64_t budget_for(const walk *self, purpose goal) {
    uint64_t steps = self->oracle->steps_a_node;
    uint64_t budget = goal == FOR_BOUND ? self->climb.budget : self->plane.budget;
    uint64_t fair = self->effort[goal] / (goal == FOR_BOUND ? FAIR_PART_OF_THE_CLIMB : FAIR_PART);
    return steps > 0 && fair / steps > budget ? fair / steps : budget;
}

/* False when there is nothing left to ask. */
static bool take_task(walk *self, etmax_worker *worker) {
    etmax_plane *plane = &self->plane;
    task *mine = &self->tasks[worker->index];
    atomic_store(&worker->recalled, false);
    if (plane->out_of_memory) {
        etmax_give_up(worker);
    }
    int64_t bound = (worker->engine->bound + self->unit - 1) / self->unit;
    int64_t best = etmax_best_value(worker) / self->unit;
    if (etmax_stopped(worker) || self->questions_left-- <= 0) {
        return false;
    }
    mine->purpose = choose_purpose(self, worker, bound, best);
    if (mine->purpose == FOR_FRONT ? !etmax_question_for_front(plane, &mine->question)
                                   : bound >= best) {
        etmax_complete_front(worker);
        return false;
    }
    if (mine->purpose == FOR_COST) {
        bool closes = self->oracle->steps_a_node > 0 && etmax_climb_takes_over(plane, self->wasted);
        mine->question = etmax_question_for_sum(plane, closes ? best - 1 : bound, best);
    }
    if (mine->purpose == FOR_BOUND) {
        mine->question = etmax_climb_question(&self->climb, plane, bound, best);
    } else {
        etmax_plane_add_pending(plane, mine->question);
    }
    mine->worker = worker;
    mine->budget = budget_for(self, mine->purpose);
    return true;
}

static void recall_answered_tasks(walk *self, int32_t workers) {
    for (int32_t index = 0; index < workers; index++) {
        task *other = &self->tasks[index];
        if (other->worker && (etmax_plane_refutes(&self->plane, other->question) ||
                              etmax_plane_witness(&self->plane, other->question))) {
            atomic_store(&other->worker->recalled, true);
        }
    }
}

static int64_t before_next_multiple(int64_t limit, int64_t weight) {
    return weight > 0 ? limit - limit % weight + weight - 1 : INT64_MAX;
}

/* With job weights, a window widens only when a limit reaches a multiple of the job's weight. So a
 * refutation holds up to the next such multiple, and large weights take no more questions. */
static etmax_point widest_limits(const walk *self, etmax_point limits) {
    const etmax_instance *instance = self->instance;
    if (!instance->users.weights) {
        return limits;
    }
    etmax_point widest = {self->plane.edge, self->plane.edge};
    for (const etmax_terms *job = instance->terms; job < instance->terms + instance->jobs; job++) {
        widest.earliness =
            etmax_min(widest.earliness, before_next_multiple(limits.earliness, job->early_weight));
        widest.tardiness =
            etmax_min(widest.tardiness, before_next_multiple(limits.tardiness, job->late_weight));
    }
    return widest;
}

static void finish_task(walk *self, etmax_worker *worker, etmax_answer answer, uint64_t effort,
                        etmax_rule_set rules) {
    task *mine = &self->tasks[worker->index];
    mine->worker = NULL;
    self->effort[mine->purpose] += effort;
    if (mine->purpose == FOR_BOUND) {
        int64_t gap = (etmax_best_value(worker) - worker->engine->bound) / self->unit;
        etmax_climb_answer(&self->climb, answer == ETMAX_REFUTED, effort, gap);
    }
    if (answer == ETMAX_FOUND) {
        etmax_point found = to_plane(self, worker->offered);
        etmax_plane_attain(&self->plane, found);
        if (!etmax_within(found, mine->question)) {
            etmax_error error = ETMAX_ERROR_INIT;
            etmax_describe(
                &error, ETMAX_ERROR_INTERNAL,
                "internal error: the method %s has found a schedule that misses its limits",
                worker->engine->proof.method);
            etmax_fail_call(worker->engine->call, &error);
        }
    } else if (answer == ETMAX_REFUTED) {
        refute(self, worker, widest_limits(self, mine->question), rules);
        publish_bound(self, worker);
    } else if (mine->purpose != FOR_BOUND) {
        self->wasted += mine->purpose == FOR_COST ? effort : 0;
        self->plane.just_found = false;
        etmax_plane_raise_budget(&self->plane, 1);
    }
    recall_answered_tasks(self, worker->settings->threads);
    atomic_store(&worker->recalled, false);
}

/* Of a long stretch the plane takes a sample. The bound holds between the samples too. */
static void refute_stretch(walk *self, etmax_worker *worker, etmax_point first, int64_t length,
                           etmax_rule_set rules) {
    bool closes = etmax_plane_is_closed_by(&self->plane, first, length);
    for (int64_t k = 0; k <= length; k += length / MOST_SAMPLES + 1) {
        refute(self, worker, (etmax_point){first.earliness + k, first.tardiness - k}, rules);
    }
    if (closes) {
        int64_t weight = etmax_min(self->plane.weight.earliness, self->plane.weight.tardiness);
        etmax_raise_bound(worker, weight * (first.earliness + first.tardiness + 1) * self->unit);
    }
    publish_bound(self, worker);
}

/* Called with the lock held, after a refutation. */
static void try_diagonal(walk *self, etmax_worker *worker, void *state,
                         etmax_stretcher *stretcher) {
    const task *done = &self->tasks[worker->index];
    int64_t sum = done->question.earliness + done->question.tardiness;
    bool goes_on = sum > 0 && sum <= etmax_span(self->instance) / self->unit &&
                   etmax_stretcher_is_due(stretcher);
    while (goes_on && !etmax_stopped(worker)) {
        etmax_point first;
        etmax_rules counted = worker->rules;
        int64_t length = etmax_next_stretch(stretcher, done->question, &first);
        etmax_unlock(&self->lock);
        bool refuted = self->oracle->refutes_diagonal(state, from_plane(self, first),
                                                      length * self->unit, done->budget);
        etmax_lock(&self->lock);
        if (refuted) {
            etmax_count_pruning(&worker->rules, ETMAX_RULE_DIAGONAL);
            refute_stretch(self, worker, first, length, etmax_rules_since(worker, &counted));
        }
        goes_on = etmax_stretcher_answer(stretcher, &self->plane, refuted, length == sum);
    }
}

static void work(etmax_worker *worker, void *context) {
    walk *self = context;
    const etmax_oracle *oracle = self->oracle;
    void *state = oracle->open(oracle->shared, worker);
    if (!state) {
        if (worker->index == 0) {
            etmax_give_up_unless_stopped(worker);
        }
        return;
    }
    const task *mine = &self->tasks[worker->index];
    bool stretches = oracle->refutes_diagonal && etmax_uses(worker, ETMAX_RULE_DIAGONAL);
    etmax_lock(&self->lock);
    etmax_stretcher stretcher =
        etmax_stretcher_start(&self->plane, worker->rules.thresholds.refutations_before_diagonal);
    while (take_task(self, worker)) {
        etmax_unlock(&self->lock);
        uint64_t before = worker->effort;
        etmax_rules counted = worker->rules;
        etmax_answer answer = ETMAX_UNDECIDED;
        if (etmax_spend(worker, EFFORT_A_QUESTION)) {
            answer = oracle->ask(state, from_plane(self, mine->question), mine->budget);
        }
        etmax_lock(&self->lock);
        finish_task(self, worker, answer, worker->effort - before,
                    etmax_rules_since(worker, &counted));
        if (stretches && answer == ETMAX_REFUTED) {
            try_diagonal(self, worker, state, &stretcher);
        }
        if (oracle->between_questions) {
            etmax_unlock(&self->lock);
            oracle->between_questions(state, worker->effort - before, answer);
            etmax_lock(&self->lock);
        }
    }
    etmax_unlock(&self->lock);
    oracle->close(state);
}

static void enter_what_is_known(walk *self, etmax_worker *first) {
    etmax_plane *plane = &self->plane;
    etmax_point least = self->oracle->least;
    least.earliness = self->instance->waiting ? 0 : least.earliness;
    least = to_plane(self, least);
    refute(self, first, (etmax_point){least.earliness - 1, plane->edge}, 0);
    refute(self, first, (etmax_point){plane->edge, least.tardiness - 1}, 0);
    publish_bound(self, first);
    const etmax_engine *engine = first->engine;
    etmax_plane_attain(plane, to_plane(self, engine->incumbent_point));
    const etmax_step *step = engine->front ? etmax_first_step(&engine->front->archive) : NULL;
    for (; step; step = step->next) {
        etmax_plane_attain(plane, to_plane(self, etmax_from_axes(self->instance, step->point)));
    }
}

static int64_t lightest_job_weight(const etmax_instance *instance) {
    int64_t lightest = etmax_max(instance->extent.greatest_job_weight, 1);
    for (int32_t job = 0; lightest > 1 && job < instance->jobs; job++) {
        etmax_terms terms = etmax_terms_of(instance, job);
        lightest = terms.early_weight > 0 ? etmax_min(lightest, terms.early_weight) : lightest;
        lightest = terms.late_weight > 0 ? etmax_min(lightest, terms.late_weight) : lightest;
    }
    return lightest;
}

void etmax_walk(etmax_worker *first, const etmax_oracle *oracle) {
    const etmax_instance *instance = first->instance;
    int64_t unit = etmax_time_unit(instance);
    int64_t mean_time = instance->extent.total_time / unit / instance->jobs / instance->machines;
    walk self = {
        .oracle = oracle,
        .instance = instance,
        .unit = unit,
        .lock = ETMAX_MUTEX_INIT,
        .plane = etmax_plane_start(plane_weights(instance), etmax_no_limit(instance) / unit,
                                   (1 + mean_time / 8) * lightest_job_weight(instance)),
        .tasks = etmax_alloc_zeroed((size_t)first->settings->threads, sizeof(task)),
        .questions_left =
            etmax_slides_apply(first) ? first->rules.thresholds.questions_before_slide : INT64_MAX,
    };
    self.climb = etmax_climb_start(&self.plane, instance->jobs - instance->prefix_length);
    if (self.tasks) {
        enter_what_is_known(&self, first);
        if (oracle->steps_a_node > 0) { /* its questions are too slow for small strides */
            int64_t gap = (etmax_best_value(first) - first->engine->bound) / unit;
            self.plane.stride = etmax_max(self.plane.stride, gap / 8);
        }
        etmax_run_workers(first, work, &self);
    } else {
        etmax_give_up(first);
    }
    free(self.tasks);
    etmax_plane_clear(&self.plane);
    etmax_mutex_destroy(&self.lock);
}
