/**
 * @file
 * @brief Dates and working hours.
 *
 * One calendar serves the whole shop. Work pauses when the shop closes, and goes on when it opens.
 * So the calendar only maps dates to **working time** and back. Solvers never see it, and
 * earliness and tardiness are working time.
 *
 * A **moment** counts the seconds on the wall clock since 1970-01-01 00:00, in the years 1900 to
 * 9999. Every day has 86,400: there are no time zones, and no daylight saving.
 */
#ifndef ETMAX_CALENDAR_H
#define ETMAX_CALENDAR_H

#include <etmax/instance.h>

#ifdef __cplusplus
extern "C" {
#endif

#define ETMAX_NO_MOMENT INT64_MIN /**< In place of a moment outside those years. */
#define ETMAX_MOMENT_TEXT_SIZE 20 /**< The room for a moment as text. */

/** A start, weekly hours and holidays. It never changes. */
typedef struct etmax_calendar etmax_calendar;

/** What an instance's times count, before its decimal places are applied. */
typedef enum etmax_unit {
    ETMAX_UNIT_NONE = 0,    /**< Not stated. The default. */
    ETMAX_UNIT_SECONDS = 1, /**< Seconds. */
    ETMAX_UNIT_MINUTES = 2, /**< Minutes. */
    ETMAX_UNIT_HOURS = 3    /**< Hours. */
} etmax_unit;

/** Working time stands still during a pause, so it has two moments there. */
typedef enum etmax_edge {
    ETMAX_EDGE_START = 0, /**< For the start of some work: when the shop opens again. */
    ETMAX_EDGE_END = 1    /**< For an end or a due date: when the shop closes. */
} etmax_edge;

/**
 * Creates a calendar, in time linear in the text and in the number of holidays.
 *
 * @param start     Working time 0, such as "2027-03-05 08:00". The shop may be closed then.
 * @param hours     Such as "Mon-Fri 08:00-12:00,13:00-17:00; Sat,Sun 08:00-12:00". Without days
 *                  the shifts hold for every day. "22:00-06:00" belongs to the day on which it
 *                  begins. Shifts may not overlap. NULL for a shop that is always open.
 * @param holidays  Days on which no shift begins, such as "2027-03-09,2027-12-24..2027-12-31", up
 *                  to 100,000 in all; or NULL.
 * @param[out] calendar  The new calendar, for etmax_calendar_free().
 * @param[out] error     The cause of a failure; may be NULL.
 * @return ::ETMAX_OK, ::ETMAX_ERROR_FORMAT, ::ETMAX_ERROR_ARGUMENT or ::ETMAX_ERROR_MEMORY.
 * @since 1.1
 */
ETMAX_API etmax_code etmax_calendar_create(const char *start, const char *hours,
                                           const char *holidays, etmax_calendar **calendar,
                                           etmax_error *error);

/** Releases a calendar. Instances and readers have copies of their own. @since 1.1 */
ETMAX_API void etmax_calendar_free(etmax_calendar *calendar);

/**
 * @return The seconds of working time from the start to a moment, negative before the start. A
 *         moment while the shop is closed counts as the last closing, and one outside the years as
 *         the nearest inside. Takes time logarithmic in the holidays.
 * @since 1.1
 */
ETMAX_API int64_t etmax_calendar_working_time(const etmax_calendar *calendar, int64_t moment);

/**
 * @return The moment at so many seconds of working time from the start; ::ETMAX_NO_MOMENT if there
 *         is none, or no calendar. Takes time logarithmic in the holidays.
 * @since 1.1
 */
ETMAX_API int64_t etmax_calendar_moment(const etmax_calendar *calendar, int64_t seconds,
                                        etmax_edge edge);

/**
 * Reads a date with the year first or the month in words, such as "2027-03-05 08:00" or
 * "5 March 2027". Without a time it is the beginning of the day. Anything else is an
 * ::ETMAX_ERROR_FORMAT. @since 1.1
 */
ETMAX_API etmax_code etmax_moment_from_text(const char *text, int64_t *moment, etmax_error *error);

/**
 * Prints a moment as "2027-03-05 08:00:00".
 * @return @p text; NULL if that is NULL or the moment is outside the years.
 * @since 1.1
 */
ETMAX_API const char *etmax_moment_to_text(int64_t moment, char text[ETMAX_MOMENT_TEXT_SIZE]);

/**
 * Says what the instance's times count, and gives it a copy of a calendar, or none for NULL. No
 * stored time changes. The writers then state the unit, and show dates. A calendar needs a unit.
 * @since 1.1
 */
ETMAX_API etmax_code etmax_instance_set_calendar(etmax_instance *instance, etmax_unit unit,
                                                 const etmax_calendar *calendar,
                                                 etmax_error *error);

/**
 * @return What the instance's times count. A reader states it if it has converted anything, or
 *         was given a unit or a calendar.
 * @since 1.1
 */
ETMAX_API etmax_unit etmax_instance_unit(const etmax_instance *instance);

/**
 * @return Like etmax_calendar_moment(), by the instance's calendar and for a time in its own unit,
 *         to the nearest second.
 * @since 1.1
 */
ETMAX_API int64_t etmax_instance_moment(const etmax_instance *instance, int64_t time,
                                        etmax_edge edge);

#ifdef __cplusplus
}
#endif

#endif
