/**
 * @file
 * @brief Finding the best order and proving it: limits, progress, cancelling and statistics.
 */
#ifndef ETMAX_SOLVER_H
#define ETMAX_SOLVER_H

#include <etmax/front.h>

#ifdef __cplusplus
extern "C" {
#endif

#define ETMAX_NO_NODE_LIMIT UINT64_MAX /**< The default of etmax_solver_set_node_limit(). */
#define ETMAX_MAX_THREADS 256          /**< The most that etmax_solver_set_threads() takes. */

/** Search settings, and the statistics of the latest solve. Reusable for any instance. */
typedef struct etmax_solver etmax_solver;

/** Which search to run. */
typedef enum etmax_algorithm {
    /** The strongest method that applies to the instance. The default. */
    ETMAX_ALGORITHM_AUTO = 0,
    /** The branch and bound of Moslehi and Mirzaee, as a baseline: two machines, one thread. */
    ETMAX_ALGORITHM_PAPER = 1
} etmax_algorithm;

/**
 * How a solve ended. After each of these there is a valid schedule and a valid lower bound. If a
 * limit strikes before any order has met the hard deadlines, the schedule misses some: see
 * etmax_schedule_deadlines_met(). The bound is 0 whenever it does.
 */
typedef enum etmax_outcome {
    ETMAX_OUTCOME_NONE = 0,       /**< No solve has run, or the latest one failed. */
    ETMAX_OUTCOME_OPTIMAL = 1,    /**< The bound equals the objective; a front is complete. */
    ETMAX_OUTCOME_TIME_LIMIT = 2, /**< The time ran out. */
    ETMAX_OUTCOME_NODE_LIMIT = 3, /**< The nodes ran out. */
    ETMAX_OUTCOME_GAP_LIMIT = 4,  /**< The bound came within the requested gap. */
    ETMAX_OUTCOME_CANCELLED = 5,  /**< etmax_solver_cancel() or the callback stopped it. */
    /** No order meets the hard deadlines, and that is proven. The schedule overruns little.
       @since 1.1 */
    ETMAX_OUTCOME_INFEASIBLE = 6,
    /** A front's search has ended, but the memory limit had room for only some of its points. Those
       are efficient and evenly spread, and include both ends and the cheapest. @since 1.1 */
    ETMAX_OUTCOME_MEMORY_LIMIT = 7
} etmax_outcome;

/** The state of a running solve. Later versions may add fields at the end. */
typedef struct etmax_progress {
    size_t size; /**< The size of this struct in the library that filled it. */
    /** The value of the best schedule so far; `INT64_MAX` until one meets the hard deadlines. */
    int64_t objective;
    int64_t lower_bound; /**< No schedule has a lower value. */
    uint64_t nodes;      /**< Nodes searched so far. */
    double seconds;      /**< Wall time since the solve began. */
} etmax_progress;

/**
 * Called on the thread that called the solve: at the start of the search, soon after each better
 * schedule, and about ten times a second. The last call need not show the final result. It may call
 * etmax_solver_cancel() and etmax_solver_best_so_far(), but must not otherwise use the solver or
 * change the instance, and no exception or `longjmp` may leave it. @return true to go on, false to
 * stop as cancelled.
 */
typedef bool (*etmax_progress_callback)(const etmax_progress *progress, void *context);

/** Creates a solver with one thread and no limits, for etmax_solver_free(). @since 1.0 */
ETMAX_API etmax_code etmax_solver_create(etmax_solver **solver, etmax_error *error);

/** Releases a solver. Its schedules and fronts stay valid. @since 1.0 */
ETMAX_API void etmax_solver_free(etmax_solver *solver);

/** Chooses the search. @since 1.0 */
ETMAX_API etmax_code etmax_solver_set_algorithm(etmax_solver *solver, etmax_algorithm algorithm,
                                                etmax_error *error);

/** Stops each solve after this much wall time: at least 0, or `INFINITY` for none. @since 1.0 */
ETMAX_API etmax_code etmax_solver_set_time_limit(etmax_solver *solver, double seconds,
                                                 etmax_error *error);

/**
 * Stops each solve after this many nodes. With one thread and no time limit, the same input then
 * gives the same schedule on every run. @since 1.0
 */
ETMAX_API etmax_code etmax_solver_set_node_limit(etmax_solver *solver, uint64_t nodes,
                                                 etmax_error *error);

/**
 * Stops a solve once `objective - bound <= fraction * objective`. The fraction is from 0, the
 * default, to 1. etmax_solve_front() ignores it. @since 1.0
 */
ETMAX_API etmax_code etmax_solver_set_gap_limit(etmax_solver *solver, double fraction,
                                                etmax_error *error);

/**
 * Caps the memory of the search's tables; the default is 256 MiB. At the cap the search forgets
 * and goes on, slower but exact. Working arrays of O(nm) bytes a thread come on top. A front keeps
 * a sequence for each point, in up to three quarters of the cap; see ::ETMAX_OUTCOME_MEMORY_LIMIT.
 * @since 1.0
 */
ETMAX_API etmax_code etmax_solver_set_memory_limit(etmax_solver *solver, size_t bytes,
                                                   etmax_error *error);

/**
 * Lets a solve use this many threads, the caller's included; the default, 1, starts none. If a
 * thread cannot start, or the library was built without them, fewer do the work. @since 1.0
 */
ETMAX_API etmax_code etmax_solver_set_threads(etmax_solver *solver, size_t threads,
                                              etmax_error *error);

/**
 * Starts later solves from this order, so that their result is no worse than what
 * etmax_evaluate() makes of it, if it meets the hard deadlines. It must hold each index below
 * @p count once, and a solve fails if its instance has another number of jobs. A @p count of 0
 * removes it. Takes O(n) time. @since 1.0
 */
ETMAX_API etmax_code etmax_solver_set_warm_start(etmax_solver *solver, const size_t *sequence,
                                                 size_t count, etmax_error *error);

/**
 * Replaces the warm start with one that survives edits: some or all of an instance's jobs, in
 * order. Each later solve passes over those that have been removed meanwhile, and inserts the jobs
 * that are not listed where they cost least, as far as a few milliseconds can find that out. So
 * call it with a plan's sequence **before** editing. Takes O(n) time.
 *
 * @param solver    The solver.
 * @param instance  Whose jobs they are. The solver does not keep it; any copy of it will do later.
 *                  For another instance the start is poor, but the result is as right.
 * @param jobs      Distinct jobs, by their present indices.
 * @param count     The length of @p jobs; 0 removes the warm start.
 * @param[out] error  The cause of a failure; may be NULL.
 * @since 1.1
 */
ETMAX_API etmax_code etmax_solver_set_partial_warm_start(etmax_solver *solver,
                                                         const etmax_instance *instance,
                                                         const size_t *jobs, size_t count,
                                                         etmax_error *error);

/** Sets the progress callback and the pointer passed to it. NULL removes it. @since 1.0 */
ETMAX_API etmax_code etmax_solver_set_progress(etmax_solver *solver,
                                               etmax_progress_callback callback, void *context,
                                               etmax_error *error);

/**
 * Gives the running solve's best schedule, for etmax_schedule_free(). **Only the progress callback
 * may call it** during a solve; the schedule may then go to any thread. It has the objective that
 * the callback was given, or a lower one that another thread has found since. While that is
 * `INT64_MAX`, it may miss deadlines. The search goes on unchanged, also if this fails. Takes O(nm)
 * time.
 *
 * After a solve or a polish has failed with ::ETMAX_ERROR_INTERNAL, it gives the best schedule of
 * that call, until the next solve. The outcome and the bound are then withdrawn. @since 1.1
 */
ETMAX_API etmax_code etmax_solver_best_so_far(const etmax_solver *solver, etmax_schedule **schedule,
                                              etmax_error *error);

/**
 * Stops the running solve or, if none runs, the next one. That solve uses the request up,
 * unless it fails. Safe from any thread and from a signal handler. @since 1.0
 */
ETMAX_API void etmax_solver_cancel(etmax_solver *solver);

/**
 * Withdraws a cancel that came too late for the solve it was meant for. Call it between solves.
 * @since 1.0
 */
ETMAX_API void etmax_solver_clear_cancel(etmax_solver *solver);

/**
 * Finds the order with the least objective. Reaching a limit is no error: the call succeeds with
 * the best schedule found, and etmax_solver_outcome() says why it stopped. From two machines on
 * the problem is NP-hard, so set a limit for input that you do not know.
 *
 * @param solver    The settings; receives the statistics.
 * @param instance  The problem, which must not change during the call.
 * @param[out] schedule  The best schedule found, for etmax_schedule_free().
 * @param[out] error     The cause of a failure; may be NULL.
 * @return ::ETMAX_OK, ::ETMAX_ERROR_ARGUMENT, ::ETMAX_ERROR_MEMORY, ::ETMAX_ERROR_UNSUPPORTED
 *         if ::ETMAX_ALGORITHM_PAPER does not cover the instance, or ::ETMAX_ERROR_INTERNAL.
 * @since 1.0
 */
ETMAX_API etmax_code etmax_solve(etmax_solver *solver, const etmax_instance *instance,
                                 etmax_schedule **schedule, etmax_error *error);

/**
 * Like etmax_solve(), but finds every efficient pair of maximum earliness and maximum tardiness,
 * for etmax_front_free(). The weights only decide the objective and the bound that are reported.
 * The outcome is optimal if, and only if, the front is complete. @since 1.0
 */
ETMAX_API etmax_code etmax_solve_front(etmax_solver *solver, const etmax_instance *instance,
                                       etmax_front **front, etmax_error *error);

/** @return How the latest solve ended. @since 1.0 */
ETMAX_API etmax_outcome etmax_solver_outcome(const etmax_solver *solver);

/** @return A static name, such as "optimal" or "time_limit"; NULL for a bad value. @since 1.0 */
ETMAX_API const char *etmax_outcome_name(etmax_outcome outcome);

/** @return A value that no schedule of the latest solve's instance beats. @since 1.0 */
ETMAX_API int64_t etmax_solver_lower_bound(const etmax_solver *solver);

/**
 * After ::ETMAX_OUTCOME_INFEASIBLE, lists jobs whose deadlines no order meets together, whatever
 * becomes of the other deadlines. A short search makes the list small, but not surely the smallest.
 *
 * @param solver  The solver.
 * @param[out] count  The number of jobs; 0 after any other outcome.
 * @return The jobs by rising deadline, valid until the next solve; or NULL.
 * @since 1.1
 */
ETMAX_API const size_t *etmax_solver_conflict(const etmax_solver *solver, size_t *count);

/** @return The nodes that the latest solve searched. @since 1.0 */
ETMAX_API uint64_t etmax_solver_nodes(const etmax_solver *solver);

/** @return The wall time of the latest solve, sorting and heuristics included. @since 1.0 */
ETMAX_API double etmax_solver_seconds(const etmax_solver *solver);

/**
 * Lists the pruning rules: count @p rule up from 0 until NULL comes back. The rules, their names
 * and their order are diagnostics, and may differ between versions.
 * @return A static name. @since 1.0
 */
ETMAX_API const char *etmax_rule_name(size_t rule);

/** @return How often a rule pruned in the latest solve. @since 1.0 */
ETMAX_API uint64_t etmax_solver_prunings(const etmax_solver *solver, size_t rule);

#ifdef __cplusplus
}
#endif

#endif
