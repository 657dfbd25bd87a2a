/* What a completion time costs, and its inverse: the completion times that given limits allow.
 * These are the only functions that know how earliness and tardiness are measured. */
#ifndef ETMAX_MODEL_WINDOW_H
#define ETMAX_MODEL_WINDOW_H

#include "model/instance.h"
#include "support/arith.h"

/* A maximum earliness and a maximum tardiness: attained by a schedule, or allowed to one. */
typedef struct etmax_point {
    int64_t earliness;
    int64_t tardiness;
} etmax_point;

static inline bool etmax_within(etmax_point point, etmax_point limits) {
    return point.earliness <= limits.earliness && point.tardiness <= limits.tardiness;
}

static inline int64_t etmax_cost(const etmax_instance *instance, etmax_point point) {
    return instance->earliness_weight * point.earliness +
           instance->tardiness_weight * point.tardiness;
}

/* The maxima `so_far`, raised by a job that ends at `end`. */
static inline etmax_point etmax_incur(const etmax_instance *instance, etmax_point so_far,
                                      int32_t job, int64_t end) {
    int64_t earliness = instance->due[job] - end;
    int64_t tardiness = -earliness;
    if (instance->terms) {
        const etmax_terms *terms = &instance->terms[job];
        earliness = terms->early_weight * (earliness - terms->width);
        tardiness *= terms->late_weight;
    }
    return (etmax_point){etmax_max(so_far.earliness, earliness),
                         etmax_max(so_far.tardiness, tardiness)};
}

/* What that job incurs alone. */
static inline etmax_point etmax_own_point(const etmax_instance *instance, int32_t job,
                                          int64_t end) {
    return etmax_incur(instance, (etmax_point){0, 0}, job, end);
}

/* By how much a job that ends at `end` passes its hard deadline; at least 0. */
static inline int64_t etmax_overrun_of(const etmax_instance *instance, int32_t job, int64_t end) {
    int64_t deadline = etmax_terms_of(instance, job).deadline;
    return end > deadline ? end - deadline : 0;
}

/* A range of completion times, both ends included. */
typedef struct etmax_window {
    int64_t opens;
    int64_t closes;
} etmax_window;

static inline bool etmax_no_later(etmax_window one, etmax_window other) {
    return one.opens <= other.opens && one.closes <= other.closes;
}

/* When a job is neither early nor tardy, whatever its weights and its deadline. */
static inline etmax_window etmax_due_window(const etmax_instance *instance, int32_t job) {
    int64_t due = instance->due[job];
    return (etmax_window){due - etmax_terms_of(instance, job).width, due};
}

/* How far from its date a job of this weight may end. No job can be farther than twice the span. */
static inline int64_t etmax_leeway(const etmax_instance *instance, int64_t limit, int64_t weight) {
    int64_t farthest = 2 * etmax_span(instance);
    return weight > 0 ? etmax_min(weight == 1 ? limit : limit / weight, farthest) : farthest;
}

/* When the job may end within the limits and its deadline. The window may be empty. Greater limits
 * never give a narrower one. */
static inline etmax_window etmax_window_of(const etmax_instance *instance, int32_t job,
                                           etmax_point limits) {
    int64_t due = instance->due[job];
    if (etmax_has_equal_windows(instance)) {
        return (etmax_window){due - limits.earliness, due + limits.tardiness};
    }
    const etmax_terms *terms = &instance->terms[job];
    int64_t opens =
        due - terms->width - etmax_leeway(instance, limits.earliness, terms->early_weight);
    int64_t closes = due + etmax_leeway(instance, limits.tardiness, terms->late_weight);
    return (etmax_window){opens,
                          instance->users.deadlines ? etmax_min(closes, terms->deadline) : closes};
}

/* A limit that every schedule meets, on either criterion. */
static inline int64_t etmax_no_limit(const etmax_instance *instance) {
    int64_t weight = instance->users.weights ? instance->extent.greatest_job_weight : 1;
    return 2 * etmax_span(instance) * etmax_max(weight, 1);
}

/* Whether waiting turns any schedule's (E, T) into (E - k, T + k), by delaying all of it. */
static inline bool etmax_delay_trades_evenly(const etmax_instance *instance) {
    return instance->waiting &&
           etmax_is_covered(instance, ETMAX_WITH_READY_TIMES | ETMAX_WITH_PREFIX |
                                          ETMAX_WITH_WAITING | ETMAX_WITH_RELEASES |
                                          ETMAX_WITH_DUE_WINDOWS | ETMAX_WITH_CHANGEOVERS);
}

/* A point in the axes in which "some schedule is within it" is monotone, and tells all that one
 * schedule attains. Where a delay trades evenly these are E + T and T. */
static inline etmax_point etmax_in_axes(const etmax_instance *instance, etmax_point point) {
    point.earliness += etmax_delay_trades_evenly(instance) ? point.tardiness : 0;
    return point;
}

static inline etmax_point etmax_from_axes(const etmax_instance *instance, etmax_point point) {
    if (etmax_delay_trades_evenly(instance)) {
        point.tardiness = etmax_min(point.tardiness, point.earliness);
        point.earliness -= point.tardiness;
    }
    return point;
}

/* Waiting of the other kind, where each timing of an order is a point of its own. */
static inline bool etmax_delay_trades_unevenly(const etmax_instance *instance) {
    return instance->waiting && !etmax_delay_trades_evenly(instance);
}

#endif
