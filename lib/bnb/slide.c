#include "bnb/slide.h"

#include "bounds/slide.h"
#include "model/waiting.h"
#include "support/alloc.h"

/* Each range is at most half its parent, which bounds the stack. */
enum { MOST_RANGES = 66 };

typedef struct slider {
    etmax_worker *worker;
    void (*method)(etmax_worker *);
    etmax_instance relaxed; /* with the sliding windows as its due windows, and no other terms */
    int32_t *trial;
    etmax_slide ranges[MOST_RANGES];
    int count;
} slider;

/* False if one is empty. */
static bool set_windows(slider *self, etmax_slide slide) {
    etmax_instance *relaxed = &self->relaxed;
    for (int32_t job = 0; job < relaxed->jobs; job++) {
        etmax_window window = etmax_sliding_window(self->worker->instance, job, slide);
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
static void push_half(slider *self, int64_t low, int64_t high) {
    const etmax_instance *instance = self->worker->instance;
    etmax_timing timing = etmax_time_with_waiting(instance, self->trial, low + (high - low) / 2,
                                                  self->worker->free_at);
    int64_t weight = 0;
    if (timing.held != ETMAX_NO_JOB) {
        weight = etmax_terms_of(instance, timing.held).early_weight;
        bool flat = etmax_weights_match(instance, weight,
                                        etmax_terms_of(instance, timing.tardiest).late_weight);
        weight = flat && high - low >= weight ? weight : 0;
    }
    self->ranges[self->count++] = (etmax_slide){0, low, high, weight};
}

/* An order that fits either beats the incumbent, and the range is asked again, or it halves the
 * range. On a range of one earliness, which does not slide, it always beats it. */
static void examine(slider *self, etmax_slide slide) {
    etmax_worker *worker = self->worker;
    slide.cost = etmax_best_value(worker) - 1;
    slide.high = etmax_min(slide.high, slide.cost / worker->instance->earliness_weight);
    if (slide.low > slide.high || !set_windows(self, slide)) {
        return;
    }
    if (!etmax_can_cost_nothing(worker, &self->relaxed, self->method, self->trial)) {
        etmax_count_prunings(&worker->rules, ETMAX_RULE_SLIDE, slide.weight > 0);
        return;
    }
    etmax_offer(worker, self->trial);
    if (etmax_best_value(worker) <= slide.cost) {
        self->ranges[self->count++] = slide;
    } else {
        int64_t middle = slide.low + (slide.high - slide.low) / 2;
        push_half(self, middle + 1, slide.high);
        push_half(self, slide.low, middle);
    }
}

void etmax_slide_to_proof(etmax_worker *worker, void (*method)(etmax_worker *)) {
    const etmax_instance *instance = worker->instance;
    size_t jobs = (size_t)instance->jobs;
    slider self = {worker,
                   method,
                   *instance,
                   etmax_duplicate(worker->engine->incumbent, jobs, sizeof(int32_t)),
                   {{.high = etmax_no_limit(instance)}},
                   1};
    etmax_instance *relaxed = &self.relaxed;
    relaxed->due = etmax_alloc(jobs, sizeof *relaxed->due);
    relaxed->terms = etmax_alloc(jobs, sizeof *relaxed->terms);
    relaxed->users = (etmax_rule_users){.windows = relaxed->jobs};
    relaxed->earliness_weight = relaxed->tardiness_weight = 1;
    relaxed->extent.farthest_due = etmax_span(instance);
    relaxed->extent.greatest_job_weight = 1;
    bool made = self.trial && relaxed->due && relaxed->terms;
    if (!made) {
        etmax_give_up(worker);
    }
    while (made && self.count > 0 && etmax_check_limits(worker)) {
        examine(&self, self.ranges[--self.count]);
    }
    if (!etmax_stopped(worker)) {
        etmax_raise_bound(worker, etmax_best_value(worker));
    }
    free(self.trial);
    free(relaxed->due);
    free(relaxed->terms);
}
