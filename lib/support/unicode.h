/* UTF-8, and which characters are safe to show. */
#ifndef ETMAX_SUPPORT_UNICODE_H
#define ETMAX_SUPPORT_UNICODE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { ETMAX_REPLACEMENT = 0xFFFD, ETMAX_NOT_UTF8 = 0x110000 };

/* Bytes from `at` up to `end`, which someone else owns. */
typedef struct etmax_text {
    const char *at;
    const char *end;
} etmax_text;

static inline size_t etmax_text_length(etmax_text text) {
    return (size_t)(text.end - text.at);
}

static inline bool etmax_text_is_empty(etmax_text text) {
    return text.at == text.end;
}

static inline bool etmax_is_digit(char byte) {
    return byte >= '0' && byte <= '9';
}

etmax_text etmax_text_of(const char *string);

/* Takes a character from text that is not empty. A stray byte gives ETMAX_NOT_UTF8. */
uint32_t etmax_take_character(etmax_text *text);

bool etmax_is_utf8(etmax_text text);

/* Writes up to four bytes, and returns how many. */
size_t etmax_encode_character(uint32_t character, char *bytes);

/* Whether a character steers a terminal or the direction of text, or may not stand in XML. */
bool etmax_is_control(uint32_t character);

/* Whether a character is a space of any width, or an invisible mark. Line ends are. */
bool etmax_is_blank(uint32_t character);

/* The value of a Latin, Arabic, Persian, Devanagari or full-width digit; -1 for anything else. */
int etmax_digit_value(uint32_t character);

/* The small letter for a Latin or Cyrillic capital; anything else as it is. */
uint32_t etmax_fold_case(uint32_t character);

/* The ASCII sign that a full-width one stands for; anything else as it is. */
uint32_t etmax_fold_width(uint32_t character);

etmax_text etmax_trim(etmax_text text);

/* The start of a text, fit for a message: short, and with '?' for control characters. */
typedef struct etmax_excerpt {
    char text[64];
} etmax_excerpt;

etmax_excerpt etmax_excerpt_of(etmax_text text);

#endif
