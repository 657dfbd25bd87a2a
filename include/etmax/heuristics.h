/**
 * @file
 * @brief Quick schedules without a search: the classic orders and the published heuristics.
 */
#ifndef ETMAX_HEURISTICS_H
#define ETMAX_HEURISTICS_H

#include <etmax/schedule.h>

#ifdef __cplusplus
extern "C" {
#endif

/** A way to order the jobs. Each takes O(nm) time unless it says otherwise. */
typedef enum etmax_heuristic {
    /** Rising due date. In this and the next three, ties keep the order of the instance. */
    ETMAX_HEURISTIC_EDD = 0,
    /** Rising slack: the due date less all the job's times. */
    ETMAX_HEURISTIC_MST = 1,
    /** Rising due date less the time on the last machine. */
    ETMAX_HEURISTIC_MST2 = 2,
    /** Johnson's rule on the first and the last machine. On two, it has the least makespan. */
    ETMAX_HEURISTIC_JOHNSON = 3,
    /** Johnson's order backwards. On two machines it has the greatest makespan. */
    ETMAX_HEURISTIC_REVERSE_JOHNSON = 4,
    /**
     * EDD, then swaps of two jobs until none lowers the objective. A pass over all pairs takes
     * O(n^3 m) time and cannot be cancelled, so this suits up to a few hundred jobs.
     */
    ETMAX_HEURISTIC_H1 = 5,
    /** The same, from MST. */
    ETMAX_HEURISTIC_H2 = 6,
    /**
     * The least maximum tardiness of a proportional shop: two machines, where every time on one is
     * at most every time on the other, without waiting, release times or a rule of rules.h. If the
     * first machine is the slower, the second must also be free by the time that any job can reach
     * it.
     */
    ETMAX_HEURISTIC_PROPORTIONAL_TARDINESS = 7,
    /** The least maximum earliness of such a shop. */
    ETMAX_HEURISTIC_PROPORTIONAL_EARLINESS = 8
} etmax_heuristic;

/**
 * Orders the jobs that follow the fixed prefix, and times them as etmax_evaluate() does. No
 * heuristic looks at hard deadlines.
 *
 * @param instance   The jobs and the rules.
 * @param heuristic  How to order them.
 * @param[out] schedule  The new schedule, for etmax_schedule_free().
 * @param[out] error     The cause of a failure; may be NULL.
 * @return ::ETMAX_OK, ::ETMAX_ERROR_ARGUMENT, ::ETMAX_ERROR_MEMORY, or ::ETMAX_ERROR_UNSUPPORTED if
 *         the heuristic needs a proportional shop and the instance is none.
 * @since 1.0
 */
ETMAX_API etmax_code etmax_run_heuristic(const etmax_instance *instance, etmax_heuristic heuristic,
                                         etmax_schedule **schedule, etmax_error *error);

#ifdef __cplusplus
}
#endif

#endif
