/**
 * @file
 * @brief Writing an instance or a result as a table, JSON, CSV, a chart or an integer programme.
 *
 * All output is UTF-8, in the instance's own time unit, whatever the locale. Job names stay text:
 * they cannot become markup, a spreadsheet formula or a terminal's escape code.
 */
#ifndef ETMAX_WRITE_H
#define ETMAX_WRITE_H

#include <etmax/solver.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

/** What to write. */
typedef enum etmax_output {
    /** The result and the schedule, for people. The wording may differ between versions. */
    ETMAX_OUTPUT_TABLE = 0,
    /** The result as one JSON object. Later versions may add keys. */
    ETMAX_OUTPUT_JSON = 1,
    /**
     * The jobs, as a table that reads back in. With a schedule they stand in its order, with their
     * start and end times. It has the jobs' windows, weights, deadlines and families, and
     * any unit and dates. The calendar, the machines' names, changeovers,
     * the weights of E and T, ready times, the prefix and waiting are not part of it.
     */
    ETMAX_OUTPUT_CSV = 2,
    /** A self-contained Gantt chart, below a plot of the front if there is one. */
    ETMAX_OUTPUT_SVG = 3,
    /** The instance with all its settings, as an integer programme in the CPLEX LP format. */
    ETMAX_OUTPUT_LP = 4
} etmax_output;

/**
 * What there is to write about. Start it from ::ETMAX_REPORT_INIT. The handles are borrowed.
 *
 * The schedule need not be the solver's own. Without a front, one that meets its deadlines at the
 * solver's bound is reported as optimal. One that misses a deadline never is, and has no gap.
 * A solver or a front of another instance, or from before a change to this one, proves nothing: the
 * schedule is then reported as only evaluated. A schedule whose times or score are not the
 * instance's is an
 * ::ETMAX_ERROR_ARGUMENT. Names, decimal places and the calendar may change freely.
 * A schedule that contradicts what the solver has proven of this very instance fails with
 * ::ETMAX_ERROR_INTERNAL; without the solver it can still be written.
 */
typedef struct etmax_report {
    size_t size;                    /**< `sizeof(etmax_report)`. */
    const etmax_instance *instance; /**< Always needed. */
    const etmax_schedule *schedule; /**< Of that instance. CSV and LP can do without. */
    const etmax_solver *solver;     /**< Whose latest solve it was; NULL if only evaluated. */
    const etmax_front *front;       /**< The front that the schedule is a point of, or NULL. */
} etmax_report;

/** The initial value of an ::etmax_report. */
#define ETMAX_REPORT_INIT                                                                          \
    { sizeof(etmax_report), NULL, NULL, NULL, NULL }

/**
 * Writes to a stream and flushes it. Takes O(nm) time, and as much again for each point of a
 * front; the integer programme takes O(n^2 m). A signal does not cut it short. A pipe whose reader
 * has left gives ::ETMAX_ERROR_IO with `errno` at `EPIPE`, and no `SIGPIPE`.
 *
 * @param report  What to write about.
 * @param output  What to write.
 * @param stream  Stays open.
 * @param[out] error  The cause of a failure; may be NULL.
 * @return ::ETMAX_OK, ::ETMAX_ERROR_ARGUMENT, ::ETMAX_ERROR_IO, ::ETMAX_ERROR_MEMORY, or
 *         ::ETMAX_ERROR_UNSUPPORTED for an integer programme that is too large.
 * @since 1.0
 */
ETMAX_API etmax_code etmax_write_stream(const etmax_report *report, etmax_output output,
                                        FILE *stream, etmax_error *error);

/**
 * Like etmax_write_stream(), to a file. The text goes to a new file beside it, which takes its
 * place once it is whole and on the disk, so a failure leaves an existing file as it was. Where
 * that would lose its owner, other links or attributes, or the folder is read-only, the file is
 * overwritten once the room is secured. A path to an open descriptor, such as `/dev/stdout`, writes
 * to that: flush your own stream first. Messages do not repeat the path. @since 1.0
 */
ETMAX_API etmax_code etmax_write_file(const etmax_report *report, etmax_output output,
                                      const char *path, etmax_error *error);

/**
 * Like etmax_write_stream(), to a buffer in the manner of `snprintf`: text that does not fit is cut
 * off, which is no error, and a zero byte closes it.
 *
 * @param report    What to write about.
 * @param output    What to write.
 * @param buffer    Receives the text; may be NULL if @p capacity is 0.
 * @param capacity  The size of @p buffer.
 * @param[out] length  The length of the whole text, without the zero byte.
 * @param[out] error   The cause of a failure; may be NULL.
 * @since 1.0
 */
ETMAX_API etmax_code etmax_write_memory(const etmax_report *report, etmax_output output,
                                        char *buffer, size_t capacity, size_t *length,
                                        etmax_error *error);

#define ETMAX_TIME_TEXT_SIZE 24 /**< The room for a time or a cost as text. */

/**
 * Prints a time that counts units of 10^-decimals, exactly and without trailing zeros.
 * @return @p text; NULL if that is NULL or @p decimals is not 0 to ::ETMAX_MAX_DECIMALS.
 * @since 1.0
 */
ETMAX_API const char *etmax_time_to_text(int64_t time, int decimals,
                                         char text[ETMAX_TIME_TEXT_SIZE]);

/**
 * Like etmax_time_to_text(), for an instance's E, T, their totals, an objective or a bound. These
 * have the decimal places of its times and of its job weights together.
 * @return @p text; NULL if that or @p instance is NULL.
 * @since 1.1
 */
ETMAX_API const char *etmax_cost_to_text(const etmax_instance *instance, int64_t cost,
                                         char text[ETMAX_TIME_TEXT_SIZE]);

#ifdef __cplusplus
}
#endif

#endif
