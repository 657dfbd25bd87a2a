#include "support/error.h"

#include <stdarg.h>
#include <stdio.h>

void etmax_describe(etmax_error *error, etmax_code code, const char *format, ...) {
    if (!error) {
        return;
    }
    /* These fields are in every version of the struct, so its size need not be consulted. */
    error->code = code;
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
}
