/**
 * @file
 * @brief The problem to solve: jobs, machines, the objective and the rules of the shop.
 *
 * Every job visits machines 0 to m - 1 in turn, and every machine takes the jobs in one order.
 * Unless etmax_instance_set_waiting() says otherwise, **each operation starts as early as it can**.
 */
#ifndef ETMAX_INSTANCE_H
#define ETMAX_INSTANCE_H

#include <etmax/common.h>

#ifdef __cplusplus
extern "C" {
#endif

#define ETMAX_MAX_JOBS 100000000       /**< The most jobs in an instance. */
#define ETMAX_MAX_MACHINES 10000       /**< The most machines in an instance. */
#define ETMAX_MAX_OPERATIONS 200000000 /**< The most jobs times machines in an instance. */
#define ETMAX_MAX_DECIMALS 9           /**< The most decimal places in a time unit. */

/**
 * The limit on total time. The sum of all processing times, the latest ready or release time and
 * the due date farthest from 0, multiplied by the greater weight, may not exceed it. A call that
 * would pass it fails with ::ETMAX_ERROR_OVERFLOW, so no later sum can overflow. With the
 * rules of rules.h, every operation counts the longest changeover too, deadlines count as due dates
 * and double the sum, and the greatest job weight is a further factor.
 */
#define ETMAX_MAX_TIME INT64_C(1000000000000000000)

/** A flow shop with its jobs and its objective. Many solvers may share one. */
typedef struct etmax_instance etmax_instance;

/**
 * Creates an instance with weights 1 and 1, no waiting, and all machines and jobs free at time 0.
 * Takes O(nm) time and memory.
 *
 * @param jobs      The number of jobs; may be 0, and then the arrays may be NULL.
 * @param machines  The number of machines; at least 1.
 * @param times     `times[job * machines + machine]`, each at least 0.
 * @param due       A due date for each job; may be negative.
 * @param[out] instance  The new instance, for etmax_instance_free().
 * @param[out] error     The cause of a failure; may be NULL.
 * @return ::ETMAX_OK, ::ETMAX_ERROR_ARGUMENT, ::ETMAX_ERROR_OVERFLOW or ::ETMAX_ERROR_MEMORY.
 * @since 1.0
 */
ETMAX_API etmax_code etmax_instance_create(size_t jobs, size_t machines, const int64_t *times,
                                           const int64_t *due, etmax_instance **instance,
                                           etmax_error *error);

/** Copies an instance with all its settings, for etmax_instance_free(), in O(nm). @since 1.0 */
ETMAX_API etmax_code etmax_instance_copy(const etmax_instance *instance, etmax_instance **copy,
                                         etmax_error *error);

/** Releases an instance. Schedules and fronts made from it stay valid. @since 1.0 */
ETMAX_API void etmax_instance_free(etmax_instance *instance);

/**
 * Appends a job, whose index is the former number of jobs. Takes amortised O(m) time.
 *
 * @param instance  The instance to extend.
 * @param name      In UTF-8, and no other job's. NULL if, and only if, the other jobs have none.
 * @param times     Its time on each machine.
 * @param machines  The length of @p times, which must be the instance's number of machines.
 * @param due       Its due date.
 * @param release   The time before which it cannot start; 0 for none.
 * @param[out] error  The cause of a failure; may be NULL.
 * @since 1.0
 */
ETMAX_API etmax_code etmax_instance_add_job(etmax_instance *instance, const char *name,
                                            const int64_t *times, size_t machines, int64_t due,
                                            int64_t release, etmax_error *error);

/**
 * Removes a job, also from the fixed prefix. **The later jobs' indices fall by one**, as in an
 * array. Names and a partial warm start stay with their jobs. Takes O(nm) time. @since 1.1
 */
ETMAX_API etmax_code etmax_instance_remove_job(etmax_instance *instance, size_t job,
                                               etmax_error *error);

/**
 * Replaces a job's time on each of the instance's @p machines, in O(m) time. rules.h has the
 * setters for one job's due date, weights, deadline and family. @since 1.1
 */
ETMAX_API etmax_code etmax_instance_set_job_times(etmax_instance *instance, size_t job,
                                                  const int64_t *times, size_t machines,
                                                  etmax_error *error);

/** Sets one job's release time. Lowering the latest of them takes O(n) time. @since 1.1 */
ETMAX_API etmax_code etmax_instance_set_release_time(etmax_instance *instance, size_t job,
                                                     int64_t release, etmax_error *error);

/**
 * Names the jobs: one distinct, non-empty UTF-8 string each. A @p count of 0 removes the names,
 * and writers then number the jobs from 1. Takes time linear in the text. @since 1.0
 */
ETMAX_API etmax_code etmax_instance_set_names(etmax_instance *instance, const char *const *names,
                                              size_t count, etmax_error *error);

/**
 * Names the machines in the same way, for the table, JSON and the chart. A @p count of 0 removes
 * the names. @since 1.1
 */
ETMAX_API etmax_code etmax_instance_set_machine_names(etmax_instance *instance,
                                                      const char *const *names, size_t count,
                                                      etmax_error *error);

/** Replaces the due dates, one for each job, and any due windows, in O(n) time. @since 1.0 */
ETMAX_API etmax_code etmax_instance_set_due_dates(etmax_instance *instance, const int64_t *due,
                                                  size_t count, etmax_error *error);

/**
 * Gives all present jobs one due date and no window, in O(n) time. With 0, the maximum tardiness is
 * the makespan. @since 1.0
 */
ETMAX_API etmax_code etmax_instance_set_common_due(etmax_instance *instance, int64_t due,
                                                   etmax_error *error);

/**
 * Sets for each job the time, at least 0, before which it cannot start on the first machine.
 * A @p count of 0 sets them all to 0. Takes O(n) time. @since 1.0
 */
ETMAX_API etmax_code etmax_instance_set_release_times(etmax_instance *instance,
                                                      const int64_t *release, size_t count,
                                                      etmax_error *error);

/**
 * Sets for each machine the time, at least 0, at which it becomes free. A @p count of 0 sets them
 * all to 0. A fixed prefix runs after these times too. Takes O(m) time. @since 1.0
 */
ETMAX_API etmax_code etmax_instance_set_ready_times(etmax_instance *instance, const int64_t *ready,
                                                    size_t count, etmax_error *error);

/**
 * Makes the objective `earliness * E + tardiness * T`, where E and T are the maximum earliness and
 * the maximum tardiness. Neither weight may be negative, and one may be 0. @since 1.0
 */
ETMAX_API etmax_code etmax_instance_set_weights(etmax_instance *instance, int64_t earliness,
                                                int64_t tardiness, etmax_error *error);

/**
 * Allows or forbids operations to wait on purpose. When allowed, a schedule holds the best start
 * times for its order; only the last machine ever needs to wait. @since 1.0
 */
ETMAX_API etmax_code etmax_instance_set_waiting(etmax_instance *instance, bool allowed,
                                                etmax_error *error);

/**
 * Fixes the first jobs of every schedule, in this order. They count in the objective, and may be
 * all the jobs. Only their order is fixed: they are timed like any other job.
 * A @p count of 0 frees them. Takes O(n) time. @since 1.0
 */
ETMAX_API etmax_code etmax_instance_set_prefix(etmax_instance *instance, const size_t *jobs,
                                               size_t count, etmax_error *error);

/**
 * Says that the integer times count units of 10^-decimals: with 2, writers print 150 as 1.5.
 * No stored time changes. At most ::ETMAX_MAX_DECIMALS. @since 1.0
 */
ETMAX_API etmax_code etmax_instance_set_decimals(etmax_instance *instance, int decimals,
                                                 etmax_error *error);

/** @return The number of jobs. @since 1.0 */
ETMAX_API size_t etmax_instance_jobs(const etmax_instance *instance);

/** @return The number of machines. @since 1.0 */
ETMAX_API size_t etmax_instance_machines(const etmax_instance *instance);

/** @return A job's processing time on a machine. @since 1.0 */
ETMAX_API int64_t etmax_instance_time(const etmax_instance *instance, size_t job, size_t machine);

/** @return A job's due date. @since 1.0 */
ETMAX_API int64_t etmax_instance_due(const etmax_instance *instance, size_t job);

/** @return A job's release time. @since 1.0 */
ETMAX_API int64_t etmax_instance_release_time(const etmax_instance *instance, size_t job);

/** @return The time at which a machine becomes free. @since 1.0 */
ETMAX_API int64_t etmax_instance_ready_time(const etmax_instance *instance, size_t machine);

/** @return A job's name, valid until the instance changes; NULL if it has none. @since 1.0 */
ETMAX_API const char *etmax_instance_name(const etmax_instance *instance, size_t job);

/** @return A machine's name, valid until the instance changes; NULL if it has none. @since 1.1 */
ETMAX_API const char *etmax_instance_machine_name(const etmax_instance *instance, size_t machine);

/**
 * Finds a job by name, or by its number from 1 when the jobs have no names. Takes expected
 * constant time. An unknown job is an ::ETMAX_ERROR_ARGUMENT. @since 1.0
 */
ETMAX_API etmax_code etmax_instance_find_job(const etmax_instance *instance, const char *name,
                                             size_t *job, etmax_error *error);

/** @return The weight of the maximum earliness. @since 1.0 */
ETMAX_API int64_t etmax_instance_earliness_weight(const etmax_instance *instance);

/** @return The weight of the maximum tardiness. @since 1.0 */
ETMAX_API int64_t etmax_instance_tardiness_weight(const etmax_instance *instance);

/** @return Whether operations may wait on purpose. @since 1.0 */
ETMAX_API bool etmax_instance_waiting(const etmax_instance *instance);

/** @return The number of jobs in the fixed prefix. @since 1.0 */
ETMAX_API size_t etmax_instance_prefix_length(const etmax_instance *instance);

/** @return The job at a position of the fixed prefix. @since 1.0 */
ETMAX_API size_t etmax_instance_prefix_job(const etmax_instance *instance, size_t position);

/** @return The decimal places of the time unit. @since 1.0 */
ETMAX_API int etmax_instance_decimals(const etmax_instance *instance);

#ifdef __cplusplus
}
#endif

#endif
