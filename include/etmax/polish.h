/**
 * @file
 * @brief Bringing all jobs closer to their due dates, at no cost to the objective.
 */
#ifndef ETMAX_POLISH_H
#define ETMAX_POLISH_H

#include <etmax/solver.h>

#ifdef __cplusplus
extern "C" {
#endif

/** What polishing may not raise. @since 1.1 */
typedef enum etmax_keep {
    /** The objective. The maximum earliness may rise if the maximum tardiness falls, or the
       reverse. */
    ETMAX_KEEP_OBJECTIVE = 0,
    /** Both the maximum earliness and the maximum tardiness, as for a point of a front. */
    ETMAX_KEEP_MAXIMA = 1
} etmax_keep;

/**
 * Lowers the sum of all jobs' weighted earliness and tardiness by moving jobs and, with waiting, by
 * choosing their times. Neither that sum nor the objective rises, and no job misses its hard
 * deadline by more than it did. It is a local search in near-linear time, and proves nothing.
 * Unless it is stopped, the same input gives the same schedule.
 *
 * Of the solver's settings only the time limit applies, counted from the start of this call.
 * etmax_solver_cancel() stops it as it does a solve. A stop is no error: the best schedule so far
 * comes back. The statistics of the latest solve stay as they are.
 *
 * A schedule from before an edit of the instance is first timed anew, in its order, and the
 * promises hold against that timing. If waiting is allowed, each job is then held until its old end
 * or the start of its due window, whichever comes first.
 *
 * @param solver    The time limit and the cancel request; receives the time taken.
 * @param instance  The problem, which must not change during the call.
 * @param schedule  A schedule with the instance's numbers of jobs and machines, which begins with
 *                  its fixed prefix.
 * @param keep      What may not rise.
 * @param[out] polished  A new schedule, for etmax_schedule_free().
 * @param[out] error     The cause of a failure; may be NULL.
 * @return ::ETMAX_OK, ::ETMAX_ERROR_ARGUMENT, ::ETMAX_ERROR_MEMORY, or ::ETMAX_ERROR_INTERNAL if
 * the result contradicts what the solver has last proven of this instance.
 * @since 1.1
 */
ETMAX_API etmax_code etmax_polish(etmax_solver *solver, const etmax_instance *instance,
                                  const etmax_schedule *schedule, etmax_keep keep,
                                  etmax_schedule **polished, etmax_error *error);

/**
 * @return The wall time of the latest successful etmax_polish(); 0 if a solve has begun since.
 * @since 1.1
 */
ETMAX_API double etmax_solver_polish_seconds(const etmax_solver *solver);

#ifdef __cplusplus
}
#endif

#endif
