#include "support/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "support/unicode.h"

/* Drops a character of UTF-8 that the end of a full buffer may have cut through. */
static void drop_last_character(char *text, size_t length) {
    while (length > 1 && ((unsigned char)text[length - 1] & 0xC0) == 0x80) {
        length--;
    }
    text[length - 1] = '\0';
}

/* A job's name may hold anything, and a message must be safe to print and to log. */
static void hide_control_characters(char *text) {
    for (etmax_text rest = etmax_text_of(text); rest.at < rest.end;) {
        char *at = text + (rest.at - text);
        if (etmax_is_control(etmax_take_character(&rest))) {
            memset(at, '?', (size_t)(rest.at - at));
        }
    }
}

void etmax_describe(etmax_error *error, etmax_code code, const char *format, ...) {
    if (!error) {
        return;
    }
    /* These fields are in every version of the struct, so its size need not be consulted. */
    error->code = code;
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    if (length >= (int)sizeof error->message) {
        drop_last_character(error->message, sizeof error->message - 1);
    }
    hide_control_characters(error->message);
}
