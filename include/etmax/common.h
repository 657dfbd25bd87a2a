/**
 * @file
 * @brief The version, errors, and the conventions that every function follows.
 *
 * - Jobs, machines and positions count from 0. Messages count from 1, or use a job's name.
 * - A function that can fail returns an ::etmax_code and takes an ::etmax_error last, which may be
 *   NULL. Success is 0, so calls chain with `||`. Any of them fails with ::ETMAX_ERROR_ARGUMENT for
 *   a NULL handle or a value outside its stated range, and with ::ETMAX_ERROR_MEMORY if it
 *   allocates.
 * - A failed call changes no job and no setting, and sets a handle it was to create to NULL.
 * - Arrays and strings passed in are copied. A handle passed out belongs to the caller, who
 *   releases it with the matching `_free` function. Those accept NULL.
 * - Names are UTF-8, and anything else is refused. Paths on Windows are UTF-8 too, but one that is
 * not is taken to be in the system's code page.
 * - A getter given a NULL handle or an index out of range returns 0, false or NULL.
 * - Costs are for n jobs and m machines. A getter takes constant time, and so does a setter that
 *   states no cost.
 * - Any number of threads may use a handle through `const` pointers at once. A call that takes a
 *   handle without `const` needs it for itself; etmax_solver_cancel() is the one exception.
 */
#ifndef ETMAX_COMMON_H
#define ETMAX_COMMON_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/** @cond */
#if defined(_WIN32) && defined(ETMAX_BUILDING)
#define ETMAX_API __declspec(dllexport)
#elif defined(__GNUC__) && !defined(_WIN32) && !defined(ETMAX_BUILDING_HIDDEN)
#define ETMAX_API __attribute__((visibility("default")))
#else
#define ETMAX_API
#endif
/** @endcond */

#ifdef __cplusplus
extern "C" {
#endif

#define ETMAX_VERSION_MAJOR 1 /**< Major version of these headers. */
#define ETMAX_VERSION_MINOR 2 /**< Minor version of these headers; additions raise it. */
#define ETMAX_VERSION_PATCH 0 /**< Patch level of these headers. */

/** Whether a call worked. How a solve ended is separate: see ::etmax_outcome. */
typedef enum etmax_code {
    ETMAX_OK = 0,                /**< The call worked. */
    ETMAX_ERROR_ARGUMENT = 1,    /**< A null handle, or a value that makes no sense. */
    ETMAX_ERROR_OVERFLOW = 2,    /**< A size or a sum of times is past the library's limits. */
    ETMAX_ERROR_MEMORY = 3,      /**< An allocation failed. */
    ETMAX_ERROR_FORMAT = 4,      /**< The input is malformed or ambiguous. */
    ETMAX_ERROR_IO = 5,          /**< A file could not be opened, read or written. */
    ETMAX_ERROR_UNSUPPORTED = 6, /**< The chosen method or format does not cover this instance. */
    /** A schedule has contradicted a proof. That is a fault in the library: please report the
       message, which names the rules involved. See etmax_solver_best_so_far(). @since 1.2 */
    ETMAX_ERROR_INTERNAL = 7
} etmax_code;

/** Why a call failed. Start it from ::ETMAX_ERROR_INIT. A call that works leaves it alone. */
typedef struct etmax_error {
    size_t size;       /**< `sizeof(etmax_error)`. */
    etmax_code code;   /**< What the call returned. */
    char message[512]; /**< The cause and the place, as one line of UTF-8. For people only. */
} etmax_error;

/** The initial value of an ::etmax_error. */
#define ETMAX_ERROR_INIT                                                                           \
    { sizeof(etmax_error), ETMAX_OK, "" }

/**
 * @return The version of the library in use, such as "1.2.0". The string is static.
 * @since 1.0
 */
ETMAX_API const char *etmax_version(void);

#ifdef __cplusplus
}
#endif

#endif
