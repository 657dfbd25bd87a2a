#include "support/unicode.h"

#include <string.h>

static bool within(uint32_t character, uint32_t first, uint32_t last) {
    return character >= first && character <= last;
}

etmax_text etmax_text_of(const char *string) {
    return (etmax_text){string, string + strlen(string)};
}

uint32_t etmax_take_character(etmax_text *text) {
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    uint32_t lead = (unsigned char)*text->at++;
    if (lead < 0x80) {
        return lead;
    }
    size_t more = (size_t)(lead >= 0xC0) + (lead >= 0xE0) + (lead >= 0xF0);
    if (more == 0 || lead > 0xF4 || more > etmax_text_length(*text)) {
        return ETMAX_NOT_UTF8;
    }
    uint32_t character = lead & (0x3FU >> more);
    for (size_t i = 0; i < more; i++) {
        uint32_t byte = (unsigned char)text->at[i];
        if ((byte & 0xC0) != 0x80) {
            return ETMAX_NOT_UTF8;
        }
        character = character << 6 | (byte & 0x3F);
    }
    if (!within(character, least[more], 0x10FFFF) || within(character, 0xD800, 0xDFFF)) {
        return ETMAX_NOT_UTF8;
    }
    text->at += more;
    return character;
}

bool etmax_is_utf8(etmax_text text) {
    while (text.at < text.end) {
        if (etmax_take_character(&text) == ETMAX_NOT_UTF8) {
            return false;
        }
    }
    return true;
}

size_t etmax_encode_character(uint32_t character, char *bytes) {
    static const uint32_t lead[] = {0, 0xC0, 0xE0, 0xF0};
    size_t more = (size_t)(character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    for (size_t i = more; i > 0; i--, character >>= 6) {
        bytes[i] = (char)(0x80 | (character & 0x3F));
    }
    bytes[0] = (char)(lead[more] | character);
    return more + 1;
}

bool etmax_is_control(uint32_t character) {
    return character < ' ' || within(character, 0x7F, 0x9F) || within(character, 0x2028, 0x202E) ||
           within(character, 0x2066, 0x2069) || within(character, 0xFFFE, 0xFFFF) ||
           character == ETMAX_NOT_UTF8;
}

bool etmax_is_blank(uint32_t character) {
    return character == ' ' || within(character, '\t', '\r') || character == 0xA0 ||
           character == 0x061C || within(character, 0x2000, 0x200F) ||
           within(character, 0x202A, 0x202F) || character == 0x2060 || character == 0x3000 ||
           character == 0xFEFF;
}

int etmax_digit_value(uint32_t character) {
    static const uint32_t zeros[] = {'0', 0x0660, 0x06F0, 0x0966, 0xFF10};
    for (size_t i = 0; i < sizeof zeros / sizeof *zeros; i++) {
        if (within(character, zeros[i], zeros[i] + 9)) {
            return (int)(character - zeros[i]);
        }
    }
    return -1;
}

uint32_t etmax_fold_case(uint32_t character) {
    bool capital = within(character, 'A', 'Z') || within(character, 0x410, 0x42F) ||
                   (within(character, 0xC0, 0xDE) && character != 0xD7);
    return capital ? character + 0x20 : character;
}

uint32_t etmax_fold_width(uint32_t character) {
    return within(character, 0xFF01, 0xFF5E) ? character - 0xFF01 + '!' : character;
}

static bool is_visible_ascii(char byte) {
    return byte > ' ' && (unsigned char)byte < 0x80;
}

etmax_text etmax_trim(etmax_text text) {
    if (text.at == text.end || (is_visible_ascii(text.at[0]) && is_visible_ascii(text.end[-1]))) {
        return text;
    }
    etmax_text trimmed = {text.end, text.end};
    while (text.at < text.end) {
        const char *start = text.at;
        if (!etmax_is_blank(etmax_take_character(&text))) {
            trimmed.at = start < trimmed.at ? start : trimmed.at;
            trimmed.end = text.at;
        }
    }
    return trimmed;
}

etmax_excerpt etmax_excerpt_of(etmax_text text) {
    etmax_excerpt excerpt = {""};
    size_t used = 0;
    while (text.at < text.end && used + sizeof "1234..." <= sizeof excerpt.text) {
        uint32_t character = etmax_take_character(&text);
        if (etmax_is_control(character)) {
            character = etmax_is_blank(character) ? ' ' : '?';
        }
        used += etmax_encode_character(character, excerpt.text + used);
    }
    if (text.at < text.end) {
        memcpy(excerpt.text + used, "...", sizeof "...");
    }
    return excerpt;
}
