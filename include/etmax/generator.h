/**
 * @file
 * @brief Random instances of the kind that Moslehi and Mirzaee tested on.
 *
 * Processing times are uniform. With M the makespan of Johnson's order on the first and the last
 * machine, due dates are uniform from (1 - tau - R/2) M to (1 - tau + R/2) M, each end rounded to
 * the nearest integer. The same settings give the same instance on every platform and in every
 * version.
 *
 * The rules of rules.h are off while their fields are 0. Each is drawn apart from all else, so
 * adding one leaves the rest of the instance as it was.
 */
#ifndef ETMAX_GENERATOR_H
#define ETMAX_GENERATOR_H

#include <etmax/instance.h>

#ifdef __cplusplus
extern "C" {
#endif

/** What to do when the range of due dates reaches below 0. */
typedef enum etmax_negative_due {
    ETMAX_NEGATIVE_DUE_NARROW = 0, /**< Draw from the part that is at least 0. The default. */
    ETMAX_NEGATIVE_DUE_CLIP = 1,   /**< Draw from all of it, and raise negative dates to 0. */
    ETMAX_NEGATIVE_DUE_KEEP = 2    /**< Draw from all of it: some jobs are overdue at the start. */
} etmax_negative_due;

/**
 * What to generate. Start it from ::ETMAX_GENERATOR_INIT. The three factors are from 0 to 100, and
 * count to six decimal places. Later versions may add fields at the end.
 */
typedef struct etmax_generator {
    size_t size;             /**< `sizeof(etmax_generator)`. */
    size_t jobs;             /**< The number of jobs. */
    size_t machines;         /**< The number of machines; at least 1. */
    uint64_t seed;           /**< Any value. */
    int64_t first_time_low;  /**< The least time on the first machine; at least 0. */
    int64_t first_time_high; /**< The greatest time on the first machine. */
    int64_t later_time_low;  /**< The least time on the other machines; at least 0. */
    int64_t later_time_high; /**< The greatest time on the other machines. */
    double tardiness_factor; /**< tau: the greater, the earlier the due dates. */
    double due_range;        /**< R: the width of the range of due dates, as a share of M. */
    /** Release times are uniform from 0 to this share of M. It changes nothing else. */
    double release_range;
    etmax_negative_due negative_due; /**< What becomes of due dates below 0. */

    /** Early weights are uniform from 1 to this; 0 stands for 1. @since 1.1 */
    int64_t early_weight_high;
    /** Late weights are uniform from 1 to this; 0 stands for 1. @since 1.1 */
    int64_t late_weight_high;
    /** Due windows end at the due date, and are uniformly from 0 to this wide. @since 1.1 */
    int64_t window_width_high;
    /**
     * The chance that a job has a hard deadline, from 0 to 1, to six decimal places. The deadline
     * is the later of the job's due date and its end in the order of rising due dates, timed
     * without release times and changeovers. So without those two, all deadlines can be met.
     * @since 1.1
     */
    double deadline_share;
    /**
     * The jobs are dealt at random to families named F1, F2 and so on, whose sizes differ by at
     * most one. With as many families as jobs, or more, each job has its own. @since 1.1
     */
    size_t families;
    /** The least changeover; at least 0. @since 1.1 */
    int64_t changeover_low;
    /**
     * The greatest changeover; 0 if there are no families. A time is drawn for each machine and
     * each ordered pair of different families, so the triangle inequality may fail. @since 1.1
     */
    int64_t changeover_high;
} etmax_generator;

/** 20 jobs of the paper's class 1: two machines, seed 1, times 5 to 25, tau 0.2 and R 0.6. */
#define ETMAX_GENERATOR_INIT                                                                       \
    {                                                                                              \
        sizeof(etmax_generator), 20, 2, 1, 5, 25, 5, 25, 0.2, 0.6, 0.0, ETMAX_NEGATIVE_DUE_NARROW, \
            0, 0, 0, 0.0, 0, 0, 0                                                                  \
    }

/**
 * Generates an instance in O(nm) time, and O(F^2 m) more for changeovers between F families. F^2 m
 * may be ::ETMAX_MAX_OPERATIONS at most. The jobs have no names.
 *
 * @param generator  What to generate.
 * @param[out] instance  The new instance, for etmax_instance_free().
 * @param[out] error     The cause of a failure; may be NULL.
 * @return ::ETMAX_OK, ::ETMAX_ERROR_ARGUMENT, ::ETMAX_ERROR_OVERFLOW or ::ETMAX_ERROR_MEMORY.
 * @since 1.0
 */
ETMAX_API etmax_code etmax_generate(const etmax_generator *generator, etmax_instance **instance,
                                    etmax_error *error);

#ifdef __cplusplus
}
#endif

#endif
