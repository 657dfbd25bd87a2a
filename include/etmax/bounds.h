/**
 * @file
 * @brief The lower bounds of Moslehi and Mirzaee, without a search.
 *
 * They cover two machines without waiting and release times. For a bound on any instance, solve it
 * with a limit and read etmax_solver_lower_bound().
 */
#ifndef ETMAX_BOUNDS_H
#define ETMAX_BOUNDS_H

#include <etmax/instance.h>

#ifdef __cplusplus
extern "C" {
#endif

/** What to bound, and how. Only ::ETMAX_BOUND_OBJECTIVE heeds the weights. */
typedef enum etmax_bound {
    /** The objective: the best earliness bound and the best tardiness bound (theorem 10). */
    ETMAX_BOUND_OBJECTIVE = 0,
    /** The maximum tardiness, if the second machine could run all jobs at once (theorem 5). */
    ETMAX_BOUND_MST2_TARDINESS = 1,
    /** The maximum tardiness, on the second machine alone (theorem 6). */
    ETMAX_BOUND_EDD_TARDINESS = 2,
    /** The maximum tardiness: the least makespan less the latest due date (theorem 7). */
    ETMAX_BOUND_JOHNSON_TARDINESS = 3,
    /** The maximum earliness: the latest due date less the greatest makespan (theorem 8). */
    ETMAX_BOUND_JOHNSON_EARLINESS = 4,
    /** The maximum earliness, if the two machines never worked at once (theorem 9). */
    ETMAX_BOUND_MST_EARLINESS = 5
} etmax_bound;

/**
 * Computes a value that no schedule beats, in O(n) time. It starts from the ready times and the
 * fixed prefix, and is at least 0 and at least what the prefix incurs.
 *
 * @param instance  The jobs and the rules.
 * @param bound     Which bound.
 * @param[out] value  The bound; unchanged after a failure.
 * @param[out] error  The cause of a failure; may be NULL.
 * @return ::ETMAX_OK, ::ETMAX_ERROR_ARGUMENT, ::ETMAX_ERROR_MEMORY or ::ETMAX_ERROR_UNSUPPORTED.
 * @since 1.0
 */
ETMAX_API etmax_code etmax_compute_bound(const etmax_instance *instance, etmax_bound bound,
                                         int64_t *value, etmax_error *error);

#ifdef __cplusplus
}
#endif

#endif
