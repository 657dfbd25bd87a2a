/* The zip archive of a workbook, and the XML of its parts. A failure is the book's. */
#ifndef EXAMPLES_WORKBOOK_PACKAGE_H
#define EXAMPLES_WORKBOOK_PACKAGE_H

#include <string.h>
#include <zip.h>

#include "book.h"

typedef struct package {
    workbook *book;
    zip_t *archive;
    uint64_t unpacked; /* bytes so far */
} package;

/* Refuses at once an archive whose XML is said to be past the limit. Close it only if it opens. */
bool package_open(package *parts, workbook *book, const void *bytes, size_t length);
void package_close(package *parts);

bool package_has(const package *parts, const char *name);

/* Names come without their prefixes. Attributes are names and values in turn, and then NULL. */
typedef struct xml_handler {
    void (*open)(void *state, const char *name, const char **attributes);
    void (*close)(void *state, const char *name);               /* may be NULL */
    void (*text)(void *state, const char *text, size_t length); /* may be NULL */
} xml_handler;

/* A part with a document type is refused, so there are no entities to expand. */
void package_parse(package *parts, const char *name, const xml_handler *handler, void *state);

/* The value of the first attribute with this name after any prefix, or "". */
const char *xml_attribute(const char **attributes, const char *name);

/* As a whole number of at most 2^32, or else `fallback`. */
uint64_t xml_number(const char **attributes, const char *name, uint64_t fallback);

bool xml_is_true(const char **attributes, const char *name);

static inline bool is(const char *text, const char *other) {
    return text[0] == other[0] && strcmp(text, other) == 0;
}

#endif
