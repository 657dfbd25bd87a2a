#include "io/text/csv_name.h"

#include <inttypes.h>
#include <string.h>

#include "io/text/words.h"
#include "support/alloc.h"

enum { ESCAPE_LENGTH = sizeof "_x001B_" - 1 };

static bool starts_formula(etmax_text name) {
    while (name.at < name.end && *name.at == '\'') {
        name.at++;
    }
    return name.at < name.end && strchr("=+-@", *name.at) != NULL;
}

/* The character that the text starts with an escape for, or 0. Only those that the writer escapes
 * count, so that a name such as bolt_x1200_a stays as it is. */
static uint32_t escaped_character(etmax_text text) {
    static const char digits[] = "0123456789ABCDEF";
    if (etmax_text_length(text) < ESCAPE_LENGTH || memcmp(text.at, "_x", 2) != 0 ||
        text.at[ESCAPE_LENGTH - 1] != '_') {
        return 0;
    }
    uint32_t character = 0;
    for (size_t i = 2; i < ESCAPE_LENGTH - 1; i++) {
        const char *digit = strchr(digits, text.at[i]);
        if (!digit || !*digit) {
            return 0;
        }
        character = 16 * character + (uint32_t)(digit - digits);
    }
    bool special = etmax_is_control(character) || etmax_is_blank(character) || character == '_';
    return special ? character : 0;
}

/* Whether "_x" and a digit follow, which the escape of a later character could complete. */
static bool resembles_escape(etmax_text text) {
    return etmax_text_length(text) >= ESCAPE_LENGTH && text.at[0] == '_' && text.at[1] == 'x' &&
           (etmax_is_digit(text.at[2]) || text.at[2] == 'F');
}

static bool needs_quotes(etmax_text name) {
    bool needed = *name.at == '#' || *name.at == '/';
    for (; !needed && name.at < name.end; name.at++) {
        needed = *name.at == ',' || *name.at == ';' || *name.at == '"' || *name.at == '|';
    }
    return needed;
}

static bool needs_guard(etmax_text name) {
    for (etmax_text rest = name; rest.at < rest.end; rest.at++) {
        if (resembles_escape(rest)) {
            return true;
        }
    }
    return starts_formula(name) || etmax_summary_of(name) != ETMAX_SUMMARY_NONE;
}

bool etmax_is_guarded(etmax_text text) {
    return text.at < text.end && *text.at == '\'' &&
           needs_guard((etmax_text){text.at + 1, text.end});
}

static bool needs_escape(etmax_text name, const char *at) {
    etmax_text rest = {at, name.end};
    if (resembles_escape(rest)) {
        return true;
    }
    uint32_t character = etmax_take_character(&rest);
    bool outer = at == name.at || rest.at == name.end;
    return character != ETMAX_NOT_UTF8 &&
           (etmax_is_control(character) || (outer && etmax_is_blank(character)));
}

void etmax_put_csv_name(etmax_sink *sink, etmax_text name) {
    const char *quote = needs_quotes(name) ? "\"" : "";
    bool escaped = false;
    for (etmax_text rest = name; !escaped && rest.at < rest.end; etmax_take_character(&rest)) {
        escaped = needs_escape(name, rest.at);
    }
    etmax_put(sink, quote);
    etmax_put(sink, escaped || needs_guard(name) ? "'" : "");
    for (etmax_text rest = name; rest.at < rest.end;) {
        const char *at = rest.at;
        uint32_t character = etmax_take_character(&rest);
        if (escaped && needs_escape(name, at)) {
            etmax_put_format(sink, "_x%04" PRIX32 "_", character);
        } else {
            etmax_put(sink, character == '"' ? "\"" : "");
            etmax_put_character(sink, character);
        }
    }
    etmax_put(sink, quote);
}

/* Whether a cell's text is its name as it stands. */
static bool is_plain(etmax_text text) {
    for (const char *at = text.at; at < text.end; at++) {
        if (*at == '"' || *at == '_' || *at == '\'') {
            return false;
        }
    }
    return true;
}

/* Writes a cell's name, which is no longer than its text, and returns the length. */
static size_t unescape(etmax_text text, bool quoted, char *name) {
    etmax_text rest = {text.at + etmax_is_guarded(text), text.end};
    size_t length = 0;
    while (rest.at < rest.end) {
        uint32_t character = escaped_character(rest);
        if (character) {
            length += etmax_encode_character(character, name + length);
            rest.at += ESCAPE_LENGTH;
        } else {
            name[length++] = *rest.at;
            rest.at += quoted && *rest.at == '"' ? 2 : 1;
        }
    }
    return length;
}

int32_t etmax_add_csv_name(etmax_names *names, etmax_text text, bool quoted) {
    size_t length = etmax_text_length(text);
    if (is_plain(text)) {
        return etmax_names_add(names, text.at, length);
    }
    char *name = etmax_alloc(length, 1);
    int32_t index =
        name ? etmax_names_add(names, name, unescape(text, quoted, name)) : ETMAX_NO_NAME;
    free(name);
    return index;
}
