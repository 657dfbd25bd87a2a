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
    int64_t lateness = end - instance->due[job];
    return (etmax_point){etmax_max(so_far.earliness, -lateness),
                         etmax_max(so_far.tardiness, lateness)};
}

/* A range of completion times, both ends included. */
typedef struct etmax_window {
    int64_t opens;
    int64_t closes;
} etmax_window;

/* When the job may end within the limits. Greater limits never give a narrower window. */
static inline etmax_window etmax_window_of(const etmax_instance *instance, int32_t job,
                                           etmax_point limits) {
    int64_t due = instance->due[job];
    return (etmax_window){due - limits.earliness, due + limits.tardiness};
}

/* A limit that every schedule meets, on either criterion. */
static inline int64_t etmax_no_limit(const etmax_instance *instance) {
    return 2 * etmax_span(instance);
}

#endif
