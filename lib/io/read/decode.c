#include "io/read/decode.h"

#include <string.h>

#include "support/alloc.h"

enum { SNIFFED_BYTES = 1024, DOS_END_OF_FILE = 0x1A };

/* One byte a unit is Windows-1252; two and four are UTF-16 and UTF-32. */
typedef struct encoding {
    size_t unit;
    bool big_endian;
} encoding;

static bool starts_with(etmax_text text, const char *start, size_t length) {
    return etmax_text_length(text) >= length && memcmp(text.at, start, length) == 0;
}

etmax_code etmax_check_signature(etmax_text bytes, etmax_error *error) {
    static const char workbook[] = "a spreadsheet workbook, not text; save the sheet as CSV";
    static const char page[] =
        "an XML or HTML document; open it as a spreadsheet and save it as CSV";
    static const char packed[] = "a compressed file; unpack it first";
    static const struct {
        const char *start;
        const char *what;
    } kinds[] = {
        {"PK\x03\x04", workbook},
        {"\xD0\xCF\x11\xE0", workbook},
        {"<?xml", page},
        {"<html", page},
        {"<table", page},
        {"<!DOCTYPE", page},
        {"\x1F\x8B", packed},
        {"\xFD\x37zXZ", packed},
        {"\x28\xB5\x2F\xFD", packed},
        {"%PDF-", "a PDF document; export the table as CSV"},
        {"{\\rtf", "a rich-text document; save it as plain text"},
        {"{\"", "JSON; give the jobs as CSV"},
        {"[{", "JSON; give the jobs as CSV"},
    };
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++) {
        if (starts_with(bytes, kinds[i].start, strlen(kinds[i].start))) {
            return etmax_fail(error, ETMAX_ERROR_FORMAT, "this is %s", kinds[i].what);
        }
    }
    return ETMAX_OK;
}

/* Without a mark, UTF-16 shows in the zero bytes of its digits, delimiters and line ends. */
static encoding wide_encoding(etmax_text bytes) {
    if (starts_with(bytes, "\xFF\xFE\0\0", 4) || starts_with(bytes, "\0\0\xFE\xFF", 4)) {
        return (encoding){4, bytes.at[0] == '\0'};
    }
    if (starts_with(bytes, "\xFF\xFE", 2) || starts_with(bytes, "\xFE\xFF", 2)) {
        return (encoding){2, bytes.at[0] == '\xFE'};
    }
    size_t zeros[2] = {0, 0};
    size_t seen = 0;
    for (; seen < etmax_text_length(bytes) && seen < SNIFFED_BYTES; seen++) {
        zeros[seen % 2] += bytes.at[seen] == '\0';
    }
    bool big_endian = zeros[0] > zeros[1];
    bool wide = zeros[!big_endian] > seen / 8 && zeros[big_endian] < zeros[!big_endian] / 4;
    return (encoding){wide ? 2 : 1, big_endian};
}

static uint32_t take_unit(etmax_text *bytes, encoding from) {
    uint32_t unit = 0;
    for (size_t i = 0; i < from.unit; i++) {
        unit = unit << 8 | (unsigned char)bytes->at[from.big_endian ? i : from.unit - 1 - i];
    }
    bytes->at += from.unit;
    return unit;
}

static uint32_t take_encoded(etmax_text *bytes, encoding from) {
    static const uint16_t windows_1252[32] = {
        0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};
    if (from.unit == 1) {
        /* Files that were pieced together hold both encodings. */
        uint32_t byte = (unsigned char)*bytes->at;
        uint32_t character = etmax_take_character(bytes);
        if (character != ETMAX_NOT_UTF8) {
            return character;
        }
        return byte < 0xA0 ? windows_1252[byte - 0x80] : byte;
    }
    uint32_t unit = take_unit(bytes, from);
    if (from.unit == 2 && unit >> 10 == 0xD800 >> 10 && etmax_text_length(*bytes) >= 2) {
        etmax_text ahead = *bytes;
        uint32_t low = take_unit(&ahead, from);
        if (low >> 10 == 0xDC00 >> 10) {
            *bytes = ahead;
            return 0x10000 + ((unit & 0x3FF) << 10 | (low & 0x3FF));
        }
    }
    return unit >> 11 == 0xD800 >> 11 || unit > 0x10FFFF ? ETMAX_REPLACEMENT : unit;
}

static etmax_code convert(etmax_reading *reading, encoding from, char **copy) {
    if (etmax_text_length(reading->text) % from.unit != 0) {
        return etmax_refuse(reading, ETMAX_REMEDY_NONE,
                            "this UTF-%zu text ends in the middle of a character", 8 * from.unit);
    }
    uint64_t size = 0;
    for (etmax_text rest = reading->text; rest.at < rest.end;) {
        char scratch[4];
        size += etmax_encode_character(take_encoded(&rest, from), scratch);
    }
    char *to = *copy = size < SIZE_MAX ? etmax_alloc((size_t)size, 1) : NULL;
    if (!to) {
        return etmax_fail_memory(reading->error);
    }
    for (etmax_text rest = reading->text; rest.at < rest.end;) {
        to += etmax_encode_character(take_encoded(&rest, from), to);
    }
    reading->text = (etmax_text){*copy, to};
    return ETMAX_OK;
}

/* The first byte that is no part of a UTF-8 character, or NULL. */
static const char *first_stray_byte(etmax_text text) {
    while (text.at < text.end) {
        uint64_t eight = UINT64_MAX;
        if (etmax_text_length(text) >= sizeof eight) {
            memcpy(&eight, text.at, sizeof eight);
        }
        if ((eight & UINT64_C(0x8080808080808080)) == 0) {
            text.at += sizeof eight;
        } else if (etmax_take_character(&text) == ETMAX_NOT_UTF8) {
            return text.at - 1;
        }
    }
    return NULL;
}

static void drop_marks(etmax_text *text) {
    while (starts_with(*text, "\xEF\xBB\xBF", 3)) {
        text->at += 3;
    }
    if (text->at < text->end && text->end[-1] == DOS_END_OF_FILE) {
        text->end--;
    }
}

static etmax_code refuse_zero_bytes(const etmax_reading *reading) {
    const char *zero = memchr(reading->text.at, '\0', etmax_text_length(reading->text));
    if (!zero) {
        return ETMAX_OK;
    }
    return etmax_refuse(reading, ETMAX_REMEDY_NONE,
                        "line %zu holds a zero byte, so this is no text file; save it as CSV",
                        etmax_line_of(reading, zero));
}

etmax_code etmax_decode(etmax_reading *reading, char **copy) {
    etmax_code code = etmax_check_signature(reading->text, reading->error);
    encoding from = wide_encoding(reading->text);
    if (!code && from.unit > 1) {
        code = convert(reading, from, copy);
    }
    code = code ? code : refuse_zero_bytes(reading);
    if (code) {
        return code;
    }
    drop_marks(&reading->text);
    const char *stray = first_stray_byte(reading->text);
    if (!stray) {
        return ETMAX_OK;
    }
    etmax_note(
        reading->reader,
        "line %zu is not UTF-8, so such bytes were read as Windows-1252; if names look wrong, "
        "save it as UTF-8",
        etmax_line_of(reading, stray));
    etmax_suggest(reading->reader, ETMAX_REMEDY_ENCODING);
    return convert(reading, from, copy);
}
