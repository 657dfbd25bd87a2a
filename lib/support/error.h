/* Filling in the caller's etmax_error. Each function returns the code, for a one-line return. */
#ifndef ETMAX_SUPPORT_ERROR_H
#define ETMAX_SUPPORT_ERROR_H

#include <etmax/common.h>

#if defined(__MINGW32__) && !defined(__clang__)
#define ETMAX_PRINTF(text, first) __attribute__((format(gnu_printf, text, first)))
#elif defined(__GNUC__)
#define ETMAX_PRINTF(text, first) __attribute__((format(printf, text, first)))
#else
#define ETMAX_PRINTF(text, first)
#endif

/* Floating-point conversions follow the host's locale, so formats must not use them. */
void etmax_describe(etmax_error *error, etmax_code code, const char *format, ...)
    ETMAX_PRINTF(3, 4);

/* A macro, so that static analysis sees which code comes back. */
#define etmax_fail(error, code, ...) (etmax_describe(error, code, __VA_ARGS__), (code))

static inline etmax_code etmax_fail_memory(etmax_error *error) {
    return etmax_fail(error, ETMAX_ERROR_MEMORY, "out of memory");
}

static inline etmax_code etmax_fail_null(etmax_error *error, const char *argument) {
    return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "the argument '%s' is NULL", argument);
}

#endif
