/**
 * @file
 * @brief The rules of real shops: job weights, due windows, hard deadlines and changeovers.
 *
 * A job that ends at C is on time from `due_from` to `due`, and
 *
 *     E = max(0, max over the jobs of early_weight * (due_from - C))
 *     T = max(0, max over the jobs of late_weight * (C - due))
 *
 * The rules combine with each other and with all of instance.h. The first use of a rule on an
 * instance takes O(n) time.
 */
#ifndef ETMAX_RULES_H
#define ETMAX_RULES_H

#include <etmax/instance.h>

#ifdef __cplusplus
extern "C" {
#endif

#define ETMAX_NO_DEADLINE INT64_MAX /**< The deadline of a job that has none. */
#define ETMAX_ALL_MACHINES SIZE_MAX /**< In place of a machine's index: every machine. */

/**
 * Says how much a job's earliness and its tardiness count. Neither weight may be negative, and with
 * 0 that side is free. Both are 1 unless set; see etmax_instance_set_weight_decimals() for
 * fractions.
 * @since 1.1
 */
ETMAX_API etmax_code etmax_instance_set_job_weights(etmax_instance *instance, size_t job,
                                                    int64_t early, int64_t late,
                                                    etmax_error *error);

/**
 * Makes job weights count units of 10^-decimals: with 1, a weight of 1.5 is given as 15. Every
 * weight keeps its worth, so the integers of present and later jobs are scaled, and lowering the
 * decimals fails if that would round one. E, T and the objective then have these decimal places on
 * top of the times'. At most ::ETMAX_MAX_DECIMALS. Takes O(n) time. @since 1.1
 */
ETMAX_API etmax_code etmax_instance_set_weight_decimals(etmax_instance *instance, int decimals,
                                                        etmax_error *error);

/**
 * Makes a job on time if it ends from @p due_from to @p due, which becomes its due date. Equal
 * dates make a plain due date. @since 1.1
 */
ETMAX_API etmax_code etmax_instance_set_due_window(etmax_instance *instance, size_t job,
                                                   int64_t due_from, int64_t due,
                                                   etmax_error *error);

/**
 * Forbids a job to end after a time, or with ::ETMAX_NO_DEADLINE allows it again. If no order meets
 * all the deadlines, a solve ends with ::ETMAX_OUTCOME_INFEASIBLE. @since 1.1
 */
ETMAX_API etmax_code etmax_instance_set_deadline(etmax_instance *instance, size_t job,
                                                 int64_t deadline, etmax_error *error);

/**
 * Puts a job in a family, such as its colour. Families are known by their names, which are UTF-8
 * and not empty, and come into being when first named. With NULL the job has none, and needs no
 * changeover before or after it. Takes amortised O(m) time. @since 1.1
 */
ETMAX_API etmax_code etmax_instance_set_family(etmax_instance *instance, size_t job,
                                               const char *family, etmax_error *error);

/**
 * Sets the time that a machine needs between a job of one family and a job of another, or of the
 * same. A changeover begins as soon as the machine is free, and does not need the job:
 *
 *     start = max(arrival, machine free + changeover)
 *
 * The triangle inequality need not hold. Takes amortised O(m) time.
 *
 * @param instance  The instance to change.
 * @param machine   A machine, or ::ETMAX_ALL_MACHINES.
 * @param from      The family of the job before.
 * @param to        The family of the job after.
 * @param time      At least 0.
 * @param[out] error  The cause of a failure; may be NULL.
 * @since 1.1
 */
ETMAX_API etmax_code etmax_instance_set_changeover(etmax_instance *instance, size_t machine,
                                                   const char *from, const char *to, int64_t time,
                                                   etmax_error *error);

/**
 * Replaces all changeovers with one time for every change of family, present or later, on every
 * machine. It is 0 unless set. etmax_instance_set_changeover() then makes exceptions. Takes time
 * linear in the changeovers and families. @since 1.1
 */
ETMAX_API etmax_code etmax_instance_set_common_changeover(etmax_instance *instance, int64_t time,
                                                          etmax_error *error);

/**
 * Says which family a machine, or each of ::ETMAX_ALL_MACHINES, is set up for when it becomes free.
 * With NULL, the default, its first job needs no changeover. For each machine it takes time linear
 * in the families, or in the jobs if those are fewer. @since 1.1
 */
ETMAX_API etmax_code etmax_instance_set_present_family(etmax_instance *instance, size_t machine,
                                                       const char *family, etmax_error *error);

/**
 * Forgets the families that no job has and no machine is set up for, with the changeovers from and
 * to them. If such a name is used again, it has the common changeover.
 *
 * A family without changeovers of its own is forgotten by itself. The others are kept for jobs to
 * come, so a long-lived instance that gives each order its own changeovers should call this now and
 * then. Takes time linear in the jobs, the families and the changeovers. @since 1.2
 */
ETMAX_API etmax_code etmax_instance_forget_unused_families(etmax_instance *instance,
                                                           etmax_error *error);

/** @return The weight of a job's earliness. @since 1.1 */
ETMAX_API int64_t etmax_instance_early_weight(const etmax_instance *instance, size_t job);

/** @return The weight of a job's tardiness. @since 1.1 */
ETMAX_API int64_t etmax_instance_late_weight(const etmax_instance *instance, size_t job);

/** @return The decimal places of the job weights. @since 1.1 */
ETMAX_API int etmax_instance_weight_decimals(const etmax_instance *instance);

/** @return When a job stops being early: its due date, unless it has a window. @since 1.1 */
ETMAX_API int64_t etmax_instance_due_from(const etmax_instance *instance, size_t job);

/** @return A job's hard deadline, or ::ETMAX_NO_DEADLINE. @since 1.1 */
ETMAX_API int64_t etmax_instance_deadline(const etmax_instance *instance, size_t job);

/** @return A job's family, valid until the instance changes; NULL if it has none. @since 1.1 */
ETMAX_API const char *etmax_instance_family(const etmax_instance *instance, size_t job);

/** @return The time that a machine needs between two families; 0 if either is NULL. @since 1.1 */
ETMAX_API int64_t etmax_instance_changeover(const etmax_instance *instance, size_t machine,
                                            const char *from, const char *to);

/** @return A machine's present family, valid until the instance changes, or NULL. @since 1.1 */
ETMAX_API const char *etmax_instance_present_family(const etmax_instance *instance, size_t machine);

#ifdef __cplusplus
}
#endif

#endif
