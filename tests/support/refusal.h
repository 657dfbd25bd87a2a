/* An assertion for calls that must fail. */
#ifndef TESTS_SUPPORT_REFUSAL_H
#define TESTS_SUPPORT_REFUSAL_H

#include <string.h>

#include "support/check.h"

/* Calls `function` with the arguments and an error, whose message must hold `part`. */
#define assert_fails(expected, part, function, ...)                                                \
    do {                                                                                           \
        etmax_error cause = ETMAX_ERROR_INIT;                                                      \
        assert_int_equal(function(__VA_ARGS__, &cause), expected);                                 \
        assert_int_equal(cause.code, expected);                                                    \
        assert_string_equal(strstr(cause.message, part) ? (part) : cause.message, part);           \
    } while (0)

#define assert_bad_argument(...) assert_fails(ETMAX_ERROR_ARGUMENT, __VA_ARGS__)

#endif
