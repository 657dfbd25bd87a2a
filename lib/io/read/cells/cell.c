#include "io/read/cells/cell.h"

#include <string.h>

#include "io/read/lines.h"
#include "io/text/number.h"

enum { EN_DASH = 0x2013, EM_DASH = 0x2014 };

static bool ends_line(char byte) {
    return byte == '\n' || byte == '\r';
}

static const char *skip_padding(const etmax_cursor *cursor, const char *at) {
    while (at < cursor->rest.end && (*at == ' ' || (*at == '\t' && cursor->delimiter != '\t'))) {
        at++;
    }
    return at;
}

static const char *end_of_aligned(const etmax_cursor *cursor, const char *at) {
    const char *end = cursor->rest.end;
    for (; at < end && !ends_line(*at) && *at != '\t'; at++) {
        if (*at == ' ' && (cursor->delimiter == ETMAX_SPACES || (at + 1 < end && at[1] == ' '))) {
            break;
        }
    }
    return at;
}

static const char *end_of_plain(const etmax_cursor *cursor, const char *at) {
    char delimiter = cursor->delimiter;
    if (etmax_is_aligned(delimiter)) {
        return end_of_aligned(cursor, at);
    }
    const char *end = cursor->rest.end;
    while (at < end && *at != delimiter && !ends_line(*at)) {
        at++;
    }
    return at;
}

/* Takes "text", or ="text" as spreadsheets are told to keep leading zeros. Returns the end of the
 * cell, or NULL if it is not enclosed in quotes. */
static const char *take_quoted(const etmax_cursor *cursor, const char *at, etmax_cell *cell) {
    const char *end = cursor->rest.end;
    at += *at == '=';
    if (at == end || *at != '"') {
        return NULL;
    }
    const char *close = at + 1;
    while ((close = memchr(close, '"', (size_t)(end - close))) != NULL && close + 1 < end &&
           close[1] == '"') {
        close += 2;
    }
    if (!close) {
        return NULL;
    }
    const char *after = skip_padding(cursor, close + 1);
    bool ended =
        after == end || ends_line(*after) ||
        (etmax_is_aligned(cursor->delimiter) ? after > close + 1 : *after == cursor->delimiter);
    *cell = (etmax_cell){{at + 1, close}, true};
    return ended ? after : NULL;
}

etmax_cell etmax_take_cell(etmax_cursor *cursor) {
    const char *end = cursor->rest.end;
    const char *start = skip_padding(cursor, cursor->rest.at);
    etmax_cell cell;
    const char *after = NULL;
    if (start < end && (*start == '"' || *start == '=')) {
        after = take_quoted(cursor, start, &cell);
    }
    if (!after) {
        after = end_of_plain(cursor, start);
        cell = (etmax_cell){{start, after}, false};
    }
    cell.text = etmax_trim(cell.text);
    bool aligned = etmax_is_aligned(cursor->delimiter);
    cursor->rest.at = aligned ? skip_padding(cursor, after) : after;
    cursor->line_ended = cursor->rest.at == end || ends_line(*cursor->rest.at);
    if (cursor->line_ended) {
        etmax_skip_line_end(&cursor->rest);
    } else if (!aligned) {
        cursor->rest.at++;
    }
    return cell;
}

bool etmax_starts_numeric(etmax_text text) {
    if (text.at < text.end && etmax_is_digit(*text.at)) {
        return true;
    }
    for (int signs = 0; signs < 3 && text.at < text.end; signs++) {
        uint32_t character = etmax_take_character(&text);
        if (character != 0x2212 && (character > 0x7F || !strchr("+-.,(", (int)character))) {
            return etmax_digit_value(character) >= 0;
        }
    }
    return false;
}

bool etmax_is_number(etmax_text text) {
    etmax_number number;
    return etmax_parse_digits(text, &number.digits) ||
           etmax_parse_number(text, '.', &number) != ETMAX_NUMBER_INVALID ||
           etmax_parse_number(text, ',', &number) != ETMAX_NUMBER_INVALID;
}

char etmax_decisive_mark(etmax_text text) {
    etmax_number number;
    bool point = etmax_parse_number(text, '.', &number) != ETMAX_NUMBER_INVALID;
    bool comma = etmax_parse_number(text, ',', &number) != ETMAX_NUMBER_INVALID;
    if (point == comma) {
        return 0;
    }
    return point ? '.' : ',';
}

bool etmax_starts_comment(etmax_cell cell) {
    const char *at = cell.text.at;
    return !cell.quoted && at < cell.text.end &&
           (*at == '#' || (*at == '/' && at + 1 < cell.text.end && at[1] == '/'));
}

bool etmax_is_plain_comment(etmax_cell cell) {
    return etmax_starts_comment(cell) &&
           (etmax_text_length(cell.text) == 1 || strchr("#/ \t", cell.text.at[1]) != NULL);
}

bool etmax_is_ruling(etmax_text text) {
    size_t strokes = 0;
    for (; text.at < text.end; text.at++) {
        if (!strchr("-=_`+:| \t", *text.at)) {
            return false;
        }
        strokes += strchr("-=_`", *text.at) != NULL;
    }
    return strokes >= 2;
}

bool etmax_is_void(etmax_text text) {
    if (etmax_text_is_empty(text)) {
        return true;
    }
    uint32_t first = etmax_take_character(&text);
    return etmax_text_is_empty(text) && (first == '-' || first == EN_DASH || first == EM_DASH);
}

bool etmax_lacks_result(etmax_text text) {
    return etmax_equal_ignoring_case(text, etmax_text_of("#NO-RESULT"));
}

bool etmax_contains(etmax_text text, char byte) {
    return memchr(text.at, byte, etmax_text_length(text)) != NULL;
}

bool etmax_has_mark(etmax_text text) {
    return etmax_contains(text, '.') || etmax_contains(text, ',');
}

bool etmax_equal_ignoring_case(etmax_text a, etmax_text b) {
    while (a.at < a.end && b.at < b.end) {
        if (etmax_fold_case(etmax_take_character(&a)) !=
            etmax_fold_case(etmax_take_character(&b))) {
            return false;
        }
    }
    return a.at == a.end && b.at == b.end;
}
