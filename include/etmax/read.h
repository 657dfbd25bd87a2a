/**
 * @file
 * @brief Reading jobs and changeovers from a spreadsheet export or a benchmark file.
 *
 * The layout, the encoding and the columns are found from the content. What was guessed, ignored
 * or rounded is listed in notes, which the caller should show. An ambiguous file is refused.
 */
#ifndef ETMAX_READ_H
#define ETMAX_READ_H

#include <etmax/calendar.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

#define ETMAX_MAX_INPUT_BYTES 2000000000 /**< The longest input that a reader takes. */

/** Settings for reading, and the notes of the latest read. Reusable for any input. */
typedef struct etmax_reader etmax_reader;

/** How the input is laid out. */
typedef enum etmax_layout {
    ETMAX_LAYOUT_AUTO = 0,       /**< Whichever the content shows. The default. */
    ETMAX_LAYOUT_TABLE = 1,      /**< A table with a header and a row for each job. */
    ETMAX_LAYOUT_TRANSPOSED = 2, /**< A table with a column for each job. */
    ETMAX_LAYOUT_VALLADA = 3,    /**< n; m; any due dates; a line of times for each job. */
    ETMAX_LAYOUT_TAILLARD = 4,   /**< Instances with a line of times for each machine. */
    /**
     * n and m; machine and time pairs; due dates after `Reldue`; changeovers after `SSD`. Or
     * several instances of such pairs, as in OR-Library.
     */
    ETMAX_LAYOUT_DD_TAILLARD = 5
} etmax_layout;

/**
 * What a table's column holds. The rules of rules.h are found under the headings `due_from`,
 * `early_weight`, `late_weight`, `hard_deadline` and `setup_family`, and a blank cell leaves a job
 * without the rule. Beside due dates that were not named, "earliest due" and "deadline" are taken
 * too. Everyday headings such as "weight" or "colour" count only if they are named.
 */
typedef enum etmax_column_role {
    ETMAX_COLUMN_JOB = 0,          /**< The jobs' names. */
    ETMAX_COLUMN_MACHINE = 1,      /**< The processing times on one machine. */
    ETMAX_COLUMN_DUE = 2,          /**< The due dates. */
    ETMAX_COLUMN_RELEASE = 3,      /**< The release times. */
    ETMAX_COLUMN_IGNORED = 4,      /**< Nothing of use. */
    ETMAX_COLUMN_DUE_FROM = 5,     /**< The starts of the due windows. @since 1.1 */
    ETMAX_COLUMN_WEIGHT = 6,       /**< Both weights, but for one that is named too. @since 1.1 */
    ETMAX_COLUMN_EARLY_WEIGHT = 7, /**< The weights of earliness. @since 1.1 */
    ETMAX_COLUMN_LATE_WEIGHT = 8,  /**< The weights of tardiness. @since 1.1 */
    ETMAX_COLUMN_DEADLINE = 9,     /**< The hard deadlines. @since 1.1 */
    ETMAX_COLUMN_FAMILY = 10,      /**< The families; may be the column of names too. @since 1.1 */
    ETMAX_COLUMN_QUANTITY = 11,    /**< What the processing times are multiplied by. @since 1.1 */
    ETMAX_COLUMN_SETUP = 12,       /**< What is then added to those of one machine. @since 1.1 */
    ETMAX_COLUMN_STAGE = 13,       /**< With a row for each operation: its machine. @since 1.1 */
    ETMAX_COLUMN_STEP = 14         /**< With such rows: its number in the job's route. @since 1.1 */
} etmax_column_role;

/** The setting that could get a refused input read, or answer a note, for a program to offer. */
typedef enum etmax_remedy {
    ETMAX_REMEDY_NONE = 0,            /**< None: the input itself has to change. */
    ETMAX_REMEDY_LAYOUT = 1,          /**< etmax_reader_set_layout(). */
    ETMAX_REMEDY_COLUMNS = 2,         /**< etmax_reader_set_columns(). */
    ETMAX_REMEDY_DECIMAL_MARK = 3,    /**< etmax_reader_set_decimal_mark(). */
    ETMAX_REMEDY_SKIP_DUE = 4,        /**< etmax_reader_set_skip_due(). */
    ETMAX_REMEDY_WEIGHT_COLUMN = 5,   /**< Naming an ::ETMAX_COLUMN_WEIGHT. @since 1.1 */
    ETMAX_REMEDY_FAMILY_COLUMN = 6,   /**< Naming an ::ETMAX_COLUMN_FAMILY. @since 1.1 */
    ETMAX_REMEDY_DEADLINE_COLUMN = 7, /**< Naming an ::ETMAX_COLUMN_DEADLINE. @since 1.1 */
    ETMAX_REMEDY_QUANTITY_COLUMN = 8, /**< Naming an ::ETMAX_COLUMN_QUANTITY. @since 1.1 */
    ETMAX_REMEDY_SETUP_COLUMNS = 9,   /**< Naming each ::ETMAX_COLUMN_SETUP. @since 1.1 */
    ETMAX_REMEDY_STEP_COLUMN = 10,    /**< Naming an ::ETMAX_COLUMN_STEP or a stage. @since 1.1 */
    ETMAX_REMEDY_CALENDAR = 11,       /**< etmax_reader_set_calendar(). @since 1.1 */
    ETMAX_REMEDY_DATE_ORDER = 12,     /**< etmax_reader_set_date_order(). @since 1.1 */
    ETMAX_REMEDY_UNIT = 13,           /**< etmax_reader_set_unit(). @since 1.1 */
    ETMAX_REMEDY_ENCODING = 14        /**< Converting the bytes to UTF-8 first. @since 1.1 */
} etmax_remedy;

/** How to read a date such as 3/4/2027. @since 1.1 */
typedef enum etmax_date_order {
    ETMAX_DATE_ORDER_AUTO = 0, /**< As the table's other dates show. The default. */
    ETMAX_DATE_ORDER_DMY = 1,  /**< The day first. */
    ETMAX_DATE_ORDER_MDY = 2   /**< The month first. */
} etmax_date_order;

/** Creates a reader that detects everything, for etmax_reader_free(). @since 1.0 */
ETMAX_API etmax_code etmax_reader_create(etmax_reader **reader, etmax_error *error);

/** Releases a reader with its notes. Its instances stay valid. @since 1.0 */
ETMAX_API void etmax_reader_free(etmax_reader *reader);

/** Overrides the detection of the layout. @since 1.0 */
ETMAX_API etmax_code etmax_reader_set_layout(etmax_reader *reader, etmax_layout layout,
                                             etmax_error *error);

/** Chooses among the instances of one input, counting from 0, the default. @since 1.0 */
ETMAX_API etmax_code etmax_reader_set_index(etmax_reader *reader, size_t index, etmax_error *error);

/**
 * Names the columns that have a role, which is then no longer detected.
 *
 * @param reader  The reader.
 * @param role    The role. Only machines, their setups and ignored columns may be more than one.
 * @param names   Headings, in any letter case, or column numbers from 1. Machines go in this order.
 * @param count   The length of @p names; 0 goes back to detection.
 * @param[out] error  The cause of a failure; may be NULL.
 * @since 1.0
 */
ETMAX_API etmax_code etmax_reader_set_columns(etmax_reader *reader, etmax_column_role role,
                                              const char *const *names, size_t count,
                                              etmax_error *error);

/** Says whether '.' or ',' marks decimals in a table; 0, the default, detects it. @since 1.0 */
ETMAX_API etmax_code etmax_reader_set_decimal_mark(etmax_reader *reader, char mark,
                                                   etmax_error *error);

/**
 * Lets tables have dates, which become working time by a copy of this calendar; NULL takes it away.
 * Instances get it too, so their unit must be known. A due date or a deadline without a time is the
 * end of that day, and a release or the start of a window its beginning. @since 1.1
 */
ETMAX_API etmax_code etmax_reader_set_calendar(etmax_reader *reader, const etmax_calendar *calendar,
                                               etmax_error *error);

/** Overrides the detection of the order of day and month. @since 1.1 */
ETMAX_API etmax_code etmax_reader_set_date_order(etmax_reader *reader, etmax_date_order order,
                                                 etmax_error *error);

/**
 * Says what plain numbers count where their heading does not. By default that is the table's one
 * unit, if it states just one. Times in different units are converted exactly, so an instance may
 * have another: see etmax_instance_unit(). @since 1.1
 */
ETMAX_API etmax_code etmax_reader_set_unit(etmax_reader *reader, etmax_unit unit,
                                           etmax_error *error);

/**
 * Gives instances at least this many decimal places, to leave room for times that the caller will
 * set. By default they have as few as their own times need. @since 1.0
 */
ETMAX_API etmax_code etmax_reader_set_min_decimals(etmax_reader *reader, int decimals,
                                                   etmax_error *error);

/**
 * Makes every due date 0, for a caller who will set its own. The input then needs none, and a
 * table's are not looked at, nor its due windows. Hard deadlines stay. @since 1.0
 */
ETMAX_API etmax_code etmax_reader_set_skip_due(etmax_reader *reader, bool skip, etmax_error *error);

/**
 * Reads an instance from bytes, in time and memory linear in their number. Times are scaled to
 * integers: see etmax_instance_decimals().
 *
 * @param reader  The settings; receives the notes and the remedy, also when the call fails.
 * @param bytes   Text in UTF-8, UTF-16, UTF-32 or Windows-1252; may be NULL if @p length is 0.
 * @param length  The number of bytes.
 * @param[out] instance  The new instance, for etmax_instance_free().
 * @param[out] error     The cause of a failure, with its line and column; may be NULL.
 * @return ::ETMAX_OK, ::ETMAX_ERROR_FORMAT, ::ETMAX_ERROR_OVERFLOW, ::ETMAX_ERROR_ARGUMENT or
 *         ::ETMAX_ERROR_MEMORY.
 * @since 1.0
 */
ETMAX_API etmax_code etmax_read_memory(etmax_reader *reader, const void *bytes, size_t length,
                                       etmax_instance **instance, etmax_error *error);

/**
 * Like etmax_read_memory(), from the rest of a binary stream, which stays open. May also fail with
 * ::ETMAX_ERROR_IO. @since 1.0
 */
ETMAX_API etmax_code etmax_read_stream(etmax_reader *reader, FILE *stream,
                                       etmax_instance **instance, etmax_error *error);

/** Like etmax_read_stream(), from a file. Messages do not repeat the path. @since 1.0 */
ETMAX_API etmax_code etmax_read_file(etmax_reader *reader, const char *path,
                                     etmax_instance **instance, etmax_error *error);

/**
 * Reads a table of changeovers into an instance. It has the columns `machine`, `from`, `to` and
 * `time`; or, for all machines, the last three; or it is a square with the families along both
 * edges and the earlier family in the rows. Pairs that it does not list keep their times, so call
 * etmax_instance_set_common_changeover() first. Set the present families first too: notes name the
 * families that only the table or only the instance has. Takes O(nm) time, and O(m) for each pair.
 *
 * **If a time needs more decimal places or a finer unit than the instance has, all of the
 * instance's times are scaled**: see etmax_instance_decimals() and etmax_instance_unit(). A failed
 * call changes nothing.
 *
 * @param reader  Receives the notes and the remedy. Of its settings the decimal mark and the unit
 *                count. Without a unit, plain numbers are in that of the jobs that it read last.
 *                Machines go by name, or by number from 1.
 * @param bytes   Text as for etmax_read_memory().
 * @param length  The number of bytes.
 * @param instance    The instance to change.
 * @param[out] error  The cause of a failure, with its line and column; may be NULL.
 * @return As etmax_read_memory().
 * @since 1.1
 */
ETMAX_API etmax_code etmax_read_changeovers_memory(etmax_reader *reader, const void *bytes,
                                                   size_t length, etmax_instance *instance,
                                                   etmax_error *error);

/**
 * Like etmax_read_changeovers_memory(), from a file. May also fail with ::ETMAX_ERROR_IO. Messages
 * do not repeat the path. @since 1.1
 */
ETMAX_API etmax_code etmax_read_changeovers_file(etmax_reader *reader, const char *path,
                                                 etmax_instance *instance, etmax_error *error);

/**
 * Reads one more time for an instance, in the way that etmax_read_changeovers_memory() reads a
 * cell, and with the same scaling. The decimal mark is a point. Takes O(nm) time if it scales.
 *
 * @param reader  Receives the remedy, and tells the unit of a plain number.
 * @param text    Such as "12.5", "90 min" or "1:30"; or a date, if the instance has a calendar.
 * @param role    What kind of time it is: ::ETMAX_COLUMN_MACHINE for a duration, or
 *                ::ETMAX_COLUMN_DUE or ::ETMAX_COLUMN_RELEASE.
 * @param instance    The instance that the time is for.
 * @param[out] time   In the instance's unit. It goes stale if a later call scales the instance.
 * @param[out] error  The cause of a failure; may be NULL.
 * @return As etmax_read_memory().
 * @since 1.1
 */
ETMAX_API etmax_code etmax_read_time(etmax_reader *reader, const char *text, etmax_column_role role,
                                     etmax_instance *instance, int64_t *time, etmax_error *error);

/**
 * @return Whether the latest read of jobs found a table with the headings that it needs, even if it
 *         then failed. This tells a faulty list from a sheet of notes.
 * @since 1.1
 */
ETMAX_API bool etmax_reader_found_table(const etmax_reader *reader);

/**
 * Lists what the latest read guessed, ignored or rounded: count @p note up from 0 until NULL comes
 * back. @return One line of UTF-8, valid until the next read. @since 1.0
 */
ETMAX_API const char *etmax_reader_note(const etmax_reader *reader, size_t note);

/** @return The setting that a note suggests, if any. @since 1.1 */
ETMAX_API etmax_remedy etmax_reader_note_remedy(const etmax_reader *reader, size_t note);

/** @return The setting that could mend the latest read, if that failed. @since 1.0 */
ETMAX_API etmax_remedy etmax_reader_remedy(const etmax_reader *reader);

/**
 * Reads one time, such as "-12.5", exactly. The decimal mark is a point.
 *
 * @param text  The number.
 * @param[in,out] decimals  The least decimal places wanted; raised if the number needs more.
 * @param[out] time   The number in units of 10^-decimals.
 * @param[out] error  The cause of a failure; may be NULL.
 * @return ::ETMAX_OK, ::ETMAX_ERROR_ARGUMENT, ::ETMAX_ERROR_OVERFLOW, or ::ETMAX_ERROR_FORMAT for
 *         no number or one with more than ::ETMAX_MAX_DECIMALS places.
 * @since 1.0
 */
ETMAX_API etmax_code etmax_time_from_text(const char *text, int *decimals, int64_t *time,
                                          etmax_error *error);

#ifdef __cplusplus
}
#endif

#endif
