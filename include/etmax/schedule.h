/**
 * @file
 * @brief A job order with its start times and its score.
 *
 * Times are looked up by position in the order, not by job: etmax_schedule_sequence() says which
 * job stands at each position. With job weights, every earliness and tardiness here is weighted;
 * with a due window, earliness counts from its start.
 */
#ifndef ETMAX_SCHEDULE_H
#define ETMAX_SCHEDULE_H

#include <etmax/instance.h>

#ifdef __cplusplus
extern "C" {
#endif

/** An immutable timetable. It does not refer to its instance, and may outlive it. */
typedef struct etmax_schedule etmax_schedule;

/**
 * Times and scores a job order under the instance's rules, in O(nm) time. The jobs of a fixed
 * prefix go first wherever they stand in @p sequence; the others keep their order. An order that
 * misses a hard deadline is timed all the same; waiting never adds to a miss.
 *
 * @param instance  The jobs and the rules.
 * @param sequence  Each job once; or NULL, with a @p count of 0, for the order of the instance.
 * @param count     The length of @p sequence.
 * @param[out] schedule  The new schedule, for etmax_schedule_free().
 * @param[out] error     The cause of a failure; may be NULL.
 * @return ::ETMAX_OK, ::ETMAX_ERROR_ARGUMENT or ::ETMAX_ERROR_MEMORY.
 * @since 1.0
 */
ETMAX_API etmax_code etmax_evaluate(const etmax_instance *instance, const size_t *sequence,
                                    size_t count, etmax_schedule **schedule, etmax_error *error);

/** Releases a schedule. @since 1.0 */
ETMAX_API void etmax_schedule_free(etmax_schedule *schedule);

/** @return The number of jobs. @since 1.0 */
ETMAX_API size_t etmax_schedule_jobs(const etmax_schedule *schedule);

/** @return The number of machines. @since 1.0 */
ETMAX_API size_t etmax_schedule_machines(const etmax_schedule *schedule);

/** @return The jobs from first to last. The array belongs to the schedule. @since 1.0 */
ETMAX_API const size_t *etmax_schedule_sequence(const etmax_schedule *schedule);

/** @return When the job at a position starts on a machine. @since 1.0 */
ETMAX_API int64_t etmax_schedule_start(const etmax_schedule *schedule, size_t position,
                                       size_t machine);

/** @return When the job at a position ends on a machine. @since 1.0 */
ETMAX_API int64_t etmax_schedule_end(const etmax_schedule *schedule, size_t position,
                                     size_t machine);

/** @return The weighted sum of the maximum earliness and the maximum tardiness. @since 1.0 */
ETMAX_API int64_t etmax_schedule_objective(const etmax_schedule *schedule);

/** @return The most by which a job ends before its due date; at least 0. @since 1.0 */
ETMAX_API int64_t etmax_schedule_max_earliness(const etmax_schedule *schedule);

/** @return The most by which a job ends after its due date; at least 0. @since 1.0 */
ETMAX_API int64_t etmax_schedule_max_tardiness(const etmax_schedule *schedule);

/** @return When the last job ends; 0 without jobs. @since 1.0 */
ETMAX_API int64_t etmax_schedule_makespan(const etmax_schedule *schedule);

/** @return The sum of all jobs' earliness, or `INT64_MAX` if it is greater. @since 1.0 */
ETMAX_API int64_t etmax_schedule_total_earliness(const etmax_schedule *schedule);

/** @return The sum of all jobs' tardiness, or `INT64_MAX` if it is greater. @since 1.0 */
ETMAX_API int64_t etmax_schedule_total_tardiness(const etmax_schedule *schedule);

/** @return Whether every job ends by its hard deadline. @since 1.1 */
ETMAX_API bool etmax_schedule_deadlines_met(const etmax_schedule *schedule);

/** @return Whether the schedule was timed with waiting allowed. @since 1.0 */
ETMAX_API bool etmax_schedule_waiting(const etmax_schedule *schedule);

#ifdef __cplusplus
}
#endif

#endif
