#include "bnb/diagonal.h"

#include "bounds/slide.h"
#include "model/evaluate.h"
#include "model/waiting.h"
#include "support/alloc.h"

/* Each range is at most half its parent, which bounds the stack. */
enum { MOST_RANGES = 66 };

typedef struct diagonal {
    etmax_stages *stages;
    const etmax_instance *instance;
    etmax_instance relaxed; /* with the sliding windows as its due windows, and no other terms */
    int32_t *incumbent;
    int64_t value;
    int64_t bound;
    int32_t *trial;
    int64_t *free_at;
    etmax_slide ranges[MOST_RANGES];
    int count;
} diagonal;

/* False if one is empty. */
static bool set_windows(diagonal *self, etmax_slide slide) {
    etmax_instance *relaxed = &self->relaxed;
    for (int32_t job = 0; job < relaxed->jobs; job++) {
        etmax_window window = etmax_sliding_window(self->instance, job, slide);
        if (window.opens > window.closes) {
            return false;
        }
        relaxed->due[job] = window.closes;
        relaxed->terms[job] = (etmax_terms){window.closes - window.opens, 1, 1, ETMAX_NO_DEADLINE};
    }
    return true;
}

/* A half of a range that the trial order has fitted. It slides if that order's cost is flat there.
 */
static void push_half(diagonal *self, int64_t low, int64_t high) {
    const etmax_instance *instance = self->instance;
    etmax_timing timing =
        etmax_time_with_waiting(instance, self->trial, low + (high - low) / 2, self->free_at);
    int64_t weight = 0;
    if (timing.held != ETMAX_NO_JOB) {
        weight = etmax_terms_of(instance, timing.held).early_weight;
        bool flat = etmax_weights_match(instance, weight,
                                        etmax_terms_of(instance, timing.tardiest).late_weight);
        weight = flat && high - low >= weight ? weight : 0;
    }
    self->ranges[self->count++] = (etmax_slide){0, low, high, weight};
}

/* The trial order either beats the incumbent, and the range is asked again, or it halves the range.
 * On a range of one earliness, which does not slide, it always beats it. */
static void use_trial(diagonal *self, etmax_slide slide) {
    const etmax_instance *instance = self->instance;
    int64_t value =
        etmax_cost(instance, etmax_evaluate_sequence(instance, self->trial, self->free_at));
    if (value < self->value && etmax_overrun(instance, self->trial, self->free_at) == 0) {
        self->value = value;
        memcpy(self->incumbent, self->trial, (size_t)instance->jobs * sizeof *self->trial);
        self->ranges[self->count++] = slide;
    } else {
        int64_t middle = slide.low + (slide.high - slide.low) / 2;
        push_half(self, middle + 1, slide.high);
        push_half(self, slide.low, middle);
    }
}

/* False if a limit has stopped it. */
static bool examine(diagonal *self, etmax_slide slide) {
    etmax_statistics *statistics = &self->stages->statistics;
    slide.cost = self->value - 1;
    slide.high = etmax_min(slide.high, slide.cost / self->instance->earliness_weight);
    if (slide.low > slide.high || !set_windows(self, slide)) {
        return true;
    }
    etmax_stage stage = {.instance = &self->relaxed,
                         .auxiliary = true,
                         .zero_only = true,
                         .most_nodes = ETMAX_NO_NODE_LIMIT,
                         .objective = self->value,
                         .lower_bound = self->bound,
                         .best = self->incumbent};
    etmax_run_stage(self->stages, stage, self->trial);
    if (statistics->lower_bound > 0) {
        statistics->prunings[ETMAX_RULE_SLIDE] += slide.weight > 0;
    } else if (statistics->outcome == ETMAX_OUTCOME_OPTIMAL) {
        use_trial(self, slide);
    } else {
        return false;
    }
    return true;
}

static void bisect(diagonal *self) {
    etmax_stages *stages = self->stages;
    const etmax_instance *instance = self->instance;
    self->value =
        etmax_cost(instance, etmax_evaluate_sequence(instance, self->incumbent, self->free_at));
    self->ranges[self->count++] = (etmax_slide){.high = etmax_no_limit(instance)};
    bool goes_on = true;
    while (goes_on && self->count > 0 && self->value > self->bound) {
        goes_on = etmax_stages_may_go_on(stages) && examine(self, self->ranges[--self->count]);
    }
    stages->statistics.lower_bound = goes_on ? self->value : self->bound;
    stages->statistics.outcome = goes_on ? ETMAX_OUTCOME_OPTIMAL : etmax_stages_stop(stages);
}

void etmax_refute_last_diagonal(etmax_stages *stages, const etmax_instance *instance,
                                int32_t *sequence) {
    size_t jobs = (size_t)instance->jobs;
    diagonal self = {
        .stages = stages,
        .instance = instance,
        .relaxed = *instance,
        .bound = stages->statistics.lower_bound,
        .trial = etmax_duplicate(sequence, jobs, sizeof *sequence),
        .free_at = etmax_alloc((size_t)instance->machines, sizeof(int64_t)),
    };
    self.incumbent = sequence;
    etmax_instance *relaxed = &self.relaxed;
    relaxed->due = etmax_alloc(jobs, sizeof *relaxed->due);
    relaxed->terms = etmax_alloc(jobs, sizeof *relaxed->terms);
    relaxed->users = (etmax_rule_users){.windows = relaxed->jobs};
    relaxed->earliness_weight = relaxed->tardiness_weight = 1;
    relaxed->extent.farthest_due = etmax_span(instance);
    relaxed->extent.greatest_job_weight = 1;
    if (self.trial && self.free_at && relaxed->due && relaxed->terms) {
        bisect(&self);
    } else {
        stages->out_of_memory = true;
    }
    free(self.trial);
    free(self.free_at);
    free(relaxed->due);
    free(relaxed->terms);
}
