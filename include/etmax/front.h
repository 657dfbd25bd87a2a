/**
 * @file
 * @brief The trade-off between maximum earliness and maximum tardiness.
 */
#ifndef ETMAX_FRONT_H
#define ETMAX_FRONT_H

#include <etmax/schedule.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * An immutable list of (E, T) points of which none beats another, by rising earliness and falling
 * tardiness. It comes from etmax_solve_front(), and may outlive its instance and its solver.
 */
typedef struct etmax_front etmax_front;

/** Releases a front. @since 1.0 */
ETMAX_API void etmax_front_free(etmax_front *front);

/** @return The number of points; at least 1. @since 1.0 */
ETMAX_API size_t etmax_front_points(const etmax_front *front);

/**
 * @return Whether the search proved that no schedule beats a point or lies outside the front.
 * False when a limit stopped it first. @since 1.0
 */
ETMAX_API bool etmax_front_is_complete(const etmax_front *front);

/**
 * With waiting allowed, delaying a schedule trades earliness for tardiness one unit at a time, so
 * the front is made of straight stretches, each of one order. If these hold over 10,000 points in
 * all, or over a million divided by the number of jobs, only the two ends of each stretch are
 * listed. Job weights and hard deadlines bend the stretches; the cheapest point then stays too.
 * @return Whether that happened. @since 1.0
 */
ETMAX_API bool etmax_front_is_abridged(const etmax_front *front);

/** @return A point's maximum earliness. @since 1.0 */
ETMAX_API int64_t etmax_front_max_earliness(const etmax_front *front, size_t point);

/** @return A point's maximum tardiness. @since 1.0 */
ETMAX_API int64_t etmax_front_max_tardiness(const etmax_front *front, size_t point);

/** Builds a schedule that attains a point, for etmax_schedule_free(), in O(nm) time. @since 1.0 */
ETMAX_API etmax_code etmax_front_schedule(const etmax_front *front, size_t point,
                                          etmax_schedule **schedule, etmax_error *error);

#ifdef __cplusplus
}
#endif

#endif
